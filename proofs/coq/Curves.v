(* Complex functions of a real variable: their derivatives, and the mean value inequality. *)
From Coquelicot Require Import Rcomplements Hierarchy Derive AutoDerive.
From Kerrball Require Export Numbers Calculus.

Definition has_rate (f : R -> C) (t : R) (rate : C) : Prop :=
  is_derive (fun t => Re (f t)) t (Re rate) /\ is_derive (fun t => Im (f t)) t (Im rate).

Lemma rate_equal f t u v : has_rate f t u -> u = v -> has_rate f t v.
Proof. now intros H <-. Qed.

Lemma rate_unique f t u v : has_rate f t u -> has_rate f t v -> u = v.
Proof.
  intros [U1%is_derive_unique U2%is_derive_unique] [V1%is_derive_unique V2%is_derive_unique].
  apply injective_projections; [exact (eq_trans (eq_sym U1) V1) | exact (eq_trans (eq_sym U2) V2)].
Qed.

Lemma rate_local (D : R -> Prop) f g t u :
  open D -> D t -> (forall x, D x -> f x = g x) -> has_rate f t u -> has_rate g t u.
Proof.
  intros is_open inside same [F1 F2].
  split; (eapply is_derive_ext_loc; [|eassumption]);
    apply (filter_imp D); auto; intros x H; cbv beta; now rewrite same.
Qed.

Lemma rate_real (f : R -> R) t u : is_derive f t u -> has_rate (fun t => RtoC (f t)) t (RtoC u).
Proof. split; simpl; [assumption | now auto_derive]. Qed.

(* Names the real and imaginary parts of f, so that auto_derive can use their derivatives. *)
Ltac parts f x y :=
  set (x := fun t => Re (f t)) in *; set (y := fun t => Im (f t)) in *.

Ltac derive_parts :=
  auto_derive; [repeat split; eexists; eassumption |];
  repeat (erewrite is_derive_unique by eassumption).

Lemma rate_constant k t : has_rate (fun _ => k) t 0.
Proof. split; simpl; now auto_derive. Qed.

Lemma rate_add f g t u v :
  has_rate f t u -> has_rate g t v -> has_rate (fun t => f t + g t) t (u + v).
Proof.
  intros [F1 F2] [G1 G2].
  exact (conj (is_derive_plus _ _ _ _ _ F1 G1) (is_derive_plus _ _ _ _ _ F2 G2)).
Qed.

Lemma rate_neg f t u : has_rate f t u -> has_rate (fun t => - f t) t (- u).
Proof. intros [F1 F2]. exact (conj (is_derive_opp _ _ _ F1) (is_derive_opp _ _ _ F2)). Qed.

Lemma rate_mul f g t u v :
  has_rate f t u -> has_rate g t v -> has_rate (fun t => f t * g t) t (u * g t + f t * v).
Proof.
  intros [F1 F2] [G1 G2]. parts f x y. parts g p q. split.
  - apply (is_derive_ext (fun t => x t * p t - y t * q t)%R); [easy|].
    derive_parts. unfold x, y, p, q, Re, Im. simpl. ring.
  - apply (is_derive_ext (fun t => x t * q t + y t * p t)%R); [easy|].
    derive_parts. unfold x, y, p, q, Re, Im. simpl. ring.
Qed.

Lemma rate_compose f (g : R -> R) t u (v : R) :
  has_rate f (g t) u -> is_derive g t v -> has_rate (fun t => f (g t)) t (v * u).
Proof.
  intros [F1 F2] G. rewrite <- scal_R_Cmult.
  exact (conj (is_derive_comp _ _ _ _ _ F1 G) (is_derive_comp _ _ _ _ _ F2 G)).
Qed.

Definition cexp (z : C) : C := (exp (Re z) * cos (Im z), exp (Re z) * sin (Im z))%R.

(* x^p, for x > 0 *)
Definition cpow (x : R) (p : C) : C := cexp (p * ln x).

