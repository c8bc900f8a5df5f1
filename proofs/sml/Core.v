(* The Core is sound: by induction on the calls that remain, and within that on the typing
   derivation. *)
From Typecert Require Export Declarations.

Scheme exp_has_mut := Minimality for exp_has Sort Prop
  with exprow_has_mut := Minimality for exprow_has Sort Prop
  with arms_have_mut := Minimality for arms_have Sort Prop
  with valbinds_mut := Minimality for valbinds_elaborate Sort Prop
  with recursion_mut := Minimality for recursion_has Sort Prop
  with bodies_mut := Minimality for bodies_have Sort Prop
  with dec_mut := Minimality for dec_elaborates Sort Prop
  with decs_mut := Minimality for decs_elaborate Sort Prop.
Combined Scheme core_induction from
  exp_has_mut, exprow_has_mut, arms_have_mut, valbinds_mut, recursion_mut, bodies_mut, dec_mut,
    decs_mut.

Lemma core_safe n : calls_safely n ->
  (forall ctx m a t, arms_have ctx m a t -> arms_safe n ctx m a t)
  /\ (forall ctx d a used, dec_elaborates ctx d a used -> dec_safe n ctx d a used).
Proof.
  intros Call.
  edestruct (core_induction (exp_safe n) (fun ctx fs r => exp_safe n ctx (ERecord fs) (Record r))
               (arms_safe n) (valbinds_safe n) (fun _ _ _ => True) (fun _ _ _ => True)
               (dec_safe n) (decs_safe n)); [intros; subst..|tauto];
    eauto 3 using const_safe, id_safe, unit_safe, field_safe, let_safe, app_safe, typed_safe,
      handle_safe, raise_safe, fn_safe, case_safe, if_safe, vector_safe, no_arms_safe, arm_safe,
      no_valbinds_safe, valbind_safe, val_safe, type_safe, replicate_safe, open_safe, external_safe,
      datatype_safe, abstype_safe, exception_safe, local_safe, no_decs_safe, decs_more_safe.
Qed.

Lemma at_most_more n : forall calls, at_most n calls -> at_most (S n) calls.
Proof. induction n; intros []; simpl; try easy. apply IHn. Qed.

(* A call spends one of the budget. *)
Lemma spend n W s :
  good n W s -> may_call s = true -> exists m, n = S m /\ good m W (calling s).
Proof.
  destruct s as [next cells printed []], n; intros (C & F & M) Call; try easy. now exists n.
Qed.

Lemma yields_more n W Q t : yields n W Q t -> yields (S n) W Q t.
Proof.
  intros (r & [] & W' & ? & ? & (? & ? & M) & ?). apply at_most_more in M.
  eexists r, _, W'. splits; eauto. now split.
Qed.

Lemma calls_safe n : calls_safely n.
Proof.
  induction n as [n IH] using (well_founded_induction Wf_nat.lt_wf). intros W s f v a t G F V.
  assert (Call : forall I ctx e m b u, core_context (has W) I ctx e -> arms_have ctx m b u ->
            has W v (mono I b) -> may_call s = true ->
            yields n W (selects e (calling s) m v (VTag (BuiltIn (Failure "Match")))) (mono I u)).
  { intros I ctx e m b u C M B Call. destruct (spend _ _ _ G Call) as (k & -> & G').
    eapply yields_more, (core_safe k); eauto using failure_has. }
  assert (Out : is_closure f = true -> may_call s = false -> yields n W (applies s f v) t).
  { intros K M. eapply yields_now; [apply A_OutOfCalls; now rewrite ?M|exact G|easy]. }
  inversion F; subst.
  - eapply yields_now; [apply A_Tag|exact G|eapply has_tagged; eassumption].
  - apply tag_form in H. easy.
  - pose proof (usage_extends _ _ _ (CellOf a) G) as E. eexists _, _, _.
    splits; [apply A_Ref|exact E|apply allocate_good; eauto|apply has_address, usage_now].
  - eapply primitive_sound; eassumption.
  - destruct (may_call s) eqn:M; auto.
    eapply yields_by; [|intros; eapply A_Closure; eassumption]. eauto using core_context_impl.
  - destruct (may_call s) eqn:M; auto.
    eapply yields_by; [|intros; eapply A_Recursive; eassumption].
    assert (C : core_context (has W) I ctx e) by eauto using core_context_impl.
    eapply Call; eauto using context_assigns, recursion_within, recursion_assigns.
Qed.

Lemma declaration_safe n ctx d a used : dec_elaborates ctx d a used -> dec_safe n ctx d a used.
Proof. apply core_safe, calls_safe. Qed.
