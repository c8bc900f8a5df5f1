(** The syntax-directed rules are sound and complete for the Damas-Milner rules (section 5), and
    stable under substitution (section 2.6).

    Both systems are compared with a third, [types], whose rule for let has no condition on free
    variables. That makes it easy to weaken and to substitute in. *)
From Coq Require Import List.
From Typecert Require Import Rules Lookup Schemes.

(** * The auxiliary system *)

(** The types at which each identifier may be used. *)
Definition assumptions : Type := string -> ty -> Prop.

Definition assume (G : assumptions) (x : string) (P : ty -> Prop) : assumptions :=
  fun y => if String.eqb y x then P else G y.

Inductive types (G : assumptions) : expr -> ty -> Prop :=
| types_const n : (0 <=? n)%Z = true -> types G (Const n) TNat
| types_var x t : G x t -> types G (Var x) t
| types_lam x e a b : types (assume G x (eq a)) e b -> types G (Lam x e) (TArrow a b)
| types_rec f x e a b :
    types (assume (assume G x (eq a)) f (eq (TArrow a b))) e b -> types G (Rec f x e) (TArrow a b)
| types_app e1 e2 a b : types G e1 (TArrow a b) -> types G e2 a -> types G (App e1 e2) b
| types_let x e1 e2 s b :
    (forall a, instance s a -> types G e1 a) -> types (assume G x (instance s)) e2 b ->
    types G (LetIn x e1 e2) b.

Definition allows (Γ : ctx) : assumptions := fun x t => exists s, lookup Γ x = Found s /\ instance s t.

(** [G] allows every instance of every scheme in [σΓ]. *)
Definition covers (G : assumptions) (σ : Z -> ty) (Γ : ctx) : Prop :=
  forall x s g, lookup Γ x = Found s -> G x (fill σ g s).

Definition within (G : assumptions) (Γ : ctx) : Prop := forall x t, G x t -> allows Γ x t.

Lemma covers_bind G σ Γ x s (P : ty -> Prop) :
  covers G σ Γ -> (forall g, P (fill σ g s)) -> covers (assume G x P) σ (Bind x s Γ).
Proof.
  intros C all y s' g. unfold assume. rewrite lookup_bind.
  destruct (String.eqb y x); [intros [= <-]|]; auto.
Qed.

Lemma within_bind G Γ x s (P : ty -> Prop) :
  within G Γ -> (forall t, P t -> instance s t) -> within (assume G x P) (Bind x s Γ).
Proof.
  intros W all y t. unfold assume, allows. rewrite lookup_bind.
  destruct (String.eqb y x); [eauto|apply W].
Qed.

Lemma allows_covers Γ : covers (allows Γ) TVar Γ.
Proof. intros x s g L. exists s. split; [assumption|now exists g]. Qed.

(** * From the syntax-directed rules to Damas-Milner *)

Fixpoint add_unless (kept : var_set) (t : ty) (vars : var_list) : var_list :=
  match t with
  | TNat => vars
  | TVar a => if member a kept then vars else var_list_cons a vars
  | TArrow t1 t2 => add_unless kept t1 (add_unless kept t2 vars)
  end.

Lemma add_unless_none_in kept t : forall vars,
  none_in vars kept = true -> none_in (add_unless kept t vars) kept = true.
Proof.
  induction t as [|a|]; intros vars N; simpl; auto.
  destruct (member a kept) eqn:M; simpl; now rewrite ?M.
Qed.

Lemma add_unless_member kept a t : forall vars,
  member a (set_of (add_unless kept t vars)) = true <->
  In a (frees (trivial t)) /\ member a kept = false \/ member a (set_of vars) = true.
Proof.
  induction t as [|b|t1 IH1 t2 IH2]; intro vars; simpl.
  - tauto.
  - destruct (member b kept) eqn:M; simpl; rewrite ?member_add; intuition (subst; auto; congruence).
  - rewrite IH1, IH2, in_app_iff. tauto.
Qed.

Lemma generalise_by_gen t Γ : exists vars,
  none_in vars (free_vars Γ) = true /\ generalise t Γ = quantify (trivial t) (set_of vars).
Proof.
  unfold generalise. generalize (free_vars Γ) as kept. intro kept.
  exists (add_unless kept t var_list_nil). split; [now apply add_unless_none_in|].
  assert (forall a, In a (frees (trivial t)) ->
            member a (set_of (add_unless kept t var_list_nil)) = negb (member a kept)) as chosen.
  { intros a inside. apply Bool.eq_true_iff_eq.
    rewrite add_unless_member, Bool.negb_true_iff. intuition discriminate. }
  revert chosen. generalize (set_of (add_unless kept t var_list_nil)) as vars. intros vars chosen.
  induction t as [|a|]; simpl in *.
  - reflexivity.
  - rewrite chosen by auto. now destruct member.
  - f_equal; auto using in_or_app.
Qed.

