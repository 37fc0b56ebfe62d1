(* Complex derivatives of rational expressions, on Coquelicot's definition. *)
From Coquelicot Require Import Hierarchy Derive ElemFct.
From Kerrball Require Import Numbers.

Definition has_slope (f : C -> C) (x slope : C) : Prop :=
  @is_derive C_AbsRing (AbsRing_NormedModule C_AbsRing) f x slope.

Definition has_slopes (f : C -> vector) (x : C) (slope : vector) : Prop :=
  forall i, has_slope (fun y => f y i) x (slope i).

Lemma slope_equal f x u v : has_slope f x u -> u = v -> has_slope f x v.
Proof. now intros H <-. Qed.

Lemma slope_same f g x u : (forall y, f y = g y) -> has_slope f x u -> has_slope g x u.
Proof. exact (@is_derive_ext C_AbsRing (AbsRing_NormedModule C_AbsRing) f g x u). Qed.

Lemma slope_constant k x : has_slope (fun _ => k) x 0.
Proof. exact (@is_derive_const C_AbsRing (AbsRing_NormedModule C_AbsRing) k x). Qed.

Lemma slope_identity x : has_slope (fun y => y) x 1.
Proof. exact (@is_derive_id C_AbsRing x). Qed.

Lemma slope_neg f x u : has_slope f x u -> has_slope (fun y => - f y) x (- u).
Proof. exact (@is_derive_opp C_AbsRing (AbsRing_NormedModule C_AbsRing) f x u). Qed.

Lemma slope_add f g x u v :
  has_slope f x u -> has_slope g x v -> has_slope (fun y => f y + g y) x (u + v).
Proof. exact (@is_derive_plus C_AbsRing (AbsRing_NormedModule C_AbsRing) f g x u v). Qed.

Lemma slope_mul f g x u v :
  has_slope f x u -> has_slope g x v -> has_slope (fun y => f y * g y) x (u * g x + f x * v).
Proof. intros F G. exact (@is_derive_mult C_AbsRing f g x u v F G Cmult_comm). Qed.

Lemma product_zero (x y : C) : x <> 0 -> x * y = 0 -> y = 0.
Proof. intros nonzero H. apply (by_multiple (/ x) _ _ _ _ H). now field. Qed.

Lemma difference_zero (x y : C) : x - y = 0 -> x = y.
Proof. intro H. apply (by_multiple 1 _ _ _ _ H). ring. Qed.

Lemma Re_below z : Rabs (Re z) <= Cmod z.
Proof. exact (Rle_trans _ _ _ (Rmax_l _ _) (Rmax_Cmod z)). Qed.

Lemma Im_below z : Rabs (Im z) <= Cmod z.
Proof. exact (Rle_trans _ _ _ (Rmax_r _ _) (Rmax_Cmod z)). Qed.

Lemma Cmod_below x y : (Cmod x - Cmod y <= Cmod (x + y))%R.
Proof.
  generalize (Cmod_triangle (x + y) (- y)). rewrite Cmod_opp.
  replace (x + y + - y) with x by ring. lra.
Qed.

Lemma inverse_remainder (x y : C) (eps : R) : x <> 0 -> 0 < eps ->
  Cmod (y - x) < Rmin (Cmod x / 2) (eps * (Cmod x * Cmod x * (Cmod x / 2))) ->
  Cmod (/ y - / x - (y - x) * - / (x * x)) <= eps * Cmod (y - x).
Proof.
  intros nonzero small [half close]%Rmin_Rgt_l.
  assert (0 < Cmod x) by now apply Cmod_gt_0.
  assert (far : Cmod x / 2 < Cmod y).
  { generalize (Cmod_below x (y - x)). replace (x + (y - x)) with y by ring. lra. }
  assert (y <> 0) by (apply Cmod_gt_0; lra).
  replace (/ y - / x - (y - x) * - / (x * x)) with ((y - x) / (x * x * y) * (y - x)) by now field.
  rewrite Cmod_mult, Cmod_div, !Cmod_mult by now repeat apply Cmult_neq_0.
  apply Rmult_le_compat_r; [apply Cmod_ge_0|].
  assert (0 < Cmod x * Cmod x) by nra.
  apply Rcomplements.Rle_div_l; [nra|]. assert (0 < eps * (Cmod x * Cmod x)) by nra. nra.
Qed.

Lemma slope_reciprocal (x : C) : x <> 0 -> has_slope Cinv x (- / (x * x)).
Proof.
  intro nonzero. split; [apply is_linear_scal_l|].
  intros x' same eps.
  apply (@is_filter_lim_locally_unique C_AbsRing (AbsRing_NormedModule C_AbsRing)) in same.
  subst x'. assert (0 < Cmod x) by now apply Cmod_gt_0.
  assert (room : 0 < Rmin (Cmod x / 2) (eps * (Cmod x * Cmod x * (Cmod x / 2)))).
  { apply Rmin_pos; [lra|]. repeat apply Rmult_lt_0_compat; try lra. apply cond_pos. }
  exists (mkposreal _ room). intros y near.
  exact (inverse_remainder x y eps nonzero (cond_pos eps) near).
Qed.

Lemma slope_compose f g x u v :
  has_slope f (g x) u -> has_slope g x v -> has_slope (fun y => f (g y)) x (v * u).
Proof. exact (@is_derive_comp C_AbsRing (AbsRing_NormedModule C_AbsRing) f g x u v). Qed.

Lemma slope_inverse f x u :
  has_slope f x u -> f x <> 0 -> has_slope (fun y => / f y) x (u * - / (f x * f x)).
Proof. intros F nonzero. exact (slope_compose Cinv f x _ u (slope_reciprocal _ nonzero) F). Qed.

Ltac apply_rules :=
  lazymatch goal with
  | |- has_slope (fun _ => ?k) _ _ => apply slope_constant
  | |- has_slope (fun y => y) _ _ => apply slope_identity
  | |- has_slope (fun y => - @?f y) _ _ => apply (slope_neg f); apply_rules
  | |- has_slope (fun y => @?f y + @?g y) _ _ => apply (slope_add f g); apply_rules
  | |- has_slope (fun y => @?f y * @?g y) _ _ => apply (slope_mul f g); apply_rules
  | |- has_slope (fun y => / @?f y) _ _ => apply (slope_inverse f); [apply_rules | assumption]
  | known : has_slope ?f _ _ |- has_slope ?f _ _ => exact known
  | known : has_slope ?f _ _ |- has_slope (fun y => ?f y) _ _ => exact known
  | known : has_slopes ?f _ _ |- has_slope (fun y => ?f y ?i) _ _ => exact (known i)
  end.

(* Leaves an equation between the derivative that the rules give and the one claimed. *)
Ltac differentiate := unfold Cminus, Cdiv; eapply slope_equal; [apply_rules | cbv beta].
