(* A convergent power series solves an equation when the formal series does. *)
Set Warnings "-ambiguous-paths".
From Coquelicot Require Import Rbar Hierarchy Continuity Derive Series PSeries.
From Kerrball Require Export Substitution Operator.

Definition parts_of (part : C -> R) (g : vector) (n : nat) : R := part (g (Z.of_nat n)).

(* Σ g_k x^k converges to the value, and has no negative powers. *)
Definition sums (g : vector) (x : R) (value : C) : Prop :=
  (forall k, (k < 0)%Z -> g k = 0) /\
  is_pseries (parts_of Re g) x (Re value) /\ is_pseries (parts_of Im g) x (Im value).

Definition expands (radius : R) (g : vector) (f : R -> C) : Prop :=
  forall x, Rabs x < radius -> sums g x (f x).

Lemma sums_same g h x u v : sums g x u -> (forall k, g k = h k) -> u = v -> sums h x v.
Proof.
  intros (G & G1 & G2) same <-. split; [intro; rewrite <- same; apply G|].
  split; (eapply is_pseries_ext; [|eassumption]); intro; unfold parts_of; now rewrite same.
Qed.

Lemma sums_unique g x u v : sums g x u -> sums g x v -> u = v.
Proof.
  intros (_ & U1%is_pseries_unique & U2%is_pseries_unique)
         (_ & V1%is_pseries_unique & V2%is_pseries_unique).
  apply injective_projections; [exact (eq_trans (eq_sym U1) V1) | exact (eq_trans (eq_sym U2) V2)].
Qed.

Lemma sums_add g h x u v : sums g x u -> sums h x v -> sums (fun k => g k + h k) x (u + v).
Proof.
  intros (G & G1 & G2) (H & H1 & H2). split; [intros; rewrite G, H by easy; ring|].
  exact (conj (is_pseries_plus _ _ _ _ _ G1 H1) (is_pseries_plus _ _ _ _ _ G2 H2)).
Qed.

Lemma sums_scale c g x u : sums g x u -> sums (fun k => c * g k) x (c * u).
Proof.
  intros (G & G1 & G2). split; [intros; rewrite G by easy; ring|].
  assert (scale := fun k a l => @is_pseries_scal _ R_NormedModule k a x l (Rmult_comm x k)).
  split.
  - exact (is_pseries_minus _ _ _ _ _ (scale (Re c) _ _ G1) (scale (Im c) _ _ G2)).
  - exact (is_pseries_plus _ _ _ _ _ (scale (Re c) _ _ G2) (scale (Im c) _ _ G1)).
Qed.

Lemma sums_xi g x u : sums g x u -> sums (xi g) x (x * u).
Proof.
  intros (G & G1 & G2). split; [intros; apply G; lia|]. rewrite <- scal_R_Cmult.
  assert (shift : forall part n, part (RtoC 0) = 0%R ->
    PS_incr_1 (parts_of part g) n = parts_of part (xi g) n).
  { intros part [|n] zero; unfold parts_of, xi, PS_incr_1; [now rewrite G | do 2 f_equal; lia]. }
  split; (eapply is_pseries_ext; [intro; now apply shift|]).
  - exact (is_pseries_incr_1 _ _ _ G1).
  - exact (is_pseries_incr_1 _ _ _ G2).
Qed.

(* Multiplies by p0 + p1 x + p2 x² + p3 x³. *)
Definition cubic_times (p0 p1 p2 p3 : C) (g : vector) : vector := fun k =>
  p0 * g k + p1 * xi g k + p2 * xi (xi g) k + p3 * xi (xi (xi g)) k.

Lemma sums_cubic p0 p1 p2 p3 g x u :
  sums g x u -> sums (cubic_times p0 p1 p2 p3 g) x ((p0 + x * (p1 + x * (p2 + x * p3))) * u).
Proof.
  intro G. eapply (sums_same (cubic_times p0 p1 p2 p3 g)); [|easy|].
  - repeat apply sums_add; apply sums_scale; repeat apply sums_xi; exact G.
  - ring.
Qed.

Section Real.
Variables (radius : R) (a : nat -> R) (f : R -> R).
Hypothesis converges : forall x, Rabs x < radius -> is_pseries a x (f x).

Lemma inside_radius x : Rabs x < radius -> Rbar_lt (Rabs x) (CV_radius a).
Proof.
  intro inside. generalize (Rabs_pos x). intro. set (y := ((Rabs x + radius) / 2)%R).
  assert (Rabs x < Rabs y < radius) by (unfold y; rewrite (Rabs_pos_eq (_ / 2)); lra).
  apply (Rbar_lt_le_trans _ (Rabs y)); [simpl; lra|]. apply Rbar_not_lt_le. intro outside.
  apply (CV_disk_outside _ _ outside), ex_series_lim_0. exists (f y).
  apply (proj1 (is_pseries_R a y (f y))), converges. lra.
Qed.

Lemma real_derivative x : Rabs x < radius ->
  is_derive f x (PSeries (PS_derive a) x) /\ is_pseries (PS_derive a) x (PSeries (PS_derive a) x).
Proof.
  intro inside. split.
  - eapply is_derive_ext_loc; [|now apply is_derive_PSeries, inside_radius].
    apply (filter_imp (interval (- radius) radius)).
    + intros y [? ?]. now apply is_pseries_unique, converges, Rabs_def1.
    + apply interval_open. apply Rabs_def2 in inside. now split.
  - apply PSeries_correct, CV_radius_inside. rewrite CV_radius_derive. now apply inside_radius.
