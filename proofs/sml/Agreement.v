(* When a scope agrees with a static environment. What is asked of values is a parameter: their
   types, for a run, or only their status, for an interface. *)
From Typecert Require Export Interpretations.
Local Open Scope Z_scope.

Global Arguments find !a k /.

Definition relation := entry -> binding -> Prop.

Definition agree (P : relation) (f : key -> entry) (e : scope) := forall k, P (f k) (bound_to e k).
Notation all P a := (agree P (find a)).
Notation sees P ctx := (agree P (seen (layers_of ctx))).

(* Both sides bind the same names, so both shadow alike. *)
Definition exact (P : relation) :=
  P Unbound Missing /\ forall e b, P e b -> is_present b = is_bound e.

Section Shadowing.
  Variable P : relation.
  Hypothesis X : exact P.

  Lemma shadow_cover e b f c : P e b -> P f c -> P (shadow e f) (cover b c).
  Proof. intros H G. unfold shadow, cover. rewrite (proj2 X _ _ H). now destruct (is_bound e). Qed.

  Lemma all_empty : all P Empty Nothing.
  Proof. intros k. apply X. Qed.

  Lemma all_bind k e b a s : P e b -> all P a s -> all P (Bind k e a) (Local k b s).
  Proof.
    intros H A x. rewrite bound_local. apply shadow_cover; auto. destruct (key_eqb k x); auto.
    apply X.
  Qed.

  Lemma all_opened a new b older s :
    over new older s -> all P a new -> all P b older -> all P (Opened a b) s.
  Proof. intros O A B k. rewrite O. now apply shadow_cover. Qed.

  Lemma all_append a new b older :
    all P a new -> all P b older -> all P (append a b) (join new older).
  Proof. intros A B k. rewrite find_append, over_join. now apply shadow_cover. Qed.

  Lemma agree_layered a new l older s :
    over new older s -> all P a new -> agree P (seen l) older -> agree P (seen (layered a l)) s.
  Proof. intros O A B k. rewrite seen_layered, O. now apply shadow_cover. Qed.

  Lemma all_searchable a s : all P a s -> all P a (searchable s).
  Proof. intros A k. now rewrite bound_searchable. Qed.
End Shadowing.

Lemma agree_impl (P Q : relation) f e : (forall x b, P x b -> Q x b) -> agree P f e -> agree Q f e.
Proof. intros H A k. auto. Qed.

(** * Values, types and structures *)

Definition demand := interpretation -> status -> ty -> binding -> Prop.

