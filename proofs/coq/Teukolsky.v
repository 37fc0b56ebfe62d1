(* Teukolsky's radial equation is L f = A f, with the constants that the code computes. *)
From Coquelicot Require Import Rcomplements Hierarchy Derive AutoDerive.
From Kerrball Require Export PowerSeries Kerr.

(* L f - A f *)
Definition heun (c : vector) (A : C) : equation := fun x f f' f'' =>
  (c 0%Z + c 1%Z * (1 - x)) * f + (c 2%Z + c 3%Z * (1 - x) + c 4%Z * (1 - x) * (1 - x)) * f'
  + x * (1 - x) * (1 - x) * f'' - A * f.

(* On power series, this is the L of Operator.v. *)
Theorem heun_series c A g f :
  expands 1 g f -> solves (interval 0 1) (heun c A) f <-> forall k, L c g k = A * g k.
Proof.
  intro G. rewrite (series_solves 1 _ (fun k => L c g k - A * g k) g f Rlt_0_1 G).
  - split; intros H k; [now apply difference_zero | rewrite H; ring].
  - intros x u u' u'' U U' U''. eapply sums_same.
    + apply sums_add; [apply sums_add|].
      * exact (sums_cubic (c 0%Z + c 1%Z - A) (- c 1%Z) 0 0 _ _ _ U).
      * exact (sums_cubic (c 2%Z + c 3%Z + c 4%Z) (- c 3%Z - 2 * c 4%Z) (c 4%Z) 0 _ _ _ U').
      * exact (sums_cubic 0 1 (- (2)) 1 _ _ _ U'').
    + intro. unfold cubic_times, L, one_minus_xi, xi. algebra.
    + unfold heun. algebra.
Qed.

(* Away from resonance, a series solution that is not 0 starts with ξ^0. *)
Theorem leading_term c A (g : vector) :
  Ingoing c -> (forall k, L c g k = A * g k) ->
  (forall k, (k <= 0)%Z -> g k = 0) -> forall k, g k = 0.
Proof.
  intros regular solution start.
  assert (all : forall n, (0 <= n)%Z -> forall k, (k <= n)%Z -> g k = 0).
  { refine (natlike_ind _ start _). intros n positive earlier k below.
    destruct (Z.eq_dec k (n + 1)) as [->|]; [|apply earlier; lia].
    apply (product_zero (num (n + 1) * (B0 c + num (n + 1)))).
    - apply Cmult_neq_0; [apply real_nonzero, not_0_IZR; lia|]. intro resonant.
      apply (regular (0 - n)%Z); [lia|]. apply (by_multiple 1 _ _ _ _ resonant). algebra.
    - apply (by_multiple 1 _ _ _ _ (solution n)).
      rewrite L_coefficient, (earlier n), (earlier (n - 1)%Z) by lia. algebra. }
  intro k. apply (all (Z.abs k)); lia.
Qed.

Section Radial.
Variables (s m : Z) (a : R) (omega A : C).
Hypothesis subextremal : -1 < a < 1.

Definition teukolsky : equation := fun r R R' R'' =>
  let Delta := r * r - 2 * r + a * a in
  let K := (r * r + a * a) * omega - a * num m in
  let lambda := A + a * a * omega * omega - 2 * a * num m * omega in
  Delta * Delta * R'' + (num s + 1) * Delta * (2 * r - 2) * R'
  + (K * K - 2 * Ci * num s * (r - 1) * K + Delta * (4 * Ci * num s * omega * r - lambda)) * R.

Definition delta : R := sqrt (1 - a * a).
Definition r_plus : R := 1 + delta.
Definition r_minus : R := 1 - delta.
Definition sigma : C := (2 * omega * r_plus - a * num m) / (2 * delta).
Definition xi_of (r : R) : R := (r - r_plus) / (r - r_minus).

Definition prefactor (r : R) : C :=
  cexp (Ci * omega * r) * cpow (r - r_minus) (- (1) - num s + 2 * Ci * omega + Ci * sigma)
  * cpow (r - r_plus) (- num s - Ci * sigma).

Lemma delta_positive : 0 < delta.
Proof. apply sqrt_lt_R0. nra. Qed.

Lemma a_squared : a * a = 1 - delta * delta.
Proof. rewrite <- !RtoC_mult, <- RtoC_minus. unfold delta. rewrite sqrt_sqrt by nra. f_equal. ring. Qed.

Lemma delta_is_Delta : Delta a = delta.
Proof.
  rewrite (delta_definition a), <- RtoC_mult, <- RtoC_minus. unfold principal_sqrt.
  rewrite Cmod_R, Rabs_pos_eq by nra. simpl. destruct (Rlt_dec 0 0); [lra|].
  unfold RtoC, delta. f_equal; [|rewrite <- sqrt_0]; f_equal; field.
Qed.

Lemma delta_nonzero : RtoC delta <> 0.
Proof. apply real_nonzero, Rgt_not_eq, delta_positive. Qed.

Lemma Delta_nonzero : Delta a <> 0.
Proof. rewrite delta_is_Delta. exact delta_nonzero. Qed.

(* The exponents of f at the horizon are 0 and -B0. *)
Theorem horizon_exponent : B0 (KerrConstant s m a omega) = - num s - 2 * Ci * sigma.
Proof.
  rewrite (proj1 (weight_exponents _)).
  destruct (kerr_constants s m a omega Delta_nonzero) as (_ & _ & -> & -> & ->).
  rewrite delta_is_Delta. unfold sigma, r_plus. autorewrite with reals numbers. field.
  split; [exact delta_nonzero | exact two_nonzero].
Qed.

Lemma log_jet centre : centre <= r_plus ->
  real_jet (Rlt r_plus) (fun r => ln (r - centre)) (fun r => / (r - centre))%R
    (fun r => - (/ (r - centre) * / (r - centre)))%R.
Proof. intros ? r ?. split; auto_derive; try lra; field; lra. Qed.

Theorem teukolsky_is_heun (f : R -> C) :
  solves (Rlt r_plus) teukolsky (fun r => prefactor r * f (xi_of r))
  <-> solves (interval 0 1) (heun (KerrConstant s m a omega) A) f.
Proof.
  assert (positive := delta_positive).
  assert (order : r_minus < r_plus) by (unfold r_minus, r_plus; lra).
  set (inner := - (1) - num s + 2 * Ci * omega + Ci * sigma). set (outer := - num s - Ci * sigma).
  eapply substitution with
    (weight := fun r => RtoC ((r - r_plus) * (r - r_minus)))
    (p := fun r : R => Ci * omega * r + inner * ln (r - r_minus) + outer * ln (r - r_plus))
    (phi := xi_of)
    (phi' := fun r => (2 * delta * / (r - r_minus) * / (r - r_minus))%R)
    (phi'' := fun r => (- (4) * delta * / (r - r_minus) * / (r - r_minus) * / (r - r_minus))%R)
    (psi := fun x => (r_minus + 2 * delta / (1 - x))%R)
    (psi' := fun x => (2 * delta / (1 - x) ^ 2)%R)
    (psi'' := fun x => (4 * delta / (1 - x) ^ 3)%R).
  - apply open_gt.
  - apply interval_open.
  - apply jet_add; [apply jet_add|]; apply jet_scale, jet_of_real; [|apply log_jet; lra..].
    instantiate (1 := fun _ => 0%R). instantiate (1 := fun _ => 1%R). split; now auto_derive.
  - intros r ?. unfold xi_of, r_plus, r_minus in *.
    split; auto_derive; repeat split; try lra; field; lra.
  - intros x [? ?]. split; auto_derive; try nra; field; lra.
  - intros r ?. split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra.
  - intros x [? ?]. assert (2 * delta < 2 * delta / (1 - x)) by (apply -> Rlt_div_r; nra).
    unfold xi_of, r_plus, r_minus. split; [lra | field; lra].
  - intros r ?. apply real_nonzero. nra.
  - intros r e u u' u'' outside. unfold teukolsky, heun.
    destruct (kerr_constants s m a omega Delta_nonzero) as (-> & -> & -> & -> & ->).
    assert (above : RtoC (r - r_plus) <> 0) by (apply real_nonzero; lra).
    assert (below : RtoC (r - r_minus) <> 0) by (apply real_nonzero; lra).
    rewrite delta_is_Delta. unfold xi_of, Rdiv, inner, outer, sigma.
    autorewrite with reals. rewrite !RtoC_inv by lra. revert above below.
    generalize a_squared delta_nonzero. unfold r_plus, r_minus. autorewrite with reals numbers.
    intros square ? ? ?. field [i_squared square]. auto using two_nonzero.
  - intros r _. now rewrite !cexp_add.
Qed.

(* In the terms of the contract of kb_mode_prove. *)
Theorem teukolsky_is_recurrence g f : expands 1 g f ->
  let c := Kerr s m a omega in
  solves (Rlt r_plus) teukolsky (fun r => prefactor r * f (xi_of r))
  <-> forall k, Up c k * g (k + 1)%Z + Beta (Radial c A) k * g k + Alpha c (k - 1) * g (k - 1)%Z = 0.
Proof.
  intros G c. rewrite teukolsky_is_heun. change (heun _ A) with (heun c A).
  rewrite (heun_series c A g f G). generalize c. intro v.
  split; intros H k; apply (by_multiple 1 _ _ _ _ (H k)); rewrite L_coefficient; algebra.
Qed.
End Radial.
