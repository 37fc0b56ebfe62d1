(* The operator's matrix in the natural basis, and the Laguerre-Freud recurrence. That L is
   tridiagonal in this basis is a hypothesis here; spec/basis.md proves it. *)
From Kerrball Require Import Operator.

Lemma Sum_step a q : (0 <= q)%Z -> Sum a (q + 1) = Sum a q + a q.
Proof. intro. unfold Sum. rewrite recursion_step by assumption. now cancel_indices. Qed.

Section Basis.
Variables c a b : vector.

(* The monic polynomials. *)
Variable P : Z -> vector.
Hypothesis P_before : forall k, P (-1) k = 0.
Hypothesis P_first : forall k, P 0 k = power 0 k.
Hypothesis P_next : forall q k, (0 <= q)%Z ->
  P (q + 1) k = xi (P q) k - a q * P q k - b q * P (q - 1) k.

(* P_q = ξ^q - S ξ^(q-1) + t ξ^(q-2) - ..., with S and t as the code carries them. *)
Definition t (q : Z) : C := recursion 0 (fun n t => NextT t (Sum a (n - 1)) a b (n - 1)) q.

Lemma t_step q : (0 <= q)%Z -> t (q + 1) = NextT (t q) (Sum a q) a b q.
Proof. intro. unfold t. rewrite recursion_step by assumption. now cancel_indices. Qed.

Lemma leading_terms q : (0 <= q)%Z ->
  (forall k, (q < k)%Z -> P q k = 0) /\ (forall k, (q <= k)%Z -> P (q - 1) k = 0) /\
  P (q - 1) (q - 1)%Z = (if (q >? 0)%Z then 1 else 0) /\
  P q q = 1 /\ P q (q - 1)%Z = - Sum a q /\ P q (q - 1 - 1)%Z = t q.
Proof.
  revert q. apply natlike_ind.
  - repeat split; intros; rewrite ?P_before, ?P_first; unfold power; compare_indices;
      cbv [Sum t recursion Z.to_nat nat_rect Z.gtb Z.compare]; ring.
  - intros q positive (above & older & older_top & top & second & third).
    unfold Z.succ. cancel_indices. repeat split; intros.
    + rewrite P_next by lia. unfold xi. rewrite !above, older by lia. ring.
    + apply above. lia.
    + rewrite top. destruct (Z.gtb_spec (q + 1) 0); [easy | lia].
    + rewrite P_next by lia. unfold xi. cancel_indices. rewrite top, above, older by lia. ring.
    + rewrite P_next, Sum_step by lia. unfold xi. rewrite top, second, older by lia. ring.
    + rewrite P_next, t_step by lia. unfold xi, NextT. rewrite second, third, older_top.
      destruct (q >? 0)%Z; ring.
Qed.

Theorem matrix_entries q above diagonal below : (0 <= q)%Z ->
  (forall k, L c (P q) k = above * P (q + 1) k + diagonal * P q k + below * P (q - 1) k) ->
  above = Alpha c q /\ diagonal = Diagonal c a q.
Proof.
  intros positive row.
  destruct (leading_terms q) as (zero & older & _ & top & second & _); [lia|].
  destruct (leading_terms (q + 1)) as (_ & _ & _ & next_top & next_second & _); [lia|].
  rewrite Z.add_simpl_r in next_second.
  assert (above = Alpha c q) as ->.
  { apply (by_multiple (-1) _ _ _ _ (row (q + 1)%Z)). rewrite L_coefficient. cancel_indices.
    rewrite top, next_top, !zero, older by lia. algebra. }
  split; [easy|].
  apply (by_multiple (-1) _ _ _ _ (row q)).
  rewrite L_coefficient, top, second, next_second, zero, older, Sum_step by lia. algebra.
Qed.

(* The first half of the step, from the coefficient of ξ^q in L P_(q+1). *)
Theorem laguerre_freud_b q : (0 <= q)%Z -> Nu c q <> 0 ->
  (forall k, L c (P (q + 1)) k = Alpha c (q + 1) * P (q + 1 + 1) k
     + Diagonal c a (q + 1) * P (q + 1) k + Alpha c q * b (q + 1)%Z * P q k) ->
  b (q + 1)%Z = NextB (Sum a (q + 1)) (t (q + 1)) (Nu c q) (Drift c q) (Up c q).
Proof.
  intros positive regular row.
  destruct (leading_terms q) as (_ & _ & _ & top & _); [lia|].
  destruct (leading_terms (q + 1)) as (_ & _ & _ & next_top & second & third); [lia|].
  destruct (leading_terms (q + 1 + 1)) as (_ & _ & _ & _ & _ & last); [lia|].
  rewrite !Z.add_simpl_r in *.
  apply (by_multiple (/ Nu c q) _ _ _ _ (row q)).
  rewrite L_coefficient, top, next_top, second, third, last, (t_step (q + 1)) by lia.
  unfold NextT. destruct (Z.gtb_spec (q + 1) 0); [|lia].
  revert regular. unfold_spec. autorewrite with numbers. intro. field. nonzero.
Qed.
End Basis.

Section Commutator.
Variables c a b : vector.

(* P_(-1) = 0, so b_0 is free. With this choice, negative indices play no part. *)
Hypothesis b_first : b 0%Z = 0.

(* ξ and L, acting on coordinates in the basis. *)
Definition J (v : vector) : vector := fun j =>
  v (j - 1)%Z + a j * v j + b (j + 1)%Z * v (j + 1)%Z.
Definition T (v : vector) : vector := fun j =>
  Alpha c (j - 1) * v (j - 1)%Z + Diagonal c a j * v j + Alpha c j * b (j + 1)%Z * v (j + 1)%Z.

Definition base q := KappaBase (a q) (Sum a q) (Nu c q) (Drift c q).

(* What step q - 1 hands on; zero at q = 0. *)
Definition inherited q := NextInherited (a (q - 1)%Z) (a q) (b q) (base (q - 1)) (Nu c (q - 1)).

(* The second half, from the entry (q, q) of double_commutator. *)
Theorem laguerre_freud_a q : (0 <= q)%Z -> Nu c q + 1 <> 0 -> b (q + 1)%Z <> 0 ->
  let e := power q in
  T (J (J e)) q - 2 * J (T (J e)) q + J (J (T e)) q
  = 2 * (J e q - 2 * J (J e) q + J (J (J e)) q) ->
  a (q + 1)%Z = NextA (a q) (b (q + 1)%Z) (inherited q) (base q) (Nu c q).
Proof.
  intros positive regular invertible e entry.
  assert (two : 1 + 1 <> 0) by (intros [=]; lra).
  revert entry. unfold T, J, e, power. cancel_indices. compare_indices.
  repeat progress rewrite ?Cmult_0_r, ?Cmult_1_r, ?Cplus_0_l, ?Cplus_0_r. intro entry.
  apply (by_multiple (- / (2 * b (q + 1)%Z * (Nu c q + 1))) _ _ _ _ entry). clear entry.
  revert regular. unfold inherited, base. unfold_spec. rewrite (Sum_step a q) by lia.
  assert (b q = 0 \/ Sum a q = Sum a (q - 1) + a (q - 1)%Z) as [-> | ->].
  { destruct (Z.eq_dec q 0) as [-> |]; [now left | right].
    rewrite <- Sum_step by lia. now cancel_indices. }
  all: autorewrite with numbers; intro; field; nonzero.
Qed.
End Commutator.
