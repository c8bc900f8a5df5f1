(** The report's coinductive result typing, and two ways to reach it: from a finite derivation
    with hypotheses, and from a store type. *)
From Coq Require Import Lia List.
From Typecert Require Import Rules Stores SubjectReduction.

Fixpoint addresses (ss : slots) : list Z :=
  match ss with
  | slots_nil => nil
  | slots_cons (Slot _ ι) rest => ι :: addresses rest
  end.

(** Figure 8, as section 4.4 of the report encodes it. It has no hypotheses: a proof may be
    infinite. [t_costep_stack] and [costack] extend it to the closures of figure 2, which a run by
    natural deduction never makes. *)
Module Report.
  CoInductive cores (σ : store) : result -> ty -> Prop :=
    | t_cores ss cs :
        well_formed (Object cs) -> NoDup (addresses ss) ->
        coslots σ (Object cs) ss cs ->
        cores σ (Result ss) (Object cs)
  with coslots (σ : store) : ty -> slots -> components -> Prop :=
    | t_covoid α : coslots σ α slots_nil components_nil
    | t_costep α l ι ss β cs x c :
        read σ ι = HasClosure (Wrapped x c) ->
        cotype_body σ (declare NoTypes x α) c β ->
        coslots σ α ss cs ->
        coslots σ α (slots_cons (Slot l ι) ss) (components_cons (Component l β) cs)
    | t_costep_stack α l ι ss β cs x b s e :
        read σ ι = HasClosure (Closure x b s) ->
        costack σ s e -> has_type (declare e x α) b β ->
        coslots σ α ss cs ->
        coslots σ α (slots_cons (Slot l ι) ss) (components_cons (Component l β) cs)
  with cotype_body (σ : store) : environment -> body -> ty -> Prop :=
    | t_coground e b β : has_type e b β -> cotype_body σ e (Ground b) β
    | t_cobind e v y c α β :
        cores σ v α -> cotype_body σ (declare e y α) c β -> cotype_body σ e (Bind v y c) β
  with costack (σ : store) : stack -> environment -> Prop :=
    | t_coempty : costack σ NoResults NoTypes
    | t_covar x v α s e s' e' :
        cores σ v α -> costack σ s e -> costack σ s' e' ->
        costack σ (Results x v s s') (Types x α e e').
End Report.

(** * Locations that increase are distinct *)

Fixpoint increasing (ss : slots) : Prop :=
  match ss with
  | slots_nil => True
  | slots_cons (Slot _ ι) rest => location_before ι rest = true /\ increasing rest
  end.

Lemma increasing_later ss : forall ι κ,
  location_before ι ss = true -> increasing ss -> In κ (addresses ss) -> (ι < κ)%Z.
Proof.
  induction ss as [|[l first] ss IH]; cbn; [tauto|].
  intros ι κ ?%Z.ltb_lt [before rest] [<-|later]; [assumption|].
  specialize (IH _ _ before rest later). lia.
Qed.

Lemma increasing_distinct ss : increasing ss -> NoDup (addresses ss).
Proof.
  induction ss as [|[l ι] ss IH]; cbn; [constructor|]. intros [before rest].
  constructor; [|auto]. intro again. apply (increasing_later _ ι) in again; auto. lia.
Qed.

(** * Finite derivations *)

(** Each hypothesis was introduced by T_Cores, whose premises are still at hand. *)
Inductive guarded (σ : store) : hypotheses -> Prop :=
  | guarded_nil : guarded σ hypotheses_nil
  | guarded_cons hs ss cs :
      guarded σ hs -> well_formed (Object cs) ->
      coslots (hypotheses_cons (Assumed (Result ss) (Object cs)) hs) σ (Object cs) ss cs ->
      guarded σ (hypotheses_cons (Assumed (Result ss) (Object cs)) hs).

(** So a use of a hypothesis can be replaced by the derivation that introduced it. *)
Lemma unroll hs σ ss cs :
  cores hs σ (Result ss) (Object cs) -> guarded σ hs ->
  exists hs', guarded σ hs' /\ well_formed (Object cs) /\ coslots hs' σ (Object cs) ss cs.
Proof.
  inversion_clear 1 as [? ? ? ? assumed| |]; [|eauto 6 using guarded ..].
  induction 1 as [|hs ss' cs' guard IH]; [discriminate|]. cbn [assumes] in assumed.
  apply Bool.orb_true_iff in assumed as [same%hypothesis_eqb_eq|]; [|auto].
  injection same as -> ->. eauto 6 using guarded.
