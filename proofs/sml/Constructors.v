(* Declarations of datatypes and exceptions: each constructor gets a new tag, with its declared
   types. *)
From Typecert Require Export Values.
Local Open Scope Z_scope.

(* The name stands for a datatype, or for [exn], that admits equality when the name does. *)
Definition stands_for_data (I : interpretation) (n : tyname) :=
  exists m, (forall us, meaning I n us = Con m us) /\ is_data (Con m NoTys)
            /\ equality_of m = equality_of n.

Lemma exn_is_data I : stands_for_data I Exn.
Proof. now exists Exn. Qed.

Definition instances (I : interpretation) (s t : ty) := exists B, t = den I B s.

Lemma declared_types I ctx argument n ts s :
  valid I -> stands_for_data I n -> argument_elaborates ctx argument (Con n ts) s ->
  constructs s = true -> constructor_types (instances I s).
Proof.
  intros V (m & M & D & Q) A C. inv A; split.
  - intros t (B & ->). simpl. now rewrite M.
  - intros a b d (B & H). simpl in H. now rewrite M in H.
  - simpl in C. unpack. intros u (B & ->). simpl. rewrite M. split; [exact D|].
    unfold keeps_equality in H1. rewrite <- Q in H1. intros E. rewrite <- H0, den_apply.
    destruct m as [| | | | | | | |? ? ? [] ?| |]; try easy. now apply admits_fn.
  - simpl in C. unpack. intros a b d (B & X) (C & Y). simpl in X, Y. rewrite M in X, Y.
    inv X. inv Y. rewrite <- H0, !den_apply. congruence.
Qed.

Lemma one_constructor ctx x argument st result before a :
  conbinds_elaborate ctx (conbinds_cons (Conbind x argument) conbinds_nil) st result before a ->
  exists t, a = Bind (Key Values x) (Val st t) before /\ argument_elaborates ctx argument result t
            /\ scheme_in_scope t ctx = true /\ constructs t = true.
Proof.
  intros H. do 2 match goal with H : conbinds_elaborate _ _ _ _ _ _ |- _ => inv H end. eauto.
Qed.

