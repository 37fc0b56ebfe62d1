(* The meaning, in the field of complex numbers, of the operations of spec/complex.acsl. *)
From Coq Require Export Reals ZArith Lia Lra.
From Coquelicot Require Export Complex.
Open Scope R_scope.
Open Scope C_scope.

Bind Scope C_scope with C.
#[global] Arguments Cmod _%C.

Notation cplx := C.
Notation num n := (RtoC (IZR n)).
Notation add := Cplus.
Notation sub := Cminus.
Notation mul := Cmult.
Notation div := Cdiv.
Notation neg := Copp.
Notation times_i := (Cmult Ci).

Definition principal_sqrt (z : C) : C :=
  let height := sqrt ((Cmod z - Re z) / 2) in
  (sqrt ((Cmod z + Re z) / 2), if Rlt_dec (Im z) 0 then (- height)%R else height).

(* A pointer is the sequence of the values that it leads to. *)
Notation vector := (Z -> C).
Definition offset (v : vector) (k : Z) : vector := fun i => v (k + i)%Z.

Definition Vector (x0 x1 x2 x3 x4 x5 x6 x7 : C) : vector := fun i =>
  (if i =? 0 then x0 else if i =? 1 then x1 else if i =? 2 then x2 else if i =? 3 then x3 else
   if i =? 4 then x4 else if i =? 5 then x5 else if i =? 6 then x6 else x7)%Z.

Definition Constant (x : C) : vector := fun _ => x.
Definition With (v : vector) (n : Z) (x : C) : vector := fun i => if (i =? n)%Z then x else v i.

Definition vector_recursion (base : vector) (step : Z -> vector -> vector) (n : Z) : vector :=
  nat_rect _ base (fun k => step (Z.of_nat (S k))) (Z.to_nat n).

Definition recursion (base : C) (step : Z -> C -> C) (n : Z) : C :=
  nat_rect _ base (fun k => step (Z.of_nat (S k))) (Z.to_nat n).

Lemma recursion_step base step n : (0 <= n)%Z ->
  recursion base step (n + 1) = step (n + 1)%Z (recursion base step n).
Proof.
  intro. unfold recursion. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  cbn [nat_rect]. f_equal. lia.
Qed.

(* Rewriting with these leaves sums and products of 0, 1 and atoms, which ring understands. *)
Lemma num_add x y : num (x + y) = num x + num y.
Proof. now rewrite plus_IZR, RtoC_plus. Qed.
Lemma num_sub x y : num (x - y) = num x - num y.
Proof. now rewrite minus_IZR, RtoC_minus. Qed.
Lemma num_mul x y : num (x * y) = num x * num y.
Proof. now rewrite mult_IZR, RtoC_mult. Qed.
Lemma num_even p : num (Zpos p~0) = (1 + 1) * num (Zpos p).
Proof. now rewrite <- num_add, <- num_mul. Qed.
Lemma num_odd p : num (Zpos p~1) = (1 + 1) * num (Zpos p) + 1.
Proof. now rewrite <- num_add, <- num_mul, <- num_add. Qed.
Lemma num_negative p : num (Zneg p) = - num (Zpos p).
Proof. now rewrite <- RtoC_opp, <- opp_IZR. Qed.
#[export] Hint Rewrite num_add num_sub num_mul num_even num_odd num_negative : numbers.

Lemma i_squared : Ci * Ci = - (1).
Proof. apply injective_projections; simpl; ring. Qed.

Create HintDb spec.
#[export] Hint Unfold offset Vector : spec.

(* Replaces the definitions of spec/ by their bodies, and evaluates literal indices. *)
Ltac unfold_spec :=
  repeat autounfold with spec;
  repeat match goal with
  | |- context [if ?test then _ else _] =>
      let value := eval vm_compute in test in
      match value with true => idtac | false => idtac end;
      change test with value; cbv iota
  end.

Ltac algebra := unfold_spec; autorewrite with numbers; ring [i_squared].

(* The side conditions of field, from hypotheses that say the same in other words. *)
Ltac nonzero :=
  repeat split;
  match goal with
  | known : _ <> _ |- _ =>
      contradict known; etransitivity; [|exact known]; apply injective_projections; simpl; ring
  end.

(* To derive one equation from another, name the multiple. *)
Lemma by_multiple (factor x y u v : C) : u = v -> x - y = factor * (u - v) -> x = y.
Proof. intros -> H. replace x with (x - y + y) by ring. rewrite H. ring. Qed.