Qed.
End Real.

Lemma constant_term radius a : 0 < radius -> Rbar_lt 0 (CV_radius a) ->
  (forall x, interval 0 radius x -> PSeries a x = 0%R) -> a O = 0%R.
Proof.
  intros positive converges zero. rewrite <- PSeries_0.
  apply (@filterlim_locally_unique _ _ R_NormedModule (at_right 0) _ (PSeries a)).
  - apply (filterlim_filter_le_1 _ (filter_le_within _)), continuity_pt_filterlim.
    apply PSeries_continuity. now rewrite Rabs_R0.
  - apply (filterlim_ext_loc (fun _ => 0%R)); [|apply filterlim_const].
    exists (mkposreal _ positive). intros x near ?. symmetry. apply zero. split; [easy|].
    change (Rabs (x - 0) < radius) in near. split_Rabs; lra.
Qed.

Lemma real_identity radius n : 0 < radius -> forall a,
  (forall x, Rabs x < radius -> Rbar_lt (Rabs x) (CV_radius a)) ->
  (forall x, interval 0 radius x -> PSeries a x = 0%R) -> a n = 0%R.
Proof.
  intro positive. induction n as [n earlier] using lt_wf_ind. intros a converges zero.
  destruct n as [|n].
  - apply (constant_term radius); try easy. rewrite <- Rabs_R0. apply converges. now rewrite Rabs_R0.
  - apply (earlier n (le_n _) (PS_decr_1 a)); [now rewrite CV_radius_decr_1|].
    intros x [low high]. generalize (zero x (conj low high)).
    rewrite PSeries_decr_1, (earlier O (Nat.lt_0_succ n) a); try easy; [nra|].
    apply CV_radius_inside, converges. rewrite Rabs_pos_eq; lra.
Qed.

Lemma interval_inside radius x : interval 0 radius x -> Rabs x < radius.
Proof. intros [? ?]. rewrite Rabs_pos_eq; lra. Qed.

Lemma series_zero radius g f : 0 < radius -> expands radius g f ->
  (forall x, interval 0 radius x -> f x = 0) <-> forall k, g k = 0.
Proof.
  intros positive G. split.
  - intros zero k. destruct (Z_lt_le_dec k 0); [apply (G 0%R); now rewrite ?Rabs_R0|].
    assert (each : forall part, part (RtoC 0) = 0%R ->
      (forall x, Rabs x < radius -> is_pseries (parts_of part g) x (part (f x))) -> part (g k) = 0%R).
    { intros part at_zero converges. rewrite <- (Z2Nat.id k) by easy.
      apply (real_identity radius _ positive (parts_of part g) (inside_radius _ _ _ converges)).
      intros x inside. rewrite <- at_zero, <- (zero x inside).
      now apply is_pseries_unique, converges, interval_inside. }
    apply injective_projections; [apply (each Re) | apply (each Im)]; try easy; apply G.
  - intros zero x inside%interval_inside%G. apply (sums_unique _ _ _ _ inside).
    apply (sums_same _ _ _ _ _ (sums_scale 0 _ _ _ inside)); intros; rewrite ?zero; ring.
Qed.

Lemma series_derivative radius g f : expands radius g f ->
  exists f', expands radius (derivative g) f' /\ forall x, Rabs x < radius -> has_rate f x (f' x).
Proof.
  intro G.
  exists (fun x => (PSeries (PS_derive (parts_of Re g)) x, PSeries (PS_derive (parts_of Im g)) x)).
  assert (G1 := real_derivative _ _ _ (fun x H => proj1 (proj2 (G x H)))).
  assert (G2 := real_derivative _ _ _ (fun x H => proj2 (proj2 (G x H)))).
  split; intros x inside; destruct (G1 x inside), (G2 x inside); [|now split]. split.
  - intros k negative. unfold derivative. destruct (Z.eq_dec (k + 1) 0) as [->|]; [ring|].
    rewrite (proj1 (G x inside)) by lia. ring.
  - split; (eapply is_pseries_ext; [|eassumption]); intro n; unfold PS_derive, parts_of, derivative;
      rewrite INR_IZR_INZ, Nat2Z.inj_succ; unfold Z.succ, Re, Im; simpl; ring.
Qed.

Lemma series_solves radius (left : equation) (formal g : vector) f :
  0 < radius -> expands radius g f ->
  (forall x u u' u'', sums g x u -> sums (derivative g) x u' ->
     sums (derivative (derivative g)) x u'' -> sums formal x (left x u u' u'')) ->
  solves (interval 0 radius) left f <-> forall k, formal k = 0.
Proof.
  intros positive G termwise.
  destruct (series_derivative _ _ _ G) as (f' & G' & F'), (series_derivative _ _ _ G') as (f'' & G'' & F'').
  assert (F : jet (interval 0 radius) f f' f'') by (intros x ?%interval_inside; auto).
  rewrite <- (series_zero radius formal (fun x => left x (f x) (f' x) (f'' x)));
    [|easy | intros x ?; auto].
  split; [|now exists f', f''].
  intros (h' & h'' & H & zero) x inside.
  destruct (jet_unique _ _ _ _ _ _ _ (interval_open _ _) F H inside) as [-> ->]. auto.
Qed.
