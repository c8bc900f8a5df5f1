(* Each typing rule for the Core's declarations is sound. *)
From Typecert Require Export Expressions Constructors.
Local Open Scope Z_scope.

Definition dec_safe n ctx d a used := forall W I e s,
  core_context (has W) I ctx e -> good n W s ->
  ends n W (dec_evaluates e s d) (fun W' => declared_ok (core (has W')) I ctx a used).

(* The scope agrees with the context whatever the variables of its deepest level stand for. *)
Definition general_context R I ctx e :=
  valid I /\ forall J, near (level_of ctx - 1) (stamps_of ctx) I J -> core_context R J ctx e.

Definition valbinds_safe n ctx binds before a := forall W I e s old,
  general_context (has W) I ctx e -> good n W s ->
  bound_ok (core (has W)) (level_of ctx - 1) (stamps_of ctx) I before old ->
  ends n W (valbinds_evaluate e s binds old)
       (fun W' => bound_ok (core (has W')) (level_of ctx - 1) (stamps_of ctx) I a).

Lemma general_extends W W' I ctx e :
  extends W W' -> general_context (has W) I ctx e -> general_context (has W') I ctx e.
Proof. intros E [V C]. split; eauto using context_extends. Qed.

Lemma general_inside R I ctx explicit plain recursive e :
  core_context R I ctx e -> general_context R I (inside ctx explicit plain recursive) e.
Proof.
  intros [V C]. split; auto. destruct ctx as [level used]. simpl in *. rewrite Z.add_simpl_r.
  intros J N. split; eauto. simpl. intros K M. apply C.
  eapply near_trans; eauto. revert M. apply near_level. lia.
Qed.

(** * val rec *)

Lemma head_assigns (Q : value -> ty -> Prop) ctx p t before vs f base :
  head_has ctx p t before vs -> Q f t ->
  forall new, assigns Q before base new -> assigns Q vs base (bind_head p f new).
Proof. induction 1; simpl; auto using assigns_more. Qed.

Lemma recursion_within ctx binds vs : recursion_has ctx binds vs -> in_context vs ctx.
Proof.
  assert (P : forall ctx p t before vs, head_has ctx p t before vs -> in_scope t ctx = true ->
              in_context before ctx -> in_context vs ctx).
  { induction 1; intros S; pose proof S as T; rewrite in_scope_within in T; simpl in *;
      auto with bool. }
  assert (H : forall ctx binds ts before vs, heads_have ctx binds ts before vs ->
              in_context before ctx -> in_context vs ctx) by (induction 1; eauto).
  intros []; eauto.
Qed.

Lemma fn_arms ctx x : forall t, is_fn x = true -> exp_has ctx x t ->
  exists a b, t = Arrow a b /\ arms_have ctx (arms_in x) a b.
Proof. induction x; try discriminate; intros u F H; inv H; simpl; eauto. Qed.

Lemma recursion_assigns W I ctx binds vs e base :
  recursion_has ctx binds vs -> core_context (has W) I ctx e ->
  assigns (fun v t => has W v (mono I t)) vs base (unroll binds binds e base).
Proof.
  intros R C. set (Q := fun v t => has W v (mono I t)).
  assert (H : forall c rest ts before ws, heads_have c rest ts before ws ->
              bodies_have (plus ctx (monotypes vs)) rest ts ->
              forall new, assigns Q before base new -> assigns Q ws base (unroll rest binds e new)).
  { induction 1; intros B new A; auto. inv B. apply IHheads_have; auto. eapply head_assigns; eauto.
    edestruct fn_arms as (a & b & -> & M); eauto. now apply has_recursive with (has W) ctx vs. }
  inv R; eauto using assigns_none.
Qed.