Qed.

Lemma coslots_increasing hs σ α ss cs : coslots hs σ α ss cs -> increasing ss.
Proof. induction 1; cbn; auto. Qed.

CoFixpoint unroll_cores hs σ v α :
  cores hs σ v α -> guarded σ hs -> Report.cores σ v α
with unroll_slots hs σ α ss cs :
  coslots hs σ α ss cs -> guarded σ hs -> Report.coslots σ α ss cs
with unroll_body hs e σ c β :
  cotype_body hs e σ c β -> guarded σ hs -> Report.cotype_body σ e c β
with unroll_stack hs σ s e :
  costack hs σ s e -> guarded σ hs -> Report.costack σ s e.
Proof.
  - destruct v as [ss], α as [cs]. intros typing guard.
    destruct (unroll _ _ _ _ typing guard) as (hs' & guard' & formed & slots).
    exact (Report.t_cores _ _ _ formed (increasing_distinct _ (coslots_increasing _ _ _ _ _ slots))
             (unroll_slots _ _ _ _ _ slots guard')).
  - destruct 1 as [|? ? ? ? ? ? ? ? ? _ cell]; intro; [constructor|]. inversion_clear cell.
    + eapply Report.t_costep; [eassumption|eapply unroll_body|eapply unroll_slots]; eassumption.
    + eapply Report.t_costep_stack; [eassumption|eapply unroll_stack| |eapply unroll_slots];
        eassumption.
  - destruct 1; intro; econstructor; [|eapply unroll_cores|eapply unroll_body]; eassumption.
  - destruct 1; intro; constructor; [eapply unroll_cores|eapply unroll_stack ..]; eassumption.
Qed.

(** A finite certificate of result typing yields a proof of the coinductive predicate. *)
Theorem finite_derivation_is_coinductive σ v α : cores hypotheses_nil σ v α -> Report.cores σ v α.
Proof. eauto using unroll_cores, guarded_nil. Qed.

(** * Store types *)

Lemma slots_increasing Σ α ss cs : slots_typed Σ α ss cs -> increasing ss.
Proof. induction 1; cbn; auto. Qed.

CoFixpoint chase_result Σ σ v α :
  result_typed Σ v α -> holds Σ σ -> Report.cores σ v α
with chase_slots Σ σ α ss cs :
  slots_typed Σ α ss cs -> holds Σ σ -> Report.coslots σ α ss cs
with chase_body Σ σ e c β :
  body_typed e Σ c β -> holds Σ σ -> Report.cotype_body σ e c β
with chase_stack Σ σ s e :
  stack_typed Σ s e -> holds Σ σ -> Report.costack σ s e.
Proof.
  - destruct 1; intro; constructor;
      [|eapply increasing_distinct, slots_increasing|eapply chase_slots]; eassumption.
  - destruct 1 as [|Σ α l ι ss β cs found]; intro held; [constructor|].
    apply found_method_type_eqb_eq in found. destruct (held _ _ found) as (k & content & cell).
    assert (closure : closure_typed Σ k (Method α β)) by now destruct cell.
    destruct k; inversion_clear closure.
    + eapply Report.t_costep_stack; [eassumption|eapply chase_stack| |eapply chase_slots];
        eassumption.
    + eapply Report.t_costep; [eassumption|eapply chase_body|eapply chase_slots]; eassumption.
  - destruct 1; intro; econstructor; [|eapply chase_result|eapply chase_body]; eassumption.
  - destruct 1; intro; constructor; [eapply chase_result|eapply chase_stack ..]; eassumption.
Qed.

(** Theorem 5.2. *)
Theorem store_typing_is_coinductive Σ σ v α :
  store_typed Σ σ -> result_typed Σ v α -> Report.cores σ v α.
Proof. eauto using chase_result, store_holds. Qed.

(** Theorem 6, for whole programs. By way of store types, it holds with update too. *)
Theorem coinductive_subject_reduction a α how v σ :
  typed a α -> evaluates how a v σ -> exists α', Report.cores σ v α' /\ subtype α' α.
Proof.
  intros typing run. destruct (subject_reduction _ _ _ _ _ typing run) as (Σ & α' & ? & ? & ?).
  eauto using store_typing_is_coinductive.
Qed.