Lemma cexp_add x y : cexp (x + y) = cexp x * cexp y.
Proof.
  unfold cexp, Re, Im. simpl. rewrite exp_plus, cos_plus, sin_plus.
  apply injective_projections; simpl; ring.
Qed.

Lemma cexp_neg z : cexp (- z) * cexp z = 1.
Proof.
  rewrite <- cexp_add. replace (- z + z) with (RtoC 0) by ring.
  unfold cexp. simpl. rewrite exp_0, cos_0, sin_0. apply injective_projections; simpl; ring.
Qed.

Lemma cexp_nonzero z : cexp z <> 0.
Proof. intro H. apply R1_neq_R0, RtoC_inj. rewrite <- (cexp_neg z), H. ring. Qed.

Lemma rate_exp f t u : has_rate f t u -> has_rate (fun t => cexp (f t)) t (u * cexp (f t)).
Proof.
  intros [F1 F2]. parts f x y. split.
  - apply (is_derive_ext (fun t => exp (x t) * cos (y t))%R); [easy|].
    derive_parts. unfold x, y. simpl. unfold Re, Im. ring.
  - apply (is_derive_ext (fun t => exp (x t) * sin (y t))%R); [easy|].
    derive_parts. unfold x, y. simpl. unfold Re, Im. ring.
Qed.

(* A complex derivative is also the derivative along the real axis. *)
Lemma rate_of_slope f (t : R) u : has_slope f t u -> has_rate (fun t => f t) t u.
Proof.
  intros [_ small]. specialize (small (RtoC t) (fun P H => H)).
  assert (each : forall part : C -> R, (forall z, Rabs (part z) <= Cmod z) ->
    (forall (x y : C) (h : R), part (x - y - h * u) = (part x - part y - h * part u)%R) ->
    is_derive (fun t : R => part (f t)) t (part u)).
  { intros part bounded linear. split; [apply is_linear_scal_l|].
    intros t' same eps. apply (@is_filter_lim_locally_unique _ R_NormedModule) in same. subst t'.
    destruct (small eps) as [room close]. exists room. intros x near.
    change (Rabs (part (f x) - part (f t) - (x - t) * part u) <= eps * Rabs (x - t)).
    rewrite <- linear, <- (Cmod_R (x - t)), RtoC_minus.
    eapply Rle_trans; [apply bounded | apply (close (RtoC x))].
    change (Cmod (x - t) < room). now rewrite <- RtoC_minus, Cmod_R. }
  split; apply each; auto using Re_below, Im_below; intros; unfold Re, Im; simpl; ring.
Qed.

Theorem mean_value_inequality (f f' : R -> C) (bound : R) :
  (forall t, 0 <= t <= 1 -> has_rate f t (f' t) /\ Cmod (f' t) <= bound) ->
  Cmod (f 1%R - f 0%R) <= bound.
Proof.
  intro H. set (d := f 1%R - f 0%R).
  (* Lagrange's theorem, for the component of f along d. *)
  destruct (MVT_cor2 (fun t => Re (Cconj d * f t)) (fun t => Re (Cconj d * f' t)) 0 1 Rlt_0_1)
    as (t & mean & inside).
  { intros t inside. apply is_derive_Reals.
    refine (proj1 (rate_equal (fun t => Cconj d * f t) _ _ _ _ _)).
    - apply rate_mul; [apply rate_constant | now apply H].
    - cbv beta. ring. }
  assert (square : (Cmod d * Cmod d = Re (Cconj d * f' t))%R).
  { unfold Cmod. rewrite sqrt_sqrt by nra. revert mean. unfold d. simpl. lra. }
  generalize (Re_below (Cconj d * f' t)) (Rle_abs (Re (Cconj d * f' t))).
  rewrite <- square, Cmod_mult.
  replace (Cmod (Cconj d)) with (Cmod d) by (unfold Cmod; f_equal; simpl; ring).
  destruct (H t) as [_ below]; [lra|]. generalize (Cmod_ge_0 d) (Cmod_ge_0 (f' t)). nra.
Qed.
