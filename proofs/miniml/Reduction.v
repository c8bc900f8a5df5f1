(** Preservation and progress for reduction (section 4). *)
From Coq Require Import Bool Relations.
From Typecert Require Import Rules Lookup Schemes Typing.

Definition steps : expr -> expr -> Prop := clos_refl_trans expr step.

Definition stuck (e : expr) : Prop := (~ exists e', step e e') /\ ~ is_value e.

Local Hint Constructors types is_value contracts splits step : core.

(** * [step] is the paper's rule CONTEXT *)

Fixpoint is_context (c : eval_ctx) : Prop :=
  match c with
  | Hole => True
  | InFunction c _ | InLet _ c _ => is_context c
  | InArgument v c => is_value v /\ is_context c
  end.

Lemma splits_plug e c r : splits e c r -> is_context c /\ e = plug c r.
Proof. induction 1; simpl; intuition congruence. Qed.

Theorem step_is_the_papers e e' :
  step e e' <-> exists c r r', is_context c /\ contracts r r' /\ e = plug c r /\ e' = plug c r'.
Proof.
  split.
  - destruct 1 as [e c r' r [? ?]%splits_plug]. eauto 7.
  - intros (c & r & r' & C & B & -> & ->). econstructor; [|eassumption].
    induction c; simpl in *; intuition eauto.
Qed.

(** * Substitution *)

Local Ltac compare_names :=
  unfold assume in *; simpl in *;
  repeat match goal with
  | |- context [String.eqb ?a ?b] => destruct (String.eqb_spec a b); simpl in *
  | H : context [String.eqb ?a ?b] |- _ => destruct (String.eqb_spec a b); simpl in *
  end; subst; try congruence.

Local Hint Resolve orb_true_intro : core.

(** Only the free identifiers matter. *)
Lemma weakening G e t : types G e t ->
  forall G' : assumptions, (forall y u, is_free e y = true -> G y u -> G' y u) -> types G' e t.
Proof.
  induction 1 as [|G x t|G x e a b _ IH|G f x e a b _ IH|G e1 e2 a b _ IH1 _ IH2
                 |G x e1 e2 s b _ IH1 _ IH2]; intros G' larger; simpl in larger.
  - auto.
  - auto using String.eqb_refl.
  - constructor. apply IH. intros y u. specialize (larger y u). compare_names; auto.
  - constructor. apply IH. intros y u. specialize (larger y u). compare_names; auto.
  - econstructor; [apply IH1|apply IH2]; auto.
  - econstructor; [intros a typical; apply (IH1 a typical); auto|].
    apply IH2. intros y u. specialize (larger y u). compare_names; auto.
Qed.

Lemma subst_not_free e x v : is_free e x = false -> subst e x v = e.
Proof. induction e; simpl; rewrite ?orb_false_iff; intro; compare_names; f_equal; tauto. Qed.

(** After [v] is put for [x], [G'] can stand in for [G]. *)
Definition replaces (e : expr) (x : string) (v : expr) (G G' : assumptions) : Prop :=
  forall y u, is_free e y = true -> G y u -> if String.eqb y x then types G' v u else G' y u.

Lemma types_assume_unused G v u y P : is_free v y = false -> types G v u -> types (assume G y P) v u.
Proof. intros unused T. apply (weakening _ _ _ T). intros z w ? ?. compare_names; auto. Qed.

Lemma substitution_unused G G' e t x v :
  types G e t -> is_free e x = false -> replaces e x v G G' -> types G' (subst e x v) t.
Proof.
  intros T unused R. rewrite subst_not_free by assumption. apply (weakening _ _ _ T).
  intros y u free allowed. specialize (R y u free allowed). compare_names; auto.
Qed.

Lemma substitution_general G e t x v : types G e t ->
  forall G', captures e x v = false -> replaces e x v G G' -> types G' (subst e x v) t.
Proof.
  intro T. induction T as [|G y t allowed|G y e a b T IH|G f y e a b T IH|G e1 e2 a b _ IH1 _ IH2
                          |G y e1 e2 s b _ IH1 T IH2]; intros G' safe R.
  - simpl. auto.
  - specialize (R y t (String.eqb_refl y) allowed). compare_names; auto.
  - destruct (is_free (Lam y e) x) eqn:free; [|eauto using substitution_unused].
    simpl in *. rewrite free in safe. apply orb_false_iff in safe as [? ?].
    destruct (String.eqb_spec x y); [discriminate|]. constructor. apply IH; [assumption|].
    intros z u. specialize (R z u). pose proof (types_assume_unused G' v u y (eq a)).
    compare_names; auto.
  - destruct (is_free (Rec f y e) x) eqn:free; [|eauto using substitution_unused].
    simpl in *. rewrite free in safe. simpl in safe. rewrite !orb_false_iff in safe.
    destruct safe as [[? ?] ?], (String.eqb_spec x f), (String.eqb_spec x y); try discriminate.
    constructor. apply IH; [assumption|]. intros z u. specialize (R z u).
    assert (types G' v u -> types (assume (assume G' y (eq a)) f (eq (TArrow a b))) v u)
      by auto using types_assume_unused.
    compare_names; auto.
  - apply orb_false_iff in safe as [? ?].
    econstructor; [apply IH1|apply IH2]; try assumption; intros z u ?; apply R; simpl; auto.
  - simpl in *. apply orb_false_iff in safe as [? safe]. apply types_let with (s := s).
    { intros a typical. apply IH1; try assumption. intros z u ?. apply R. simpl. auto. }
    destruct (negb (String.eqb x y) && is_free e2 x) eqn:free.
    + apply orb_false_iff in safe as [? ?].
      destruct (String.eqb_spec x y); [discriminate|]. apply IH2; [assumption|].
      intros z u. specialize (R z u). pose proof (types_assume_unused G' v u y (instance s)).
      compare_names; intros; auto 6.
    + replace (if String.eqb x y then e2 else subst e2 x v) with e2
        by (destruct (String.eqb x y); [|rewrite subst_not_free]; auto).
      apply (weakening _ _ _ T). intros z u ? ?. specialize (R z u). compare_names; auto.
Qed.

(** The paper's substitution lemma. *)
Lemma substitution_lemma G x (P : ty -> Prop) e t v :
  types (assume G x P) e t -> (forall u, P u -> types G v u) -> captures e x v = false ->
  types G (subst e x v) t.
Proof.
  intros T value safe. apply (substitution_general _ _ _ _ _ T _ safe).
  intros y u _. compare_names; auto.
Qed.

(** * Preservation *)

Lemma contracts_preserves G r r' t : contracts r r' -> types G r t -> types G r' t.
Proof.
  destruct 1; inversion 1; subst.
  - match goal with F : types _ (Lam _ _) _ |- _ => inversion F; subst end.
    eapply substitution_lemma; [eassumption|now intros u <-|now apply negb_true_iff].
  - match goal with F : types _ (Rec _ _ _) _ |- _ => inversion F; subst end.
    apply substitution_lemma with (P := eq a); [|now intros u <-|now apply negb_true_iff].
    eapply substitution_lemma; [eassumption| |now apply negb_true_iff].
    intros u <-. apply types_assume_unused; [compare_names|assumption].
  - eapply substitution_lemma; try eassumption. now apply negb_true_iff.
Qed.

Lemma plug_preserves G r r' c : contracts r r' ->
  forall t, types G (plug c r) t -> types G (plug c r') t.
Proof.
  intro B. induction c; simpl; intros t T; [eauto using contracts_preserves|inversion T; eauto..].
Qed.

(** Section 4.2. As there, the context need not be empty. *)
Theorem reduction_preserves_types Γ e e' t : step e e' -> has_type Γ e t -> has_type Γ e' t.
Proof.
  rewrite !has_type_iff_types. destruct 1 as [e c r' r [_ ->]%splits_plug].
  now apply plug_preserves.
Qed.

(** * Progress *)

Lemma free_is_bound Γ e t x : has_type Γ e t -> lookup Γ x = Missing -> is_free e x = false.
Proof.
  induction 1; rewrite ?lookup_bind in *; intro; compare_names; rewrite ?orb_false_iff; auto.
Qed.

Lemma closed_not_captured v t e x : has_type Empty v t -> negb (captures e x v) = true.
Proof.
  intro T. assert (forall y, is_free v y = false) as closed by eauto using free_is_bound.
  apply negb_true_iff.
  induction e as [| |? ? IH|? ? ? IH|? IH1 ? IH2|? ? IH1 ? IH2]; simpl;
    now rewrite ?closed, ?IH, ?IH1, ?IH2, ?andb_false_r.
Qed.

Lemma value_or_redex e : forall t, has_type Empty e t ->
  is_value e \/ exists c r r', splits e c r /\ contracts r r'.
Proof.
  assert (forall r r', contracts r r' -> exists c r0 r0', splits r c r0 /\ contracts r0 r0')
    as at_top by eauto 6.
  induction e as [| | | |e1 IH1 e2 IH2|x e1 IH1 e2 _]; intros t T; auto; right;
    inversion T; subst; try discriminate.
  - edestruct IH1 as [V1|(c & r & r' & ? & ?)]; [eassumption| |eauto 6].
    edestruct IH2 as [V2|(c & r & r' & ? & ?)]; [eassumption| |eauto 6].
    destruct V1.
    + match goal with N : has_type _ (Const _) _ |- _ => inversion N end.
    + eapply at_top, B_Lam; eauto using closed_not_captured.
    + eapply at_top, B_Rec; eauto using closed_not_captured.
  - edestruct IH1 as [V1|(c & r & r' & ? & ?)]; [eassumption| |eauto 6].
    eapply at_top, B_Let; eauto using closed_not_captured.
Qed.

(** The paper's non-locking property. *)
Theorem progress e t : has_type Empty e t -> is_value e \/ exists e', step e e'.
Proof. intros [|(c & r & r' & ? & ?)]%value_or_redex; eauto. Qed.

Lemma steps_preserve Γ e e' t : steps e e' -> has_type Γ e t -> has_type Γ e' t.
Proof. induction 1; eauto using reduction_preserves_types. Qed.

Theorem soundness e e' t : has_type Empty e t -> steps e e' -> ~ stuck e'.
Proof. intros T S [? ?]. destruct (progress e' t); eauto using steps_preserve. Qed.
