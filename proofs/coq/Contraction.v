(* Banach's fixed point theorem, in a polydisc of C². *)
From Kerrball Require Export Numbers Calculus.

Inductive index := I1 | I2.
Notation point := (C * C)%type.
Definition coordinate (x : point) (i : index) : C := match i with I1 => fst x | I2 => snd x end.
Notation "x .[ i ]" := (coordinate x i) (at level 2, left associativity, format "x .[ i ]").
Definition point_of (v : index -> C) : point := (v I1, v I2).

Lemma coordinate_of v i : (point_of v).[i] = v i.
Proof. now destruct i. Qed.

Lemma same_point x y : (forall i, x.[i] = y.[i]) -> x = y.
Proof. intro H. exact (injective_projections _ _ (H I1) (H I2)). Qed.

Lemma distance_triangle (y x z : C) : Cmod (x - z) <= Cmod (x - y) + Cmod (y - z).
Proof. replace (x - z) with (x - y + (y - z)) by ring. apply Cmod_triangle. Qed.

Lemma distance_symmetric (x y : C) : Cmod (x - y) = Cmod (y - x).
Proof. rewrite <- Cmod_opp. f_equal. ring. Qed.

Lemma distance_self (x : C) : Cmod (x - x) = 0%R.
Proof. rewrite <- Cmod_0. f_equal. ring. Qed.

Lemma Cmod_parts z : Cmod z <= Rabs (Re z) + Rabs (Im z).
Proof.
  unfold Cmod, Re, Im. rewrite <- sqrt_square by (split_Rabs; lra).
  apply sqrt_le_1_alt. split_Rabs; nra.
Qed.

Section Geometric.
Variable q : R.
Hypothesis ratio : 0 <= q < 1.

Lemma eventually_small K eps : 0 < eps -> exists n, (K * q ^ n < eps)%R.
Proof.
  intro. destruct (Rle_lt_dec K 0); [exists O; simpl; lra|].
  destruct (pow_lt_1_zero q) with (y := (eps / K)%R) as [n small].
  - rewrite Rabs_pos_eq; lra.
  - now apply Rdiv_lt_0_compat.
  - exists n. rewrite Rmult_comm. apply Rcomplements.Rlt_div_r; [easy|].
    eapply Rle_lt_trans; [apply Rle_abs | apply small, le_n].
Qed.

Lemma below_all_powers K (x y : R) : (forall n, x <= y + K * q ^ n) -> x <= y.
Proof.
  intro H. apply Rnot_lt_le. intro.
  destruct (eventually_small K (x - y)) as [n small]; [|specialize (H n)]; lra.
Qed.

Lemma real_limit (u : nat -> R) K :
  (forall n k, (n <= k)%nat -> Rabs (u k - u n) <= K * q ^ n) ->
  exists l, forall n, Rabs (l - u n) <= K * q ^ n.
Proof.
  intro H. destruct (R_complete u) as [l limit].
  - intros eps positive. destruct (eventually_small K (eps / 2)) as [n small]; [lra|].
    exists n. intros j k J%H L%H. unfold R_dist. split_Rabs; lra.
  - exists l. intro n. apply le_epsilon. intros eps [k close]%limit.
    specialize (close (n + k)%nat ltac:(lia)). specialize (H n (n + k)%nat ltac:(lia)).
    unfold R_dist in close. split_Rabs; lra.
Qed.

Lemma complex_limit (u : nat -> C) K :
  (forall n k, (n <= k)%nat -> Cmod (u k - u n) <= K * q ^ n) ->
  exists l, forall n, Cmod (l - u n) <= 2 * K * q ^ n.
Proof.
  intro H.
  destruct (real_limit (fun n => Re (u n)) K) as [x X].
  { intros n k later. exact (Rle_trans _ _ _ (Re_below _) (H n k later)). }
  destruct (real_limit (fun n => Im (u n)) K) as [y Y].
  { intros n k later. exact (Rle_trans _ _ _ (Im_below _) (H n k later)). }
  exists (x, y). intro n. eapply Rle_trans; [apply Cmod_parts|].
  eapply Rle_trans; [exact (Rplus_le_compat _ _ _ _ (X n) (Y n)) | lra].
Qed.
End Geometric.

Section Banach.
Variables (r : index -> R) (c : point).
Hypothesis radii : forall i, 0 <= r i.

(* The distance from x to y is at most t, in the norm max |x_i| / r_i. *)
Definition within (t : R) (x y : point) : Prop := forall i, Cmod (x.[i] - y.[i]) <= t * r i.

Lemma within_triangle y s t x z : within s x y -> within t y z -> within (s + t) x z.
Proof. intros S T i. generalize (S i) (T i) (distance_triangle y.[i] x.[i] z.[i]). lra. Qed.

Lemma within_symmetric t x y : within t x y -> within t y x.
Proof. intros H i. now rewrite distance_symmetric. Qed.

Lemma within_wider s t x y : within s x y -> s <= t -> within t x y.
Proof. intros H ? i. generalize (H i) (radii i). nra. Qed.

Lemma within_self t x : 0 <= t -> within t x x.
Proof. intros ? i. rewrite distance_self. generalize (radii i). nra. Qed.

Variables (N : point -> point) (size q : R).
Hypothesis size_nonnegative : 0 <= size.
Hypothesis ratio : 0 <= q < 1.
Hypothesis contracts : forall t x y, 0 <= t ->
  within size x c -> within size y c -> within t x y -> within (q * t) (N x) (N y).

Lemma within_limit K t x y : (forall n, within (t + K * q ^ n) x y) -> within t x y.
Proof.
  intros H i. apply (below_all_powers q ratio (K * r i)). intro n. generalize (H n i). lra.
Qed.

Lemma same_limit K x y : (forall n, within (K * q ^ n) x y) -> x = y.
Proof.
  intro H. assert (zero : within 0 x y).
  { apply (within_limit K). intro n. now rewrite Rplus_0_l. }
  apply same_point. intro i. apply difference_zero, Cmod_eq_0.
  generalize (zero i) (Cmod_ge_0 (x.[i] - y.[i])). lra.
Qed.

Lemma power_nonnegative K n : 0 <= K -> 0 <= K * q ^ n.
Proof. intro. now apply Rmult_le_pos, pow_le. Qed.

Theorem fixed_point_unique x y : within size x c -> within size y c -> N x = x -> N y = y -> x = y.
Proof.
  intros X Y fixed_x fixed_y. apply (same_limit (2 * size)). induction n as [|n close].
  - eapply within_wider; [exact (within_triangle c _ _ _ _ X (within_symmetric _ _ _ Y)) | lra].
  - rewrite <- fixed_x, <- fixed_y. eapply within_wider.
    + apply contracts, close; try assumption. apply power_nonnegative. lra.
    + simpl. lra.
Qed.

Hypothesis stays : forall x, within size x c -> within size (N x) c.

Let orbit n := Nat.iter n N c.

Lemma orbit_inside n : within size (orbit n) c.
Proof. induction n; [now apply within_self | now apply stays]. Qed.

Lemma orbit_settles n : forall k, (n <= k)%nat -> within (size * q ^ n) (orbit k) (orbit n).
Proof.
  induction n as [|n settled]; intros k later.
  - eapply within_wider; [apply orbit_inside | lra].
  - destruct k as [|k]; [lia|]. eapply within_wider.
    + apply contracts, (settled k); auto using orbit_inside, power_nonnegative with arith.
    + simpl. lra.
Qed.

Lemma orbit_converges : exists x, forall n, within (2 * size * q ^ n) x (orbit n).
Proof.
  assert (each : forall i, exists l, forall n, Cmod (l - (orbit n).[i]) <= 2 * (size * r i) * q ^ n).
  { intro i. apply (complex_limit q ratio). intros n k later.
    generalize (orbit_settles n k later i). lra. }
  destruct (each I1) as [x X], (each I2) as [y Y]. exists (x, y).
  intros n []; [generalize (X n) | generalize (Y n)]; simpl; lra.
Qed.

Theorem fixed_point_exists : exists x, within size x c /\ N x = x.
Proof.
  destruct orbit_converges as [x close]. exists x.
  assert (inside : within size x c).
  { apply (within_limit (2 * size)). intro n. rewrite Rplus_comm.
    exact (within_triangle _ _ _ _ _ (close n) (orbit_inside n)). }
  split; [assumption|]. apply (same_limit (4 * size * q)). intro n. eapply within_wider.
  - apply (within_triangle (orbit (S n))); [|apply within_symmetric, close].
    apply contracts, (close n); auto using orbit_inside. apply power_nonnegative. lra.
  - simpl. lra.
Qed.
End Banach.
