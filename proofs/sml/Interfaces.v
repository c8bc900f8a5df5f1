(* The interface that a signature evaluates to specifies the same identifiers, with the same status,
   as the environment that it elaborates to. Types play no part, so neither do sharing and
   [where]. *)
From Typecert Require Export Values.

Definition status_is : demand := fun _ st _ b =>
  match b with Value s _ => s = st | External _ => st = Variable_ | _ => False end.

Definition shaped := entry_ok status_is literal.

Lemma status_semantic : semantic status_is.
Proof. easy. Qed.
Lemma shaped_exact : exact shaped.
Proof. apply entry_exact. Qed.
Global Hint Resolve status_semantic shaped_exact : core.

Lemma any_shape I J :
  (forall a k b, env_at status_is I a k b -> env_at status_is J a k b)
  /\ (forall e b, entry_ok status_is I e b -> entry_ok status_is J e b).
Proof. destruct (entry_ok_impl status_is status_is (fun _ _ => True)); eauto. Qed.

Lemma core_shaped R I e b : core R I e b -> shaped e b.
Proof.
  apply (entry_ok_impl _ _ (fun _ _ => True)); auto.
  now intros ? ? st s c _ [(v & -> & _)|(-> & name & ->)].
Qed.

Lemma shaped_realise a phi i : all shaped a i -> all shaped (realise_env a phi) i.
Proof. intros A. apply all_realise; auto. revert A. apply agree_impl, any_shape. Qed.

Lemma shaped_instance t fs i : all shaped t i -> all shaped (instance_of t fs) i.
Proof. intros A. apply all_instance; auto. revert A. apply agree_impl, any_shape. Qed.

Lemma shaped_linked ls a i : all shaped a i -> all shaped (linked ls a) i.
Proof. destruct ls as [|[]]; auto. apply shaped_realise. Qed.

Definition template (p : package) := let (t, _) := p in t.

(* What a signature expression needs of its scope. *)
Definition outline : relation := fun e b =>
  match e with
  | SigEntry p => exists i, b = Interface i /\ all shaped (template p) i
  | _ => usable shaped e b
  end.

Lemma outline_exact : exact outline.
Proof.
  split; [reflexivity|]. intros e b H.
  destruct e; try exact (proj2 (usable_exact _ shaped_exact) _ _ H). now destruct H as (i & -> & _).
Qed.
Global Hint Resolve outline_exact : core.

Lemma outline_after ctx a used new e e' :
  over new e e' -> sees outline ctx e -> all shaped a new -> sees outline (after ctx a used) e'.
Proof.
  intros O C A. destruct ctx. eapply agree_layered; eauto. revert A. apply agree_impl.
  now intros [].
Qed.

Lemma outline_stamps ctx used e : sees outline ctx e -> sees outline (with_stamps ctx used) e.
Proof. now destruct ctx. Qed.

Lemma shaped_value x st t a i :
  all shaped a i -> all shaped (Bind (Key Values x) (Val st t) a) (with_spec i st x).
Proof. now apply all_bind. Qed.

Lemma valdescs_shaped ctx descs before a :
  valdescs_elaborate ctx descs before a ->
  forall i, all shaped before i -> all shaped a (valdescs_interface descs i).
Proof. induction 1; intros; cbn [valdescs_interface]; auto using shaped_value. Qed.

Lemma conbinds_shaped ctx binds st result before a :
  conbinds_elaborate ctx binds st result before a ->
  forall i, all shaped before i -> all shaped a (conbinds_interface binds st i).
Proof. induction 1; intros; cbn [conbinds_interface]; auto using shaped_value. Qed.

Lemma typdescs_shaped descs e stamp : forall j before i,
  all shaped before i ->
  all shaped (typdesc_env descs e stamp j before) (typdescs_interface descs i).
Proof.
  induction descs as [|[] rest IH]; intros; cbn [typdesc_env typdescs_interface]; auto.
  apply IH, all_bind; auto. apply constructors_ok; auto using all_empty.
Qed.

Lemma datbinds_shaped ctx binds es stamp j before a :
  datbinds_elaborate ctx binds es stamp j before a ->
  forall i, all shaped before i -> all shaped a (datbinds_interface binds i).