Section Tags.
  Variables (n : nat) (level : Z) (used : stamps) (I : interpretation).
  Hypothesis V : valid I.

  Notation ok W := (bound_ok (core (has W)) level used I).

  (* Starting from [W], the tags taken so far agree with [a]. *)
  Definition tagged_ok (W : store_typing) (a : env) (made : tagged) :=
    let (new, s) := made in exists W', extends W W' /\ good n W' s /\ ok W' a new.

  Lemma tagged_none W s : good n W s -> tagged_ok W Empty (Tagged Nothing s).
  Proof. exists W. splits; auto. intros J _. now apply all_empty. Qed.

  Lemma with_tag_ok W before made st x t site applications :
    st = Constructor \/ st = Exception -> constructor_types (instances I t) ->
    within t level used true = true -> tagged_ok W before made ->
    tagged_ok W (Bind (Key Values x) (Val st t) before) (with_tag made st x site applications).
  Proof.
    destruct made as [new s]. intros S C T (U & E & G & B).
    pose proof (usage_extends _ _ _ (TagOf (instances I t)) G) as F.
    eexists. splits; [eapply extends_trans; eassumption|now apply allocate_good|].
    intros J N. apply all_bind; auto; [|now apply (bound_extends _ _ _ _ _ _ _ F B)].
    apply core_value; [destruct S; subst; simpl; eauto|].
    intros X _. apply has_tag. exists (instances I t). splits; auto using usage_now.
    exists X. eapply scheme_within; eassumption.
  Qed.

  Lemma constructors_sound W ctx binds st result before a site applications :
    conbinds_elaborate ctx binds st result before a -> st = Constructor ->
    level_of ctx = level -> stamps_of ctx = used ->
    forall m ts made, result = Con m ts -> stands_for_data I m -> tagged_ok W before made ->
    tagged_ok W a (with_constructors binds made site applications).
  Proof.
    induction 1; intros S L U m ts made R D T; auto. subst status_ result_.
    eapply IHconbinds_elaborate; eauto. apply with_tag_ok; eauto using declared_types.
    destruct ctx. simpl in *. congruence.
  Qed.

  Lemma datbinds_sound W ctx binds es stamp i before a site applications :
    datbinds_elaborate ctx binds es stamp i before a -> level_of ctx = level ->
    stamps_of ctx = used ->
    (forall j k e x, stands_for_data I (Declared stamp j k e x)) ->
    forall made, tagged_ok W before made ->
    tagged_ok W a (with_datatypes binds made site applications).
  Proof.
    induction 1; intros L U D [new s] T; auto. subst n0.
    apply IHdatbinds_elaborate; auto. destruct T as (W1 & E & G & B).
    assert (T : tagged_ok W1 cons_
        (with_constructors conbinds_ (Tagged Nothing s) site applications)).
    { eapply constructors_sound; eauto using tagged_none; try (now destruct ctx). }
    destruct (with_constructors _ _ _ _), T as (W2 & F & G2 & C).
    exists W2. splits; eauto using extends_trans.
    intros J N. apply all_replica; auto; [now apply C|now apply (bound_extends _ _ _ _ _ _ _ F B)].
  Qed.

  Lemma exceptions_sound W ctx e binds before a site :
    exbinds_elaborate ctx binds before a -> level_of ctx = level -> stamps_of ctx = used ->
    core_context (has W) I ctx e ->
    forall made, tagged_ok W before made ->
    all_exceptions binds e = true /\ tagged_ok W a (with_exceptions binds made site e).
  Proof.
    induction 1; intros L U C made T; auto.
    - apply IHexbinds_elaborate; auto. apply one_constructor in H as (t & -> & A & S & K).
      apply with_tag_ok; eauto using declared_types, exn_is_data.
      destruct ctx. simpl in *. congruence.
    - assert (F :
          forall J, near level used I J -> core (has W) J (Val Exception t) (fetch id Values e)).
      { intros J N. eapply core_lookup; eauto; try easy. apply C. congruence. }
      destruct made as [new s]. cbn [all_exceptions with_exceptions].
      rewrite missing_test, (proj1 (F I (near_refl _ _ _ V))).
      apply IHexbinds_elaborate; auto. destruct T as (W1 & E & G & B). exists W1. splits; auto.
      intros J N. apply all_bind; eauto using core_extends.
  Qed.
End Tags.

(* Each run of a datatype declaration makes types of its own, told apart by the state's next
   number. *)
