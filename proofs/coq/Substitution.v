(* Differential equations of second order, and the substitution g(x) = exp(p(x)) f(φ(x)). *)
From Coquelicot Require Import Hierarchy Derive.
From Kerrball Require Export Curves.

Definition jet (D : R -> Prop) (f f' f'' : R -> C) : Prop :=
  forall x, D x -> has_rate f x (f' x) /\ has_rate f' x (f'' x).

Definition real_jet (D : R -> Prop) (f f' f'' : R -> R) : Prop :=
  forall x, D x -> is_derive f x (f' x) /\ is_derive f' x (f'' x).

(* The left side, from x, f(x), f'(x) and f''(x). *)
Notation equation := (R -> C -> C -> C -> C).

Definition solves (D : R -> Prop) (left : equation) (f : R -> C) : Prop :=
  exists f' f'', jet D f f' f'' /\ forall x, D x -> left x (f x) (f' x) (f'' x) = 0.

Definition interval (low high x : R) : Prop := low < x < high.

Lemma interval_open low high : open (interval low high).
Proof. apply open_and; [apply open_gt | apply open_lt]. Qed.

Lemma jet_local D f g f' f'' :
  open D -> (forall x, D x -> f x = g x) -> jet D f f' f'' -> jet D g f' f''.
Proof. intros ? ? F x inside. split; [apply (rate_local D f)|]; auto; now apply F. Qed.

Lemma jet_unique D f f' f'' g' g'' x :
  open D -> jet D f f' f'' -> jet D f g' g'' -> D x -> f' x = g' x /\ f'' x = g'' x.
Proof.
  intros is_open F G inside.
  assert (first : forall x, D x -> f' x = g' x).
  { intros y H. exact (rate_unique _ _ _ _ (proj1 (F y H)) (proj1 (G y H))). }
  split; [auto|]. apply (rate_unique g' x); [apply (rate_local D f'), F | apply G]; auto.
Qed.

Lemma jet_of_real D f f' f'' :
  real_jet D f f' f'' -> jet D (fun x => f x) (fun x => f' x) (fun x => f'' x).
Proof. intros F x inside. split; now apply rate_real, F. Qed.

Lemma jet_add D f f' f'' g g' g'' : jet D f f' f'' -> jet D g g' g'' ->
  jet D (fun x => f x + g x) (fun x => f' x + g' x) (fun x => f'' x + g'' x).
Proof. intros F G x inside. destruct (F x inside), (G x inside). split; now apply rate_add. Qed.

Lemma jet_scale D k f f' f'' :
  jet D f f' f'' -> jet D (fun x => k * f x) (fun x => k * f' x) (fun x => k * f'' x).
Proof.
  intros F x inside. destruct (F x inside).
  split; (eapply rate_equal; [apply rate_mul; [apply rate_constant | eassumption] | cbv beta; ring]).
Qed.

Lemma jet_compose (D E : R -> Prop) f f' f'' phi phi' phi'' :
  jet E f f' f'' -> real_jet D phi phi' phi'' -> (forall x, D x -> E (phi x)) ->
  jet D (fun x => f (phi x)) (fun x => phi' x * f' (phi x))
    (fun x => phi'' x * f' (phi x) + phi' x * (phi' x * f'' (phi x))).
Proof.
  intros F Phi into x inside. destruct (F _ (into x inside)), (Phi x inside). split.
  - now apply rate_compose.
  - apply (rate_mul (fun x => phi' x) (fun x => f' (phi x)));
      [now apply rate_real | now apply rate_compose].
Qed.

Lemma jet_times_exp D p p' p'' f f' f'' : jet D p p' p'' -> jet D f f' f'' ->
  jet D (fun x => cexp (p x) * f x) (fun x => cexp (p x) * (p' x * f x + f' x))
    (fun x => cexp (p x) * ((p'' x + p' x * p' x) * f x + 2 * p' x * f' x + f'' x)).
Proof.
  intros P F x inside. destruct (P x inside), (F x inside).
  split; (eapply rate_equal; [apply rate_mul; [apply rate_exp; eassumption|] |]).
  - eassumption.
  - cbv beta. ring.
  - apply rate_add; [apply rate_mul|]; eassumption.
  - cbv beta. autorewrite with numbers. ring.
Qed.

Section Substitution.
Variables (D E : R -> Prop) (outer inner : equation) (weight : R -> C).
Variables (p p' p'' : R -> C) (phi phi' phi'' psi psi' psi'' : R -> R).
Hypothesis D_open : open D.
Hypothesis E_open : open E.
Hypothesis p_jet : jet D p p' p''.
Hypothesis phi_jet : real_jet D phi phi' phi''.
Hypothesis psi_jet : real_jet E psi psi' psi''.
Hypothesis phi_into : forall x, D x -> E (phi x).
Hypothesis psi_inverts : forall y, E y -> D (psi y) /\ phi (psi y) = y.
Hypothesis weight_nonzero : forall x, D x -> weight x <> 0.
Hypothesis identity : forall x e f f' f'', D x ->
  outer x (e * f) (e * (p' x * f + phi' x * f'))
    (e * ((p'' x + p' x * p' x) * f + 2 * p' x * (phi' x * f')
          + (phi'' x * f' + phi' x * (phi' x * f''))))
  = e * (weight x * inner (phi x) f f' f'').

Lemma substitution f g :
  (forall x, D x -> g x = cexp (p x) * f (phi x)) -> solves D outer g <-> solves E inner f.
Proof.
  intro defined.
  assert (forward := fun f' f'' (F : jet E f f' f'') =>
    jet_local D _ g _ _ D_open (fun x H => eq_sym (defined x H))
      (jet_times_exp _ _ _ _ _ _ _ p_jet (jet_compose _ _ _ _ _ _ _ _ F phi_jet phi_into))).
  split.
  - intros (g' & g'' & G & zero).
    assert (exists f' f'', jet E f f' f'') as (f' & f'' & F).
    { assert (back := jet_compose E _ _ _ _ _ _ _
        (jet_times_exp _ _ _ _ _ _ _ (jet_scale _ (- (1)) _ _ _ p_jet) G) psi_jet
        (fun y H => proj1 (psi_inverts y H))).
      do 2 eexists. refine (jet_local E _ f _ _ E_open _ back).
      intros y [inside same]%psi_inverts. rewrite defined, same, Cmult_assoc by assumption.
      replace (- (1) * p (psi y)) with (- p (psi y)) by ring. rewrite cexp_neg. ring. }
    exists f', f''. split; [assumption|]. intros y [inside <-]%psi_inverts.
    apply (product_zero _ _ (weight_nonzero _ inside)), (product_zero _ _ (cexp_nonzero (p (psi y)))).
    destruct (jet_unique _ _ _ _ _ _ _ D_open (forward _ _ F) G inside) as [first second].
    rewrite <- identity, first, second, <- defined; auto.
  - intros (f' & f'' & F & zero). do 2 eexists. split; [exact (forward _ _ F)|].
    intros x inside. cbv beta. rewrite defined, identity, zero by auto. ring.
Qed.
End Substitution.

Lemma real_nonzero (x : R) : x <> 0%R -> RtoC x <> 0.
Proof. now intros ? ?%RtoC_inj. Qed.

Lemma two_nonzero : 1 + 1 <> 0.
Proof. intros [=]. lra. Qed.

#[export] Hint Rewrite RtoC_plus RtoC_minus RtoC_mult RtoC_opp : reals.
