(** A typed program never gets stuck, by either semantics: theorem 2 of the report. *)
From Coq Require Import Lia.
From Typecert Require Import Rules Maps Typing SubjectReduction Wrapping.
From Typecert Require Export Stuck.
Local Open Scope Z_scope.

(** * Well-formed stores *)

Definition made_by (k : closure) : semantics :=
  match k with Closure _ _ _ => Stacks | Wrapped _ _ => NaturalDeduction end.

(** The report's σ ⊢ ⋄: the store has only this semantics' closures, and none at a location that is
    yet to be allocated. *)
Definition usable (how : semantics) (σ : store) : Prop :=
  forall ι k, read σ ι = HasClosure k -> ι < next σ /\ made_by k = how.

Lemma usable_room how σ : usable how σ -> found_closure_eqb (read σ (next σ)) NoClosure = true.
Proof.
  intro ok. destruct (read σ (next σ)) eqn:content; [reflexivity|]. apply ok in content. lia.
Qed.

Lemma usable_extend how σ k : usable how σ -> made_by k = how -> usable how (extend σ k).
Proof.
  intros ok kind ι c. rewrite read_extend, next_extend.
  destruct (Z.eqb_spec ι (next σ)); [injection 1 as <-|intros []%ok]; split; auto; lia.
Qed.

Lemma usable_write how σ ι k :
  usable how σ -> negb (found_closure_eqb (read σ ι) NoClosure) = true -> made_by k = how ->
  usable how (write σ ι k).
Proof.
  intros ok present kind κ c. rewrite read_write, next_write.
  destruct (Z.eqb_spec κ ι) as [->|]; [injection 1 as <-|apply ok].
  destruct (read σ ι) eqn:content; [discriminate|]. now apply ok in content.
Qed.

Lemma usable_kind how σ ι k : usable how σ -> read σ ι = HasClosure k -> made_by k = how.
Proof. now intros ok []%ok. Qed.

Lemma wrapped_kind Γ m k : wrap_method Γ m k -> made_by k = NaturalDeduction.
Proof. now destruct 1. Qed.

Local Hint Resolve usable_room usable_extend usable_write usable_kind wrapped_kind : core.

Lemma usable_copies how σ ss ss' σ' : copies σ ss ss' σ' -> usable how σ -> usable how σ'.
Proof. induction 1; eauto. Qed.

Lemma usable_allocates σ s ds ss σ' : allocates σ s ds ss σ' -> usable Stacks σ -> usable Stacks σ'.
Proof. induction 1; auto. Qed.

Lemma usable_methods Γ σ ds σ' ss :
  eval_methods Γ σ ds σ' ss -> usable NaturalDeduction σ -> usable NaturalDeduction σ'.
Proof. induction 1; eauto. Qed.

Lemma usable_after how σ s a v σ' : gives how (Task σ s a) v σ' -> usable how σ -> usable how σ'.
Proof.
  destruct how; cbn.
  - induction 1; eauto using usable_copies, usable_allocates.
  - set (P := fun σ σ' => usable NaturalDeduction σ -> usable NaturalDeduction σ').
    apply (eval_mutual (fun _ σ _ σ' _ => P σ σ') (fun _ σ _ σ' _ => P σ σ')); unfold P;
      eauto using usable_copies, usable_methods.
Qed.

(** * Typed tasks wait only for typed tasks *)

Inductive task_typed (how : semantics) (Σ : store_type) : task -> ty -> Prop :=
  | typed_task σ s a e α :
      has_type e a α -> store_typed Σ σ -> stack_typed Σ s e -> usable how σ ->
      task_typed how Σ (Task σ s a) α.

Lemma gives_preserved how Σ σ s a e α v σ' :
  gives how (Task σ s a) v σ' -> has_type e a α -> store_typed Σ σ -> stack_typed Σ s e ->
  preserved Σ α v σ'.
Proof.
  destruct how; intro run;
    [apply (subject_reduction_stacks _ _ _ _ _ run)
    |apply (subject_reduction_natural_deduction _ _ _ _ _ run)].
Qed.