(** Section 5.2. *)
Theorem syntax_directed_sound Γ e t : has_type Γ e t -> has_scheme Γ e (trivial t).
Proof.
  induction 1; simpl in *.
  - now apply D_Const.
  - assert (more_general s (trivial (instantiate s θ))) as [θ' ->]%specialise_exact.
    { intros t <-%instance_trivial. apply instantiate_exact. eauto. }
    now apply D_Inst, D_Taut.
  - apply D_Lam; [assumption|apply (trivial_is_trivial (TArrow _ _))].
  - apply D_Rec; [assumption|apply (trivial_is_trivial (TArrow _ _))].
  - eapply D_App; [eassumption..|apply (trivial_is_trivial (TArrow _ _))].
  - eapply D_Let; [|eassumption].
    destruct (generalise_by_gen a Γ) as (vars & ? & ->). now apply D_Gen.
Qed.

(** * From Damas-Milner to the auxiliary system *)

Lemma fill_quantify σ g s vars :
  fill σ g (quantify s vars) = fill (fun a => if member a vars then g a else σ a) g s.
Proof. induction s as [|a| |]; simpl; [|destruct (member a _)|..]; simpl; congruence. Qed.

Lemma none_in_member vars kept a :
  none_in vars kept = true -> member a (set_of vars) = true -> member a kept = false.
Proof.
  induction vars as [|b rest IH]; simpl; [discriminate|].
  intros [?%Bool.negb_true_iff ?]%andb_prop [<-|?]%member_add; auto.
Qed.

Lemma has_scheme_types Γ e s : has_scheme Γ e s ->
  forall G σ g, covers G σ Γ -> types G e (fill σ g s).
Proof.
  induction 1 as [| |θ Γ e s _ IH|vars Γ e s _ IH unused|a Γ x e b _ IH mono|a b Γ f x e _ IH mono
                 |Γ e1 e2 b a _ IH1 _ IH2|Γ x e1 e2 s2 s1 _ IH1 _ IH2]; intros G σ g C.
  - now constructor.
  - constructor. auto.
  - rewrite specialise_replaces, fill_replace. auto.
  - (* GEN: changing σ on variables that are not free in Γ does not change σΓ. *)
    rewrite fill_quantify. apply IH. intros y s' g' L.
    rewrite (fill_frees _ σ); [auto|]. intros a free%(lookup_frees _ _ _ L)%member_free_vars.
    destruct (member a (set_of vars)) eqn:M; [|reflexivity].
    now rewrite (none_in_member _ _ _ unused M) in free.
  - apply andb_prop in mono as [? ?]. constructor.
    apply IH, covers_bind; auto using fill_is_trivial.
  - constructor. apply IH. repeat apply covers_bind; [assumption|intro..].
    + apply andb_prop in mono as [? ?]. now apply fill_is_trivial.
    + now apply (fill_is_trivial _ _ _ (SArrow a b)).
  - eapply types_app; [apply (IH1 G σ g)|apply IH2]; assumption.
  - apply types_let with (s := subst_scheme σ s1).
    + intros a [g' ->]. rewrite fill_subst_scheme. auto.
    + apply IH2, covers_bind; [assumption|]. intro g'. exists g'. now rewrite fill_subst_scheme.
Qed.

(** * From the auxiliary system to the syntax-directed rules *)

Lemma types_has_type G e t : types G e t -> forall Γ, within G Γ -> has_type Γ e t.
Proof.
  induction 1 as [|G x t allowed|G x e a b _ IH|G f x e a b _ IH| |G x e1 e2 s b _ IH1 _ IH2];
    intros Γ W.
  - now constructor.
  - destruct (W _ _ allowed) as (s & L & [θ ->]%instantiate_exact). now constructor.
  - constructor. apply IH, within_bind; [assumption|apply instance_trivial].
  - constructor. apply IH. repeat apply within_bind; [assumption|apply instance_trivial..].
  - econstructor; eauto.
  - destruct (generalise_typical s Γ) as (a & typical & general).
    eapply T_Let; [apply IH1; eassumption|]. now apply IH2, within_bind.
Qed.

Lemma has_type_types Γ e t G σ : has_type Γ e t -> covers G σ Γ -> types G e (subst_ty σ t).
Proof.
  intros T%syntax_directed_sound C. rewrite <- (fill_trivial σ TVar). eauto using has_scheme_types.
Qed.

Lemma has_type_iff_types Γ e t : has_type Γ e t <-> types (allows Γ) e t.
Proof.
  split; intro T.
  - rewrite <- (subst_ty_identity t). eauto using has_type_types, allows_covers.
  - now apply (types_has_type _ _ _ T).
Qed.

(** * Consequences *)

Lemma has_scheme_instance Γ e s t : has_scheme Γ e s -> instance s t -> has_type Γ e t.
Proof. intros D [g ->]. apply has_type_iff_types. eauto using has_scheme_types, allows_covers. Qed.

(** Section 5.3. *)
Theorem syntax_directed_complete Γ e s : has_scheme Γ e s ->
  exists t, has_type Γ e t /\ more_general (generalise t Γ) s.
Proof. destruct (generalise_typical s Γ) as (t & ? & ?). eauto using has_scheme_instance. Qed.

(** Section 2.6. *)
Theorem typing_is_stable_under_substitution Γ e t σ :
  has_type Γ e t -> has_type (subst_ctx σ Γ) e (subst_ty σ t).
Proof.
  intro T. apply has_type_iff_types, (has_type_types _ _ _ _ _ T). intros x s g L.
  rewrite <- fill_subst_scheme. now apply allows_covers, lookup_subst_ctx.
Qed.