Proof.
  induction 1; intros; cbn [datbinds_interface]; auto.
  apply IHdatbinds_elaborate, all_replica; auto. eapply conbinds_shaped; eauto using all_empty.
Qed.

Lemma named_shaped ctx e x p :
  sees outline ctx e -> lookup ctx Signatures (Id x) = SigEntry p ->
  all shaped (template p) (interface (SigId x) e).
Proof.
  intros C L. specialize (C (Key Signatures x)).
  change (seen _ _) with (lookup ctx Signatures (Id x)) in C.
  rewrite L in C. destruct C as (i & E & A). cbn [interface]. now rewrite E.
Qed.

Lemma sharing_specifies_nothing s a ls outside made found raised rest e i :
  constrained s a ls outside = Links made found raised ->
  specs_interface (specs_cons s rest) e i = specs_interface rest e i.
Proof. now destruct s. Qed.

Scheme sigexp_mut := Minimality for sigexp_elaborates Sort Prop
  with spec_mut := Minimality for spec_elaborates Sort Prop
  with specs_mut := Minimality for specs_elaborate Sort Prop
  with strdescs_mut := Minimality for strdescs_elaborate Sort Prop.

Lemma sigexp_shaped : forall ctx sigexp a used,
  sigexp_elaborates ctx sigexp a used -> forall e, sees outline ctx e ->
  all shaped a (interface sigexp e).
Proof.
  apply (sigexp_mut
    (fun ctx s a _ => forall e, sees outline ctx e -> all shaped a (interface s e))
    (fun ctx s a _ => forall e, sees outline ctx e -> all shaped a (spec_interface s e))
    (fun outer ctx ss before _ a _ =>
        forall base e i, sees outline outer base -> sees outline ctx e ->
       over i base e -> all shaped before i -> all shaped a (specs_interface ss e i))
    (fun ctx ds before a _ => forall e i, sees outline ctx e -> all shaped before i ->
       all shaped a (strdescs_interface ds e i))); intros; subst.
  - (* Sig_Specs *) eapply H0; eauto using all_empty. now intros k.
  - (* Sig_Id *) now apply shaped_instance, (named_shaped _ _ _ _ H1 H).
  - (* Sig_Where *) now apply shaped_linked, H0.
  - (* Spec_Val *) eapply valdescs_shaped; eauto using all_empty.
  - (* Spec_Type *) now apply typdescs_shaped, all_empty.
  - (* Spec_Eqtype *) now apply typdescs_shaped, all_empty.
  - (* Spec_Abbreviation *) eapply (all_typbinds _ status_semantic _ _ _ _ _ H), all_empty. auto.
  - (* Spec_Datatype *)
    inv H. eapply all_withtype; eauto. eapply datbinds_shaped; eauto using all_empty.
  - (* Spec_Replicate *)
    eapply (lookup_ok _ status_semantic outline literal), type_ok in H as (c & F & A); eauto;
      try easy;
      [|now intros []].
    cbn [spec_interface]. rewrite F. now apply all_replica_alone.
  - (* Spec_Exception *) eapply conbinds_shaped; eauto using all_empty.
  - (* Spec_Structure *) apply H0; auto using all_empty.
  - (* Spec_Include *) now apply H0.
  - (* Specs_None *) now apply shaped_linked.
  - (* Specs_Share *) erewrite sharing_specifies_nothing; eauto.
  - (* Specs_ShareEquality *)
    erewrite sharing_specifies_nothing; eauto using outline_after, shaped_linked.
  - (* Specs_More *)
    apply (H2 base); eauto using outline_after, over_join, all_append.
    intros k. now rewrite !over_join, H5, cover_assoc.
  - (* Strdesc_None *) assumption.
  - (* Strdesc_More *)
    apply H2; auto using outline_stamps. apply all_bind; auto. apply module_ok; auto.
Qed.

Lemma signature_shaped ctx sigexp p e :
  signature_is ctx sigexp p -> sees outline ctx e -> all shaped (template p) (interface sigexp e).
Proof.
  intros S C. inv S; [|eapply named_shaped; eassumption].
  inv H0. eapply shaped_realise, sigexp_shaped; eassumption.
Qed.
