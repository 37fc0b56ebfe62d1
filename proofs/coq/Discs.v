(* Everything that Frama-C assumes of geometry while it proves core/ball/disc.c (spec/discs.md). *)
From Kerrball Require Import DiscAxioms.
Local Open Scope R_scope.
Local Arguments Cmod_triangle (_ _)%C.
Local Arguments Cmod_ge_0 _%C.

Lemma modulus_by_parts a b c d : Rabs a <= c -> Rabs b <= d -> Cmod (a, b) <= Cmod (c, d).
Proof.
  intros. apply sqrt_le_1_alt. cbn [fst snd].
  apply Rplus_le_compat; now apply pow_maj_Rabs.
Qed.

Lemma modulus_below_parts x : Cmod x <= Rabs (Re x) + Rabs (Im x).
Proof.
  replace x with (Re x + Im x * Ci)%C at 1 by (apply injective_projections; cbn; unfold Re, Im; ring).
  eapply Rle_trans; [apply Cmod_triangle|].
  rewrite Cmod_mult, !Cmod_R.
  replace (Cmod Ci) with 1; [lra|].
  rewrite <- sqrt_1 at 1. unfold Cmod. f_equal. cbn. ring.
Qed.

Lemma through w p z r t : Within p w r -> r + separation w z <= t -> Within p z t.
Proof.
  unfold Within, separation. intros.
  replace (p - z)%C with (p - w + (w - z))%C by ring.
  pose proof (Cmod_triangle (p - w) (w - z)). lra.
Qed.

Lemma modulus_within p x r : Within p x r -> Cmod x - r <= Cmod p <= Cmod x + r.
Proof.
  unfold Within, separation. intro.
  pose proof (Cmod_triangle x (p - x)) as above.
  pose proof (Cmod_triangle p (- (p - x))%C) as below.
  replace (x + (p - x))%C with p in above by ring.
  replace (p + - (p - x))%C with x in below by ring.
  rewrite Cmod_opp in below. lra.
Qed.

Lemma ratio_monotone a b c d : a <= b -> 0 <= b -> 0 < d <= c -> a / c <= b / d.
Proof.
  intros. assert (0 < / c <= / d) by (split; [apply Rinv_0_lt_compat|apply Rinv_le_contravar]; lra).
  unfold Rdiv. nra.
Qed.

Theorem disc_of_sum p q x y r s : Within p x r -> Within q y s -> Within (p + q) (x + y) (r + s).
Proof.
  unfold Within, separation. intros.
  replace (p + q - (x + y))%C with (p - x + (q - y))%C by ring.
  pose proof (Cmod_triangle (p - x) (q - y)). lra.
Qed.

Lemma disc_of_multiple p x r (k : C) : Within p x r -> Within (p * k) (x * k) (r * Cmod k).
Proof.
  unfold Within, separation. intro.
  replace (p * k - x * k)%C with ((p - x) * k)%C by ring.
  rewrite Cmod_mult. now apply Rmult_le_compat_r; [apply Cmod_ge_0|].
Qed.

Theorem disc_of_product p q x y r s :
  Within p x r -> Within q y s -> Within (p * q) (x * y) ((Cmod x + r) * s + Cmod y * r).
Proof.
  intros first second. destruct (modulus_within _ _ _ first) as [_ size].
  unfold Within, separation in *.
  replace (p * q - x * y)%C with (p * (q - y) + y * (p - x))%C by ring.
  eapply Rle_trans; [apply Cmod_triangle|]. rewrite !Cmod_mult.
  apply Rplus_le_compat; apply Rmult_le_compat; auto using Cmod_ge_0, Rle_refl.
Qed.

Theorem disc_of_quotient p q x y r s : Within p x r -> Within q y s -> s < Cmod y ->
  Within (p / q) (x / y) ((Cmod (x / y) * s + r) / (Cmod y - s)).
Proof.
  intros first second apart. destruct (modulus_within _ _ _ second) as [least _].
  unfold Within, separation in *. pose proof (Cmod_ge_0 (q - y)).
  assert (q <> 0 /\ y <> 0) as [? ?] by (split; apply Cmod_gt_0; lra).
  set (top := (x / y * - (q - y) + (p - x))%C).
  assert (Cmod top <= Cmod (x / y) * s + r).
  { eapply Rle_trans; [apply Cmod_triangle|]. rewrite Cmod_mult, Cmod_opp.
    pose proof (Cmod_ge_0 (x / y)). nra. }
  replace (p / q - x / y)%C with (top / q)%C by (unfold top; now field).
  rewrite (Cmod_div top) by assumption. pose proof (Cmod_ge_0 top). apply ratio_monotone; lra.
Qed.

Lemma two_to_sum e f : two_to (e + f) = two_to e * two_to f.
Proof. apply powerRZ_add. lra. Qed.

Lemma two_to_monotone e f : (e <= f)%Z -> 0 < two_to e <= two_to f.
Proof.
  intro. unfold two_to. split; [apply powerRZ_lt; lra|].
  rewrite !powerRZ_Rpower by lra. apply Rle_Rpower; [lra|now apply IZR_le].
Qed.

