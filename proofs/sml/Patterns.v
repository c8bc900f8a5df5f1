(* A well-typed pattern, matched against a value of its type, fails or binds values of the types
   that it was given. It never meets a value of the wrong kind. *)
From Typecert Require Export Primitives.
Local Open Scope Z_scope.

Definition variable_at (vs : variables) (k : key) :=
  match k with Key Values x => variable vs x | _ => NoImage end.

Lemma variable_at_assumed x t vs k :
  variable_at (Assumed x t vs) k = if key_eqb (Key Values x) k then Image t else variable_at vs k.
Proof. destruct k as [[] y]; simpl; auto. now rewrite String.eqb_sym. Qed.

Lemma variable_at_none k : variable_at NoVariables k = NoImage.
Proof. now destruct k as [[]]. Qed.

(* [new] is [base] with a value for each of the variables. *)
Definition assigns (Q : value -> ty -> Prop) (vs : variables) (base new : scope) :=
  forall k, match variable_at vs k with
            | Image t => exists v, bound_to new k = Value Variable_ v /\ Q v t
            | NoImage => bound_to new k = bound_to base k
            end.

Lemma assigns_none Q base : assigns Q NoVariables base base.
Proof. intros k. now rewrite variable_at_none. Qed.

Lemma assigns_more (Q : value -> ty -> Prop) x t v vs base new :
  Q v t -> assigns Q vs base new ->
  assigns Q (Assumed x t vs) base (Local (Key Values x) (Value Variable_ v) new).
Proof.
  intros V A k. rewrite variable_at_assumed, bound_local.
  destruct (key_eqb _ k); [now exists v|apply A].
Qed.

