(* The spin-weighted spheroidal equation is the recurrence that the angular fraction is given. *)
From Coquelicot Require Import Hierarchy Derive AutoDerive.
From Kerrball Require Export PowerSeries Kerr.

Section Angular.
Variables (s m : Z) (c A : C).

Definition spheroidal : equation := fun x S S' S'' =>
  (1 - x * x) * S'' - 2 * x * S'
  + (c * c * x * x - 2 * c * num s * x + num s + A
     - (num m + num s * x) * (num m + num s * x) / ((1 + x) * (1 - x))) * S.

Let k1 := num (Z.abs (m - s)) / 2.
Let k2 := num (Z.abs (m + s)) / 2.
Let d := num (Magnitude (m - s)).
Let j := num (LowestDegree s m).
Let r := Angular s m c A.

Definition angular_prefactor (x : R) : C := cexp (c * x) * cpow (1 + x) k1 * cpow (1 - x) k2.

Definition angular_up (k : Z) : C := - (2) * (num k + 1) * (num k + d + 1).
Definition angular_low (k : Z) : C := 2 * c * (num k + j + num s).

(* In the variable u = 1 + x. *)
Definition reduced : equation := fun u g g' g'' =>
  u * (u - 2) * g'' + (2 * c * u * u + (2 * j + 2 - 4 * c) * u - 2 * (d + 1)) * g'
  + (Beta r 0 + 2 * c * (1 + j + num s) * u) * g.

Lemma halves : 2 * k1 = num (Z.abs (m - s)) /\ 2 * k2 = num (Z.abs (m + s)).
Proof. unfold k1, k2. split; field; apply real_nonzero; lra. Qed.

Lemma beta_value k :
  Beta r k = num k * num k + (2 * j + 1 - 4 * c) * num k + j * (j + 1) - num s * (num s + 1)
             - c * (c + 2 * (d + num s + 1)) - A.
Proof.
  destruct halves. unfold r, d, j.
  rewrite (angular_beta s m c A k1 k2), (difference_is_2k1 s m k1), (degree_is_k1_k2 s m k1 k2)
    by assumption.
  autorewrite with numbers. ring.
Qed.

Theorem angular_gamma_factors k : Gamma r k = angular_up (k - 1) * angular_low k.
Proof.
  destruct halves. unfold angular_up, angular_low, r, d, j.
  rewrite (angular_gamma s m c A k1 k2), (difference_is_2k1 s m k1), (degree_is_k1_k2 s m k1 k2)
    by assumption.
  autorewrite with numbers. ring.
Qed.

Lemma spheroidal_is_reduced (f : R -> C) :
  solves (interval (-1) 1) spheroidal (fun x => angular_prefactor x * f (1 + x)%R)
  <-> solves (interval 0 2) reduced f.
Proof.
  eapply substitution with
    (weight := fun _ => RtoC (-1))
    (p := fun x : R => c * x + k1 * ln (1 + x) + k2 * ln (1 - x))
    (p' := fun x => c * 1 + k1 * (/ (1 + x))%R + k2 * (- / (1 - x))%R)
    (p'' := fun x => c * 0 + k1 * (- (/ (1 + x) * / (1 + x)))%R + k2 * (- (/ (1 - x) * / (1 - x)))%R)
    (phi := fun x => (1 + x)%R) (phi' := fun _ => 1%R) (phi'' := fun _ => 0%R)
    (psi := fun u => (u - 1)%R) (psi' := fun _ => 1%R) (psi'' := fun _ => 0%R);
    try apply interval_open; unfold interval.
  - apply jet_add; [apply jet_add|]; apply jet_scale, jet_of_real; intros x ?;
      split; auto_derive; repeat split; try lra; field; lra.
  - split; now auto_derive.
  - split; now auto_derive.
  - intros. lra.
  - intros. lra.
  - intros. apply real_nonzero. lra.
  - intros x e g g' g'' inside. unfold spheroidal, reduced. rewrite beta_value.
    assert (south : RtoC (1 + x) <> 0) by (apply real_nonzero; lra).
    assert (north : RtoC (1 - x) <> 0) by (apply real_nonzero; lra).
    destruct halves. unfold d, j.
    rewrite (difference_is_2k1 s m k1), (degree_is_k1_k2 s m k1 k2) by assumption. unfold k1, k2.
    autorewrite with reals. rewrite !RtoC_inv by lra. autorewrite with reals in south, north |- *.
    destruct (Z.abs_eq_or_opp (m - s)) as [-> | ->], (Z.abs_eq_or_opp (m + s)) as [-> | ->];
      rewrite ?opp_IZR, ?RtoC_opp; autorewrite with numbers; field; auto using two_nonzero.
  - intros x _. now rewrite !cexp_add.
Qed.

Theorem spheroidal_is_recurrence g f : expands 2 g f ->
  solves (interval (-1) 1) spheroidal (fun x => angular_prefactor x * f (1 + x)%R)
  <-> forall k, angular_up k * g (k + 1)%Z + Beta r k * g k + angular_low k * g (k - 1)%Z = 0.
Proof.
  intro G. rewrite spheroidal_is_reduced. apply (series_solves 2 _ _ g f Rlt_0_2 G).
  intros x u u' u'' U U' U''. eapply sums_same.
  - apply sums_add; [apply sums_add|].
    + exact (sums_cubic (Beta r 0) (2 * c * (1 + j + num s)) 0 0 _ _ _ U).
    + exact (sums_cubic (- (2) * (d + 1)) (2 * j + 2 - 4 * c) (2 * c) 0 _ _ _ U').
    + exact (sums_cubic 0 (- (2)) 1 0 _ _ _ U'').
  - intro k. unfold cubic_times, xi, derivative, angular_up, angular_low. cancel_indices.
    rewrite !beta_value. autorewrite with numbers. ring.
  - unfold reduced. ring.
Qed.
End Angular.