Lemma datatypes_sound n W I ctx binds typbinds es stamp a used s site applications :
  datatypes_elaborate ctx binds typbinds es stamp a used -> valid I -> good n W s ->
  exists new s' W', with_datatypes binds (Tagged Nothing s) site applications = Tagged new s'
    /\ extends W W' /\ good n W' s'
         /\ declared_ok (core (has W')) I ctx a used (with_types typbinds new).
Proof.
  intros D V G. inv D.
  set (J := at_stamp I stamp (fun i k e x => Con (Declared (fresh s) i k e x))).
  assert (N : near (level_of ctx) (stamps_of ctx) I J) by now apply near_at_stamp.
  set (used := with_stamp _ _ _) in *.
  eapply (datbinds_sound n (level_of ctx) used J) with (made := Tagged Nothing s) (site := site)
    (applications := applications) in H3; eauto using tagged_none; try (now destruct ctx).
  - destruct (with_datatypes _ _ _ _) as [new s'], H3 as (W' & E & G' & B). exists new, s', W'.
    splits; auto. split; [now apply grows_with|]. exists J. split; auto.
    intros K M. eapply all_withtype; eauto.
  - intros j k e x. exists (Declared (fresh s) j k e x). simpl. now rewrite Z.eqb_refl.
Qed.

(** * abstype *)

(* The two lists bind the same types and values, in the same order. *)
Inductive alike : env -> scope -> Prop :=
  | alike_empty : alike Empty Nothing
  | alike_value x st t b a s :
      alike a s -> alike (Bind (Key Values x) (Val st t) a) (Local (Key Values x) b s)
  | alike_type x k f cons c a s :
      alike a s -> alike (Bind (Key Types x) (Type_ k f cons) a)
        (Local (Key Types x) (Constructors c) s).
Local Hint Constructors alike : core.

Lemma datatypes_alike ctx binds typbinds es stamp a used s site applications new s' :
  datatypes_elaborate ctx binds typbinds es stamp a used ->
  with_datatypes binds (Tagged Nothing s) site applications = Tagged new s' ->
  alike a (with_types typbinds new).
Proof.
  set (like := fun a made => let (new, _) := made : tagged in alike a new).
  assert (A : forall a s b t, alike a s -> alike b t -> alike (append a b) (join s t))
    by (induction 1; simpl; auto).
  assert (C : forall ctx binds st result before a,
      conbinds_elaborate ctx binds st result before a ->
              forall made, like before made ->
              like a (with_constructors binds made site applications)).
  { induction 1; intros [] L; auto. apply IHconbinds_elaborate. simpl. auto. }
  assert (D : forall ctx binds es stamp i before a,
      datbinds_elaborate ctx binds es stamp i before a ->
              forall made, like before made ->
              like a (with_datatypes binds made site applications)).
  { induction 1; intros [old u] L; auto. apply IHdatbinds_elaborate.
    apply C with (made := Tagged Nothing u) in H1; [|constructor].
    destruct (with_constructors _ _ _ _). constructor. auto. }
  assert (T : forall ctx binds before a, typbinds_elaborate ctx binds before a ->
              forall b s, alike (append before b) s -> alike (append a b) (with_types binds s)).
  { induction 1; intros; auto. apply IHtypbinds_elaborate. simpl. auto. }
  intros H E. inv H. eapply T; eauto.
  apply D with (made := Tagged Nothing s) in H4; [|constructor]. now rewrite E in H4.
Qed.

Lemma types_only_ok R I a s : alike a s -> all (core R I) (types_only a) (without_constructors s).
Proof.
  induction 1; simpl; auto using all_empty.
  apply all_bind; auto. apply constructors_ok; auto using all_empty.
Qed.

(* Each abstract name stands for the datatype that it hides. *)
Lemma hide_ok R level used I old hidden made slots a new :
  valid I -> is_unused used hidden = true -> bound_ok (core R) level used I a new ->
  exists J, near level used I J
    /\ bound_ok (core R) level (with_stamp used hidden slots) J
         (realise_env a (Hides old hidden made)) new.
Proof.
  intros V U B.
  set (J := at_stamp I hidden (fun i k e x us =>
         if e then unit_type else meaning I (head_name (renamed (slot_of made i) old i)) us)).
  assert (N : near level used I J) by now apply near_at_stamp.
  exists J. split; auto. intros K M. apply all_realise; auto. apply B.
  pose proof (near_trans _ _ _ _ _ _ (grows_with _ _ _ U) N M) as ([A F] & S & Fr).
  assert (H : forall s i k e x us,
    named (compose K (Hides old hidden made)) (Declared s i k e x) us
      = named I (Declared s i k e x) us
    \/ named (compose K (Hides old hidden made)) (Declared s i k e x) us
      = named K (Declared s i k e x) us).
  { intros. cbn [compose named]. destruct (_ && _) eqn:E; auto. left. unpack. subst s.
    destruct M as (_ & -> & _); [|apply in_use_with]. cbn [J at_stamp named].
    now rewrite Z.eqb_refl, H0. }
  repeat split; auto.
  - intros s i k x us Q. destruct (H s i k true x us) as [-> | ->]; auto. now apply V.
  - intros s i k e x us Q. destruct (H s i k e x us) as [-> | ->]; auto.
Qed.
