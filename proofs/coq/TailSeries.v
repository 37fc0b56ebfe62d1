(* The formal solution of spec/radial-tail.md: g and δ are as stated there, the terms of e vanish
   below t^J, and the slope of the series is its complex derivative. *)
From Coquelicot Require Import Hierarchy Derive.
From Kerrball Require Import Spec Calculus.

Definition g_at (head : vector) (k : Z) : C := Quadratic (head 2%Z) (head 1%Z) (head 0%Z) k.

Lemma two_nonzero : 1 + 1 <> 0.
Proof. intros H%(f_equal fst). simpl in H. lra. Qed.

Ltac evaluate :=
  unfold g_at; unfold_spec; unfold GProducts, recursion;
  cbn [Z.sub Z.add Z.opp Z.pos_sub Z.to_nat]; simpl nat_rect; unfold_spec.

Theorem g_splits_beta r C2 k :
  g_at (TailHead r C2) k + g_at (TailHead r C2) (k + 1) = - Beta r k.
Proof. evaluate. autorewrite with numbers. field. exact two_nonzero. Qed.

Theorem delta_is_cubic c A k :
  let r := RadialCoefficient c A in let head := TailHead r (c 2%Z) in
  g_at head k * g_at head k - Gamma r k =
  Horner (head 6%Z) k (Quadratic (head 5%Z) (head 4%Z) (head 3%Z) k) /\ head 0%Z = 1.
Proof. cbv zeta. split; evaluate; autorewrite with numbers; field; exact two_nonzero. Qed.

Lemma count_ind (P : Z -> Prop) :
  (forall n, (n <= 0)%Z -> P n) -> (forall n, (0 <= n)%Z -> P n -> P (n + 1)%Z) -> forall n, P n.
Proof.
  intros base step n. destruct (Z.le_gt_cases 0 n); [|apply base; lia].
  apply natlike_ind; auto with zarith.
Qed.

Lemma recursion_base base step n : (n <= 0)%Z -> recursion base step n = base.
Proof. intro. unfold recursion. now replace (Z.to_nat n) with O by lia. Qed.

Lemma vector_step base step n : (0 <= n)%Z ->
  vector_recursion base step (n + 1) = step (n + 1)%Z (vector_recursion base step n).
Proof.
  intro. unfold vector_recursion. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  cbn [nat_rect]. f_equal. lia.
Qed.

