(* Structure expressions and declarations are sound. *)
From Typecert Require Export Core Packages.
Local Open Scope Z_scope.

(* A functor is good if its body runs safely on every structure that has its parameter's package,
   and gives a structure that has its result's. No value holds a functor, so this is no circle. *)
Definition functor_ok (W : store_typing) (I : interpretation) (p r : package) (b : binding) :=
  exists x i body home, b = FunctorClosure x i body home /\ all shaped (template p) i /\
    forall n W' s G actual applications,
      extends W W' -> good n W' s -> package_ok (has W') I no_functions G p actual ->
      ends n W' (strexp_evaluates (functor_scope home x actual applications) s body)
           (fun U new =>
               exists H, package_ok (has U) I (arguments I no_functions G (slots_in p)) H r new).

Inductive top (W : store_typing) (I : interpretation) : entry -> binding -> Prop :=
  | top_core e b : core (has W) I e b -> top W I e b
  | top_signature p i : all shaped (template p) i -> top W I (SigEntry p) (Interface i)
  | top_functor p r b : functor_ok W I p r b -> top W I (FunEntry p r) b
  | top_basis a s : (forall k, top W I (find a k) (bound_to s k)) -> top W I (Basis a) (Unit s)
  | top_inside applications : top W I InFunctor (UnderWay applications).

Lemma top_usable W I e b : top W I e b -> usable (core (has W) I) e b.
Proof. intros [| |? ? ? (? & ? & ? & ? & -> & _)| |]; try easy. now apply usable_entry. Qed.

Lemma top_outline W I e b : top W I e b -> outline e b.
Proof.
  intros [x c H| |? ? ? (? & ? & ? & ? & -> & _)| |]; try easy; [|simpl; eauto].
  apply core_shaped in H. now destruct x.
Qed.

Lemma top_exact W I : exact (top W I).
Proof. split; [now apply top_core|]. intros e b H. eapply outline_exact, top_outline, H. Qed.
Global Hint Resolve top_exact : core.

Lemma top_extends W W' I e b : extends W W' -> top W I e b -> top W' I e b.
Proof.
  intros E. induction 1; eauto using top, core_extends.
  destruct H as (x & i & body & home & -> & S & H). apply top_functor.
  exists x, i, body, home. eauto 6 using extends_trans.
Qed.

(* Modules stand outside every value declaration. *)
Definition top_context W I ctx e := level_of ctx = 0 /\ context_ok (top W) I ctx e.

Lemma top_context_extends W W' I ctx e :
  extends W W' -> top_context W I ctx e -> top_context W' I ctx e.
Proof. intros E [L C]. split; auto. revert C. apply context_impl. eauto using top_extends. Qed.

Lemma top_valid W I ctx e : top_context W I ctx e -> valid I.
Proof. now intros (_ & V & _). Qed.

Lemma top_after W I J ctx a used new e :
  top_context W I ctx e -> grows (stamps_of ctx) used -> near (level_of ctx) (stamps_of ctx) I J ->
  bound_ok (top W) (level_of ctx) used J a new ->
  top_context W J (after ctx a used) (join_global new e).
Proof.
  intros [L C]. split; [now rewrite level_after|].
  eapply context_after; eauto using over_join_global.
Qed.

Lemma core_top W level used I a new :
  bound_ok (core (has W)) level used I a new -> bound_ok (top W) level used I a new.
Proof. apply bound_impl, top_core. Qed.

Lemma top_stamps W I J ctx used e :
  top_context W I ctx e -> grows (stamps_of ctx) used -> near (level_of ctx) (stamps_of ctx) I J ->
  top_context W J (with_stamps ctx used) e.
Proof. intros [L C]. split; [now destruct ctx|]. eapply context_stamps; eassumption. Qed.

Lemma top_lookup W I ctx e space x :
  sees (top W I) ctx e -> top W I (lookup ctx space (Id x)) (bound_to e (Key space x)).
Proof. intros C. apply (C (Key space x)). Qed.

Lemma top_signature_shaped W I ctx e used sigexp p :
  top_context W I ctx e -> signature_is (with_stamps ctx used) sigexp p ->
  all shaped (template p) (interface sigexp e).
Proof.
  intros [_ C] S. eapply signature_shaped, outline_stamps; [eassumption|].
  eapply agree_impl, context_now, C. apply top_outline.
Qed.

Ltac carry_context :=
  repeat match goal with
  | E : extends ?W _, C : top_context ?W _ _ _ |- _ => apply (top_context_extends _ _ _ _ _ E) in C
  end.

Definition module_safe (run : scope -> state -> declared -> state -> Prop) ctx a used :=
  forall n W I e s, top_context W I ctx e -> good n W s ->
  ends n W (run e s) (fun W' => declared_ok (core (has W')) I ctx a used).

