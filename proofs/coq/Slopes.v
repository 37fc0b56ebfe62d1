(* What the code calls a slope is the complex derivative. *)
From Kerrball Require Import Spec Calculus.

Ltac each_index i :=
  repeat match goal with
  | |- context [(i =? ?k)%Z] => destruct (Z.eqb_spec i k); [subst i|]
  | |- context [(i - 3 =? ?k)%Z] => destruct (Z.eqb_spec (i - 3) k)
  end; unfold_spec.

Theorem kerr_slope s m a omega : has_slopes (KerrConstant s m a) omega (KerrSlope s m a omega).
Proof.
  intro i. unfold KerrConstant, KerrSlope. generalize (Delta a). intro delta.
  each_index i; differentiate; autorewrite with numbers; ring.
Qed.

Theorem angular_slope s m c A :
  has_slopes (fun c => AngularCoefficient s m c A) c (AngularSlope s m c).
Proof.
  intro i. unfold AngularCoefficient, AngularSlope, Cubic.
  generalize (Magnitude (m - s)) (LowestDegree s m). intros d j.
  each_index i; differentiate; algebra.
Qed.

Theorem radial_slope c dc A x : has_slopes c x dc ->
  has_slopes (fun y => RadialCoefficient (c y) A) x (RadialSlope (c x) dc).
Proof.
  intros known i. unfold RadialCoefficient, RadialSlope.
  each_index i; differentiate; algebra.
Qed.

Theorem radial_slope_in_A c A : has_slopes (RadialCoefficient c) A AlongA.
Proof.
  intro i. unfold RadialCoefficient, AlongA, Vector.
  each_index i; differentiate; algebra.
Qed.

Theorem angular_slope_in_A s m c A : has_slopes (AngularCoefficient s m c) A AlongA.
Proof.
  intro i. unfold AngularCoefficient, AlongA, Vector, Cubic.
  generalize (Magnitude (m - s)) (LowestDegree s m). intros d j.
  each_index i; differentiate; algebra.
Qed.

Lemma Descent_step r tail depth n : (0 <= n)%Z ->
  Level r (depth - n) (depth - n) (Descent r tail depth n) = Descent r tail depth (n + 1).
Proof. intro. unfold Descent. rewrite recursion_step by easy. f_equal; ring. Qed.

Lemma Ascent_step r n : (0 <= n)%Z -> Level r n (n + 1) (Ascent r n) = Ascent r (n + 1).
Proof. intro. unfold Ascent. now rewrite recursion_step, Z.add_simpl_r. Qed.

Section Fraction.
Variables (r : C -> vector) (dr : vector) (x : C).
Hypothesis recurrence_slope : has_slopes r x dr.

Lemma pivot_slope i w dw : has_slope w x dw ->
  has_slope (fun y => Pivot (r y) i (w y)) x (Pivot dr i dw).
Proof. intro. unfold_spec. differentiate. ring. Qed.

Lemma gamma_slope k : has_slope (fun y => Gamma (r y) k) x (Gamma dr k).
Proof. unfold_spec. differentiate. ring. Qed.

Lemma level_slope i k w dw : has_slope w x dw -> Pivot (r x) i (w x) <> 0 ->
  has_slope (fun y => Level (r y) i k (w y)) x (LevelSlope (r x) dr i k (w x) dw).
Proof.
  intros pivot%(pivot_slope i) nonzero. pose proof (gamma_slope k).
  unfold LevelSlope, QuotientRule, Level. differentiate. now field.
Qed.

Lemma descent_slope tail dtail depth : has_slope tail x dtail -> forall n, (0 <= n)%Z ->
  (forall j, (0 <= j < n)%Z -> Pivot (r x) (depth - j) (Descent (r x) (tail x) depth j) <> 0) ->
  has_slope (fun y => Descent (r y) (tail y) depth n) x
            (DescentSlope (r x) dr (tail x) dtail depth n).
Proof.
  intro start. refine (natlike_ind _ _ _); [easy|]. intros n positive IH pivots. unfold Z.succ.
  apply (slope_same _ _ _ _ (fun y => Descent_step (r y) (tail y) depth n positive)).
  unfold DescentSlope. rewrite recursion_step, Z.add_simpl_r by easy.
  replace (depth - (n + 1) + 1)%Z with (depth - n)%Z by ring.
  apply (level_slope _ _ (fun y => Descent (r y) (tail y) depth n));
    [apply IH; intros|]; apply pivots; lia.
Qed.

Lemma ascent_slope : forall n, (0 <= n)%Z ->
  (forall j, (0 <= j < n)%Z -> Pivot (r x) j (Ascent (r x) j) <> 0) ->
  has_slope (fun y => Ascent (r y) n) x (AscentSlope (r x) dr n).
Proof.
  refine (natlike_ind _ _ _); [intro; exact (slope_constant 0 x)|].
  intros n positive IH pivots. unfold Z.succ.
  apply (slope_same _ _ _ _ (fun y => Ascent_step (r y) n positive)).
  unfold AscentSlope. rewrite recursion_step by easy. rewrite Z.add_simpl_r.
  apply (level_slope _ _ (fun y => Ascent (r y) n)); [apply IH; intros|]; apply pivots; lia.
Qed.

Theorem fraction_slope tail dtail depth n : has_slope tail x dtail -> (0 <= n <= depth)%Z ->
  Descends (r x) (tail x) depth (depth - n) -> Ascends (r x) n ->
  has_slope (fun y => Fraction (r y) (tail y) depth n) x
            (FractionSlope (r x) dr (tail x) dtail depth n).
Proof.
  intros. apply pivot_slope, slope_add; [apply descent_slope | apply ascent_slope]; auto; lia.
Qed.
End Fraction.
