(** Subject reduction for big-step evaluation (section 3.3). *)
From Typecert Require Import Rules Lookup Schemes Typing.

Scheme value_has_type_mutual := Minimality for value_has_type Sort Prop
  with agrees_mutual := Minimality for agrees Sort Prop.
Combined Scheme value_typing_mutual from value_has_type_mutual, agrees_mutual.

(** The paper's [sem_gen]: the value has every instance of the scheme. *)
Definition value_has_scheme (v : value) (s : scheme) : Prop :=
  forall t, instance s t -> value_has_type v t.

Lemma subst_specialise σ t θ : exists θ',
  subst_scheme σ (specialise (generalise t Empty) θ) = specialise (generalise t Empty) θ'.
Proof.
  destruct (substitution_exists (fun a => subst_scheme σ (image θ a a)) (generalise t Empty)) as [θ' E].
  exists θ'. rewrite E. clear. unfold generalise. induction t; simpl in *; congruence.
Qed.

Lemma value_typing_stable σ :
  (forall v t, value_has_type v t -> value_has_type v (subst_ty σ t)) /\
  (forall ρ Γ, agrees ρ Γ -> agrees ρ (subst_ctx σ Γ)).
Proof.
  apply value_typing_mutual; intros; simpl;
    try solve [econstructor; eauto using typing_is_stable_under_substitution].
  destruct (subst_specialise σ t θ) as [θ' ->]. now constructor.
Qed.

(** The paper's [sem_gen_gen_type]. *)
Lemma value_generalises v t Γ : value_has_type v t -> value_has_scheme v (generalise t Γ).
Proof. intros V u [g ->]. rewrite fill_generalise. now apply value_typing_stable. Qed.

(** Rule A_Bind, with its one typing of the value, says just what the paper's [match_cons] says
    with infinitely many. *)
Theorem agrees_bind ρ Γ x v s :
  agrees (EnvBind x v ρ) (Bind x s Γ) <-> agrees ρ Γ /\ value_has_scheme v s.
Proof.
  split.
  - inversion 1; subst. split; [assumption|].
    intros u ?%specialise_less_general. eapply value_generalises; eassumption.
  - intros [A V]. destruct (generalise_typical s Empty) as (t & T%V & [θ ->]%specialise_exact).
    now constructor.
Qed.

Lemma agrees_trivial ρ Γ x v t :
  agrees ρ Γ -> value_has_type v t -> agrees (EnvBind x v ρ) (Bind x (trivial t) Γ).
Proof. intros. apply agrees_bind. split; [assumption|]. now intros u <-%instance_trivial. Qed.

Lemma agrees_lookup x v s ρ : forall Γ, agrees ρ Γ ->
  env_lookup ρ x = EnvFound v -> lookup Γ x = Found s -> value_has_scheme v s.
Proof.
  induction ρ as [|y u rest IH]; [discriminate|]. intros Γ A.
  inversion A; subst. apply agrees_bind in A as [A V].
  rewrite env_lookup_bind, lookup_bind. destruct (String.eqb x y); [now intros [= <-] [= <-]|now apply IH].
Qed.

Theorem subject_reduction ρ e v : eval ρ e v ->
  forall Γ t, has_type Γ e t -> agrees ρ Γ -> value_has_type v t.
Proof.
  induction 1; intros Γ u T A; try solve [econstructor; eassumption]; inversion T; subst.
  - now constructor.
  - eapply agrees_lookup, instantiate_exact; eauto.
  - assert (value_has_type (Closure x e ρ') (TArrow a u)) as V by eauto. inversion V; subst.
    match goal with F : has_type _ (Lam _ _) _ |- _ => inversion F; subst end.
    eauto using agrees_trivial.
  - assert (value_has_type (RecClosure f x e ρ') (TArrow a u)) as V by eauto. inversion V; subst.
    match goal with F : has_type _ (Rec _ _ _) _ |- _ => inversion F; subst end.
    eapply IHeval3; [eassumption|]. apply (agrees_trivial _ _ _ _ (TArrow _ _)); eauto using agrees_trivial.
  - eapply IHeval2; [eassumption|]. apply agrees_bind. eauto using value_generalises.
Qed.

(** * The paper's semantic typing *)

Inductive type_of_val : value -> ty -> Prop :=
| type_num n : (0 <=? n)%Z = true -> type_of_val (Num n) TNat
| type_closure x e ρ Γ t :
    env_match ρ Γ -> has_type Γ (Lam x e) t -> type_of_val (Closure x e ρ) t
| type_rec_closure f x e ρ Γ t :
    env_match ρ Γ -> has_type Γ (Rec f x e) t -> type_of_val (RecClosure f x e ρ) t
with env_match : env -> ctx -> Prop :=
| match_nil : env_match EnvEmpty Empty
| match_cons x v s ρ Γ :
    (forall t, instance s t -> type_of_val v t) -> env_match ρ Γ ->
    env_match (EnvBind x v ρ) (Bind x s Γ).

Scheme value_mutual := Induction for value Sort Prop with env_mutual := Induction for env Sort Prop.
Combined Scheme value_env_mutual from value_mutual, env_mutual.

Theorem value_typing_is_the_papers :
  (forall v t, value_has_type v t <-> type_of_val v t) /\
  (forall ρ Γ, agrees ρ Γ <-> env_match ρ Γ).
Proof.
  apply value_env_mutual.
  - split; inversion 1; now constructor.
  - intros x e ρ IH t. split; inversion 1; econstructor; try apply IH; eassumption.
  - intros f x e ρ IH t. split; inversion 1; econstructor; try apply IH; eassumption.
  - split; inversion 1; constructor.
  - intros x v IHv ρ IHρ Γ. split; intro A; inversion A; subst.
    + apply agrees_bind in A as [A V]. constructor; [intros u ?; now apply IHv, V|now apply IHρ].
    + apply agrees_bind. split; [now apply IHρ|]. intros u ?. apply IHv. auto.
Qed.