Lemma call_typed how Σ σ k v α β :
  closure_typed Σ k (Method α β) -> result_typed Σ v α -> store_typed Σ σ -> usable how σ ->
  task_typed how Σ (call σ k v) β.
Proof.
  intros closure self store ok. destruct k as [|x c]; inversion_clear closure as [|? ? ? ? ? typing].
  - econstructor; eauto using stack_push.
  - cbn [call]. generalize (stack_push _ _ _ x _ _ (Stack_Empty Σ) self).
    generalize (push NoResults x v). clear self.
    induction typing; intros Γ stack; cbn [stack_of body_of]; eauto using task_typed, stack_push.
Qed.

Lemma premise_typed how Σ t α premise :
  task_typed how Σ t α -> waits_for how t premise -> exists Σ' β, task_typed how Σ' premise β.
Proof.
  destruct 1 as [σ s a e α (γ & _ & typing)%generation store stack ok].
  inversion 1 as [|? ? ? ? ? ? ? ? run| | | |? ? ? ? ? ? ? run]; subst; cbn [premises] in typing.
  1, 3, 5: destruct typing as (? & ? & ?).
  1-3, 5: now eauto using task_typed.
  all: destruct typing as (β & first & rest).
  all: destruct (gives_preserved _ _ _ _ _ _ _ _ _ run first store stack)
    as (Σ' & β' & ? & ? & ? & ?).
  all: apply usable_after in run; [exists Σ', γ|assumption].
  - eapply call_typed; eauto using stored_closure, location_type.
  - apply typed_task with (declare e x β'); eauto using bound_weakening, stack_push, stack_extend.
Qed.

(** * The rule of a typed task applies *)

Lemma free_results Σ s e a α :
  has_type e a α -> stack_typed Σ s e -> agree (fun y => free y a) s s.
Proof.
  intros typing stack y needed. generalize (free_declared _ _ _ _ typing needed). clear - stack.
  unfold result_of, type_of. generalize (Builtins.hash y).
  induction stack; intro; [easy|]. branches. eauto.
Qed.

Lemma can_wrap s a m :
  agree (fun y => free y a) s s -> (forall y, free_method y m -> free y a) ->
  exists k, wrap_method s m k.
Proof.
  intros bound within. destruct (wrap_method_exists s s m) as (k & ? & _); [intros y ?|]; eauto.
Qed.

Lemma can_allocate s ds : forall σ, usable Stacks σ -> exists ss σ', allocates σ s ds ss σ'.
Proof.
  induction ds as [|[l [x note b]] ds IH]; intros σ ok; [eauto using allocates|].
  destruct (IH (extend σ (Closure x b s))) as (? & ? & ?); eauto 6 using allocates.
Qed.

Lemma can_wrap_methods s ds :
  agree (fun y => free y (Obj ds)) s s ->
  forall σ, usable NaturalDeduction σ -> exists ss σ', eval_methods s σ ds σ' ss.
Proof.
  induction ds as [|[l m] ds IH]; intros bound σ ok; [eauto using eval_methods|].
  destruct (can_wrap _ _ m bound) as (k & ?); [auto using free|].
  destruct IH with (σ := extend σ k) as (? & ? & ?); [intros y ?; auto using free|eauto|].
  eauto 6 using eval_methods.
Qed.

Lemma can_copy how Σ α ss cs :
  slots_typed Σ α ss cs -> forall σ, holds Σ σ -> usable how σ -> exists ss' σ', copies σ ss ss' σ'.
Proof.
  induction 1 as [|Σ α l ι ss β cs found _ _ IH]; intros σ held ok; [eauto using copies|].
  apply found_method_type_eqb_eq in found. destruct (held _ _ found) as (k & content & _).
  destruct (IH (extend σ k)) as (? & ? & ?); [|eauto|eauto 6 using copies].
  intros κ m (c & old & ?)%held. rewrite read_extend.
  destruct (Z.eqb_spec κ (next σ)); [apply ok in old; lia|eauto].
Qed.

Lemma method_present Σ α v σ l β :
  preserved Σ α v σ -> component_of α l = HasType β ->
  exists ι k, location_of v l = HasLocation ι /\ read σ ι = HasClosure k.
Proof.
  intros (Σ' & α' & _ & store & result & smaller) found.
  apply (subtype_component _ _ _ _ smaller) in found.
  destruct (result_method _ _ _ _ _ result found) as (ι & ? & typed).
  destruct (store_holds _ _ store _ _ typed) as (k & ? & _). eauto.
Qed.

Lemma rule_applies how Σ t α :
  task_typed how Σ t α -> (forall premise, waits_for how t premise -> ends how premise) ->
  ends how t.
Proof.
  destruct 1 as [σ s a e α typing store stack ok]. intro ready.
  pose proof (free_results _ _ _ _ _ typing stack) as bound.
  apply generation in typing as (γ & _ & typing).
  destruct a as [x|ds|a l|a l m|a|x a b]; cbn [premises] in typing.
  3-6: destruct (ready (Task σ s a)) as (v & σ' & run); [constructor|].
  3-6: pose proof (usable_after _ _ _ _ _ _ run ok) as ok'.
  all: unfold ends.
  - destruct (bound x) as (v & ? & _); [constructor|].
    destruct how; cbn; eauto using Red_Var, E_Var.
  - destruct how; cbn;
      [destruct (can_allocate s ds σ ok) as (? & ? & ?)
      |destruct (can_wrap_methods s ds bound σ ok) as (? & ? & ?)]; eauto using Red_Obj, E_Obj.
  - destruct typing as (β & typing & found).
    destruct (method_present Σ β v σ' l γ) as (ι & k & ? & content); eauto using gives_preserved.
    destruct (ready (call σ' k v)) as (w & σ'' & called); [econstructor; eassumption|].
    exists w, σ''. destruct (usable_kind _ _ _ _ ok' content), k; cbn [gives call made_by] in *.
    + eauto using Red_Select.
    + apply eval_body_unwraps in called. eauto using E_Call.
  - destruct typing as (β & typing & found & _).
    destruct (method_present Σ γ v σ' l β) as (ι & old & ? & content); eauto using gives_preserved.
    assert (negb (found_closure_eqb (read σ' ι) NoClosure) = true) by now rewrite content.
    destruct (can_wrap _ _ m bound) as (k & ?); [auto using free|].
    destruct how, m; cbn [gives] in *; eauto using Red_Update, E_Over.
  - destruct (gives_preserved _ _ _ _ _ _ _ _ _ run typing store stack)
      as (Σ' & α' & _ & held%store_holds & result & _).
    destruct result as [Σ' ss cs _ slots].
    destruct (can_copy _ _ _ _ _ slots _ held ok') as (? & ? & ?).
    destruct how; cbn [gives] in *; eauto using Red_Clone, E_Clone.
  - destruct (ready (Task σ' (push s x v) b)) as (? & ? & ?); [now constructor|].
    destruct how; cbn [gives] in *; eauto using Red_Let, E_Let.
Qed.

(** * Theorem 2 *)

(** The reduction of a well-typed term in a well-typed store cannot get stuck, *)
Theorem never_stuck how Σ t α : task_typed how Σ t α -> ~ gets_stuck how t.
Proof.
  intros typing (t' & path & ready & fails). revert Σ α typing.
  induction path as [|t premise t' waits _ IH]; intros Σ α typing; [eauto using rule_applies|].
  destruct (premise_typed _ _ _ _ _ typing waits) as (? & ? & ?). eauto.
Qed.

(** and unless it diverges, it produces a result of the expected type. *)
Theorem type_soundness how Σ t α :
  task_typed how Σ t α -> finite how t -> exists v σ', gives how t v σ' /\ preserved Σ α v σ'.
Proof.
  intros typing bounded. enough (ends how t) as (v & σ' & ?).
  { destruct typing. eauto 6 using gives_preserved. }
  revert Σ α typing. induction bounded as [t _ IH]; intros Σ α typing.
  apply (rule_applies _ _ _ _ typing). intros premise waits.
  destruct (premise_typed _ _ _ _ _ typing waits) as (? & ? & ?). eauto.
Qed.

Lemma program_typed how a α : typed a α -> task_typed how NoMethodTypes (program a) α.
Proof. destruct 1. econstructor; [eassumption|repeat constructor|constructor|easy]. Qed.