Lemma assigns_impl (Q Q' : value -> ty -> Prop) vs base new :
  (forall v t k, variable_at vs k = Image t -> Q v t -> Q' v t) ->
  assigns Q vs base new -> assigns Q' vs base new.
Proof. intros H A k. specialize (A k). destruct (variable_at vs k) eqn:E; unpack; eauto. Qed.

Lemma find_monotypes vs k :
  find (monotypes vs) k = match variable_at vs k with Image t => Val Variable_ t | NoImage =>
    Unbound end.
Proof.
  induction vs; [now rewrite variable_at_none|].
  rewrite variable_at_assumed. cbn [monotypes find]. now destruct (key_eqb _ k).
Qed.

Lemma find_close vs level k :
  find (close vs level) k
  = match variable_at vs k with Image t => Val Variable_ (generalise t level) | NoImage =>
    Unbound end.
Proof.
  induction vs; [now rewrite variable_at_none|].
  rewrite variable_at_assumed. cbn [close find]. now destruct (key_eqb _ k).
Qed.

Lemma variable_within vs level used k t :
  variables_within vs level used = true -> variable_at vs k = Image t ->
  within t level used false = true.
Proof.
  induction vs; [now rewrite variable_at_none|].
  rewrite variable_at_assumed. cbn [variables_within]. intros; unpack.
  destruct (key_eqb _ k); [congruence|auto].
Qed.

Lemma in_scope_within t ctx : in_scope t ctx = within t (level_of ctx) (stamps_of ctx) false.
Proof. now destruct ctx. Qed.

Notation in_context vs ctx := (variables_within vs (level_of ctx) (stamps_of ctx) = true).

Scheme pat_has_mut := Minimality for pat_has Sort Prop
  with patrow_has_mut := Minimality for patrow_has Sort Prop.

Lemma pattern_within ctx p t before vs :
  pat_has ctx p t before vs -> in_context before ctx -> in_context vs ctx.
Proof.
  revert ctx p t before vs.
  apply (pat_has_mut (fun ctx _ _ before vs => in_context before ctx -> in_context vs ctx)
                     (fun ctx _ _ before vs _ => in_context before ctx -> in_context vs ctx));
    simpl; intros; rewrite ?in_scope_within in *; auto with bool.
Qed.

Lemma same_variables vs others k :
  all_assumed vs others = true -> all_assumed others vs = true ->
  variable_at others k = variable_at vs k.
Proof.
  assert (H : forall a b x t, all_assumed a b = true -> variable a x = Image t ->
      variable b x = Image t).
  { induction a; simpl; intros; unpack; [easy|].
    destruct (String.eqb_spec x s); [congruence|auto]. }
  intros A B. destruct k as [[] x]; auto. simpl.
  destruct (variable vs x) eqn:E; eauto. destruct (variable others x) eqn:F; auto.
  now rewrite (H _ _ _ _ B F) in E.
Qed.

Lemma match_failed p v e s : match_pat p v Fail e s = Fail.
Proof. now destruct p, v as [[]| |]. Qed.

Lemma match_other p new e s : match_pat p Other (Matches new) e s = Fail.
Proof. now destruct p. Qed.

Lemma match_row_more l p rest fs v m e s :
  field fs l = Holds v ->
  match_row (patrow_cons (PatField l p) rest) fs m e s
  = match_row rest (fields_without fs l) (match_pat p (Holds v) m e s) e s.
Proof.
  destruct fs as [|k w fs]; [easy|]. cbn [field fields_without]. intros <-. cbn [match_row].
  now destruct (label_eqb l k).
Qed.

Lemma field_has W I r : forall fs l m t more,
  have_row W fs (den_row I defaults r) -> row_from r l = Row m t more ->
  exists v, field fs l = Holds v /\ has W v (mono I t)
            /\ have_row W (fields_without fs l) (den_row I defaults (row_without r l)).
Proof.
  induction r as [|k u r IH]; intros fs l m t more H F; [easy|]. inv H. simpl in *.
  destruct (label_eqb l k); [inv F; eauto|]. destruct (label_before l k); [easy|].
  edestruct IH as (w & ? & ? & ?); eauto. exists w. splits; auto. now constructor.
Qed.

Section Matching.
  Variables (n : nat) (W : store_typing) (I : interpretation) (e base : scope) (s : state).
  Hypotheses (V : valid I) (G : good n W s).

  Definition matched_ok (vs : variables) (m : matched) :=
    match m with
    | Matches new => assigns (fun v t => has W v (mono I t)) vs base new
    | Fail => True
    | Mismatch => False
    end.

  Let pattern_ok ctx p t before vs :=
    sees (usable (core (has W) I)) ctx e -> forall v m, has W v (mono I t) ->
    matched_ok before m -> matched_ok vs (match_pat p (Holds v) m e s).

  (* Only a match that has gone well so far is of interest. *)
  Let from_matches ctx p t before vs :
    (sees (usable (core (has W) I)) ctx e -> forall v new, has W v (mono I t) ->
     matched_ok before (Matches new) -> matched_ok vs (match_pat p (Holds v) (Matches new) e s)) ->
    pattern_ok ctx p t before vs.
  Proof. intros H C v [] T M; auto; [now rewrite match_failed|easy]. Qed.

  Lemma constructor_binding ctx id st t :
    sees (usable (core (has W) I)) ctx e -> lookup ctx Values id = Val st t ->
    negb (status_eqb st Variable_) = true ->
    exists v, fetch id Values e = Value st v /\ status_ok st v /\ forall B, kinded B ->
    has W v (den I B t).
  Proof. intros C L S. now destruct (core_lookup _ _ _ _ _ _ _ C L) as [_ [H|[-> _]]]. Qed.

  Lemma take_apart st c v a t :
    st <> Variable_ -> status_ok st c -> has W c (Arrow a t) -> has W v t ->
    taken_apart (Value st c) v s = Other \/ exists w, taken_apart (Value st c) v s = Holds w
      /\ has W w a.
  Proof.
    intros N S C T. assert (c = VRef \/ exists tag, c = VTag tag) as [->|(tag & ->)]
      by (destruct st; auto; easy); inv C.
    - canonical T. edestruct cell_has as (w & E & ?); eauto. simpl. rewrite E. simpl. eauto.
    - destruct (constructed_form _ _ _ T (tag_form _ _ _ H0)) as [(u & ->)|(u & w & ->)]; auto.
      simpl. destruct (tag_eqb_spec tag u) as [<-|]; auto. inv T.
      rewrite (tag_argument _ _ _ _ _ H0 H2). eauto.
  Qed.

  Lemma pattern_sound :
    forall ctx p t before vs, pat_has ctx p t before vs -> pattern_ok ctx p t before vs.
  Proof.
    apply (pat_has_mut pattern_ok (fun ctx row r before vs _ =>
      sees (usable (core (has W) I)) ctx e -> forall fs m, have_row W fs (den_row I defaults r) ->
      matched_ok before m -> matched_ok vs (match_row row fs m e s)));
      intros; try (apply from_matches; intros C v new T M).
    - (* P_Wild *) now destruct v.
    - (* P_Const *)
      replace (match_pat _ _ _ _ _) with (only_if (value_eqb (constant_value c) v) new)
        by now destruct v.
      now destruct (value_eqb _ _).
    - (* P_Var *)
      replace (match_pat _ _ _ _ _) with (Matches (Local (Key Values x) (Value Variable_ v) new));
        [now apply assigns_more|].
      specialize (C (Key Values x)). change (seen _ _) with (lookup ctx Values (Id x)) in C.
      transitivity (identifier_matched (bound_to e (Key Values x)) (Id x) v new); [|now destruct v].
      destruct (bound_to e _) as [|[]| | | | | | |]; auto; exfalso;
        destruct (lookup ctx Values (Id x)) as [|[]| | | | | |]; try discriminate;
        cbv [usable top_only core] in C; simpl in C; unfold typed_by in C; intuition; unpack; easy.
    - (* P_Nullary *)
      edestruct constructor_binding as (w & F & _); eauto.
      replace (match_pat _ _ _ _ _) with (identifier_matched (fetch id Values e) id v new)
        by now destruct v.
      rewrite F. destruct status_; try discriminate; simpl; now destruct (value_eqb v w).
    - (* P_Con *)
      edestruct constructor_binding as (c & F & S & K); eauto. unpack.
      destruct (respectful_instance I defaults (Arrow a b) ts) as (B & KB & E); auto.
      specialize (K B KB). rewrite <- E in K. simpl in K. subst t.
      replace (match_pat _ _ _ _ _)
        with (match_pat p (taken_apart (fetch id Values e) v s) (Matches new) e s)
          by now destruct v.
      rewrite F. edestruct (take_apart status_ c v) as [->|(w & -> & X)]; eauto.
      + now intros ->.
      + now rewrite match_other.
    - (* P_Record *) simpl in T. canonical T. now apply H0.
    - (* P_Flexible *) simpl in T. canonical T. now apply H0.
    - (* P_Typed *)
      replace (match_pat _ _ _ _ _) with (match_pat p (Holds v) (Matches new) e s)
        by now destruct v.
      auto.
    - (* P_Layered *)
      replace (match_pat _ _ _ _ _)
        with (match_pat p (Holds v) (Matches (Local (Key Values x) (Value Variable_ v) new)) e s)
        by now destruct v.
      apply H3; auto. now apply assigns_more.
    - (* P_Or *)
      replace (match_pat _ _ _ _ _) with
        (or_else (match_pat p (Holds v) (Matches new) e s)
            (match_pat q (Holds v) (Matches new) e s))
        by now destruct v.
      specialize (H0 C v _ T M). specialize (H2 C v _ T M).
      destruct (match_pat p _ _ _ _); auto. destruct (match_pat q _ _ _ _); auto.
      intros k. rewrite <- (same_variables vs others); auto. apply H2.
    - (* P_Vector *) simpl in T. canonical T. apply H0; auto. now apply list_of_has.
    - (* Patrow_None *) assumption.
    - (* Patrow_More *)
      edestruct field_has as (v & F & ? & ?); eauto. rewrite (match_row_more _ _ _ _ v); auto.
  Qed.
End Matching.

(** * What the variables add to a context *)

Lemma context_assigns W I ctx vs e inner :
  core_context (has W) I ctx e -> in_context vs ctx ->
  assigns (fun v t => has W v (mono I t)) vs e inner ->
  core_context (has W) I (plus ctx (monotypes vs)) inner.
Proof.
  intros [V C] S A. split; auto. destruct ctx. simpl in *. intros J N k.
  rewrite seen_layered, find_monotypes. specialize (A k). destruct (variable_at vs k) eqn:E.
  - rewrite A. now apply C.
  - destruct A as (w & -> & H). apply core_value; [easy|]. intros B _.
    erewrite mono_within; eauto using variable_within.
Qed.

(* The variables of this level may be bound, if the values have their types whatever those variables
   stand for. *)
Lemma bound_assigns W I level used vs before base new :
  variables_within vs level used = true ->
  bound_ok (core (has W)) (level - 1) used I before base ->
  (forall J, near (level - 1) used I J -> assigns (fun v t => has W v (mono J t)) vs base new) ->
  bound_ok (core (has W)) (level - 1) used I (append (close vs level) before) new.
Proof.
  intros S O A J N k. rewrite find_append, find_close. pose proof (A J N k) as H.
  destruct (variable_at vs k) eqn:E.
  - rewrite H. now apply O.
  - destruct H as (v & F & _). rewrite F. apply core_value; [easy|]. intros B K.
    pose proof (near_at_level _ _ _ _ _ K N) as M. specialize (A _ M k). rewrite E, F in A.
    destruct A as (w & [= <-] & H). rewrite den_generalise.
    rewrite (mono_within level used (at_level J level B)); eauto using variable_within.
Qed.
