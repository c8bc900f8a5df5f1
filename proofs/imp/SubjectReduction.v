(** Subject reduction with store types: theorem 1 of the report for stacks, and theorem 8 for
    natural deduction. The theorems are at the end of their sections. *)
From Typecert Require Import Rules Maps Typing.
From Typecert Require Export Stores.

(** The conclusion of both theorems. *)
Definition preserved (Σ : store_type) (α : ty) (v : result) (σ' : store) : Prop :=
  exists Σ' α', extends Σ' Σ /\ store_typed Σ' σ' /\ result_typed Σ' v α' /\ subtype α' α.

(** * The cases that the two semantics share *)

Lemma preserved_weaken Σ1 Σ α1 α v σ :
  preserved Σ1 α1 v σ -> extends Σ1 Σ -> subtype α1 α -> preserved Σ α v σ.
Proof.
  intros (Σ' & α' & ? & ? & ? & ?) ? ?. exists Σ', α'. eauto 6 using extends_trans, Sub_Trans.
Qed.

Lemma variable_case Σ σ s e x v α :
  store_typed Σ σ -> stack_typed Σ s e -> result_of s x = HasResult v ->
  has_type e (Var x) α -> preserved Σ α v σ.
Proof.
  intros store stack found (γ & ? & declared)%generation. cbn in declared.
  destruct (stack_lookup _ _ _ _ _ stack found) as (γ' & ? & ?).
  replace γ' with γ in * by congruence. exists Σ, γ. auto using extends_refl.
Qed.

Lemma allocation_case Σ σ cs ss σ' α :
  store_typed Σ σ -> allocation Σ (Object cs) σ cs ss σ' -> subtype (Object cs) α ->
  preserved Σ α (Result ss) σ'.
Proof.
  intros store made smaller. destruct (subtype_formed _ _ smaller).
  apply allocation_typed in made as (Σ' & ? & ? & ?); auto. now exists Σ', (Object cs).
Qed.

Lemma clone_case Σ α ss σ ss' σ' :
  preserved Σ α (Result ss) σ -> copies σ ss ss' σ' -> preserved Σ α (Result ss') σ'.
Proof.
  intros (Σ1 & α1 & ? & ? & result & smaller) copied. inversion result; subst.
  apply preserved_weaken with Σ1 α; [|assumption|now apply Sub_Refl, (subtype_formed _ _ smaller)].
  eapply allocation_case; eauto using copies_allocation, store_holds.
Qed.

Lemma location_type Σ v α' α l ι β :
  result_typed Σ v α' -> subtype α' α -> component_of α l = HasType β ->
  location_of v l = HasLocation ι -> method_type_at Σ ι = HasMethodType (Method α' β).
Proof.
  intros result smaller found ?. apply (subtype_component _ _ _ _ smaller) in found.
  destruct (result_method _ _ _ _ _ result found) as (? & ? & ?). congruence.
Qed.

Lemma stored_closure Σ σ ι k m :
  store_typed Σ σ -> method_type_at Σ ι = HasMethodType m -> read σ ι = HasClosure k ->
  closure_typed Σ k m.
Proof.
  intros store found content. destruct (store_holds _ _ store _ _ found) as (k' & same & cell).
  destruct cell. congruence.
Qed.

(** [k] is a closure of the method [m]: it has the type of [m], for any self that will do. *)
Definition implements (e : environment) (Σ : store_type) (m : method) (k : closure) : Prop :=
  forall α α' β, method_typed e α m β -> subtype α' α -> closure_typed Σ k (Method α' β).

Lemma implements_cell e Σ m k ι α α' l β :
  implements e Σ m k -> method_typed e α m β -> subtype α' α -> component_of α l = HasType β ->
  cell_typed Σ ι k (Method α' β).
Proof.
  intros closure typing smaller found. apply (Cell_Typing l); eauto.
  - now apply subtype_formed in smaller.
  - apply found_type_eqb_eq. eauto using subtype_component.
Qed.

Lemma update_case e Σ σ v α l ι m β k :
  preserved Σ α v σ -> location_of v l = HasLocation ι ->
  component_of α l = HasType β -> method_typed e α m β ->
  (forall Σ', extends Σ' Σ -> implements e Σ' m k) -> preserved Σ α v (write σ ι k).
Proof.
  intros (Σ' & α' & ? & ? & ? & ?) ? ? ? ?. exists Σ', α'. repeat split; auto.
  apply store_write with (Method α' β); eauto using location_type, implements_cell.
Qed.

(** * Stacks *)

Lemma closure_implements Σ s e x note b :
  stack_typed Σ s e -> implements e Σ (Sigma x note b) (Closure x b s).
Proof. intros stack α α' β. inversion_clear 1. econstructor; eauto using bound_weakening. Qed.

Lemma allocates_allocation Σ e α σ s ds ss σ' :
  allocates σ s ds ss σ' -> stack_typed Σ s e -> well_formed α ->
  forall cs, methods_typed e α ds cs -> has_components α cs = true -> allocation Σ α σ cs ss σ'.
Proof.
  induction 1 as [|? ? ? ? ? ? ? ? ? fresh]; intros stack formed cs; inversion_clear 1;
    [constructor|].
  intros []%has_components_cons. apply found_closure_eqb_eq in fresh.
  econstructor; eauto. eapply implements_cell; eauto using closure_implements, Sub_Refl.
Qed.

(** Theorem 1. *)
Theorem subject_reduction_stacks σ s a v σ' :
  reduces σ s a v σ' ->
  forall e α Σ, has_type e a α -> store_typed Σ σ -> stack_typed Σ s e ->
  exists Σ' α', extends Σ' Σ /\ store_typed Σ' σ' /\ result_typed Σ' v α' /\ subtype α' α.
Proof.
  induction 1 as [| |σ s a l w σ'' v σ' s' x b ι _ IHa located content _ IHb| |
                  |σ s x a b w σ'' v σ' _ IHa _ IHb]; intros e α Σ typing store stack.
  1: eapply variable_case; eassumption.
  all: apply generation in typing as (γ & smaller & typing); cbn [premises] in typing.
  - (* Red_Obj *)
    destruct typing as (cs & -> & methods). destruct (subtype_formed _ _ smaller).
    eapply allocation_case; eauto using allocates_allocation, has_own_components.
  - (* Red_Select *)
    destruct typing as (β & typing & found).
    destruct (IHa _ _ _ typing store stack) as (Σ1 & α1 & ? & ? & ? & ?).
    assert (closure : closure_typed Σ1 (Closure x b s') (Method α1 γ))
      by eauto using stored_closure, location_type.
    inversion_clear closure. apply (preserved_weaken Σ1 _ γ); auto.
    eapply IHb; eauto using stack_push.
  - (* Red_Update *)
    destruct typing as (β & ? & ? & ?). apply (preserved_weaken Σ _ γ); auto using extends_refl.
    eapply update_case; eauto using closure_implements, stack_extend. eapply IHreduces; eauto.
  - (* Red_Clone *)
    apply (preserved_weaken Σ _ γ); auto using extends_refl.
    eapply clone_case; [eapply IHreduces|]; eassumption.
  - (* Red_Let *)
    destruct typing as (β & typing & body).
    destruct (IHa _ _ _ typing store stack) as (Σ1 & α1 & ? & ? & ? & ?).
    apply (preserved_weaken Σ1 _ γ); auto.
    apply (IHb (declare e x α1)); eauto using bound_weakening, stack_push, stack_extend.
Qed.

(** * Natural deduction *)

(** Lemma 3.ii. [e'] types the variables that are closed so far, and [e] those of [Γ] as well. *)
Lemma wrap_typed Σ β Γ xs ys b c :
  wrap Γ xs ys b c -> forall outer e e',
  stack_typed Σ Γ outer -> has_type e b β ->
  refines (fun x => has_name xs x = true) e' e ->
  (forall x, has_name xs x = false -> type_of e x = type_of outer x) ->
  body_typed e' Σ c β.
Proof.
  induction 1 as [|Γ xs y ys b v c open found _ IH]; intros outer e e' stack typing refined same.
  - constructor. eapply refinement; eauto. eapply refines_part; eauto. cbn. eauto using closed_free.
  - destruct (stack_lookup _ _ _ _ _ stack found) as (α & declared & ?).
    apply Bool.negb_true_iff in open. apply T_Bind with α; [assumption|].
    apply (IH outer e); auto.
    + intros x γ. rewrite has_add_name, type_of_declare.
      destruct (String.eqb_spec x y) as [->|]; [|apply refined].
      rewrite same, declared by assumption. injection 2. eauto.
    + intro x. rewrite has_add_name. destruct (String.eqb x y); [discriminate|auto].
Qed.

Lemma wrapped_implements Σ Γ e m k : wrap_method Γ m k -> stack_typed Σ Γ e -> implements e Σ m k.
Proof.
  destruct 1 as [Γ x note b c wrapped]. intros stack α α' β. inversion_clear 1. constructor.
  apply (wrap_typed _ _ _ _ _ _ _ wrapped e (declare e x α)); auto.
  - intros y γ. rewrite has_add_name, !type_of_declare.
    destruct (String.eqb y x); [injection 2 as <-; eauto|discriminate].
  - intro y. rewrite has_add_name, type_of_declare. now destruct (String.eqb y x).
Qed.

Lemma eval_methods_allocation Σ e α Γ σ ds σ' ss :
  eval_methods Γ σ ds σ' ss -> stack_typed Σ Γ e -> well_formed α ->
  forall cs, methods_typed e α ds cs -> has_components α cs = true -> allocation Σ α σ cs ss σ'.
Proof.
  induction 1 as [|? ? ? ? ? ? ? ? fresh]; intros stack formed cs; inversion_clear 1;
    [constructor|].
  intros []%has_components_cons. apply found_closure_eqb_eq in fresh.
  econstructor; eauto. eapply implements_cell; eauto using wrapped_implements, Sub_Refl.
Qed.

Scheme eval_mutual := Minimality for eval Sort Prop
  with eval_body_mutual := Minimality for eval_body Sort Prop.

(** Theorem 8. [stack_typed] says that the hypotheses x ↦ w and x ↦ C agree. *)
Theorem subject_reduction_natural_deduction Γ σ a σ' v :
  eval Γ σ a σ' v ->
  forall e α Σ, has_type e a α -> store_typed Σ σ -> stack_typed Σ Γ e ->
  exists Σ' α', extends Σ' Σ /\ store_typed Σ' σ' /\ result_typed Σ' v α' /\ subtype α' α.
Proof.
  revert Γ σ a σ' v.
  apply (eval_mutual
    (fun Γ σ a σ' v => forall e α Σ,
       has_type e a α -> store_typed Σ σ -> stack_typed Σ Γ e -> preserved Σ α v σ')
    (fun Γ σ c σ' v => forall e α Σ,
       body_typed e Σ c α -> store_typed Σ σ -> stack_typed Σ Γ e -> preserved Σ α v σ')).
  - (* E_Var *)
    eauto using variable_case.
  - (* E_Obj *)
    intros Γ σ ds σ' ss ? e α Σ (γ & smaller & cs & -> & ?)%generation ? ?.
    destruct (subtype_formed _ _ smaller).
    eapply allocation_case; eauto using eval_methods_allocation, has_own_components.
  - (* E_Call *)
    intros Γ σ a l σ'' w σ' v x c ι _ IHa ? ? _ IHc e α Σ (γ & ? & β & typing & ?)%generation
      store stack.
    destruct (IHa _ _ _ typing store stack) as (Σ1 & α1 & ? & ? & ? & ?).
    assert (closure : closure_typed Σ1 (Wrapped x c) (Method α1 γ))
      by eauto using stored_closure, location_type.
    inversion_clear closure. apply (preserved_weaken Σ1 _ γ); auto.
    eapply IHc; eauto using stack_push, Stack_Empty.
  - (* E_Over *)
    intros Γ σ a l m σ' ι k v _ IHa ? _ ? e α Σ (γ & ? & β & ? & ? & ?)%generation ? ?.
    apply (preserved_weaken Σ _ γ); auto using extends_refl.
    eapply update_case; eauto using wrapped_implements, stack_extend.
  - (* E_Clone *)
    intros Γ σ a σ'' ss' σ' ss _ IHa ? e α Σ (γ & ? & typing)%generation ? ?.
    apply (preserved_weaken Σ _ γ); eauto using extends_refl, clone_case.
  - (* E_Let *)
    intros Γ σ x a b σ'' w σ' v _ IHa _ IHb e α Σ (γ & ? & β & typing & ?)%generation store stack.
    destruct (IHa _ _ _ typing store stack) as (Σ1 & α1 & ? & ? & ? & ?).
    apply (preserved_weaken Σ1 _ γ); auto.
    apply (IHb (declare e x α1)); eauto using bound_weakening, stack_push, stack_extend.
  - (* E_Ground *)
    intros Γ σ a σ' v _ IHa e α Σ. inversion_clear 1. eauto.
  - (* E_Bind *)
    intros Γ σ v y c σ' w _ IHc e α Σ. inversion_clear 1. eauto using stack_push.
Qed.

(** * Whole programs *)

(** Corollary 1, for either semantics. *)
Theorem subject_reduction a α how v σ :
  typed a α -> evaluates how a v σ ->
  exists Σ α', store_typed Σ σ /\ result_typed Σ v α' /\ subtype α' α.
Proof.
  intros typing run. enough (preserved NoMethodTypes α v σ) as (Σ & α' & _ & ?) by eauto.
  destruct typing, run;
    [eapply subject_reduction_stacks|eapply subject_reduction_natural_deduction];
    eauto; repeat constructor.
Qed.
