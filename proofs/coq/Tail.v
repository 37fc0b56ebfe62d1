(* The steps that map one disc into the next, in spec/radial-tail.md and spec/angular-tail.md. *)
From Kerrball Require Import Spec Calculus.

Definition T (g Delta y : C) : C := (g * y + Delta) / (g + y).

(* With w_(k-1) = g_k - y_(k-1), a level of the fraction is T. *)
Theorem change_of_variable r k g g_next y : g + g_next = - Beta r k -> g + y <> 0 ->
  Level r k k (g_next - y) = g - T g (g * g - Gamma r k) y.
Proof.
  intros split regular. unfold Level, T.
  replace (Pivot r k (g_next - y)) with (- (g + y)).
  - field. split; [easy|]. contradict regular. apply (by_multiple (- (1)) _ _ _ _ regular); ring.
  - unfold Pivot. apply (by_multiple (- (1)) _ _ _ _ split). ring.
Qed.

(* A quotient whose denominator stays within r of a point. *)
Lemma quotient_bound (top centre d : C) (r r' : R) :
  Cmod d <= r -> r < Cmod centre -> 0 <= r' -> Cmod top <= r' * (Cmod centre - r) ->
  centre + d <> 0 /\ Cmod (top / (centre + d)) <= r'.
Proof.
  intros inside away positive small. pose proof (Cmod_below centre d).
  assert (centre + d <> 0) by (apply Cmod_gt_0; lra). split; [easy|].
  rewrite Cmod_div by easy. apply Rcomplements.Rle_div_l; nra.
Qed.

Definition defect (g Delta Q Q' : C) : C := Delta - g * (Q' - Q) - Q * Q'.

(* T maps the disc (Q, r) into the disc (Q', r'). *)
Theorem disc_mapping (g Delta Q Q' d : C) (r r' : R) :
  Cmod d <= r -> r < Cmod (g + Q) -> 0 <= r' ->
  Cmod (g - Q') * r + Cmod (defect g Delta Q Q') <= r' * (Cmod (g + Q) - r) ->
  g + Q + d <> 0 /\ Cmod (T g Delta (Q + d) - Q') <= r'.
Proof.
  intros inside away positive small.
  destruct (quotient_bound ((g - Q') * d + defect g Delta Q Q') (g + Q) d r r') as [regular bound];
    try easy.
  - eapply Rle_trans; [apply Cmod_triangle|]. rewrite Cmod_mult.
    pose proof (Cmod_ge_0 (g - Q')). nra.
  - split; [easy|]. eapply Rle_trans; [right; apply (f_equal Cmod) | exact bound].
    unfold T, defect. field. nonzero.
Qed.

Local Open Scope R_scope.

(* Hypotheses (c) and (d), which the code tests, give the inequality of disc_mapping divided by
   k² r. Here P and N are moduli, and s = r / (k² t). *)
Theorem radial_inequality (P N D kappa mu sigma s t t0 : R) :
  0 < t <= t0 -> 0 <= kappa -> 0 < s <= sigma ->
  mu <= (P - N) / t + kappa * t * P ->
  D + (1 + kappa * (t0 * t0)) * (sigma * sigma) < mu * sigma ->
  N + t * (D / sigma) < (1 + kappa * (t * t)) * (P - t * s).
Proof.
  intros range growth radius margin trapped.
  assert (D / sigma < mu - (1 + kappa * (t0 * t0)) * sigma) by (apply Rcomplements.Rlt_div_l; lra).
  assert (0 <= kappa * (t * t) <= kappa * (t0 * t0)) by (assert (0 <= t * t <= t0 * t0); nra).
  assert (room : D / sigma + (1 + kappa * (t * t)) * s < (P - N) / t + kappa * t * P) by nra.
  apply (Rmult_lt_compat_l t) in room; [|easy].
  replace (t * ((P - N) / t + kappa * t * P)) with (P - N + kappa * (t * t) * P) in room
    by (field; lra).
  lra.
Qed.

(* The angular step maps |w| <= ρ (k+1) into |w| <= ρ k. *)
Theorem angular_mapping (beta gamma w : C) (k size B q rho : R) :
  0 < k -> 0 < rho -> 0 <= size ->
  Cmod gamma <= size * (k * k * k) -> B * (k * k) <= Cmod beta -> k + 1 <= q * (k * k) ->
  size + q * (rho * rho) < B * rho -> Cmod w <= rho * (k + 1) ->
  (beta + w <> 0)%C /\ Cmod (gamma / (beta + w))%C <= rho * k.
Proof.
  intros index radius positive above below curvature trapped inside.
  assert (0 < k * k) by nra. assert (0 < B - q * rho) by nra.
  assert (gap : (B - q * rho) * (k * k) <= Cmod beta - rho * (k + 1)) by nra.
  apply quotient_bound with (r := rho * (k + 1)); try nra.
  assert (0 < rho * k) by nra. assert (0 < k * k * k) by nra.
  apply Rle_trans with (rho * k * ((B - q * rho) * (k * k))); [nra|].
  apply Rmult_le_compat_l; lra.
Qed.
