(* Each typing rule for expressions is sound: if the parts run safely, so does the whole. [n] bounds
   the calls that remain; Core.v ties the knot by induction on it. *)
From Typecert Require Export Patterns Immediates.
Local Open Scope Z_scope.

Definition calls_safely n := forall W s f v a t,
  good n W s -> has W f (Arrow a t) -> has W v a -> yields n W (applies s f v) t.

Definition exp_safe n ctx x t := forall W I e s,
  core_context (has W) I ctx e -> good n W s -> yields n W (evaluates e s x) (mono I t).

Definition arms_safe n ctx m a t := forall W I e s v x,
  core_context (has W) I ctx e -> good n W s -> has W v (mono I a) -> has W x (Con Exn NoTys) ->
  yields n W (selects e s m v x) (mono I t).

(* A list adds to what is bound before it. *)
Definition decs_safe n ctx ds before a used := forall W I e s old,
  core_context (has W) I ctx e -> good n W s ->
  bound_ok (core (has W)) (level_of ctx) (stamps_of ctx) I before old ->
  ends n W (decs_evaluate e s ds old) (fun W' => declared_ok (core (has W')) I ctx a used).

(* Takes the outcome of a first part. If that aborts, so does the whole, by the rule given. *)
Tactic Notation "after_part" constr(H) "as" ident(v) "else" tactic3(rule) :=
  let E := fresh "E" in let R := fresh "Run" in let T := fresh "T" in let x := fresh "x" in
  edestruct H as ([v|x] & ? & ? & R & E & ? & T); [eassumption..| |];
  cbn [result_has] in T; advance E;
  [|first [eapply yields_now with (r := Aborts x)|eapply ends_failing];
      [rule; eassumption|eassumption..]].

Tactic Notation "after_declaration" constr(H) "as" ident(new) simple_intropattern(post) "else"
  tactic3(rule) :=
  let E := fresh "E" in let R := fresh "Run" in let T := fresh "T" in let x := fresh "x" in
  edestruct H as ([new|x] & ? & ? & R & E & ? & T); [try eassumption..| |];
  [..|destruct T as post; advance E
     |advance E; first [eapply yields_now with (r := Aborts x)|eapply ends_failing];
      [rule; eassumption|eassumption..]].

(* The last part gives the outcome of the whole. *)
Lemma yields_by n W (P Q : result -> state -> Prop) t :
  yields n W P t -> (forall r s, P r s -> Q r s) -> yields n W Q t.
