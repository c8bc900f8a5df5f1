(** Facts about store types: extension, and what reading, writing and allocating preserve. *)
From Coq Require Import Lia.
From Typecert Require Import Rules Maps Typing.
Local Open Scope Z_scope.

(** * Extension *)

(** Definition 1: [Σ'] ≥ [Σ]. *)
Definition extends (Σ' Σ : store_type) : Prop :=
  forall ι m, method_type_at Σ ι = HasMethodType m -> method_type_at Σ' ι = HasMethodType m.

Lemma extends_refl Σ : extends Σ Σ.
Proof. now intros ι m. Qed.

Lemma extends_trans Σ'' Σ' Σ : extends Σ'' Σ' -> extends Σ' Σ -> extends Σ'' Σ.
Proof. unfold extends. auto. Qed.

Section Extension.
  Variables (Σ' : store_type).

  Lemma slots_extend Σ α ss cs : slots_typed Σ α ss cs -> extends Σ' Σ -> slots_typed Σ' α ss cs.
  Proof. induction 1; constructor; rewrite ?found_method_type_eqb_eq in *; auto. Qed.

  Lemma result_extend Σ v α : result_typed Σ v α -> extends Σ' Σ -> result_typed Σ' v α.
  Proof. destruct 1; constructor; eauto using slots_extend. Qed.

  (** Lemma 1.1. *)
  Lemma stack_extend Σ s e : stack_typed Σ s e -> extends Σ' Σ -> stack_typed Σ' s e.
  Proof. induction 1; constructor; eauto using result_extend. Qed.

  Lemma body_extend e Σ c β : body_typed e Σ c β -> extends Σ' Σ -> body_typed e Σ' c β.
  Proof. induction 1; econstructor; eauto using result_extend. Qed.

  (** The typing of a cell does not depend on its address. *)
  Lemma cell_extend Σ ι ι' k m : cell_typed Σ ι k m -> extends Σ' Σ -> cell_typed Σ' ι' k m.
  Proof.
    destruct 1 as [l ? ? ? ? ? ? ? closure]. intro. apply (Cell_Typing l); auto.
    destruct closure; econstructor; eauto using stack_extend, body_extend.
  Qed.

  Lemma cells_extend Σ cs ms : cells_typed Σ cs ms -> extends Σ' Σ -> cells_typed Σ' cs ms.
  Proof. induction 1; constructor; eauto using cell_extend. Qed.
End Extension.

(** * Stacks and results *)

Lemma stack_lookup Σ s e x v :
  stack_typed Σ s e -> result_of s x = HasResult v ->
  exists α, type_of e x = HasType α /\ result_typed Σ v α.
Proof.
  intro typing. unfold result_of, type_of. generalize (Builtins.hash x).
  induction typing; intro; [discriminate|]. branches. injection 1 as <-. eauto.
Qed.

(** The report's rule (Stack-Var-Typ). *)
Lemma stack_push Σ s e x v α :
  stack_typed Σ s e -> result_typed Σ v α -> stack_typed Σ (push s x v) (declare e x α).
Proof.
  intros typing result. unfold push, declare. generalize (Builtins.hash x).
  induction typing; intro; branches; auto using stack_typed.
Qed.

Lemma result_formed Σ v α : result_typed Σ v α -> well_formed α.
Proof. now destruct 1. Qed.

(** A result has a location for each method of its type. *)
Lemma result_method Σ v α l β :
  result_typed Σ v α -> component_of α l = HasType β ->
  exists ι, location_of v l = HasLocation ι /\ method_type_at Σ ι = HasMethodType (Method α β).
Proof.
  destruct 1 as [Σ ss cs _ typing]. revert typing. generalize (Object cs) at 1 3. intro α.
  induction 1 as [|Σ α m ι ss γ cs found]; [discriminate|].
  apply found_method_type_eqb_eq in found. rewrite component_of_cons, location_of_cons.
  destruct (String.eqb l m); [injection 1 as <-|]; eauto.
Qed.

(** * Reading and writing *)

(** Each location of [Σ] holds a closure of its type. *)
Definition holds (Σ : store_type) (σ : store) : Prop :=
  forall ι m, method_type_at Σ ι = HasMethodType m ->
  exists k, read σ ι = HasClosure k /\ cell_typed Σ ι k m.

Lemma store_holds Σ σ : store_typed Σ σ -> holds Σ σ.
Proof.
  destruct 1 as [Σ n cs typing]. intros ι m. unfold method_type_at, read.
  generalize ι at 2 4. revert typing. generalize Σ at 2 3.
  induction 1; intro; [discriminate|]. branches. injection 1 as <-. subst. eauto.
Qed.

(** Store typing includes the report's condition Dom(σ) = Dom(Σ). *)
Lemma store_domain Σ σ ι :
  store_typed Σ σ -> (read σ ι = NoClosure <-> method_type_at Σ ι = NoMethodType).
Proof.
  destruct 1 as [Σ n cs typing]. unfold method_type_at, read.
  generalize ι at 2 4. revert typing. generalize Σ at 2 3.
  induction 1; intro; branches; easy.
Qed.

Lemma store_write Σ σ ι k m :
  store_typed Σ σ -> method_type_at Σ ι = HasMethodType m -> cell_typed Σ ι k m ->
  store_typed Σ (write σ ι k).
Proof.
  destruct 1 as [Σ n cs typing]. intros found cell. constructor. revert found.
  unfold method_type_at. generalize ι at 2 4. revert typing. generalize Σ at 2 3 5.
  induction 1; intro; [discriminate|]. branches; intro; constructor; auto. congruence.
Qed.

Lemma cells_put Σ cs ms ι k m :
  cells_typed Σ cs ms -> cell_typed Σ ι k m ->
  forall n, cells_typed Σ (put_cell cs ι n k) (put_method_type ms ι n m).
Proof. induction 1; intros; branches; subst; auto using cells_typed. Qed.

Lemma store_extend Σ σ k m :
  store_typed Σ σ -> read σ (next σ) = NoClosure -> cell_typed Σ (next σ) k m ->
  exists Σ', extends Σ' Σ /\ store_typed Σ' (extend σ k) /\
             method_type_at Σ' (next σ) = HasMethodType m.
Proof.
  intros typing fresh cell. apply (store_domain _ _ _ typing) in fresh.
  exists (put_method_type Σ (next σ) (next σ) m).
  assert (larger : extends (put_method_type Σ (next σ) (next σ) m) Σ).
  { intros ι old. rewrite method_type_at_put. destruct (Z.eqb_spec ι (next σ)); congruence. }
  rewrite method_type_at_put, Z.eqb_refl. split; [exact larger|split; [|reflexivity]].
  destruct typing. constructor. apply cells_put; eauto using cells_extend, cell_extend.
Qed.

(** * Allocating *)

(** What making an object and cloning one have in common: closures of the right types, for a self
    of type [α], go to fresh locations. *)
Inductive allocation (Σ : store_type) (α : ty) : store -> components -> slots -> store -> Prop :=
  | allocation_nil σ : allocation Σ α σ components_nil slots_nil σ
  | allocation_cons σ k l β cs ss σ' :
      read σ (next σ) = NoClosure ->
      cell_typed Σ (next σ) k (Method α β) ->
      allocation Σ α (extend σ k) cs ss σ' ->
      allocation Σ α σ (components_cons (Component l β) cs) (slots_cons (Slot l (next σ)) ss) σ'.

Lemma allocation_slots Σ α σ cs ss σ' :
  allocation Σ α σ cs ss σ' -> forall Σ1, extends Σ1 Σ -> store_typed Σ1 σ ->
  exists Σ', extends Σ' Σ1 /\ store_typed Σ' σ' /\ slots_typed Σ' α ss cs.
Proof.
  induction 1 as [|σ k l β cs ss σ' fresh cell rest IH]; intros Σ1 larger typing.
  - eauto using extends_refl, slots_typed.
  - destruct (store_extend Σ1 σ k (Method α β)) as (Σ2 & ? & ? & ?); eauto using cell_extend.
    destruct (IH Σ2) as (Σ' & ? & ? & ?); eauto using extends_trans.
    exists Σ'. split; [|split]; eauto using extends_trans. constructor; auto.
    + apply found_method_type_eqb_eq. auto.
    + inversion rest; [reflexivity|]. destruct σ. cbn. apply Z.ltb_lt. lia.
Qed.

Lemma allocation_typed Σ σ cs ss σ' :
  allocation Σ (Object cs) σ cs ss σ' -> well_formed (Object cs) -> store_typed Σ σ ->
  exists Σ', extends Σ' Σ /\ store_typed Σ' σ' /\ result_typed Σ' (Result ss) (Object cs).
Proof.
  intros made formed typing.
  destruct (allocation_slots _ _ _ _ _ _ made Σ) as (Σ' & ? & ? & ?); auto using extends_refl.
  eauto 6 using result_typed.
Qed.

Lemma copies_allocation Σ α σ ss ss' σ' :
  copies σ ss ss' σ' -> forall cs, slots_typed Σ α ss cs -> holds Σ σ -> allocation Σ α σ cs ss' σ'.
Proof.
  induction 1 as [|σ l ι ss ss' σ' k content fresh _ IH]; intros cs typing held;
    inversion_clear typing as [|? ? ? ? ? ? ? found]; [constructor|].
  apply found_closure_eqb_eq in fresh. apply found_method_type_eqb_eq in found.
  destruct (held _ _ found) as (k' & ? & cell). replace k' with k in cell by congruence.
  apply allocation_cons with k; eauto using cell_extend, extends_refl.
  apply IH; [assumption|]. intros κ m old. destruct (held _ _ old) as (c & ? & ?).
  rewrite read_extend. destruct (Z.eqb_spec κ (next σ)); [congruence|eauto].
Qed.