Section Rules.
  Variable n : nat.

  Lemma no_valbinds_safe ctx a : valbinds_safe n ctx NoValbinds a a.
  Proof. intros W I e s old C G B. now eapply ends_now; [apply V_ValbindNone|..]. Qed.

  Lemma valbind_safe ctx p x t vs rest before a :
    exp_has ctx x t -> exp_safe n ctx x t -> pat_has ctx p t NoVariables vs ->
    nonexpansive x ctx || variables_within vs (level_of ctx - 1) (stamps_of ctx) = true ->
    valbinds_safe n ctx rest (append (close vs (level_of ctx)) before) a ->
    valbinds_safe n ctx (Valbind p x rest) before a.
  Proof.
    intros Typing X P Restriction Rest W I e s old C G B.
    set (general := near (level_of ctx - 1) (stamps_of ctx) I).
    pose proof (proj1 C) as V. assert (Now : general I) by now apply near_refl.
    (* The value has its type under each interpretation, or else the variables' types are the
       same. *)
    assert (exists r s1 W1, evaluates e s x r s1 /\ extends W W1 /\ good n W1 s1
              /\ result_has W1 r (mono I t)
              /\ ((forall J, general J -> result_has W1 r (mono J t))
                  \/ variables_within vs (level_of ctx - 1) (stamps_of ctx) = true))
      as (r & s1 & W1 & Run & E & G1 & T & Each).
    { destruct C as [_ C]. apply orb_true_iff in Restriction as [N|S].
      - destruct (nonexpansive_value _ _ _ Typing N W I e s) as (r & ? & _ & ?); auto.
        exists r, s, W. splits; auto.
      - destruct (X W I e s) as (r & s1 & W1 & ?); auto. exists r, s1, W1. tauto. }
    advance E. apply (general_extends _ _ _ _ _ E) in C.
    destruct r as [v|stop]; [|now eapply ends_failing; [eapply V_ValbindAborts; eassumption|..]].
    assert (M : forall J, general J -> has W1 v (mono J t) ->
        matched_ok W1 J old vs (matching p v old e s1)).
    { intros J N H. eapply pattern_sound; eauto; [|apply assigns_none].
      apply (context_now _ _ _ _ (proj2 C J N)). }
    pose proof (M I Now T) as MI. destruct (matching p v old e s1) as [new| |] eqn:Match; [| |easy].
    - eapply ends_by;
        [eapply (Rest W1 I e s1 new); auto|intros; eapply V_ValbindMore; eassumption|auto].
      eapply bound_assigns; eauto using pattern_within. intros J N. destruct Each as [Each|S].
      + apply M; auto. now apply Each.
      + revert MI. apply assigns_impl. intros w u k F H.
        rewrite (mono_within _ _ _ _ _ _ N); eauto using variable_within.
    - eapply ends_failing; [eapply V_ValbindFails; eassumption|assumption|apply failure_has].
  Qed.

  Lemma val_safe ctx explicit plain recursive values functions (inner :=
      inside ctx explicit plain recursive) :
    valbinds_safe n inner plain Empty values -> recursion_has inner recursive functions ->
    dec_safe n ctx (DVal explicit plain recursive)
      (append (close functions (level_of inner)) values)
             (stamps_of ctx).
  Proof.
    intros P R W I e s C G. pose proof (general_inside _ _ _ explicit plain recursive _ C) as D.
    destruct (P W I e s Nothing) as (d & s1 & W1 & Run & E & G1 & B); auto.
    exists (with_recursion d recursive e), s1, W1. splits; auto using V_Val.
    destruct d as [new|]; auto.
    apply declared_now; [apply C|]. apply (general_extends _ _ _ _ _ E) in D.
    replace (level_of ctx) with (level_of inner - 1) by (destruct ctx; simpl; lia).
    replace (stamps_of ctx) with (stamps_of inner) by now destruct ctx.
    eapply bound_assigns; eauto using recursion_within.
    intros J N. eapply recursion_assigns; eauto. now apply D.
  Qed.

  (* A declaration that changes nothing and makes no type name. *)
  Lemma plain_safe ctx d a :
    (forall W I e s, core_context (has W) I ctx e ->
       exists new, dec_evaluates e s d (Declares new) s
                   /\ forall J, sees (usable (core (has W) J)) ctx e ->
                      all (core (has W) J) a new) ->
    dec_safe n ctx d a (stamps_of ctx).
  Proof.
    intros H W I e s C G. destruct (H W I e s C) as (new & Run & A), C as [V C].
    eapply ends_now; eauto. apply declared_now; auto. intros J N. auto.
  Qed.

  Lemma type_safe ctx binds a :
    typbinds_elaborate ctx binds Empty a -> dec_safe n ctx (DType binds) a (stamps_of ctx).
  Proof.
    intros H. apply plain_safe. intros W I e s _. eexists. split; [apply V_Type|].
    intros J _. eapply all_typbinds; eauto using all_empty.
  Qed.

  Lemma replicate_safe ctx x id k f cons :
    lookup ctx Types id = Type_ k f cons ->
    dec_safe n ctx (DReplicate x id) (Bind (Key Types x) (Type_ k f cons) cons) (stamps_of ctx).
  Proof.
    intros L. apply plain_safe. intros W I e s C.
    destruct (core_lookup _ _ _ _ _ _ _ (context_now _ _ _ _ C) L) as (c & F & _); try easy.
    eexists. split; [eapply V_Replicate, F|]. intros J D. apply all_replica_alone; auto.
    eapply core_lookup, type_ok in L as (c' & F' & A); eauto; try easy.
    now replace c with c' by congruence.
  Qed.

  Lemma opens_sound R I ctx ids before a e :
    opens ctx ids before a -> sees (usable (core R I)) ctx e ->
    all_structures ids e = true /\ forall old, all (core R I) before old ->
    all (core R I) a (opened ids e old).
  Proof.
    induction 1; intros C; auto. destruct (IHopens C) as [S IH].
    eapply core_lookup, str_ok in H as (m & F & A); eauto; try easy.
    cbn [all_structures opened]. rewrite F. split; auto. intros old O.
    apply IH. eapply all_opened; eauto using over_join, all_searchable.
  Qed.

  Lemma open_safe ctx ids a : opens ctx ids Empty a -> dec_safe n ctx (DOpen ids) a (stamps_of ctx).
  Proof.
    intros H. apply plain_safe. intros W I e s C. eexists. split.
    - eapply V_Open, opens_sound; [eassumption|apply (context_now _ _ _ _ C)].
    - intros J D. eapply opens_sound; eauto using all_empty.
  Qed.

  Lemma external_safe ctx x name written a :
    valdescs_elaborate ctx (valdescs_cons (Valdesc x written) valdescs_nil) Empty a ->
    dec_safe n ctx (DExternal x name written) a (stamps_of ctx).
  Proof.
    intros H. do 2 match goal with H : valdescs_elaborate _ _ _ _ |- _ => inv H end.
    apply plain_safe. intros W I e u _. eexists. split; [apply V_DeclareExternal|].
    intros J _. apply all_bind; auto using all_empty. split; auto. right. eauto.
  Qed.

  Lemma datatype_safe ctx site binds typbinds es stamp a used :
    datatypes_elaborate ctx binds typbinds es stamp a used ->
    dec_safe n ctx (DDatatype site binds typbinds) a used.
  Proof.
    intros H W I e s [V _] G.
    destruct (datatypes_sound _ _ _ _ _ _ _ _ _ _ _ site (under_way e) H V G)
      as (new & s1 & W1 & ? & ?).
    eexists _, s1, W1. split; [eapply V_Datatype; eassumption|assumption].
  Qed.

  Lemma abstype_safe ctx site binds typbinds es stamp types middle ds a used hidden made slots :
    datatypes_elaborate ctx binds typbinds es stamp types middle ->
    decs_safe n (after ctx types middle) ds (types_only types) a used ->
    is_unused used hidden = true ->
    dec_safe n ctx (DAbstype site binds typbinds ds) (realise_env a (Hides stamp hidden made))
             (with_stamp used hidden slots).
  Proof.
    intros H D U W I e s C G.
    destruct (datatypes_sound _ _ _ _ _ _ _ _ _ _ _ site (under_way e) H (proj1 C) G)
      as (new & s1 & W1 & Made & E & G1 & Grows & J & N & B). advance E.
    eapply ends_by; [|intros; eapply V_Abstype; [eapply V_Datatype|]; eassumption|].
    - eapply (D W1 J); eauto using core_after. intros K _.
      eapply types_only_ok, datatypes_alike; eassumption.
    - intros W2 result _ O. eapply declared_later in O as (Grows2 & K & M & O); eauto.
      destruct (hide_ok _ _ _ _ stamp _ made slots _ _ (near_valid _ _ _ _ M) U O)
        as (L & Near & ?).
      split; eauto using grows_trans, grows_with, near_trans.
  Qed.

  Lemma exception_safe ctx site binds a :
    exbinds_elaborate ctx binds Empty a -> dec_safe n ctx (DException site binds) a (stamps_of ctx).
  Proof.
    intros H W I e s C G.
    edestruct (exceptions_sound n (level_of ctx) (stamps_of ctx) I
        (proj1 C) W ctx e binds Empty a site)
      with (made := Tagged Nothing s) as [Bound T]; auto using tagged_none.
    destruct (with_exceptions _ _ _ _) as [new s1] eqn:Made, T as (W1 & E & G1 & B). advance E.
    eapply ends_now; [eapply V_Exception; eassumption|assumption|].
    apply declared_now; [apply C|assumption].
  Qed.

  Lemma local_safe ctx hidden inner middle ds a used :
    decs_safe n ctx hidden Empty inner middle ->
    decs_safe n (after ctx inner middle) ds Empty a used ->
    dec_safe n ctx (DLocal hidden ds) a used.
  Proof.
    intros H D W I e s C G.
    after_declaration (H W I e s Nothing) as new (U & J & N & B) else eapply V_LocalFails; auto.
    eapply ends_by; [eapply (D _ J (extend new e) _ Nothing); eauto using core_after| |];
      cbv beta; eauto using V_Local, declared_later.
  Qed.

  Lemma no_decs_safe ctx a : decs_safe n ctx decs_nil a a (stamps_of ctx).
  Proof.
    intros W I e s old [V _] G B. eapply ends_now; [apply V_DecsNone|..]; auto using declared_now.
  Qed.

  Lemma decs_more_safe ctx d first middle rest before a used :
    dec_safe n ctx d first middle ->
    decs_safe n (after ctx first middle) rest (append first before) a used ->
    decs_safe n ctx (decs_cons d rest) before a used.
  Proof.
    intros D R W I e s old C G O.
    after_declaration D as new (U & J & N & B) else eapply V_DecsFail.
    eapply ends_by; [eapply (R _ J (extend new e) _ (join new old)); eauto using core_after| |];
      cbv beta; eauto using V_DecsMore, declared_later.
    rewrite level_after, stamps_after. intros K M. apply all_append; eauto using near_trans.
  Qed.
End Rules.