Definition agree (n : Z) (Y Y' : vector) : Prop := forall j, (j < n)%Z -> Y j = Y' j.

Lemma shift_agrees n Y Y' m : agree n Y Y' -> (m <= n + 1)%Z -> STerm Y m = STerm Y' m.
Proof.
  intros same early. unfold STerm. generalize m at 2 4. unfold ShiftSum.
  apply count_ind; [intros; now rewrite !recursion_base|].
  intros i positive IH. rewrite !recursion_step, IH, same by lia. easy.
Qed.

Lemma g_products_agree head n Y Y' : agree n Y Y' ->
  forall i, GTimesS head Y n i = GTimesS head Y' n i.
Proof.
  intro same. unfold GTimesS. apply count_ind; [intros; now rewrite !recursion_base|].
  intros i positive IH. now rewrite !recursion_step, IH, (shift_agrees n Y Y') by (easy || lia).
Qed.

Lemma products_step Y W n j : (0 <= j)%Z -> YTimesShifted Y W n (j + 1) =
  YTimesShifted Y W n j + Y j * (W (n - j)%Z + STerm W (n - j)).
Proof.
  intro. unfold YTimesShifted. rewrite recursion_step, Z.add_simpl_r by easy.
  now replace (n + 1 - (j + 1))%Z with (n - j)%Z by ring.
Qed.

Lemma last_product Y W n : (0 <= n)%Z ->
  YTimesShifted Y W n (n + 1) = YTimesShifted Y W n n + Y n * W 0%Z.
Proof.
  intro. rewrite products_step, Z.sub_diag by easy. change (STerm W 0) with (RtoC 0). ring.
Qed.

Lemma products_agree n Y Y' W W' : agree n Y Y' -> agree n W W' -> forall j, (1 <= j <= n)%Z ->
  YTimesShifted Y W n j = YTimesShifted Y' W' n j + Y 0%Z * (W n - W' n).
Proof.
  intros left right. refine (count_ind _ _ _); [lia|]. intros j positive IH range.
  rewrite !products_step, (shift_agrees n W W'), (left j) by (easy || lia).
  destruct (Z.eq_dec j 0) as [->|].
  - rewrite Z.sub_0_r, left by lia. unfold YTimesShifted. rewrite !recursion_base by lia. ring.
  - rewrite IH, (right (n - j)%Z) by lia. ring.
Qed.

Lemma no_early_shift head Y : GTimesS head Y 0 1 = 0.
Proof. change (0 + head 0%Z * 0 = 0). ring. Qed.

Section Terms.
Variables (head : vector) (root : C).
Notation terms := (TermsFrom head root).

Lemma terms_step n : (0 <= n)%Z -> terms (n + 1) =
  With (terms n) n (if (n =? 0)%Z then root else Cancelling (SeriesDefect head (terms n) n) root).
Proof.
  intro. unfold TermsFrom. rewrite vector_step, Z.add_simpl_r by easy.
  now destruct (Z.eqb_spec (n + 1) 1), (Z.eqb_spec n 0); try lia.
Qed.

Lemma terms_end : forall n, (0 <= n)%Z -> forall j, (n <= j)%Z -> terms n j = 0.
Proof.
  refine (natlike_ind _ _ _); [easy|]. intros n positive IH j late. unfold Z.succ in *.
  rewrite terms_step by easy. unfold With. destruct (Z.eqb_spec j n); [|apply IH]; lia.
Qed.

Lemma terms_stay n : (0 <= n)%Z -> forall J, (n <= J)%Z -> agree n (terms J) (terms n).
Proof.
  intro positive. apply Zlt_lower_bound_ind. intros J IH range j early.
  destruct (Z.eq_dec J n) as [->|]; [easy|]. replace J with (J - 1 + 1)%Z by ring.
  rewrite terms_step by lia. unfold With. destruct (Z.eqb_spec j (J - 1)); [|apply IH]; lia.
Qed.

Lemma term_value n J : (0 <= n < J)%Z ->
  terms J n = if (n =? 0)%Z then root else Cancelling (SeriesDefect head (terms n) n) root.
Proof.
  intro. rewrite (terms_stay (n + 1)), terms_step by lia. unfold With. now rewrite Z.eqb_refl.
Qed.

(* This is the whole coefficient of t^n in e, for the Y of J terms. *)
Theorem defect_vanishes J n : root * root = head 3%Z -> root <> 0 -> (0 <= n < J)%Z ->
  LessProducts (DeltaTerm head n) head (terms J) (terms J) n (n + 1) = 0.
Proof.
  intros square_root nonzero range. unfold LessProducts. rewrite last_product by lia.
  assert (first : terms J 0%Z = root) by (apply (term_value 0); lia).
  destruct (Z.eq_dec n 0) as [->|later].
  - rewrite no_early_shift, first. change (head 3%Z - 0 - (0 + root * root) = 0).
    rewrite square_root. ring.
  - assert (same : agree n (terms J) (terms n)) by (apply terms_stay; lia).
    rewrite (g_products_agree _ _ _ _ same), (products_agree n _ _ _ _ same same) by lia.
    rewrite first, (terms_end n), (term_value n) by lia. destruct (Z.eqb_spec n 0); [easy|].
    unfold Cancelling, SeriesDefect, LessProducts, half. autorewrite with numbers.
    field. split; [exact two_nonzero || exact nonzero ..].
Qed.
End Terms.

Lemma root_squared z : principal_sqrt z * principal_sqrt z = z.
Proof.
  pose proof (proj1 (Rcomplements.Rabs_le_between _ _) (Re_below z)) as range.
  assert (size : (Cmod z * Cmod z = Re z * Re z + Im z * Im z)%R).
  { unfold Cmod, Re, Im. rewrite sqrt_sqrt; nra. }
  unfold principal_sqrt. set (p := sqrt ((Cmod z + Re z) / 2)).
  set (q := sqrt ((Cmod z - Re z) / 2)).
  assert (p * p = (Cmod z + Re z) / 2 /\ q * q = (Cmod z - Re z) / 2)%R as [P Q]
    by (split; apply sqrt_sqrt; lra).
  assert (0 <= p * q)%R by (apply Rmult_le_pos; apply sqrt_pos).
  assert (4 * (p * q) * (p * q) = Im z * Im z)%R.
  { replace (4 * (p * q) * (p * q))%R with (4 * (p * p) * (q * q))%R by ring. rewrite P, Q. lra. }
  clearbody p q. unfold Re, Im in *.
  assert (roots : ((2 * (p * q) - snd z) * (2 * (p * q) + snd z) = 0)%R) by lra.
  apply Rmult_integral in roots.
  destruct (Rlt_dec (snd z) 0); apply injective_projections; simpl; lra.
Qed.

Lemma slope_root z : 0 < Re (principal_sqrt z) ->
  has_slope principal_sqrt z (/ ((1 + 1) * principal_sqrt z)).
Proof.
  intro right. split; [apply is_linear_scal_l|]. intros z' same eps.
  apply (@is_filter_lim_locally_unique C_AbsRing (AbsRing_NormedModule C_AbsRing)) in same.
  subst z'. set (u := principal_sqrt z) in *.
  assert (away : Re u <= Cmod u) by exact (Rle_trans _ _ _ (Rle_abs _) (Re_below u)).
  assert (u <> 0) by (apply Cmod_gt_0; lra). pose proof (cond_pos eps).
  assert (room : 0 < eps * (Re u * Re u * Re u)) by now repeat apply Rmult_lt_0_compat.
  exists (mkposreal _ room). intros y near.
  change (Cmod (y - z) < eps * (Re u * Re u * Re u)) in near.
  change (Cmod (principal_sqrt y - u - (y - z) * / ((1 + 1) * u)) <= eps * Cmod (y - z)).
  set (v := principal_sqrt y). assert (0 <= Re v) by apply sqrt_pos.
  assert (factors : y - z = (v - u) * (v + u)).
  { rewrite <- (root_squared y), <- (root_squared z). fold u v. ring. }
  assert (sum : Re v + Re u <= Cmod (v + u))
    by exact (Rle_trans _ _ _ (Rle_abs _) (Re_below (v + u))).
  assert (twice : Re u + Re u <= Cmod (u + u))
    by exact (Rle_trans _ _ _ (Rle_abs _) (Re_below (u + u))).
  assert (u + u <> 0) by (apply Cmod_gt_0; lra).
  replace (v - u - (y - z) * / ((1 + 1) * u)) with (- ((v - u) * (v - u) / (u + u))).
  2: { rewrite factors. replace ((1 + 1) * u) with (u + u) by ring. now field. }
  rewrite Cmod_opp, Cmod_div, Cmod_mult by easy. apply Rcomplements.Rle_div_l; [lra|].
  rewrite factors, Cmod_mult in *. pose proof (Cmod_ge_0 (v - u)).
  assert (Cmod (v - u) <= eps * (Re u * Re u)) by nra.
  assert (Re u * Re u <= Cmod (v + u) * Cmod (u + u)) by nra.
  assert (Cmod (v - u) <= eps * (Cmod (v + u) * Cmod (u + u))) by nra. nra.
Qed.

Section Slopes.
Variable x : C.

(* Induction on the count of a sum that is a function of y. *)
Lemma recursion_slope (step : C -> Z -> C -> C) (slope : Z -> C) :
  (forall n, (n <= 0)%Z -> slope n = 0) ->
  (forall n, (0 <= n)%Z -> forall f,
     has_slope f x (slope n) -> has_slope (fun y => step y (n + 1)%Z (f y)) x (slope (n + 1)%Z)) ->
  forall n, has_slope (fun y => recursion 0 (step y) n) x (slope n).
Proof.
  intros base next. apply count_ind.
  - intros n small. rewrite base by easy.
    exact (slope_same _ _ _ _ (fun y => eq_sym (recursion_base _ _ _ small)) (slope_constant 0 x)).
  - intros n positive IH.
    refine (slope_same _ _ _ _ _ (next n positive _ IH)). intro. now rewrite recursion_step.
Qed.

Lemma shift_slope Y dY : has_slopes Y x dY -> has_slopes (fun y => STerm (Y y)) x (STerm dY).
Proof.
  intros known n. apply (recursion_slope _ (ShiftSum dY n)); [intros; now apply recursion_base|].
  intros i positive f IH. unfold ShiftSum. rewrite recursion_step by easy.
  destruct (_ >? _)%Z; [easy|]. differentiate. unfold ShiftSum. ring.
Qed.

Lemma g_products_slope h dh Y dY n : has_slopes h x dh -> has_slopes Y x dY -> forall i,
  has_slope (fun y => GTimesS (h y) (Y y) n i) x (GTimesS dh (Y x) n i + GTimesS (h x) dY n i).
Proof.
  intros H S%shift_slope. apply (recursion_slope _ (fun i => _ + _)); unfold GTimesS.
  - intros. rewrite !recursion_base by easy. ring.
  - intros i positive f IH. rewrite !recursion_step by easy.
    specialize (S (n + 3 - 2 * (i + 1))%Z). cbv beta in S. differentiate. ring.
Qed.

Lemma products_slope Y dY n : has_slopes Y x dY -> forall j,
  has_slope (fun y => YTimesShifted (Y y) (Y y) n j) x
            (YTimesShifted dY (Y x) n j + YTimesShifted (Y x) dY n j).
Proof.
  intros known. apply (recursion_slope _ (fun i => _ + _)); unfold YTimesShifted.
  - intros. rewrite !recursion_base by easy. ring.
  - intros j positive f IH. rewrite !recursion_step by easy.
    pose proof (shift_slope _ _ known (n + 1 - (j + 1))%Z) as S. cbv beta in S. differentiate. ring.
Qed.

Lemma value_slope h dh Y dY J K : has_slopes h x dh -> has_slopes Y x dY ->
  has_slope (fun y => SeriesValue (h y) (Y y) J K) x (SeriesValue dh dY J K).
Proof.
  intros H known. unfold SeriesValue. generalize (1 / principal_sqrt (num K)). intro t.
  assert (has_slope (fun y => LastTerms (Y y) t J J) x (LastTerms dY t J J)).
  { apply (recursion_slope _ (LastTerms dY t J)); [intros; now apply recursion_base|].
    intros j positive f IH. unfold LastTerms in *. rewrite recursion_step by easy.
    differentiate. ring. }
  unfold Quadratic, Horner, times. differentiate. ring.
Qed.

Lemma defect_slope h dh Y dY n : has_slopes h x dh -> has_slopes Y x dY ->
  has_slope (fun y => SeriesDefect (h y) (Y y) n) x
    (LessProducts (LessProducts (DeltaTerm dh n) dh dY (Y x) n n) (h x) (Y x) dY n n).
Proof.
  intros H known. unfold SeriesDefect, LessProducts.
  generalize (if (n <? 3)%Z then 1%Z else if (n <? 5)%Z then 2%Z else 3%Z). intro i.
  pose proof (g_products_slope _ _ _ _ n H known i). pose proof (products_slope _ _ n known n).
  assert (has_slope (fun y => DeltaTerm (h y) n) x (DeltaTerm dh n)).
  { unfold DeltaTerm. repeat destruct (_ =? _)%Z; apply H || apply slope_constant. }
  differentiate. ring.
Qed.

Section Series.
Variables (h : C -> vector) (dh : vector) (J : Z).
Hypothesis head_slopes : has_slopes h x dh.
Notation root y := (principal_sqrt (h y 3%Z)).
Hypothesis right : 0 < Re (root x).
Notation slopes := (TermSlopes (h x) dh (Terms (h x) J)).

Lemma term_slope n : (0 <= n < J)%Z -> has_slopes (fun y => Terms (h y) n) x (slopes n) ->
  has_slope (fun y => Terms (h y) (n + 1) n) x
    (Cancelling (SeriesDefectSlope (h x) dh (Terms (h x) J) (slopes n) n) (root x)).
Proof.
  intros range IH. pose proof two_nonzero.
  assert (root x <> 0) by (intro zero; rewrite zero in right; simpl in right; lra).
  assert (first : Terms (h x) J 0%Z = root x) by (apply (term_value _ _ 0); lia).
  eapply slope_same; [intro; symmetry; apply term_value; lia|]. cbv beta.
  unfold SeriesDefectSlope, LessProducts. rewrite last_product by lia.
  destruct (Z.eqb_spec n 0) as [->|later].
  - eapply slope_equal;
      [exact (slope_compose _ (fun y => h y 3%Z) _ _ _ (slope_root _ right) (head_slopes 3%Z))|].
    rewrite !no_early_shift. unfold YTimesShifted. rewrite !recursion_base by lia.
    change (slopes 0 0%Z) with (RtoC 0). change (DeltaTerm dh 0) with (dh 3%Z).
    unfold Cancelling, half. autorewrite with numbers. now field.
  - assert (droot : has_slope (fun y => root y) x (slopes n 0%Z)).
    { refine (slope_same _ _ _ _ _ (IH 0%Z)). intro. apply (term_value _ _ 0). lia. }
    pose proof (defect_slope _ _ _ _ n head_slopes IH) as defect. cbv beta in defect.
    assert (same : agree n (Terms (h x) J) (Terms (h x) n)) by (apply terms_stay; lia).
    assert (own : agree n (slopes n) (slopes n)) by easy.
    rewrite (g_products_agree _ _ _ _ same), (products_agree n _ _ _ _ own same),
      (products_agree n _ _ _ _ same own) by lia.
    unfold Terms in *. rewrite (terms_end _ _ n), (term_value _ _ n) by lia.
    destruct (Z.eqb_spec n 0); [easy|]. unfold Cancelling, half.
    differentiate. unfold LessProducts. autorewrite with numbers. now field.
Qed.

Lemma terms_slope : forall n, (0 <= n)%Z -> (n <= J)%Z ->
  has_slopes (fun y => Terms (h y) n) x (slopes n).
Proof.
  refine (natlike_ind _ _ _); [intros _ i; exact (slope_constant 0 x)|].
  unfold Z.succ. intros n positive IH range i. specialize (IH ltac:(lia)).
  unfold TermSlopes. rewrite vector_step, Z.add_simpl_r by easy. fold (slopes n).
  replace (Terms (h x) J 0%Z) with (root x) by (symmetry; apply (term_value _ _ 0); lia).
  unfold With at 1. destruct (Z.eqb_spec i n) as [->|other]; [apply term_slope; easy || lia|].
  refine (slope_same _ _ _ _ _ (IH i)). intro. unfold Terms. rewrite terms_step by easy.
  unfold With. now destruct (Z.eqb_spec i n).
Qed.
End Series.

Lemma head_slope r dr C2 dC2 : has_slopes r x dr -> has_slope C2 x dC2 ->
  has_slopes (fun y => TailHead (r y) (C2 y)) x (HeadSlope (TailHead (r x) (C2 x)) dr dC2).
Proof.
  intros R known i. unfold HeadSlope, TailHead, HeadFrom at 1 2, Vector.
  repeat destruct (i =? _)%Z; evaluate; differentiate; autorewrite with numbers; ring.
Qed.

Theorem tail_slope r dr C2 dC2 J K : has_slopes r x dr -> has_slope C2 x dC2 ->
  0 < Re (principal_sqrt (- C2 x)) -> (0 <= J)%Z ->
  has_slope (fun y => TailValue (TailHead (r y) (C2 y)) J K) x
            (TailSlope (TailHead (r x) (C2 x)) dr dC2 J K).
Proof.
  intros R known right positive. pose proof (head_slope _ _ _ _ R known) as H.
  exact (value_slope _ _ _ _ J K H (terms_slope _ _ J H right J positive (Z.le_refl J))).
Qed.
End Slopes.
