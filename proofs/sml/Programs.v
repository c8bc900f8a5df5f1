(* Top-level declarations, ML Basis declarations and whole programs are sound. *)
From Typecert Require Export Structures Budgets.
Local Open Scope Z_scope.

(** * The initial basis *)

Lemma initial_ok W I w : all (core (has W) I) (given_env (basis w)) (given_scope (basis w)).
Proof.
  assert (C : forall st b, st = Constructor \/ st = Exception ->
              core (has W) I (Val st (built_in_type b)) (Value st (VTag (BuiltIn b)))).
  { intros st b S. apply core_value; [destruct S; subst; simpl; eauto|].
    intros B _. apply has_tag. exists (B 0 Any). now destruct b. }
  assert (P : forall p,
      core (has W) I (Val Variable_ (primitive_type p)) (Value Variable_ (VPrimitive p))).
  { intros p. apply core_value; [easy|]. intros B K. destruct p; now apply has_primitive with B. }
  assert (R : core (has W) I (Val Reference ref_type) (Value Reference VRef)).
  { apply core_value; [easy|]. intros. apply has_ref. }
  cbv [basis given_env given_scope].
  repeat first [ apply all_empty | apply all_bind | apply core_exact | apply P | apply R
               | apply constructors_ok | apply typed_semantic
               | apply C; now auto | apply (C _ (Failure _)); now auto ].
Qed.

(** * Signatures, functors and renamings *)

Lemma sigbinds_sound W I ctx e binds before a :
  sigbinds_elaborate ctx binds before a -> top_context W I ctx e ->
  forall old, all (top W I) before old -> all (top W I) a (with_signatures binds e old).
Proof.
  induction 1; intros C old A; auto. apply IHsigbinds_elaborate, all_bind; auto.
  eapply top_signature, top_signature_shaped with (used := stamps_of ctx);
    [exact C|now destruct ctx].
Qed.

Lemma funbinds_sound W I ctx e binds before a :
  funbinds_elaborate ctx binds before a -> top_context W I ctx e ->
  forall old, all (top W I) before old -> all (top W I) a (with_functors binds e old).
Proof.
  induction 1; intros C old A; auto. subst. apply IHfunbinds_elaborate, all_bind; auto.
  eapply top_functor, functor_sound; eassumption.
Qed.

Lemma renames_sound W I ctx e space renamings before a :
  renames ctx space renamings before a -> top_context W I ctx e ->
  forall old, all (top W I) before old -> all (top W I) a (with_renamings renamings space e old).
Proof.
  induction 1; intros C base A; auto. subst. apply IHrenames, all_bind; auto.
  apply top_lookup, context_now, C.
Qed.

(** * Top-level declarations *)

(* Beside what it binds, a top-level declaration gives the units that are then defined. *)
Definition top_ends n W I ctx (Q : declared -> state -> scope -> Prop) a used later :=
  exists d s defined W', Q d s defined /\ extends W W' /\ good n W' s /\
    match d with
    | Declares new =>
        grows (stamps_of ctx) used /\ exists J, near 0 (stamps_of ctx) I J
          /\ bound_ok (top W') 0 used J a new /\ bound_ok (top W') 0 used J later defined
    | Fails x => abort_has W' x
    end.

Definition topdec_safe ctx d units a used later := forall n W I e s defined,
  top_context W I ctx e -> good n W s -> bound_ok (top W) 0 (stamps_of ctx) I units defined ->
  top_ends n W I ctx (topdec_evaluates e s d defined) a used later.

Definition topdecs_safe ctx ds units before a used later := forall n W I e s defined old,
  top_context W I ctx e -> good n W s -> bound_ok (top W) 0 (stamps_of ctx) I units defined ->
  bound_ok (top W) 0 (stamps_of ctx) I before old ->
  top_ends n W I ctx (topdecs_evaluate e s ds defined old) a used later.

