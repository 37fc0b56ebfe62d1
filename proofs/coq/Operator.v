(* The confluent Heun operator on formal series, given by their coefficients. *)
From Kerrball Require Export Spec.

Definition power (k : Z) : vector := fun j => if (j =? k)%Z then 1 else 0.
Definition xi (f : vector) : vector := fun k => f (k - 1)%Z.
Definition one_minus_xi (f : vector) : vector := fun k => f k - xi f k.
Definition derivative (f : vector) : vector := fun k => num (k + 1) * f (k + 1)%Z.

(* L = C0 + C1 (1-ξ) + [C2 + C3 (1-ξ) + C4 (1-ξ)²] ∂ + ξ (1-ξ)² ∂² *)
Definition L (c f : vector) : vector := fun k =>
  c 0%Z * f k + c 1%Z * one_minus_xi f k
  + c 2%Z * derivative f k + c 3%Z * one_minus_xi (derivative f) k
  + c 4%Z * one_minus_xi (one_minus_xi (derivative f)) k
  + xi (one_minus_xi (one_minus_xi (derivative (derivative f)))) k.

Ltac cancel_indices := rewrite ?Z.sub_add, ?Z.add_simpl_r.

Theorem L_coefficient c f k :
  L c f k = Up c k * f (k + 1)%Z + Mid c k * f k + Alpha c (k - 1) * f (k - 1)%Z.
Proof. unfold L, one_minus_xi, xi, derivative. cancel_indices. algebra. Qed.

Ltac compare_indices :=
  repeat match goal with
  | |- context [(?x =? ?y)%Z] => destruct (Z.eqb_spec x y); try lia
  end.

Theorem L_on_power c k j :
  L c (power k) j
  = Up c (k - 1) * power (k - 1) j + Mid c k * power k j + Alpha c k * power (k + 1) j.
Proof.
  rewrite L_coefficient. unfold power. compare_indices; subst; cancel_indices; ring.
Qed.

(* [[L, ξ], ξ] = 2 ξ (1-ξ)² *)
Theorem double_commutator c f k :
  L c (xi (xi f)) k - 2 * xi (L c (xi f)) k + xi (xi (L c f)) k
  = 2 * xi (one_minus_xi (one_minus_xi f)) k.
Proof. unfold one_minus_xi, xi. rewrite !L_coefficient. cancel_indices. algebra. Qed.

Theorem alpha_factors (c : vector) p p_plus p_minus :
  p_plus + p_minus = 1 - c 4%Z -> p_plus * p_minus = - c 1%Z ->
  Alpha c p = (num p - p_plus) * (num p - p_minus).
Proof.
  intros sum product.
  transitivity (num p * num p - (p_plus + p_minus) * num p + p_plus * p_minus); [|ring].
  rewrite sum, product. algebra.
Qed.

Theorem weight_exponents (c : vector) :
  B0 c = c 2%Z + c 3%Z + c 4%Z - 1 /\ B1 c = - c 2%Z - c 3%Z - 2 /\ G c = c 3%Z + 2 * c 4%Z.
Proof. repeat split; algebra. Qed.

Theorem moment_recurrence (c m : vector) p :
  c 4%Z + (num p - 1) <> 0 ->
  (num p + B0 c) * m (p - 1)%Z - (2 * num p - 2 + G c) * m p
  + (num p - 1 + c 4%Z) * NextMoment c m p = 0.
Proof. intro. unfold_spec. autorewrite with numbers. now field. Qed.

(* The recurrence that the radial fraction is given is that of L f = A f. *)
Theorem radial_beta c A k : Beta (Radial c A) k = Mid c k - A.
Proof. algebra. Qed.

Theorem radial_gamma c A k : Gamma (Radial c A) k = Up c (k - 1) * Alpha c (k - 1).
Proof. algebra. Qed.