Definition modules_safe (run :
    scope -> state -> scope -> declared -> state -> Prop) ctx before a used :=
  forall n W I e s old, top_context W I ctx e -> good n W s ->
  bound_ok (core (has W)) (level_of ctx) (stamps_of ctx) I before old ->
  ends n W (run e s old) (fun W' => declared_ok (core (has W')) I ctx a used).

Definition strexp_safe ctx x := module_safe (fun e s => strexp_evaluates e s x) ctx.
Definition strdec_safe ctx d := module_safe (fun e s => strdec_evaluates e s d) ctx.
Definition strdecs_safe ctx ds := modules_safe (fun e s => strdecs_evaluate e s ds) ctx.
Definition strbinds_safe ctx binds := modules_safe (fun e s => strbinds_evaluate e s binds) ctx.

Lemma struct_safe ctx ds a used :
  strdecs_safe ctx ds Empty a used -> strexp_safe ctx (Struct ds) a used.
Proof.
  intros D n W I e s C G. eapply ends_by; [eapply (D n W I e s Nothing)|apply V_Struct|]; auto.
Qed.

Lemma strid_safe ctx id a :
  lookup ctx Structures id = Str a -> strexp_safe ctx (StrId id) a (stamps_of ctx).
Proof.
  intros L n W I e s (_ & V & C) G.
  assert (H : forall J, near (level_of ctx) (stamps_of ctx) I J ->
              exists m, fetch id Structures e = Module m /\ all (core (has W) J) a m).
  { intros J N. apply str_ok; auto. eapply core_lookup; eauto; try easy.
    eapply agree_impl, C, N. apply top_usable. }
  destruct (H I) as (m & F & _); auto. eapply ends_now; [apply V_StrId, F|exact G|].
  apply declared_now; auto. intros J N. destruct (H J N) as (m' & F' & A).
  now replace m with m' by congruence.
Qed.

Lemma transparent_safe ctx x actual used sigexp t made fs :
  strexp_safe ctx x actual used -> signature_is (with_stamps ctx used) sigexp (Package t made) ->
  matches used actual (Package t made) fs ->
  strexp_safe ctx (Transparent x sigexp) (instance_of t fs) used.
Proof.
  intros X S M n W I e s C G. destruct (X n W I e s C G) as (d & s1 & W1 & Run & E & G1 & O).
  eexists _, s1, W1. splits; eauto using V_Transparent. destruct d; auto.
  destruct O as (U & J & N & B). split; auto. exists J. split; auto. rewrite (proj1 C) in *.
  eapply match_instance; eauto. apply (top_signature_shaped _ _ _ _ _ _ _ C S).
Qed.

Lemma declared_unpacked R I J G ctx middle p stamp a used new :
  level_of ctx = 0 -> grows (stamps_of ctx) middle -> near 0 (stamps_of ctx) I J ->
  unpacks middle p stamp a used -> package_ok R J no_functions G p new ->
  declared_ok (core R) I ctx a used new.
Proof.
  intros L U N Un P. edestruct unpack_sound as (? & K & ? & ? & _); [|exact Un|exact P|]; eauto.
  unfold declared_ok. rewrite L. split; eauto using grows_trans, near_trans.
Qed.

Lemma opaque_safe ctx x actual middle sigexp p fs stamp a used :
  strexp_safe ctx x actual middle -> signature_is (with_stamps ctx middle) sigexp p ->
  matches middle actual p fs -> unpacks middle p stamp a used ->
  strexp_safe ctx (Opaque x sigexp) a used.