Lemma top_later W W' before used I J a new :
  extends W W' -> grows before used -> near 0 before I J ->
  bound_ok (top W) 0 before I a new -> bound_ok (top W') 0 used J a new.
Proof. intros E U N B. eapply bound_near, bound_impl, B; eauto using top_extends. Qed.

(* A declaration that runs nothing. *)
Lemma still_safe ctx d units a :
  (forall W I e s defined, top_context W I ctx e -> all (top W I) units defined ->
     exists new, topdec_evaluates e s d defined (Declares new) s defined
       /\ forall J, top_context W J ctx e -> all (top W J) units defined -> all (top W J) a new) ->
  topdec_safe ctx d units a (stamps_of ctx) units.
Proof.
  intros H n W I e s defined C G U. pose proof (top_valid _ _ _ _ C) as V.
  destruct (H W I e s defined) as (new & Run & A); auto.
  eexists _, _, _, W. splits; eauto. split; auto. exists I. splits; auto. intros J N. apply A; auto.
  destruct C as [L C]. split; auto. eapply context_near; eauto. now rewrite L.
Qed.

Lemma basis_binding W I a b : top W I (Basis a) b -> exists s, b = Unit s /\ all (top W I) a s.
Proof. inversion 1; [easy|eauto]. Qed.

Lemma opened_alone P a s : all P a s -> all P (Opened a Empty) s.
Proof. intros A k. simpl. now rewrite shadow_unbound. Qed.

Lemma reopened W I a s :
  top W I (Basis a) (Unit s) -> all (top W I) (Opened a Empty) (searchable s).
Proof.
  intros B. apply basis_binding in B as (? & [= <-] & A). now apply all_searchable, opened_alone.
Qed.

Lemma strdec_top_safe ctx d units a used :
  strdec_elaborates ctx d a used -> topdec_safe ctx (Strdec d) units a used units.
Proof.
  intros D n W I e s defined C G U.
  destruct (proj2 structures_safe _ _ _ _ D n W I e s C G) as (r & s1 & W1 & Run & E & G1 & O).
  exists r, s1, defined, W1. splits; auto using V_Strdec. destruct r; auto.
  destruct O as (Grows & J & N & B). rewrite (proj1 C) in *. eauto 7 using core_top, top_later.
Qed.

(* One list of declarations, and then another in the context that it leaves. *)
Lemma top_sequence n W I ctx e first middle more a used later
    (P Q : declared -> state -> scope -> Prop) (Next :
        scope -> state -> scope -> declared -> state -> scope -> Prop) :
  top_context W I ctx e -> top_ends n W I ctx P first middle more ->
  (forall x s defined, P (Fails x) s defined -> Q (Fails x) s defined) ->
  (forall new s defined d s' last, P (Declares new) s defined -> Next new s defined d s' last ->
      Q d s' last) ->
  (forall W' J new s defined,
     extends W W' -> grows (stamps_of ctx) middle -> near 0 (stamps_of ctx) I J ->
     top_context W' J (after ctx first middle) (join_global new e) -> good n W' s ->
     bound_ok (top W') 0 middle J more defined -> bound_ok (top W') 0 middle J first new ->
     top_ends n W' J (after ctx first middle) (Next new s defined) a used later) ->
  top_ends n W I ctx Q a used later.
Proof.
  intros C ([new|x] & s & defined & W1 & Run & E & G & O) Failing Going Rest;
    [|exists (Fails x), s, defined, W1; auto].
  destruct O as (U & J & N & B & D). carry_context.
  destruct (Rest W1 J new s defined) as (d & s2 & last & W2 & Run2 & E2 & G2 & O); auto.
  { eapply top_after; rewrite ?(proj1 C); eauto. }
  exists d, s2, last, W2. splits; eauto using extends_trans. destruct d; auto.
  rewrite stamps_after in O. destruct O as (U2 & K & M & O). eauto 6 using grows_trans, near_trans.
Qed.

Lemma hide_safe ctx hidden units inner middle more ds a used later :
  topdecs_safe ctx hidden units Empty inner middle more ->
  topdecs_safe (after ctx inner middle) ds more Empty a used later ->
  topdec_safe ctx (Hide hidden ds) units a used later.
Proof.
  intros H D n W I e s defined C G U.
  eapply top_sequence with (Next :=
      fun new s defined => topdecs_evaluate (join_global new e) s ds defined Nothing);
    [exact C|apply (H n W I e s defined Nothing)|..]; eauto using V_HideFails, V_Hide.
  intros. apply D; rewrite ?stamps_after; auto.
Qed.

Lemma topdecs_more_safe ctx d units first middle more rest before a used later :
  topdec_safe ctx d units first middle more ->
  topdecs_safe (after ctx first middle) rest more (append first before) a used later ->
  topdecs_safe ctx (topdecs_cons d rest) units before a used later.
Proof.
  intros D R n W I e s defined old C G U O.
  eapply top_sequence
    with (Next :=
        fun new s defined => topdecs_evaluate (join_global new e) s rest defined (join new old));
    [exact C|apply (D n W I e s defined)|..]; eauto using V_TopdecsFail, V_TopdecsMore.
  intros W' J new s1 more' E Grows N ? ? ? B. apply R; rewrite ?stamps_after; auto.
  intros K M. apply all_append; auto. now apply (top_later _ _ _ _ _ _ _ _ E Grows N O).
Qed.

Lemma name_basis_safe ctx x ds units a used later :
  topdecs_safe ctx ds units Empty a used later ->
  topdec_safe ctx (NameBasis x ds) units (Bind (Key Bases x) (Basis a) Empty) used later.
Proof.
  intros D n W I e s defined C G U.
  destruct (D n W I e s defined Nothing) as (d & s1 & last & W1 & Run & E & G1 & O); auto.
  eexists _, s1, last, W1. splits; eauto using V_NameBasis. destruct d; auto.
  destruct O as (Grows & J & N & B & L). split; auto. exists J. splits; auto.
  intros K M. apply all_bind; auto using all_empty. now apply top_basis, B.
Qed.

Lemma empty_context_ok W I ctx :
  valid I -> level_of ctx = 0 -> layers_of ctx = Bottom -> top_context W I ctx Nothing.
Proof. intros V L B. repeat split; auto; try apply V. rewrite B. intros J _ k. apply top_exact. Qed.

Lemma define_safe ctx x ds units a used later :
  topdecs_safe (with_layers ctx Bottom) ds units Empty a used later ->
  topdec_safe ctx (Define x ds) units (Opened a Empty) used (Bind (Key Bases x) (Basis a) later).
Proof.
  intros D n W I e s defined C G U. destruct ctx.
  destruct (D n W I Nothing s defined Nothing) as (d & s1 & last & W1 & Run & E & G1 & O); auto.
  { apply empty_context_ok; eauto using top_valid. apply C. }
  eexists d, s1, _, W1. splits; eauto using V_Define. destruct d; auto.
  destruct O as (Grows & J & N & B & L). split; auto. exists J. splits; auto; intros K M.
  - now apply opened_alone, B.
  - intros k. cbn [with_unit]. rewrite bound_with_indexed. apply all_bind; auto.
    now apply top_basis, B.
Qed.

Scheme topdec_mut := Minimality for topdec_elaborates Sort Prop
  with topdecs_mut := Minimality for topdecs_elaborate Sort Prop.

Lemma topdecs_sound : forall ctx ds units before a used later,
  topdecs_elaborate ctx ds units before a used later ->
  topdecs_safe ctx ds units before a used later.
Proof.
  apply (topdecs_mut topdec_safe topdecs_safe); intros;
    eauto 2 using strdec_top_safe, hide_safe, topdecs_more_safe, name_basis_safe, define_safe;
    try (apply still_safe; intros W I e s defined C U).
  - (* Topdec_Signature *)
    eexists. split; [apply V_Signature|]. intros. eapply sigbinds_sound; eauto using all_empty.
  - (* Topdec_Functor *)
    eexists. split; [apply V_Functor|]. intros. eapply funbinds_sound; eauto using all_empty.
  - (* Topdec_Source *)
    intros n W I e s defined C G U.
    destruct (H0 n W I e s defined Nothing) as (d & s1 & last & W1 & ? & ?); auto.
    exists d, s1, last, W1. auto using V_Source.
  - (* Topdec_OpenBasis *)
    assert (B : forall J, top_context W J ctx e -> top W J (Basis env_) (bound_to e (Key Bases x))).
    { intros J [_ D]. rewrite <- H. apply top_lookup, context_now, D. }
    destruct (basis_binding _ _ _ _ (B I C)) as (new & F & _). rewrite F in B.
    eexists. split; [apply V_OpenBasis, F|]. auto using reopened.
  - (* Topdec_Rename *)
    eexists. split; [apply V_Rename|]. intros. eapply renames_sound; eauto using all_empty.
  - (* Topdec_Import *)
    assert (B : forall J, all (top W J) units defined ->
        top W J (Basis env_) (bound_to defined (Key Bases x))).
    { intros J D. rewrite <- H, get_find. apply D. }
    destruct (basis_binding _ _ _ _ (B I U)) as (new & F & _). rewrite F in B.
    eexists. split; [apply V_Import, F|]. auto using reopened.
  - (* Topdec_Initial *)
    eexists. split; [apply V_Initial|]. intros J _ _ k. apply top_core, initial_ok.
  - (* Topdecs_None *)
    intros n W I e s defined old C G U O. eexists _, _, _, W. splits; eauto using V_TopdecsNone.
    split; auto. exists I. eauto using top_valid.
Qed.

(** * Programs *)

(* What a program leaves: bindings that agree with its environment, or an exception of type
   [exn]. *)
Definition outcome_has (W : store_typing) (d : declared) (a : env) :=
  match d with
  | Declares new => exists I, valid I /\ all (top W I) a new
  | Fails x => abort_has W x
  end.

Definition cells_of (s : state) := let (_, cells, _, _) := s in cells.

Lemma program_sound known p a n :
  program_elaborates known p a ->
  exists d s W, program_runs p (limit n) d s /\ store_has W (cells_of s) /\ outcome_has W d a.
Proof.
  intros P. inv P. apply topdecs_sound in H, H0.
  assert (S : forall W s, good n W s -> store_has W (cells_of s)) by now intros W [] [].
  destruct (H n (fun _ => None) literal Nothing (State 0 Bare Silence (limit n)) Nothing Nothing)
    as ([new|x] & s & defined & W & Run & _ & G & O); auto using empty_context_ok.
  - repeat split; try easy. clear. now induction n.
  - destruct O as (_ & I & N & _ & U).
    destruct (H0 n W I Nothing s defined Nothing) as (d & s2 & last & W2 & Run2 & _ & G2 & O);
      eauto using empty_context_ok.
    exists d, s2, W2. split; [eapply V_Program; eassumption|]. split; auto. destruct d; auto.
    destruct O as (_ & J & M & B & _). apply near_valid in M. exists J. auto.
  - exists (Fails x), s, W. eauto using V_LibraryFails.
Qed.
