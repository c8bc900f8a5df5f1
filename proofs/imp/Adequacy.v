(** The two semantics agree: theorem 3 of the report. *)
From Typecert Require Import Rules Maps Typing SubjectReduction.
From Typecert Require Export Wrapping.

(** * Stores that correspond *)

(** The second closure is the first, wrapped in its own stack. *)
Inductive same_cell : found_closure -> found_closure -> Prop :=
  | both_absent : same_cell NoClosure NoClosure
  | both_present s x note b k :
      wrap_method s (Sigma x note b) k -> same_cell (HasClosure (Closure x b s)) (HasClosure k).

(** The report's σ ≲ s and s ≲ σ together: [σ] is a store of figure 2, and [τ] one of figure 6. *)
Definition corresponds (σ τ : store) : Prop :=
  next σ = next τ /\ forall ι, same_cell (read σ ι) (read τ ι).

Lemma corresponds_empty : corresponds (Store 0 NoCells) (Store 0 NoCells).
Proof. repeat constructor. Qed.

Lemma corresponds_write σ τ ι k k' :
  corresponds σ τ -> same_cell (HasClosure k) (HasClosure k') ->
  corresponds (write σ ι k) (write τ ι k').
Proof.
  intros [? cells] ?. split; [now rewrite !next_write|].
  intro κ. rewrite !read_write. now destruct (Z.eqb κ ι).
Qed.

Lemma corresponds_extend σ τ k k' :
  corresponds σ τ -> same_cell (HasClosure k) (HasClosure k') ->
  corresponds (extend σ k) (extend τ k').
Proof.
  intros [same cells] ?. split; [now rewrite !next_extend, same|].
  intro κ. rewrite !read_extend, same. now destruct (Z.eqb κ (next τ)).
Qed.

Lemma same_domain σ τ ι :
  corresponds σ τ ->
  found_closure_eqb (read σ ι) NoClosure = found_closure_eqb (read τ ι) NoClosure.
Proof. intros [_ cells]. now destruct (cells ι). Qed.

Lemma same_room σ τ :
  corresponds σ τ ->
  found_closure_eqb (read σ (next σ)) NoClosure = found_closure_eqb (read τ (next τ)) NoClosure.
Proof. intro stores. rewrite (proj1 stores). now apply same_domain. Qed.

Local Hint Resolve corresponds_write corresponds_extend both_present : core.
Local Hint Constructors free free_method : core.

(** * From natural deduction to stacks *)

Lemma wrap_method_included Γ s m k : wrap_method Γ m k -> included Γ s -> wrap_method s m k.
Proof.
  destruct 1 as [Γ x note b c wrapped]. intro within. constructor.
  induction wrapped; constructor; auto.
Qed.

Lemma included_push Γ s x v : included Γ s -> included (push Γ x v) (push s x v).
Proof. intros within y w. rewrite !result_of_push. destruct (String.eqb y x); auto. Qed.

Lemma copies_to_stacks τ ss ss' τ' :
  copies τ ss ss' τ' -> forall σ, corresponds σ τ ->
  exists σ', copies σ ss ss' σ' /\ corresponds σ' τ'.
Proof.
  induction 1 as [τ|τ l ι ss ss' τ' k content room _ IH]; intros σ stores; [eauto using copies|].
  pose proof (proj2 stores ι) as cell. rewrite content in cell. inversion cell; subst.
  destruct (IH (extend σ (Closure x b s))) as (σ' & ? & ?); [eauto|].
  rewrite <- (same_room _ _ stores) in room. rewrite <- (proj1 stores). eauto using copies.
Qed.

Lemma methods_to_stacks Γ τ ds τ' ss s :
  eval_methods Γ τ ds τ' ss -> included Γ s -> forall σ, corresponds σ τ ->
  exists σ', allocates σ s ds ss σ' /\ corresponds σ' τ'.
Proof.
  induction 1 as [Γ τ|Γ τ l [x note b] ds τ' ss k room wrapped _ IH]; intros within σ stores;
    [eauto using allocates|].
  destruct (IH within (extend σ (Closure x b s))) as (σ' & ? & ?);
    [eauto using wrap_method_included|].
  rewrite <- (same_room _ _ stores) in room. rewrite <- (proj1 stores). eauto using allocates.
Qed.

(** Theorem 3.1. Its part (b) follows by [eval_body_unwraps]. *)
Theorem natural_deduction_to_stacks Γ τ a τ' v :
  eval Γ τ a τ' v -> forall s σ, included Γ s -> corresponds σ τ ->
  exists σ', reduces σ s a v σ' /\ corresponds σ' τ'.
Proof.
  revert Γ τ a τ' v.
  apply (eval_mutual
    (fun Γ τ a τ' v => forall s σ, included Γ s -> corresponds σ τ ->
       exists σ', reduces σ s a v σ' /\ corresponds σ' τ')
    (fun Γ τ c τ' v => forall s σ, included (stack_of Γ c) s -> corresponds σ τ ->
       exists σ', reduces σ s (body_of c) v σ' /\ corresponds σ' τ'));
    [eauto using reduces| ..|auto|auto].
  - (* E_Obj *)
    intros Γ τ ds τ' ss made s σ within stores.
    destruct (methods_to_stacks _ _ _ _ _ _ made within _ stores) as (? & ? & ?).
    eauto using reduces.
  - (* E_Call *)
    intros Γ τ a l τ'' w τ' v x c ι _ IHa ? content _ IHc s σ within stores.
    destruct (IHa _ _ within stores) as (σ' & ? & stores').
    pose proof (proj2 stores' ι) as cell. rewrite content in cell.
    inversion cell as [|s' y note b ? method]; inversion method as [? ? ? ? ? wrapped]; subst.
    destruct (IHc _ _ (proj1 (unwrap_call _ _ _ _ _ v wrapped)) stores') as (σ'' & call & ?).
    rewrite (wrap_body _ _ _ _ _ wrapped) in call. eauto using reduces.
  - (* E_Over *)
    intros Γ τ a l [x note b] τ' ι k v _ IHa ? present ? s σ within stores.
    destruct (IHa _ _ within stores) as (σ' & ? & stores').
    rewrite <- (same_domain _ _ _ stores') in present.
    eauto 7 using Red_Update, wrap_method_included.
  - (* E_Clone *)
    intros Γ τ a τ'' ss' τ' ss _ IHa copied s σ within stores.
    destruct (IHa _ _ within stores) as (σ' & ? & stores').
    destruct (copies_to_stacks _ _ _ _ copied _ stores') as (? & ? & ?). eauto using reduces.
  - (* E_Let *)
    intros Γ τ x a b τ'' w τ' v _ IHa _ IHb s σ within stores.
    destruct (IHa _ _ within stores) as (σ' & ? & stores').
    destruct (IHb _ _ (included_push _ _ x v within) stores') as (? & ? & ?). eauto using reduces.
Qed.

(** * From stacks to natural deduction *)

Lemma copies_to_natural_deduction σ ss ss' σ' :
  copies σ ss ss' σ' -> forall τ, corresponds σ τ ->
  exists τ', copies τ ss ss' τ' /\ corresponds σ' τ'.
Proof.
  induction 1 as [|σ l ι ss ss' σ' k content room _ IH]; intros τ stores; [eauto using copies|].
  pose proof (proj2 stores ι) as cell. rewrite content in cell.
  inversion cell as [|s x note b k']; subst. destruct (IH (extend τ k')) as (τ' & ? & ?); [eauto|].
  rewrite (same_room _ _ stores) in room. rewrite (proj1 stores). eauto using copies.
Qed.

Lemma methods_to_natural_deduction σ s ds ss σ' Γ :
  allocates σ s ds ss σ' -> agree (fun y => free y (Obj ds)) s Γ -> forall τ, corresponds σ τ ->
  exists τ', eval_methods Γ τ ds τ' ss /\ corresponds σ' τ'.
Proof.
  induction 1 as [|σ s l x note b ds ss σ' room _ IH]; intros same τ stores;
    [eauto using eval_methods|].
  destruct (wrap_method_exists s Γ (Sigma x note b)) as (k & ? & ?); [intros ? ?; auto|].
  destruct IH with (τ := extend τ k) as (τ' & ? & ?); [intros ? ?; auto|eauto|].
  rewrite (same_room _ _ stores) in room. rewrite (proj1 stores). eauto using eval_methods.
Qed.

(** Theorem 3.2. The report asks for S ⊆ Γ, and takes it for granted that the free variables of [a]
    have results: [[l = ς(x) y]] reduces with an empty stack, but cannot be wrapped. *)
Theorem stacks_to_natural_deduction σ s a v σ' :
  reduces σ s a v σ' -> forall Γ τ, agree (fun y => free y a) s Γ -> corresponds σ τ ->
  exists τ', eval Γ τ a τ' v /\ corresponds σ' τ'.
Proof.
  induction 1 as [σ s x v found|σ s ds ss σ' made|σ s a l w σ'' v σ' s' x b ι _ IHa ? content _ IHb
                 |σ s a l x note b v σ' ι _ IHa ? present|σ s a ss' σ'' ss σ' _ IHa copied
                 |σ s x a b w σ'' v σ' _ IHa _ IHb]; intros Γ τ same stores.
  3-6: destruct (IHa Γ τ) as (τ' & ? & stores'); [intros ? ?; auto|assumption|].
  - (* Red_Var *)
    destruct (same x) as (w & ? & ?); [constructor|]. replace v with w by congruence.
    eauto using eval.
  - (* Red_Obj *)
    destruct (methods_to_natural_deduction _ _ _ _ _ _ made same _ stores) as (? & ? & ?).
    eauto using eval.
  - (* Red_Select *)
    pose proof (proj2 stores' ι) as cell. rewrite content in cell.
    inversion cell as [|? ? ? ? ? method]; inversion method as [? ? ? ? c wrapped]; subst.
    destruct (IHb _ _ (proj2 (unwrap_call _ _ _ _ _ v wrapped)) stores') as (τ'' & call & ?).
    rewrite <- (wrap_body _ _ _ _ _ wrapped) in call. apply eval_body_unwraps in call.
    eauto using E_Call.
  - (* Red_Update *)
    destruct (wrap_method_exists s Γ (Sigma x note b)) as (k & ? & ?); [intros ? ?; auto|].
    rewrite (same_domain _ _ _ stores') in present. eauto 7 using E_Over.
  - (* Red_Clone *)
    destruct (copies_to_natural_deduction _ _ _ _ copied _ stores') as (? & ? & ?).
    eauto using E_Clone.
  - (* Red_Let *)
    destruct (IHb (push Γ x v) τ') as (? & ? & ?); [|assumption|eauto using E_Let].
    intros y ?. rewrite !result_of_push. destruct (String.eqb_spec y x); eauto.
Qed.

(** * Whole programs *)

(** A typed program has the same result by both semantics, or none by either. *)
Theorem semantics_agree a α how how' v σ :
  typed a α -> evaluates how a v σ -> exists σ', evaluates how' a v σ'.
Proof.
  destruct 1 as [a α typing], 1 as [a v σ run|a v σ run], how'; eauto using evaluates.
  - destruct (stacks_to_natural_deduction _ _ _ _ _ run NoResults (Store 0 NoCells)) as (? & ? & _);
      eauto using corresponds_empty, evaluates.
    intros y needed. now destruct (free_declared _ _ _ _ typing needed).
  - destruct (natural_deduction_to_stacks _ _ _ _ _ run NoResults (Store 0 NoCells)) as (? & ? & _);
      eauto using corresponds_empty, evaluates. easy.
Qed.