Lemma norm_bounds_modulus : truncated_norm.
Proof.
  intros y n a prec [[[d [small ->]] precise] below].
  assert (two_to (1 - prec) <= 1) by (apply (two_to_monotone _ 0); lia).
  assert (0 <= squared_modulus y) by (unfold squared_modulus; nra).
  rewrite Rabs_pos_eq in below by nra. split.
  - apply sqrt_le_1_alt. change (a <= squared_modulus y). nra.
  - intros positive zero. rewrite sqrt_neg_0 in positive; lra.
Qed.

(* Three truncations move one part of a quotient by at most 4ε times the result. *)
Lemma truncated_part N U n u e prec : (8 <= prec)%Z -> n <> 0 ->
  Truncated n N prec -> Truncated u U prec -> Truncated e (u / n) prec ->
  Rabs (U / N - e) <= Rabs e * two_to (3 - prec).
Proof.
  intros precise nonzero [a [? ->]] [b [? ->]] [c [? rounded]].
  replace (3 - prec)%Z with (2 + (1 - prec))%Z by lia. rewrite two_to_sum.
  assert (small : two_to (1 - prec) <= two_to (-7)) by (apply two_to_monotone; lia).
  set (eps := two_to (1 - prec)) in *. change (two_to (-7)) with (/ 2 ^ 7) in small.
  change (two_to 2) with (2 ^ 2). set (kept := (1 - b) * (1 - c)).
  assert (1 - 2 * eps <= kept <= 1) by (unfold kept; nra).
  assert (N <> 0) by (contradict nonzero; subst; ring).
  replace (U / N - e) with (e * ((1 - a - kept) / kept))
    by (subst e; unfold kept; field; repeat split; lra).
  rewrite Rabs_mult. apply Rmult_le_compat_l; [apply Rabs_pos|].
  unfold Rdiv. rewrite Rabs_mult, (Rabs_pos_eq (/ kept)) by (left; apply Rinv_0_lt_compat; lra).
  replace (2 ^ 2 * eps) with (2 * eps / (1 / 2)) by field.
  apply ratio_monotone; [apply Rabs_le|..]; lra.
Qed.

Theorem centre_of_quotient : truncated_quotient.
Proof.
  intros [c d] a b n u v e f prec [[[[[[precise nonzero] norm] top_re] top_im] re] im].
  pose proof (truncated_part _ _ _ _ _ _ precise nonzero norm top_re re) as first.
  pose proof (truncated_part _ _ _ _ _ _ precise nonzero norm top_im im) as second.
  destruct (two_to_monotone (3 - prec) _ (Z.le_refl _)) as [positive _].
  set (k := two_to (3 - prec)) in *.
  apply Rle_trans with (Cmod (Rabs e * k, Rabs f * k)).
  - apply modulus_by_parts; [eapply Rle_trans, first|eapply Rle_trans, second];
      right; f_equal; cbv -[Rplus Rmult Ropp Rinv IZR]; ring.
  - replace (Rabs e * k, Rabs f * k) with (cartesian (Rabs e) (Rabs f) * k)%C
      by (apply injective_projections; cbn; ring).
    rewrite Cmod_mult, Cmod_R, (Rabs_pos_eq k) by lra.
    unfold Cmod, cartesian. cbn [fst snd]. rewrite !pow2_abs. lra.
Qed.

Lemma disc_of_zero : zero_disc.
Proof.
  intro p. unfold Within, separation. change (cartesian 0 0) with (RtoC 0).
  replace (p - 0)%C with p by ring. split.
  - intro. apply Cmod_eq_0. pose proof (Cmod_ge_0 p). lra.
  - intros ->. rewrite Cmod_0. lra.
Qed.

Theorem disc_axioms_hold : disc_axioms.
Proof.
  unfold disc_axioms. repeat apply conj.
  - intros a b c [? ?]. nra.
  - intros a b c d [[? ?] ?]. now apply ratio_monotone.
  - intro e. apply powerRZ_lt. lra.
  - intros a b c d [? ?]. now apply modulus_by_parts.
  - now intros a b.
  - now intros x y.
  - intros a b. apply injective_projections; cbn; ring.
  - intros [a b] k. split; cbn; ring.
  - intros x z. apply (modulus_below_parts (x - z)%C).
  - intros x z. apply modulus_within, Rle_refl.
  - exact disc_of_zero.
  - intro p. split; ring.
  - intro p. ring.
  - intros p x a b t [[? ?] enough]. eapply Rle_trans, enough. now apply modulus_by_parts.
  - intros p x r inside. pose proof (Rle_trans _ _ _ (Rmax_Cmod (p - x)%C) inside) as larger.
    split; (eapply Rle_trans, larger); [apply Rmax_l|apply Rmax_r].
  - intros p x r. unfold Within, separation.
    replace (- p - - x)%C with (- (p - x))%C by ring. now rewrite Cmod_opp.
  - intros p q x y z r s t [[? ?] enough]. eapply through, enough. now apply disc_of_sum.
  - intros p x z r t k [[? ?%IZR_le] enough]. eapply through, enough.
    replace (r * IZR k) with (r * Cmod (num k)) by now rewrite Cmod_R, Rabs_pos_eq.
    now apply disc_of_multiple.
  - intros p q x y z r s t [[? ?] enough]. eapply through, enough. now apply disc_of_product.
  - intros p q x y z r s t [[[? ?] ?] enough]. eapply through, enough. now apply disc_of_quotient.
  - intros y s [least _]%modulus_within. rewrite Cmod_0 in least. lra.
  - exact norm_bounds_modulus.
  - exact centre_of_quotient.
Qed.
