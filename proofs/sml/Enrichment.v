(* A structure whose environment enriches another, cut down to that one's interface, agrees with
   it. *)
From Typecert Require Export Interfaces.

Section Cutting.
  Variable R : value -> ty -> Prop.
  Notation at_ := (env_at (typed_by R)).
  Notation shape_at := (env_at status_is).

  Lemma present_at V I a k b : semantic V -> env_at V I a k b -> is_present b = is_bound (find a k).
  Proof. intros S H. now apply (entry_exact V I), env_at_find. Qed.

  Lemma missing_at V I a k : semantic V -> is_bound (find a k) = false -> env_at V I a k Missing.
  Proof. intros S H. apply env_at_find; auto. now destruct (find a k). Qed.

  (* Each member that the environment binds is right, once it is cut. *)
  Definition cuts_to (I : interpretation) (a : env) (whole : scope) := forall J k i,
    is_bound (find a k) = true -> shape_at J a k i -> at_ I a k (cut_binding i (bound_to whole k)).

  Lemma cut_at I J a whole i :
    cuts_to I a whole -> (forall k, shape_at J a k (bound_to i k)) ->
    forall k, at_ I a k (bound_to (cut i whole) k).
  Proof.
    intros C S k. specialize (S k). pose proof (present_at _ _ _ _ _ status_semantic S) as P.
    destruct (is_bound (find a k)) eqn:B.
    - specialize (C J k _ B S). rewrite bound_cut; auto.
      now rewrite (present_at _ _ _ _ _ (typed_semantic R) C), B.
    - assert (M : bound_to i k = Missing) by now destruct (bound_to i k).
      rewrite bound_cut; rewrite M; auto using missing_at.
  Qed.

  Lemma cut_value I J st s wanted t b i :
    core R I (Val st s) b -> wanted = Variable_ \/ wanted = st ->
    (forall B, kinded B -> exists C, kinded C /\ den I B t = den I C s) ->
    entry_ok status_is J (Val wanted t) i -> core R I (Val wanted t) (cut_binding i b).
  Proof.
    intros [_ H] S G [_ Shape].
    assert (cut_binding i b = with_status b wanted) as ->
    by (destruct i; simpl in Shape; now subst).
    destruct H as [(v & -> & O & H)|(-> & name & ->)].
    - apply core_value; [now destruct S; subst|]. intros B K. destruct (G B K) as (C & ? & ->).
      auto.
    - split; auto. right. split; [tauto|now exists name].
  Qed.

  Lemma cut_itself :
    (forall a I J k b i, at_ I a k b -> shape_at J a k i -> at_ I a k (cut_binding i b))
    /\ (forall e I J b i, core R I e b -> entry_ok status_is J e i -> core R I e (cut_binding i b)).
  Proof.
    apply env_induction.
    - simpl. intros. now subst.
    - intros x e rest IHe IH I J k b i. simpl. destruct (is_bound _); [apply IHe|apply IH].
    - intros a rest IHa IH I J k b i. simpl. destruct (is_bound _); [apply IHa|apply IH].
    - intros t fs IH I J k b i. apply IH.
    - intros n f a IH I J b i (s & -> & A) (j & -> & S). eexists. split; [reflexivity|].
      eapply cut_at; [|exact S]. intros K k c _. apply IH, A.
    - intros a IH I J b i (s & -> & A) (j & -> & S). eexists. split; [reflexivity|].
      eapply cut_at; [|exact S]. intros K k c _. apply IH, A.
    - intros [] N I J b i H S; try easy; [now rewrite S|]. eapply cut_value; eauto.
  Qed.

  Lemma cuts_empty I whole : cuts_to I Empty whole.
  Proof. easy. Qed.

  Lemma cuts_bind I x e rest whole :
    (forall J i, entry_ok status_is J e i -> core R I e (cut_binding i (bound_to whole x))) ->
    cuts_to I rest whole -> cuts_to I (Bind x e rest) whole.
  Proof.
    intros E C J k i. simpl. rewrite is_bound_shadow.
    destruct (key_eqb_spec x k) as [<-|]; [|apply C].
    destruct (is_bound e); [intros _; apply E|apply C].
  Qed.

  Lemma found I a whole k e :
    all (core R I) a whole -> get a k = e -> core R I e (bound_to whole k).
  Proof. intros A <-. rewrite get_find. apply A. Qed.

  Lemma contained_cuts I cons c wanted :
    all (core R I) cons c -> contained_in wanted cons = true -> cuts_to I wanted c.
  Proof.
    intros A. induction wanted as [|k [] rest IH| |]; try easy. cbn [contained_in]. intros H.
    unpack.
    apply cuts_bind; auto. intros J i. apply cut_itself. eapply found; eassumption.
  Qed.

  Lemma enriches_cuts I actual wanted :
    valid I -> enriches actual wanted -> forall whole, all (core R I) actual whole ->
    cuts_to I wanted whole.
  Proof.
    intros V. induction 1; intros whole A.
    - intros J k i _. apply cut_itself, all_at; auto.
    - apply cuts_empty.
    - apply cuts_bind; auto. intros J i. eapply cut_value; eauto using found, generalises_den.
      apply orb_true_iff in H0 as [|]; unpack; auto.
    - apply cuts_bind; auto. intros J i (j & -> & S).
      eapply found, type_ok in H as (c & -> & C); eauto. eexists. split; [reflexivity|].
      eapply cut_at; [|exact S].
      apply orb_true_iff in H0 as [|]; unpack; [subst; apply cuts_empty|eauto using contained_cuts].
    - apply cuts_bind; auto. intros J i (j & -> & S).
      eapply found, str_ok in H as (c & -> & C); eauto. eexists. split; [reflexivity|].
      eapply cut_at; [|exact S]. auto.
    - intros J k i. simpl. rewrite is_bound_shadow.
      destruct (is_bound (find newer k)) eqn:B;
        [intros _; now apply IHenriches1|now apply IHenriches2].
    - intros J k i B S. simpl in B. rewrite is_bound_realise in B. cbn [env_at] in *.
      apply realise_ok; auto. apply (IHenriches whole A J); [now rewrite is_bound_realise_env|].
      now apply realise_ok.
  Qed.

  Lemma enrichment_sound I actual wanted whole i :
    valid I -> enriches actual wanted -> all (core R I) actual whole -> all shaped wanted i ->
    all (core R I) wanted (cut i whole).
  Proof.
    intros V E A S. apply all_at; auto. eapply cut_at; [eapply enriches_cuts; eassumption|].
    apply all_at; auto. exact S.
  Qed.
End Cutting.