Proof.
  intros X S M Un n W I e s C G. destruct (X n W I e s C G) as (d & s1 & W1 & Run & E & G1 & O).
  eexists _, s1, W1. splits; eauto using V_Opaque. destruct d; auto.
  destruct O as (U & J & N & B). pose proof (proj1 C) as L. rewrite L in *.
  eapply declared_unpacked; eauto. eapply match_package; eauto using top_signature_shaped.
Qed.

Lemma apply_safe ctx site f argument actual middle p t made fs stamp a used :
  strexp_safe ctx argument actual middle ->
  lookup ctx Functors (Id f) = FunEntry p (Package t made) ->
  matches middle actual p fs -> unpacks middle (Package t (passed made fs)) stamp a used ->
  strexp_safe ctx (Apply site f argument) a used.
Proof.
  intros X Lookup M Un n W I e s C G.
  after_declaration X as whole (U & J & N & B) else eapply V_ApplyFails. carry_context.
  destruct C as (L & _ & C). pose proof (top_lookup _ _ _ _ Functors f (C J N)) as F.
  rewrite Lookup in F. rewrite L in *. inversion F as [? ? No| |? ? ? Functor| |]; subst; [easy|].
  destruct Functor as (x & i & body & home & Closure & S & Body).
  eapply ends_by;
    [eapply Body; eauto; eapply match_package; eauto|intros; eapply V_Apply; eassumption|].
  intros W2 new _ (H' & P). eapply declared_unpacked; eauto. eapply pass_package, P.
  intros j us. inv M. eapply matched_arguments; eauto.
Qed.

Lemma strlet_safe ctx ds inner middle body a used :
  strdecs_safe ctx ds Empty inner middle -> strexp_safe (after ctx inner middle) body a used ->
  strexp_safe ctx (StrLet ds body) a used.
Proof.
  intros D X n W I e s C G.
  after_declaration (D n W I e s Nothing) as new (U & J & N & B) else eapply V_StrLetFails; auto.
  carry_context.
  eapply ends_by; [eapply (X _ _ J (join_global new e)); eauto using top_after, core_top| |];
    cbv beta; eauto using V_StrLet, declared_later.
Qed.

Lemma core_declaration_safe ctx d a used :
  dec_elaborates (with_layers ctx (Table Leaf (layers_of ctx))) d a used ->
  strdec_safe ctx (Core d) a used.
Proof.
  intros D n W I e s (_ & V & C) G. destruct ctx.
  eapply ends_by; [eapply (declaration_safe n _ _ _ _ D W I e s); auto|apply V_Core|auto].
  split; auto. intros J N k. apply top_usable, (C J N k).
Qed.

Lemma structure_safe ctx binds a used :
  strbinds_safe ctx binds Empty a used -> strdec_safe ctx (Structure binds) a used.
Proof.
  intros D n W I e s C G. eapply ends_by; [eapply (D n W I e s Nothing)|apply V_Structure|]; auto.
Qed.

Lemma strlocal_safe ctx hidden inner middle ds a used :
  strdecs_safe ctx hidden Empty inner middle ->
  strdecs_safe (after ctx inner middle) ds Empty a used ->
  strdec_safe ctx (StrLocal hidden ds) a used.
Proof.
  intros H D n W I e s C G. eapply ends_by; [|apply V_StrLocal|intros ? ? _ O; exact O].
  eapply strlet_safe; eauto using struct_safe.
Qed.

Lemma no_strdecs_safe ctx a : strdecs_safe ctx strdecs_nil a a (stamps_of ctx).
Proof.
  intros n W I e s old C G B.
  eapply ends_now; [apply V_StrdecsNone|..]; eauto using declared_now, top_valid.
Qed.

Lemma strdecs_more_safe ctx d first middle rest before a used :
  strdec_safe ctx d first middle ->
  strdecs_safe (after ctx first middle) rest (append first before) a used ->
  strdecs_safe ctx (strdecs_cons d rest) before a used.
Proof.
  intros D R n W I e s old C G O.
  after_declaration D as new (U & J & N & B) else eapply V_StrdecsFail. carry_context.
  eapply ends_by;
    [eapply (R _ _ J (join_global new e) _ (join new old)); eauto using top_after, core_top| |];
    cbv beta; eauto using V_StrdecsMore, declared_later.
  rewrite level_after, stamps_after. intros K M. apply all_append; eauto using near_trans.
Qed.

Lemma no_strbinds_safe ctx a : strbinds_safe ctx NoStrbinds a a (stamps_of ctx).
Proof.
  intros n W I e s old C G B.
  eapply ends_now; [apply V_StrbindNone|..]; eauto using declared_now, top_valid.
Qed.

Lemma strbind_safe ctx x strexp inner middle rest before a used :
  strexp_safe ctx strexp inner middle ->
  strbinds_safe (with_stamps ctx middle) rest (Bind (Key Structures x) (Str inner) before) a used ->
  strbinds_safe ctx (Strbind x strexp rest) before a used.
Proof.
  intros X R n W I e s old C G O.
  after_declaration X as new (U & J & N & B) else eapply V_StrbindFails. carry_context.
  eapply ends_by;
    [eapply (R _ _ J e _ (Local (Key Structures x) (Module new) old)); eauto using top_stamps| |];
    cbv beta; rewrite ?with_stamps_after; eauto using V_StrbindMore, declared_later.
  rewrite level_after, stamps_after. intros K M. apply all_bind; eauto using near_trans.
  apply module_ok; auto. now apply B.
Qed.

Scheme strexp_mut := Minimality for strexp_elaborates Sort Prop
  with strdec_mut := Minimality for strdec_elaborates Sort Prop
  with strdecs_mut := Minimality for strdecs_elaborate Sort Prop
  with strbinds_mut := Minimality for strbinds_elaborate Sort Prop.
Combined Scheme structure_induction from strexp_mut, strdec_mut, strdecs_mut, strbinds_mut.

Lemma structures_safe :
  (forall ctx x a used, strexp_elaborates ctx x a used -> strexp_safe ctx x a used)
  /\ (forall ctx d a used, strdec_elaborates ctx d a used -> strdec_safe ctx d a used).
Proof.
  edestruct (structure_induction strexp_safe strdec_safe strdecs_safe strbinds_safe);
    [intros..|tauto];
    eauto 2 using struct_safe, strid_safe, transparent_safe, opaque_safe, apply_safe, strlet_safe,
      core_declaration_safe, structure_safe, strlocal_safe, no_strdecs_safe, strdecs_more_safe,
      no_strbinds_safe, strbind_safe.
Qed.

(** * Functor declarations *)

Lemma functor_sound W I ctx e x sigexp p stamp formal middle body a used ns r :
  top_context W I ctx e -> signature_is ctx sigexp p ->
  unpacks (stamps_of ctx) p stamp formal middle ->
  strexp_elaborates (functor_context ctx x formal middle) body a used ->
  packs (stamps_of ctx) (FormalStamp stamp) a used ns r ->
  functor_ok W I p r (FunctorClosure x (interface sigexp e) body e).
Proof.
  intros C S Un X P. do 4 eexists. splits; [reflexivity| |].
  { eapply top_signature_shaped with (used := stamps_of ctx); [exact C|now destruct ctx]. }
  intros n W' s G actual applications E Good Actual. carry_context. pose proof (proj1 C) as L.
  destruct (unpack_sound _ _ _ _ _ _ _ _ _ (top_valid _ _ _ _ C) Un Actual) as (U & J & N & B & M).
  eapply ends_by;
    [eapply (proj1 structures_safe _ _ _ _ X n W' J); [|exact Good]|intros ? ? Run; exact Run|].
  - eapply top_after; rewrite ?L; eauto. intros K Near.
    repeat apply all_bind; auto using all_empty, top_inside. apply top_core, module_ok; auto.
    now apply B.
  - unfold declared_ok, functor_context. rewrite level_after, stamps_after, L.
    intros W2 new _ (Grows & K & Near & O). inv Un. eapply pack_sound; eassumption.
Qed.
