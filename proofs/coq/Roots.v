(* The root test of spec/roots.md, in two complex unknowns and in one. *)
From Coquelicot Require Import Hierarchy Derive.
From Kerrball Require Export Spec Curves Contraction.

Notation matrix := (index -> index -> C).
Definition dot (u v : index -> C) : C := u I1 * v I1 + u I2 * v I2.
Definition determinant (M : matrix) : C := M I1 I1 * M I2 I2 - M I1 I2 * M I2 I1.

(* Y J - I *)
Definition defect (Y J : matrix) : matrix := fun i j =>
  dot (Y i) (fun k => J k j) - match i, j with I1, I1 | I2, I2 => 1 | _, _ => 0 end.

Notation scalars := (AbsRing_NormedModule C_AbsRing).
Notation points := (prod_NormedModule C_AbsRing scalars scalars).

(* Fréchet's derivative over the field of complex numbers. *)
Definition has_gradient (f : point -> C) (x : point) (gradient : index -> C) : Prop :=
  @filterdiff C_AbsRing points scalars f (@locally points x) (fun h => dot gradient (coordinate h)).

Definition line (x : point) (h : index -> C) (z : C) : point := point_of (fun i => x.[i] + z * h i).

(* All that the proof asks of the derivative. *)
Definition has_gradient_on_lines (f : point -> C) (x : point) (gradient : index -> C) : Prop :=
  forall y h z, line y h z = x -> has_slope (fun z => f (line y h z)) z (dot gradient h).

Lemma gradient_on_lines f x gradient : has_gradient f x gradient -> has_gradient_on_lines f x gradient.
Proof.
  intros F y h z <-.
  assert (each : forall i, has_slope (fun z => y.[i] + z * h i) z (h i)).
  { intro. differentiate. ring. }
  eapply filterdiff_ext_lin.
  - apply (@filterdiff_comp'_2 C_AbsRing scalars scalars scalars scalars _ _
             (fun u v => f (u, v)) z _ _ (fun u v => dot gradient (coordinate (u, v)))
             (each I1) (each I2)).
    eapply filterdiff_ext; [|eapply filterdiff_ext_lin; [exact F|]]; now intros [].
  - intro w. change (gradient I1 * (w * h I1) + gradient I2 * (w * h I2) = w * dot gradient h).
    unfold dot. ring.
Qed.

Definition in_box (c : point) (r : index -> R) (x : point) : Prop :=
  forall i, Cmod (x.[i] - c.[i]) <= r i.

Lemma box_convex c r x y (t : R) : in_box c r x -> in_box c r y -> 0 <= t <= 1 ->
  in_box c r (line y (fun i => x.[i] - y.[i]) t).
Proof.
  intros X Y between i. unfold line. rewrite coordinate_of.
  replace (_ - c.[i]) with (t * (x.[i] - c.[i]) + (1 - t)%R * (y.[i] - c.[i]))
    by (rewrite RtoC_minus; ring).
  eapply Rle_trans; [apply Cmod_triangle|]. rewrite !Cmod_mult, !Cmod_R, !Rabs_pos_eq by lra.
  generalize (X i) (Y i). nra.
Qed.

Lemma box_is_within c r x : in_box c r x <-> within r 1 x c.
Proof. split; intros H i; generalize (H i); lra. Qed.

(* What the checker establishes. *)
Record passes (F : point -> index -> C) (F' : point -> matrix) (Y : matrix) (c : point)
    (r step spread : index -> R) (lambda : R) : Prop := {
  radius_sign : forall i, 0 <= r i;
  step_bound : forall i, Cmod (dot (Y i) (F c)) <= step i;
  spread_bound : forall x i, in_box c r x ->
    Cmod (defect Y (F' x) i I1) * r I1 + Cmod (defect Y (F' x) i I2) * r I2 <= spread i;
  strictly_inside : forall i, step i + spread i < r i;
  lambda_bound : forall i, step i <= lambda * (r i - spread i)
}.

(* The predicate in the contract of kb_root_prove gives the last two. *)
Theorem contracts_suffice step spread r lambda :
  0 <= step -> Contracts step spread r lambda -> step + spread < r /\ step <= lambda * (r - spread).
Proof.
  intros ? [inside quotient]. unfold Quotient in quotient.
  split; [|apply -> Rcomplements.Rle_div_l]; lra.
Qed.

Definition isolates (F : point -> index -> C) (F' : point -> matrix) (Y : matrix) (c : point)
    (r spread : index -> R) (lambda : R) : Prop :=
  exists zero, in_box c r zero /\
    (forall x, in_box c r x -> (forall i, F x i = 0) <-> x = zero) /\
    determinant (F' zero) <> 0 /\
    forall i, Cmod (zero.[i] - (c.[i] - dot (Y i) (F c))) <= lambda * spread i.

Section Proof.
Variables (F : point -> index -> C) (F' : point -> matrix) (Y : matrix) (c : point).
Variables (r step spread : index -> R) (lambda : R).
Hypothesis derivative : forall x i, in_box c r x -> has_gradient_on_lines (fun y => F y i) x (F' x i).
Hypothesis test : passes F F' Y c r step spread lambda.

Let radii := radius_sign _ _ _ _ _ _ _ _ test.

Lemma centre_inside : in_box c r c.
Proof. intro i. now rewrite distance_self. Qed.

Lemma signs i : 0 <= step i /\ 0 <= spread i < r i /\ 0 <= lambda.
Proof.
  pose proof test as [_ steps spreads inside scale].
  assert (0 <= step i) by exact (Rle_trans _ _ _ (Cmod_ge_0 _) (steps i)).
  assert (0 <= spread i).
  { eapply Rle_trans; [|exact (spreads c i centre_inside)].
    apply Rplus_le_le_0_compat; apply Rmult_le_pos; auto using Cmod_ge_0. }
  generalize (inside i) (scale i). repeat split; nra.
Qed.

(* Y F' is diagonally dominant, with the weights r. *)
Lemma invertible x : in_box c r x -> determinant Y * determinant (F' x) <> 0.
Proof.
  intro inside. set (E := defect Y (F' x)).
  replace (_ * _) with ((1 + E I1 I1) * (1 + E I2 I2) - E I1 I2 * E I2 I1)
    by (unfold E, defect, determinant, dot; ring).
  intros equal%difference_zero%(f_equal Cmod). rewrite !Cmod_mult in equal.
  assert (rows := fun i => spread_bound _ _ _ _ _ _ _ _ test x i inside). fold E in rows.
  assert (diagonal := fun i => Cmod_below 1 (E i i)). rewrite Cmod_1 in diagonal.
  destruct (signs I1) as (_ & ? & _), (signs I2) as (_ & ? & _).
  assert (Cmod (E I1 I2) * r I2 * (Cmod (E I2 I1) * r I1)
          < Cmod (1 + E I1 I1) * r I1 * (Cmod (1 + E I2 I2) * r I2)) as less.
  { apply Rmult_le_0_lt_compat; try (apply Rmult_le_pos; auto using Cmod_ge_0).
    - generalize (rows I1) (diagonal I1). clear equal. nra.
    - generalize (rows I2) (diagonal I2). clear equal. nra. }
  apply (f_equal (Rmult (r I1 * r I2))) in equal. lra.
Qed.

Definition newton (x : point) : point := point_of (fun i => x.[i] - dot (Y i) (F x)).

Lemma fixed_iff_zero x : newton x = x <-> forall i, F x i = 0.
Proof.
  split.
  - intros fixed i. apply (product_zero (determinant Y)).
    { intro H. apply (invertible c centre_inside). rewrite H. ring. }
    assert (rows : forall j, dot (Y j) (F x) = 0).
    { intro j. apply (by_multiple (- (1)) _ _ (newton x).[j] x.[j]); [now rewrite fixed|].
      unfold newton. rewrite coordinate_of. ring. }
    transitivity (match i with
                  | I1 => Y I2 I2 * dot (Y I1) (F x) - Y I1 I2 * dot (Y I2) (F x)
                  | I2 => Y I1 I1 * dot (Y I2) (F x) - Y I2 I1 * dot (Y I1) (F x) end).
    + destruct i; unfold determinant, dot; ring.
    + rewrite !rows. destruct i; ring.
  - intro zero. apply same_point. intro i. unfold newton, dot. rewrite coordinate_of, !zero. ring.
Qed.

Lemma newton_slope y h z i : in_box c r (line y h z) ->
  has_slope (fun z => (newton (line y h z)).[i]) z (- dot (defect Y (F' (line y h z)) i) h).
Proof.
  intro inside.
  assert (F1 := derivative _ I1 inside y h z eq_refl).
  assert (F2 := derivative _ I2 inside y h z eq_refl).
  set (f1 := fun z => F (line y h z) I1) in F1. set (f2 := fun z => F (line y h z) I2) in F2.
  apply (slope_same (fun z => y.[i] + z * h i - (Y i I1 * f1 z + Y i I2 * f2 z))); [now destruct i|].
  differentiate. unfold defect, dot. destruct i; ring.
Qed.

Lemma newton_lipschitz t x y i : 0 <= t -> in_box c r x -> in_box c r y -> within r t x y ->
  Cmod ((newton x).[i] - (newton y).[i]) <= t * spread i.
Proof.
  intros positive X Y' close. set (h := fun i => x.[i] - y.[i]).
  assert (ends : line y h 1 = x /\ line y h 0 = y).
  { split; apply same_point; intro j; unfold line, h; rewrite coordinate_of; ring. }
  rewrite <- (proj1 ends). rewrite <- (proj2 ends) at 2.
  apply (mean_value_inequality (fun u => (newton (line y h u)).[i])
           (fun u => - dot (defect Y (F' (line y h u)) i) h)).
  intros u inside%(box_convex c r x y u X Y'). fold h in inside. split.
  - now apply (rate_of_slope (fun z => (newton (line y h z)).[i])), newton_slope.
  - generalize (spread_bound _ _ _ _ _ _ _ _ test _ i inside).
    generalize (defect Y (F' (line y h u)) i). intros row bound.
    rewrite Cmod_opp. eapply Rle_trans; [apply Cmod_triangle|]. rewrite !Cmod_mult. unfold h.
    generalize (close I1) (close I2) (Cmod_ge_0 (row I1)) (Cmod_ge_0 (row I2)). nra.
Qed.

Lemma newton_contracts : exists q, 0 <= q < 1 /\ forall t x y, 0 <= t ->
  within r 1 x c -> within r 1 y c -> within r t x y -> within r (q * t) (newton x) (newton y).
Proof.
  set (ratio i := (spread i / r i)%R).
  assert (each : forall i, 0 <= ratio i < 1 /\ spread i = (ratio i * r i)%R).
  { intro i. destruct (signs i) as (_ & ? & _).
    assert (spread i = ratio i * r i)%R by (unfold ratio; field; lra). repeat split; nra. }
  exists (Rmax (ratio I1) (ratio I2)). split; [apply Rmax_case; apply each|].
  intros t x y positive X%box_is_within Y'%box_is_within close i.
  eapply Rle_trans; [now apply (newton_lipschitz t)|]. rewrite (proj2 (each i)).
  assert (ratio i <= Rmax (ratio I1) (ratio I2)) by (destruct i; [apply Rmax_l | apply Rmax_r]).
  generalize (Rmult_le_pos _ _ positive (radii i)). nra.
Qed.

Lemma root_test_on_lines : isolates F F' Y c r spread lambda.
Proof.
  destruct newton_contracts as (q & ratio & contracts).
  set (size := Rmin lambda 1).
  assert (sizes : 0 <= size <= 1 /\ size <= lambda).
  { generalize (signs I1). unfold size. apply Rmin_case_strong; lra. }
  assert (smaller : forall x, within r size x c -> within r 1 x c).
  { intros x H. now apply (within_wider r radii size). }
  assert (image : forall x i, within r size x c ->
    Cmod ((newton x).[i] - (c.[i] - dot (Y i) (F c))) <= size * spread i).
  { intros x i H. rewrite <- (coordinate_of (fun i => c.[i] - dot (Y i) (F c))).
    apply newton_lipschitz; try easy; [now apply box_is_within, smaller | apply centre_inside]. }
  destruct (fixed_point_exists r c radii newton size q) as (zero & near & fixed); try easy; auto.
  { intros x H i. eapply Rle_trans; [apply (distance_triangle (c.[i] - dot (Y i) (F c)))|].
    replace (c.[i] - dot (Y i) (F c) - c.[i]) with (- dot (Y i) (F c)) by ring. rewrite Cmod_opp.
    pose proof test as [_ steps _ inside scale].
    generalize (image x i H) (steps i) (inside i) (scale i). unfold size. apply Rmin_case; lra. }
  assert (inside : in_box c r zero) by now apply box_is_within, smaller.
  exists zero. split; [assumption|]. split; [|split].
  - intros x X%box_is_within. rewrite <- fixed_iff_zero. split; [intro | now intros ->].
    apply (fixed_point_unique r c radii newton 1 q); auto using Rle_0_1.
  - intro H. apply (invertible zero inside). rewrite H. ring.
  - intro i. generalize (image zero i near) (signs i). rewrite fixed. nra.
Qed.
End Proof.

Theorem root_test_2 F F' Y c r step spread lambda :
  (forall x i, in_box c r x -> has_gradient (fun y => F y i) x (F' x i)) ->
  passes F F' Y c r step spread lambda -> isolates F F' Y c r spread lambda.
Proof. intro. apply root_test_on_lines. auto using gradient_on_lines. Qed.

(* Adjoin a second unknown, and the equation that it is 0. *)
Theorem root_test_1 (f f' : C -> C) (y c : C) (r step spread lambda : R) :
  0 <= r -> Cmod (y * f c) <= step ->
  (forall x, Cmod (x - c) <= r -> has_slope f x (f' x) /\ Cmod (y * f' x - 1) * r <= spread) ->
  step + spread < r -> step <= lambda * (r - spread) ->
  exists zero, Cmod (zero - c) <= r /\
    (forall x, Cmod (x - c) <= r -> f x = 0 <-> x = zero) /\
    f' zero <> 0 /\ Cmod (zero - (c - y * f c)) <= lambda * spread.
Proof.
  intros radius steps slopes inside scale.
  set (diagonal (u : C) i j := match i, j with I1, I1 => u | I2, I2 => RtoC 1 | _, _ => RtoC 0 end).
  set (F (x : point) := coordinate (f (fst x), snd x)).
  assert (product : forall u v i j, defect (diagonal u) (diagonal v) i j
                                    = match i, j with I1, I1 => u * v - 1 | _, _ => 0 end).
  { intros u v [] []; unfold defect, dot; simpl; ring. }
  assert (value : forall i, dot (diagonal y i) (F (c, RtoC 0)) = (y * f c, RtoC 0).[i]).
  { intros []; unfold dot; simpl; ring. }
  destruct (root_test_on_lines F (fun x => diagonal (f' (fst x))) (diagonal y) (c, RtoC 0)
              (fun _ => r) (fun _ => step) (fun _ => spread) lambda)
    as (zero & within_box & only & simple & enclosure).
  - intros x i X b h z <-. destruct (slopes _ (X I1)) as [slope _].
    destruct i; unfold dot; simpl; [|differentiate; ring].
    eapply slope_equal; [apply (slope_compose f); [exact slope | now differentiate] |].
    simpl. ring.
  - split; auto.
    + intro i. rewrite value. destruct i; simpl; [easy|].
      rewrite Cmod_0. generalize (Cmod_ge_0 (y * f c)). lra.
    + intros x i X. destruct (slopes _ (X I1)) as [_ bound]. simpl in bound. rewrite !product.
      generalize (Cmod_ge_0 (y * f' (fst x) - 1)). destruct i; rewrite Cmod_0; nra.
  - exists (fst zero). split; [exact (within_box I1)|]. split; [|split].
    + intros x X. split.
      * intro root. apply (f_equal fst (x := (x, RtoC 0))), only; intros []; simpl; try easy.
        now rewrite distance_self.
      * intros ->. exact (proj2 (only zero within_box) eq_refl I1).
    + contradict simple. unfold determinant. simpl. rewrite simple. ring.
    + generalize (enclosure I1). now rewrite value.
Qed.
