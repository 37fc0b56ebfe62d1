(* The rearranged constants and recurrences of the code are those of the literature. *)
From Kerrball Require Import Spec.

Section Radial.
Variables (s m : Z) (a omega : C).
Hypothesis subextremal : Delta a <> 0.

Let delta := Delta a.
Let X := (a * num m - 2 * omega) / delta.
Let c := KerrConstant s m a omega.

Ltac kerr_algebra :=
  unfold c, X, delta, KerrConstant; generalize (Delta a) subextremal; intros;
  unfold_spec; autorewrite with numbers; now field [i_squared].

Theorem delta_definition : delta = principal_sqrt (1 - a * a).
Proof. unfold delta. unfold_spec. f_equal. ring. Qed.

(* As London and Foucoin give them. *)
Theorem kerr_constants :
  c 0 = - (2 * a * num m * omega) - 2 * Ci * omega * (2 * num s + 1 - delta)
        + omega * omega * (delta + 1) * (delta + 7) /\
  c 1 = 8 * omega * omega + num s * (4 * Ci * omega - 1) + 6 * Ci * omega - 1
        - (4 * omega + Ci) * X /\
  c 2 = 4 * Ci * delta * omega /\
  c 3 = - (2 * (num s + 1)) + 4 * Ci * omega * (1 - delta) /\
  c 4 = num s + 3 - 6 * Ci * omega + Ci * X.
Proof. repeat split; kerr_algebra. Qed.

Theorem kerr_alpha_factors p :
  Alpha c p = (num p - (4 * Ci * omega - 1)) * (num p - (2 * Ci * omega - Ci * X - num s - 1)).
Proof. unfold Alpha. kerr_algebra. Qed.
End Radial.

(* Leaver's angular recurrence, in his k1 = |m - s|/2 and k2 = |m + s|/2. *)
Section Angular.
Variables (s m : Z) (c A k1 k2 : C).
Hypothesis k1_definition : 2 * k1 = num (Z.abs (m - s)).
Hypothesis k2_definition : 2 * k2 = num (Z.abs (m + s)).

Lemma difference_is_2k1 : num (Magnitude (m - s)) = 2 * k1.
Proof.
  rewrite k1_definition. do 2 f_equal. unfold Magnitude. destruct (Z.ltb_spec (m - s) 0); lia.
Qed.

Lemma degree_is_k1_k2 : num (LowestDegree s m) = k1 + k2.
Proof.
  assert (twice : num (2 * LowestDegree s m) = num (Z.abs (m - s) + Z.abs (m + s))).
  { do 2 f_equal. unfold LowestDegree, Magnitude.
    destruct (Z.ltb_spec s 0), (Z.ltb_spec m 0);
      match goal with |- context [(?x >? ?y)%Z] => destruct (Z.gtb_spec x y) end; lia. }
  rewrite num_mul, num_add, <- k1_definition, <- k2_definition in twice.
  apply (by_multiple (/ 2) _ _ _ _ twice). field. intros [=]. lra.
Qed.

Ltac angular_algebra :=
  generalize difference_is_2k1 degree_is_k1_k2; unfold Angular, AngularCoefficient;
  generalize (Magnitude (m - s)) (LowestDegree s m); intros d j d_value j_value;
  unfold_spec; autorewrite with numbers; rewrite d_value, j_value; algebra.

Theorem angular_beta n :
  Beta (Angular s m c A) n
  = num n * (num n - 1) + 2 * num n * (k1 + k2 + 1 - 2 * c) - 2 * c * (2 * k1 + num s + 1)
    + (k1 + k2) * (k1 + k2 + 1) - c * c - num s * (num s + 1) - A.
Proof. angular_algebra. Qed.

(* The coefficient of g_n in equation n - 1, times that of g_(n-1) in equation n. *)
Theorem angular_gamma n :
  Gamma (Angular s m c A) n
  = - (2 * num n * (num n + 2 * k1)) * (2 * c * (num n + k1 + k2 + num s)).
Proof. angular_algebra. Qed.
End Angular.