Section Entries.
  Variable V : demand.

  (* A template's parameters are interpreted by its arguments. *)
  Fixpoint env_at (I : interpretation) (a : env) (k : key) (b : binding) {struct a} : Prop :=
    match a with
    | Empty => b = Missing
    | Bind x e rest =>
        if is_bound (if key_eqb x k then e else Unbound) then entry_ok I e b else env_at I rest k b
    | Opened newer rest => if is_bound (find newer k) then env_at I newer k b else env_at I rest k b
    | Instance t fs => env_at (compose I (Arguments fs)) t k b
    end
  with entry_ok (I : interpretation) (e : entry) (b : binding) {struct e} : Prop :=
    match e with
    | Unbound => b = Missing
    | Val st s => is_present b = true /\ V I st s b
    | Type_ _ _ a => exists s, b = Constructors s /\ forall k, env_at I a k (bound_to s k)
    | Str a => exists s, b = Module s /\ forall k, env_at I a k (bound_to s k)
    | _ => False
    end.

  Lemma entry_exact I : exact (entry_ok I).
  Proof. split; [reflexivity|]. intros [] b; simpl; intros; unpack; now subst. Qed.
End Entries.
Global Hint Resolve entry_exact : core.

Lemma entry_ok_impl (V U : demand) (R : interpretation -> interpretation -> Prop) :
  (forall I J phi, R I J -> R (compose I phi) (compose J phi)) ->
  (forall I J st s b, R I J -> V I st s b -> U J st s b) ->
  (forall a I J k b, R I J -> env_at V I a k b -> env_at U J a k b)
  /\ (forall e I J b, R I J -> entry_ok V I e b -> entry_ok U J e b).
Proof.
  intros C H. apply env_induction; simpl; intros; unpack; eauto;
    try (destruct (is_bound _); now eauto).
  destruct e; simpl in *; intuition eauto.
Qed.

Lemma is_bound_shadow a b : is_bound (shadow a b) = is_bound a || is_bound b.
Proof. now destruct a. Qed.

Lemma is_bound_realise_env phi k a : is_bound (find (realise_env a phi) k) = is_bound (find a k).
Proof.
  induction a; simpl; rewrite ?is_bound_shadow, ?is_bound_realise; try congruence.
  rewrite IHa. destruct (key_eqb _ _); now rewrite ?is_bound_realise.
Qed.

(* A demand that looks only at what a scheme means. *)
Definition semantic (V : demand) :=
  forall I J st s t b, (forall B, den I B s = den J B t) -> V I st s b -> V J st t b.

Section Semantic.
  Variable V : demand.
  Hypothesis S : semantic V.

  Lemma same_ok :
    (forall a I J k b, same I J -> env_at V I a k b -> env_at V J a k b)
    /\ (forall e I J b, same I J -> entry_ok V I e b -> entry_ok V J e b).
  Proof.
    apply entry_ok_impl; [apply same_compose|]. intros I J st s b E. apply S. intros.
    now apply den_same.
  Qed.

  Lemma realise_ok phi :
    (forall a I k b, env_at V I (realise_env a phi) k b <-> env_at V (compose I phi) a k b)
    /\ (forall e I b, entry_ok V I (realise_entry e phi) b <-> entry_ok V (compose I phi) e b).
  Proof.
    apply env_induction.
    - reflexivity.
    - intros x e rest IHe IH I k b. simpl.
      destruct (key_eqb x k); simpl; auto. rewrite is_bound_realise. now destruct (is_bound e).
    - intros a rest IHa IH I k b. simpl. rewrite is_bound_realise_env. now destruct (is_bound _).
    - intros t fs _ I k b. simpl.
      split; apply same_ok; [|apply same_sym]; apply same_realised_arguments.
    - intros n f a IH I b. simpl.
      split; intros (s & E & H); exists s; split; auto; intros; now apply IH.
    - intros a IH I b. simpl.
      split; intros (s & E & H); exists s; split; auto; intros; now apply IH.
    - intros [] N I b; try easy. simpl.
      split; intros [P H]; split; auto; revert H; apply S; intros; now rewrite den_realise.
  Qed.

  Lemma env_at_find a : forall I k b, env_at V I a k b <-> entry_ok V I (find a k) b.
  Proof.
    induction a as [|x e rest IH|a IHa rest IH|t IH fs]; intros I k b; cbn [env_at find];
      unfold shadow.
    - reflexivity.
    - destruct (key_eqb x k); [destruct (is_bound e)|]; simpl; now auto.
    - now destruct (is_bound _).
    - rewrite IH. symmetry. apply realise_ok.
  Qed.

  Lemma all_at I a s : all (entry_ok V I) a s <-> forall k, env_at V I a k (bound_to s k).
  Proof. split; intros H k; apply env_at_find, H. Qed.

  Lemma str_ok I a b : entry_ok V I (Str a) b <-> exists s, b = Module s /\ all (entry_ok V I) a s.
  Proof. split; intros (s & E & H); exists s; split; auto; now apply all_at. Qed.

  Lemma type_ok I n f a b :
    entry_ok V I (Type_ n f a) b <-> exists s, b = Constructors s /\ all (entry_ok V I) a s.
  Proof. split; intros (s & E & H); exists s; split; auto; now apply all_at. Qed.

  Lemma module_ok I a s : all (entry_ok V I) a s -> entry_ok V I (Str a) (Module s).
  Proof. intros. apply str_ok. eauto. Qed.

  Lemma constructors_ok I n f a s :
    all (entry_ok V I) a s -> entry_ok V I (Type_ n f a) (Constructors s).
  Proof. intros. apply type_ok. eauto. Qed.

  Lemma all_same I J a s : same I J -> all (entry_ok V I) a s -> all (entry_ok V J) a s.
  Proof. intros E. apply agree_impl. intros x b. now apply same_ok. Qed.

  Lemma all_realise I phi a s :
    all (entry_ok V I) (realise_env a phi) s <-> all (entry_ok V (compose I phi)) a s.
  Proof. rewrite !all_at. split; intros H k; apply realise_ok, H. Qed.

  Lemma all_instance I t fs s :
    all (entry_ok V I) (instance_of t fs) s <-> all (entry_ok V (compose I (Arguments fs))) t s.
  Proof.
    destruct t; try (now rewrite !all_at). apply (all_realise I (Arguments fs) (Instance t a)).
  Qed.

  Lemma all_replica I x n f a s older below :
    all (entry_ok V I) a s -> all (entry_ok V I) older below ->
    all (entry_ok V I) (Bind (Key Types x) (Type_ n f a) (append a older)) (replica x s below).
  Proof. intros. apply all_bind; auto using constructors_ok, all_append. Qed.

  Lemma all_replica_alone I x n f a s :
    all (entry_ok V I) a s ->
    all (entry_ok V I) (Bind (Key Types x) (Type_ n f a) a) (replica x s Nothing).
  Proof.
    intros A. apply all_bind; auto using constructors_ok.
    intros k. rewrite over_join. specialize (A k). now destruct (bound_to s k).
  Qed.

  Lemma all_typbinds I ctx binds before a :
    typbinds_elaborate ctx binds before a ->
    forall s, all (entry_ok V I) before s -> all (entry_ok V I) a (with_types binds s).
  Proof.
    induction 1; intros s A; simpl; auto using all_bind, constructors_ok, all_empty.
  Qed.

  (* [withtype] elaborates its bindings apart, and puts them on top. *)
  Lemma all_withtype I ctx binds before a :
    typbinds_elaborate ctx binds before a -> forall older s,
    all (entry_ok V I) (append before older) s ->
    all (entry_ok V I) (append a older) (with_types binds s).
  Proof.
    induction 1; intros older s A; simpl; auto.
    apply IHtypbinds_elaborate, all_bind; auto using constructors_ok, all_empty.
  Qed.

  (** ** Long identifiers *)

  Lemma member_ok I space id : forall a s,
    all (entry_ok V I) a s -> member id space a <> Unbound ->
    entry_ok V I (member id space a) (fetch id space s).
  Proof.
    assert (E : forall id, member id space Empty = Unbound) by (intros i; now induction i).
    induction id as [x|x id IH]; intros a s A; cbn [member fetch]; rewrite get_find; auto.
    specialize (A (Key Structures x)). destruct (find a _); cbn [components]; try now rewrite E.
    apply str_ok in A as (m & -> & A). now apply IH, all_searchable.
  Qed.

  Definition top_only (e : entry) :=
    match e with SigEntry _ | FunEntry _ _ | Basis _ | InFunctor => true | _ => false end.

  Lemma lookup_ok (P : relation) I ctx s space id e :
    (forall e b, P e b -> top_only e = false -> entry_ok V I e b) ->
    sees P ctx s -> lookup ctx space id = e -> e <> Unbound -> top_only e = false ->
    entry_ok V I e (fetch id space s).
  Proof.
    assert (E : forall id, member id space Empty = Unbound) by (intros i; now induction i).
    intros C A <-. unfold lookup. destruct id as [x|x id]; cbn [look_up fetch].
    - intros _. apply C, (A (Key space x)).
    - specialize (A (Key Structures x)). unfold seen in A. cbn [key_hash] in A.
      destruct (look _ _ _ _); cbn [components]; try now rewrite E.
      apply C, str_ok in A as (m & -> & A); auto. intros.
      now apply member_ok; [apply all_searchable|].
  Qed.
End Semantic.

Definition inert (b : binding) :=
  match b with Interface _ | FunctorClosure _ _ _ _ | Unit _ | UnderWay _ => True | _ => False end.

(* The Core asks nothing of signatures, functors and bases. *)
Definition usable (P : relation) : relation := fun e b => if top_only e then inert b else P e b.

Lemma usable_exact P : exact P -> exact (usable P).
Proof.
  intros [E H]. split; auto. intros e b. specialize (H e b). destruct e; auto; now destruct b.
Qed.

Lemma usable_entry V I e b : entry_ok V I e b -> usable (entry_ok V I) e b.
Proof. now destruct e. Qed.

Lemma usable_core P e b : usable P e b -> top_only e = false -> P e b.
Proof. unfold usable. now destruct (top_only e). Qed.
Global Hint Resolve usable_exact usable_entry : core.

(** * Contexts

   A scope agrees with a context under every interpretation that the context cannot tell from the
   present one. So the meaning of a fresh name, or of a variable that is being generalised, may
   change and leave the agreement standing. *)

Definition family := interpretation -> relation.

Definition context_ok (P : family) (I : interpretation) (ctx : context) (e : scope) :=
  valid I /\ forall J, near (level_of ctx) (stamps_of ctx) I J -> sees (P J) ctx e.

Definition bound_ok (P : family) (level : Z) (used : stamps) I (a : env) (new : scope) :=
  forall J, near level used I J -> all (P J) a new.

(* What a declaration in [ctx] has bound, with meanings for the names that it made. *)
Definition declared_ok (P : family) I (ctx : context) (a : env) (used : stamps) (new : scope) :=
  grows (stamps_of ctx) used
  /\ exists J, near (level_of ctx) (stamps_of ctx) I J /\ bound_ok P (level_of ctx) used J a new.

Lemma level_after ctx a used : level_of (after ctx a used) = level_of ctx.
Proof. now destruct ctx. Qed.
Lemma stamps_after ctx a used : stamps_of (after ctx a used) = used.
Proof. now destruct ctx. Qed.
Lemma with_stamps_after ctx used : with_stamps ctx used = after ctx Empty used.
Proof. now destruct ctx. Qed.

Lemma context_now P I ctx e : context_ok P I ctx e -> sees (P I) ctx e.
Proof. intros [V H]. auto. Qed.

Lemma context_near P I J ctx e :
  context_ok P I ctx e -> near (level_of ctx) (stamps_of ctx) I J -> context_ok P J ctx e.
Proof. intros [V H] N. split; eauto using near_trans. Qed.

Lemma context_impl (P Q : family) I ctx e :
  (forall J x b, P J x b -> Q J x b) -> context_ok P I ctx e -> context_ok Q I ctx e.
Proof. intros H [V C]. split; auto. intros J N k. now apply H, C. Qed.

Lemma bound_impl (P Q : family) level used I a new :
  (forall J x b, P J x b -> Q J x b) -> bound_ok P level used I a new ->
  bound_ok Q level used I a new.
Proof. intros H C J N k. now apply H, C. Qed.

Lemma bound_near P level before used I J a new :
  grows before used -> near level before I J ->
  bound_ok P level before I a new -> bound_ok P level used J a new.
Proof. intros G N B K M. eauto using near_trans. Qed.

Lemma context_after (P : family) I J ctx a used new e e' :
  (forall K, exact (P K)) -> over new e e' -> context_ok P I ctx e -> grows (stamps_of ctx) used ->
  near (level_of ctx) (stamps_of ctx) I J -> bound_ok P (level_of ctx) used J a new ->
  context_ok P J (after ctx a used) e'.
Proof.
  intros X O [V C] G N B. split; eauto. destruct ctx. simpl in *. intros K M.
  eapply agree_layered; eauto using near_trans.
Qed.

Lemma context_stamps (P : family) I J ctx used e :
  context_ok P I ctx e -> grows (stamps_of ctx) used -> near (level_of ctx) (stamps_of ctx) I J ->
  context_ok P J (with_stamps ctx used) e.
Proof. intros [V C] G N. split; eauto. destruct ctx. simpl in *. eauto using near_trans. Qed.

(* A declaration that makes no type name. *)
Lemma declared_now (P : family) I ctx a new :
  valid I -> bound_ok P (level_of ctx) (stamps_of ctx) I a new ->
  declared_ok P I ctx a (stamps_of ctx) new.
Proof. split; eauto. Qed.

(* One declaration after another. *)
Lemma declared_later (P : family) I J ctx inner middle a used new :
  grows (stamps_of ctx) middle -> near (level_of ctx) (stamps_of ctx) I J ->
  declared_ok P J (after ctx inner middle) a used new -> declared_ok P I ctx a used new.
Proof.
  unfold declared_ok. rewrite level_after, stamps_after. intros G N (H & K & M & B).
  split; eauto using grows_trans, near_trans.
Qed.