Proof. intros (r & s & W' & ? & ?) ?. exists r, s, W'. auto. Qed.

Lemma ends_by n W (P Q : declared -> state -> Prop) (A B : store_typing -> scope -> Prop) :
  ends n W P A -> (forall d s, P d s -> Q d s) ->
  (forall W' new, extends W W' -> A W' new -> B W' new) -> ends n W Q B.
Proof. intros (d & s & W' & ? & ? & ? & ?) ? ?. exists d, s, W'. destruct d; auto. Qed.

Lemma bound_empty (P : family) level used I :
  (forall J, exact (P J)) -> bound_ok P level used I Empty Nothing.
Proof. intros X J _. now apply all_empty. Qed.
Global Hint Resolve bound_empty : core.

Lemma core_after R I J ctx a used new e :
  core_context R I ctx e -> grows (stamps_of ctx) used -> near (level_of ctx) (stamps_of ctx) I J ->
  bound_ok (core R) (level_of ctx) used J a new ->
  core_context R J (after ctx a used) (extend new e).
Proof.
  intros C G N B. eapply context_after; eauto using over_extend.
  revert B. apply bound_impl. intros ? ? ?. apply usable_entry.
Qed.

Lemma identifier_has W I ctx e id st s ts :
  core_context (has W) I ctx e -> lookup ctx Values id = Val st s -> respects s ts = true ->
  (exists v, fetch id Values e = Value st v /\ status_ok st v /\ has W v (mono I (instance s ts)))
  \/ (st = Variable_ /\ exists name, fetch id Values e = External name).
Proof.
  intros C L R.
  destruct (core_lookup _ _ _ _ _ _ _ (context_now _ _ _ _ C) L) as [_ [(v & ? & ? & H)|]]; auto;
    [easy|].
  destruct (respectful_instance I defaults s ts) as (B & K & ->); auto; [apply C|]. left. eauto.
Qed.

Lemma pair_shape l rest :
  is_pair l rest = true -> exists b, l = Index 1 /\ rest = ExpField (Index 2) b NoFields.
Proof. destruct rest as [|m b []]; try easy. cbn [is_pair]. intros. unpack. subst. eauto. Qed.

(* The rules for pairs are those for records, in fewer steps. *)
Lemma field_evaluates e s0 s1 s2 l a rest v r :
  evaluates e s0 a (Returns v) s1 -> evaluates e s1 (ERecord rest) r s2 ->
  match r with
  | Returns (VRecord fs) =>
      evaluates e s0 (ERecord (ExpField l a rest)) (Returns (VRecord (add_value fs l v))) s2
  | Returns _ => True
  | Aborts x => evaluates e s0 (ERecord (ExpField l a rest)) (Aborts x) s2
  end.
Proof.
  intros A R. destruct (is_pair l rest) eqn:P.
  - apply pair_shape in P as (b & -> & ->). inv R;
      repeat match goal with H : evaluates _ _ (ERecord NoFields) _ _ |- _ => inv H end;
      read_immediates; immediate_parts.
    + eapply V_Pair; eauto using immediate_evaluates.
    + eapply V_Pair; eassumption.
    + eapply V_Pair; eassumption.
    + eapply V_PairAborts; eassumption.
  - destruct r as [[]|]; auto; [eapply V_Field|eapply V_LaterFieldAborts]; eauto; now rewrite P.
Qed.

Section Rules.
  Variable n : nat.

  Lemma const_safe ctx c : exp_safe n ctx (EConst c) (scalar_type (constant_type c)).
  Proof. intros W I e s C G. eapply yields_now; [apply V_Const|exact G|apply constant_has]. Qed.

  Lemma id_safe ctx id st t ts :
    lookup ctx Values id = Val st t -> respects t ts = true ->
    exp_safe n ctx (EId id) (instance t ts).
  Proof.
    intros L R W I e s C G. destruct (identifier_has _ _ _ _ _ _ _ _ C L R); unpack.
    - eapply yields_now; [eapply V_Id|..]; eassumption.
    - eapply yields_now; [eapply V_External|..]; eauto. easy.
  Qed.

  Lemma unit_safe ctx : exp_safe n ctx (ERecord NoFields) (Record NoRow).
  Proof. intros W I e s C G. eapply yields_now; [apply V_Unit|exact G|repeat constructor]. Qed.

  Lemma field_safe ctx l a rest t r :
    exp_safe n ctx a t -> exp_safe n ctx (ERecord rest) (Record r) ->
    exp_safe n ctx (ERecord (ExpField l a rest)) (Record (add_to_row r l t)).
  Proof.
    intros A R W I e s C G. after_part A as v else eapply V_FieldAborts.
    edestruct R as (outcome & s2 & W2 & Run2 & E2 & G2 & T2); eauto. advance E2.
    pose proof (field_evaluates _ _ _ _ l _ _ _ _ Run Run2) as F.
    destruct outcome as [w|x]; simpl in T2.
    - canonical T2. eapply yields_now; eauto. now apply has_record, add_value_has.
    - eapply yields_now; eauto.
  Qed.

  Lemma let_safe ctx ds a used body t :
    decs_safe n ctx ds Empty a used -> exp_safe n (after ctx a used) body t ->
    in_scope t ctx = true ->
    exp_safe n ctx (ELet ds body) t.
  Proof.
    intros D B S W I e s C G. rewrite in_scope_within in S.
    after_declaration (D W I e s Nothing) as new (U & J & N & O) else eapply V_LetAborts; auto.
    rewrite <- (mono_within _ _ _ _ defaults _ N S).
    eapply yields_by; [eapply B; eauto using core_after|]. intros. eapply V_Let; eassumption.
  Qed.

  Lemma app_safe ctx f x a t :
    calls_safely n -> exp_safe n ctx f (Arrow a t) -> exp_safe n ctx x a ->
    exp_safe n ctx (EApp f x) t.
  Proof.
    intros Call F X W I e s C G. after_part F as g else eapply V_FunctionAborts.
    after_part X as v else eapply V_ArgumentAborts.
    eapply yields_by; [eapply (Call _ _ g v); eassumption|]. intros. eapply V_App; eassumption.
  Qed.

  Lemma typed_safe ctx x written t : exp_safe n ctx x t -> exp_safe n ctx (ETyped x written) t.
  Proof. intros X W I e s C G. eapply yields_by; eauto using V_Typed. Qed.

  Lemma handle_safe ctx x m t :
    exp_safe n ctx x t -> arms_safe n ctx m (Con Exn NoTys) t -> exp_safe n ctx (EHandle x m) t.
  Proof.
    intros X M W I e s C G. edestruct X as (r & s1 & W1 & Run & E & G1 & T); eauto. advance E.
    destruct r as [|[v| | |]]; try (eapply yields_now; [eapply V_HandleNothing|..]; now eauto).
    eapply yields_by; [eapply (M _ _ _ _ v v); eassumption|]. intros. eapply V_Handle; eassumption.
  Qed.

  Lemma raise_safe ctx x t : exp_safe n ctx x (Con Exn NoTys) -> exp_safe n ctx (ERaise x) t.
  Proof.
    intros X W I e s C G. after_part X as v else eapply V_RaiseAborts.
    eapply yields_now; [eapply V_Raise|..]; eassumption.
  Qed.

  Lemma fn_safe ctx site m a t : arms_have ctx m a t -> exp_safe n ctx (EFn site m) (Arrow a t).
  Proof.
    intros M W I e s C G. eapply yields_now; [apply V_Fn|exact G|].
    now apply has_closure with (has W) ctx.
  Qed.

  Lemma case_safe ctx x m a t :
    exp_safe n ctx x a -> arms_safe n ctx m a t -> exp_safe n ctx (ECase x m) t.
  Proof.
    intros X M W I e s C G. after_part X as v else eapply V_CaseAborts.
    eapply yields_by; [|intros; eapply V_Case; eassumption]. eapply M; eauto using failure_has.
  Qed.

  Lemma if_safe ctx test yes no t :
    exp_safe n ctx test (Con Bool NoTys) -> exp_safe n ctx yes t -> exp_safe n ctx no t ->
    exp_safe n ctx (EIf test yes no) t.
  Proof.
    intros X Y N W I e s C G. after_part X as v else eapply V_IfAborts.
    apply bool_form in T as [-> | ->]; (eapply yields_by; [|intros; eapply V_If; eauto]); simpl;
      eauto.
  Qed.

  Lemma vector_safe ctx x t :
    exp_safe n ctx x (Con List (Tys t NoTys)) -> exp_safe n ctx (EVector x) (applied Vector t).
  Proof.
    intros X W I e s C G. after_part X as v else eapply V_VectorAborts.
    apply vector_of_has in T as (L & size & es & F & T).
    eapply yields_now; [eapply V_Vector|..]; eauto. simpl. rewrite F. now constructor.
  Qed.

  Lemma no_arms_safe ctx a t : arms_safe n ctx NoArms a t.
  Proof. intros W I e s v x C G _ X. now eapply yields_now; [apply Select_None|..]. Qed.

  Lemma arm_safe ctx p body rest a vs t :
    pat_has ctx p a NoVariables vs -> exp_safe n (plus ctx (monotypes vs)) body t ->
    arms_safe n ctx rest a t -> arms_safe n ctx (Arm p body rest) a t.
  Proof.
    intros P B R W I e s v x C G V X.
    assert (M : matched_ok W I e vs (matching p v e e s)).
    { eapply pattern_sound; eauto; [apply C|apply (context_now _ _ _ _ C)|apply assigns_none]. }
    destruct (matching p v e e s) eqn:E; [| |easy].
    - eapply yields_by; [|intros; eapply Select_This; eassumption].
      eauto using context_assigns, pattern_within.
    - eapply yields_by; [|intros; eapply Select_Later; eassumption]. eauto.
  Qed.
End Rules.

(** * Non-expansive expressions

   One has the same value whatever the interpretation, and leaves the state alone. That is why its
   type may be generalised. *)

Definition is_value ctx x t := nonexpansive x ctx = true -> forall W I e s,
  core_context (has W) I ctx e ->
  exists r, evaluates e s x r s /\ (is_conexp x ctx = true -> exists c, r = Returns (VTag c))
            /\ forall J, core_context (has W) J ctx e -> result_has W r (mono J t).

Scheme exp_mut := Induction for exp Sort Prop with exprow_mut := Induction for exprow Sort Prop.

Lemma conexp_nonexpansive ctx x : is_conexp x ctx = true -> nonexpansive x ctx = true.
Proof. induction x; simpl; auto; discriminate. Qed.

Lemma nonexpansive_value ctx x : forall t, exp_has ctx x t -> is_value ctx x t.
Proof.
  induction x using exp_mut
    with (P0 := fun fs => forall r, exprow_has ctx fs r -> is_value ctx (ERecord fs) (Record r));
    intros u H N W I e' s' C; try discriminate N; inv H.
  - eexists. splits; [apply V_Const|easy|intros; apply constant_has].
  - match goal with R : respects _ _ = true |- _ => rename R into Respects end.
    destruct (identifier_has _ _ _ _ _ _ _ _ C H1 Respects) as [(v & F & S & _)|(-> & name & F)].
    + exists (Returns v). splits; [eapply V_Id; eassumption| |].
      * cbn [is_conexp]. rewrite H1. destruct any; try easy; destruct S as (c & ->); eauto.
      * intros J D. edestruct (identifier_has W J); eauto; unpack; simpl; congruence.
    + eexists. splits; [eapply V_External; eassumption| |easy]. cbn [is_conexp]. now rewrite H1.
  - eapply IHx; eauto.
  - simpl in N. unpack.
    edestruct IHx1 as (f & F & K & TF); eauto using conexp_nonexpansive.
    destruct K as (c & ->); auto.
    edestruct IHx2 as ([v|stop] & X & _ & TX); eauto; eexists.
    + splits; [eapply V_App; eauto using A_Tag|easy|]. intros J D.
      specialize (TF J D). inv TF. eapply has_tagged; [eassumption|apply (TX J D)].
    + splits; [eapply V_ArgumentAborts; eassumption|easy|exact TX].
  - edestruct IHx as (r & X & K & T); eauto. exists r. eauto using V_Typed.
  - eexists. splits; [apply V_Fn|easy|]. intros J D. now apply has_closure with (has W) ctx.
  - edestruct IHx as ([v|stop] & X & _ & T); eauto; eexists.
    + splits; [eapply V_Vector; [eassumption|eapply vector_of_has, (T I C)]|easy|].
      intros J D. destruct (vector_of_has _ _ _ (T J D)) as (_ & size & es & F & ?).
      simpl. rewrite F. now constructor.
    + splits; [eapply V_VectorAborts; eassumption|easy|exact T].
  - eexists. splits; [apply V_Unit|easy|repeat constructor].
  - simpl in N. unpack. edestruct IHx as ([v|stop] & X & _ & T); eauto.
    + edestruct IHx0 as (outcome & R & _ & TR); eauto.
      pose proof (field_evaluates _ _ _ _ l _ _ _ _ X R) as F. destruct outcome as [w|stop].
      * pose proof (TR I C) as Form. simpl in Form. canonical Form. eexists.
        splits; [exact F|easy|].
        intros J D. specialize (TR J D). inv TR. apply has_record, add_value_has; auto.
        apply (T J D).
      * eexists. now splits; [exact F|..].
    + eexists. splits; [eapply V_FieldAborts; eassumption|easy|exact T].
Qed.
