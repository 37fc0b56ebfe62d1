(* The meaning of the functions of spec/discs.acsl. *)
From Kerrball Require Export Numbers.
Local Open Scope R_scope.

Notation product := Rmult.
Notation ratio := Rdiv.
Notation square_root := sqrt.
Notation modulus := Cmod.
Notation real_part := Re.
Notation imaginary_part := Im.

Definition two_to (e : Z) : R := powerRZ 2 e.
Definition cartesian (a b : R) : C := (a, b).
Definition squared_modulus (x : C) : R := Re x ^ 2 + Im x ^ 2.
Definition separation (x y : C) : R := Cmod (x - y).
Definition Within (p x : C) (r : R) : Prop := separation p x <= r.
Definition Truncated (v t : R) (prec : Z) : Prop :=
  exists d, 0 <= d <= two_to (1 - prec) /\ v = t * (1 - d).
