(** Substitutions, instances and generalisation as the paper defines them (sections 2.4 and 2.5),
    and how the rule file's functions compute them. *)
From Coq Require Import Lia List.
From Typecert Require Import Rules Lookup.
Import ListNotations.
Local Open Scope Z_scope.

(** * Definitions *)

(** A substitution is any function from variables to types; its domain need not be finite. *)
Fixpoint subst_ty (σ : Z -> ty) (t : ty) : ty :=
  match t with
  | TNat => TNat
  | TVar a => σ a
  | TArrow t1 t2 => TArrow (subst_ty σ t1) (subst_ty σ t2)
  end.

Fixpoint subst_scheme (σ : Z -> ty) (s : scheme) : scheme :=
  match s with
  | SVar a => trivial (σ a)
  | SArrow s1 s2 => SArrow (subst_scheme σ s1) (subst_scheme σ s2)
  | _ => s
  end.

Fixpoint subst_ctx (σ : Z -> ty) (Γ : ctx) : ctx :=
  match Γ with
  | Empty => Empty
  | Bind x s rest => Bind x (subst_scheme σ s) (subst_ctx σ rest)
  end.

(** Puts [σ a] for each free variable and [g a] for each quantified one. *)
Fixpoint fill (σ g : Z -> ty) (s : scheme) : ty :=
  match s with
  | SNat => TNat
  | SVar a => σ a
  | SGen a => g a
  | SArrow s1 s2 => TArrow (fill σ g s1) (fill σ g s2)
  end.

(** [t] is a generic instance of [s]. *)
Definition instance (s : scheme) (t : ty) : Prop := exists g, t = fill TVar g s.

(** [s ≻ s'] *)
Definition more_general (s s' : scheme) : Prop := forall t, instance s' t -> instance s t.

Fixpoint frees (s : scheme) : list Z :=
  match s with
  | SVar a => [a]
  | SArrow s1 s2 => frees s1 ++ frees s2
  | _ => []
  end.

Fixpoint frees_ctx (Γ : ctx) : list Z :=
  match Γ with
  | Empty => []
  | Bind _ s rest => frees s ++ frees_ctx rest
  end.

(** * Filling *)

Lemma subst_ty_identity t : subst_ty TVar t = t.
Proof. induction t; simpl; congruence. Qed.

Lemma fill_trivial σ g t : fill σ g (trivial t) = subst_ty σ t.
Proof. induction t; simpl; congruence. Qed.

Lemma fill_subst_scheme σ g s : fill TVar g (subst_scheme σ s) = fill σ g s.
Proof. induction s; simpl; rewrite ?fill_trivial, ?subst_ty_identity; congruence. Qed.

Lemma fill_is_trivial σ g g' s : is_trivial s = true -> fill σ g s = fill σ g' s.
Proof. induction s; simpl; try easy. intros [? ?]%andb_prop. f_equal; auto. Qed.

Lemma fill_frees σ σ' g s : (forall a, In a (frees s) -> σ a = σ' a) -> fill σ g s = fill σ' g s.
Proof. induction s; simpl; intro same; auto. f_equal; auto using in_or_app. Qed.

Lemma body_of_fill s : body_of s = fill TVar TVar s.
Proof. induction s; simpl; congruence. Qed.

Lemma body_of_trivial t : body_of (trivial t) = t.
Proof. induction t; simpl; congruence. Qed.

Lemma trivial_is_trivial t : is_trivial (trivial t) = true.
Proof. induction t; simpl; auto using andb_true_intro. Qed.

Lemma instance_trivial t t' : instance (trivial t) t' <-> t = t'.
Proof.
  split; [intros [g ->]|intros <-; exists TVar]; now rewrite fill_trivial, subst_ty_identity.
Qed.

Lemma lookup_subst_ctx σ Γ x s :
  lookup Γ x = Found s -> lookup (subst_ctx σ Γ) x = Found (subst_scheme σ s).
Proof.
  induction Γ as [|y s' rest IH]; [discriminate|]. simpl. rewrite !lookup_bind.
  destruct (String.eqb x y); [congruence|assumption].
Qed.

Lemma lookup_frees Γ x s : lookup Γ x = Found s -> incl (frees s) (frees_ctx Γ).
Proof.
  induction Γ as [|y s' rest IH]; [discriminate|]. simpl. rewrite lookup_bind.
  destruct (String.eqb x y); [intros [= ->]|]; auto using incl_appl, incl_appr, incl_refl.
Qed.

(** * Sets of variables *)

Lemma set_has_add vars a b : forall p q, (b = a -> q = p) ->
  set_has (set_add vars a p) b q = orb (b =? a) (set_has vars b q).
Proof.
  induction vars as [|c even IHeven odd IHodd]; intros p q same; simpl.
  - destruct (b =? a), (q mod 2 =? 0); reflexivity.
  - assert (b = a -> q / 2 = p / 2) by (intro; now rewrite same).
    destruct (Z.eqb_spec a c), (p mod 2 =? 0) eqn:Ep; simpl; rewrite ?IHeven, ?IHodd by easy;
      destruct (Z.eqb_spec b c), (Z.eqb_spec b a); simpl; try congruence;
      rewrite same, Ep by assumption; reflexivity.
Qed.

Lemma member_add vars a b : member b (set_add vars a a) = true <-> a = b \/ member b vars = true.
Proof.
  unfold member. rewrite set_has_add, Bool.orb_true_iff, Z.eqb_eq by easy. intuition congruence.
Qed.

Lemma member_add_free a s : forall vars,
  member a (add_free s vars) = true <-> In a (frees s) \/ member a vars = true.
Proof.
  induction s as [| | |s1 IH1 s2 IH2]; intro vars; simpl;
    rewrite ?member_add, ?IH1, ?IH2, ?in_app_iff; tauto.
Qed.

Lemma member_free_vars a Γ : member a (free_vars Γ) = true <-> In a (frees_ctx Γ).
Proof.
  induction Γ as [|x s rest IH]; simpl; [easy|]. now rewrite member_add_free, in_app_iff, IH.
Qed.

(** * The rule file's substitutions can express every generic substitution *)

Fixpoint replace_generic (h : Z -> scheme) (s : scheme) : scheme :=
  match s with
  | SGen a => h a
  | SArrow s1 s2 => SArrow (replace_generic h s1) (replace_generic h s2)
  | _ => s
  end.

Lemma specialise_replaces s θ : specialise s θ = replace_generic (fun a => image θ a a) s.
Proof. induction s; simpl; congruence. Qed.

Lemma fill_replace σ g h s : fill σ g (replace_generic h s) = fill σ (fun a => fill σ g (h a)) s.
Proof. induction s; simpl; congruence. Qed.

Fixpoint assign (θ : substitution) (a path : Z) (s : scheme) : substitution :=
  match θ with
  | Identity => Replace a s Identity Identity
  | Replace b s' even odd =>
      if a =? b then Replace a s even odd
      else if path mod 2 =? 0 then Replace b s' (assign even a (path / 2) s) odd
      else Replace b s' even (assign odd a (path / 2) s)
  end.

Lemma image_assign θ a s b : forall p q, (b = a -> q = p) ->
  image (assign θ a p s) b q = if b =? a then s else image θ b q.
Proof.
  induction θ as [|c s' even IHeven odd IHodd]; intros p q same; simpl.
  - destruct (b =? a), (q mod 2 =? 0); reflexivity.
  - assert (b = a -> q / 2 = p / 2) by (intro; now rewrite same).
    destruct (Z.eqb_spec a c), (p mod 2 =? 0) eqn:Ep; simpl; rewrite ?IHeven, ?IHodd by easy;
      destruct (Z.eqb_spec b c), (Z.eqb_spec b a); try congruence;
      rewrite same, Ep by assumption; reflexivity.
Qed.

Fixpoint generics (s : scheme) : list Z :=
  match s with
  | SGen a => [a]
  | SArrow s1 s2 => generics s1 ++ generics s2
  | _ => []
  end.

Lemma substitution_exists h s : exists θ, specialise s θ = replace_generic h s.
Proof.
  assert (forall l, exists θ, forall a, In a l -> image θ a a = h a) as table.
  { induction l as [|b l [θ IH]]; [now exists Identity|].
    exists (assign θ b b (h b)). intros a inside. rewrite image_assign by easy.
    destruct (Z.eqb_spec a b), inside; auto; congruence. }
  destruct (table (generics s)) as [θ agree]. exists θ.
  induction s; simpl in *; auto. f_equal; auto using in_or_app.
Qed.

(** Rule T_Var allows exactly the generic instances. *)
Theorem instantiate_exact s t : instance s t <-> exists θ, t = instantiate s θ.
Proof.
  unfold instantiate. split.
  - intros [g ->]. destruct (substitution_exists (fun a => trivial (g a)) s) as [θ E].
    exists θ. rewrite E. clear E. induction s; simpl; rewrite ?body_of_trivial; congruence.
  - intros [θ ->]. rewrite body_of_fill, specialise_replaces, fill_replace. eexists. reflexivity.
Qed.

(** * Fresh variables *)

Lemma fresh_supply (used : list Z) :
  exists fresh back : Z -> Z, forall a, back (fresh a) = a /\ ~ In (fresh a) used.
Proof.
  assert (exists n, forall a, In a used -> a < n) as [n above].
  { induction used as [|b l [n IH]]; [now exists 0|].
    exists (Z.max n (b + 1)). intros a [->|inside%IH]; lia. }
  exists (fun a => n + if a <? 0 then - 2 * a - 1 else 2 * a).
  exists (fun b => if (b - n) mod 2 =? 0 then (b - n) / 2 else - ((b - n + 1) / 2)).
  intro a. split.
  - destruct (Z.ltb_spec a 0); match goal with |- context [?m =? 0] => destruct (Z.eqb_spec m 0) end;
      Z.div_mod_to_equations; lia.
  - intros inside%above. destruct (Z.ltb_spec a 0); lia.
Qed.

Fixpoint abstract (h : Z -> scheme) (t : ty) : scheme :=
  match t with
  | TNat => SNat
  | TVar a => h a
  | TArrow t1 t2 => SArrow (abstract h t1) (abstract h t2)
  end.

(** An instance of [s] at fresh variables, from which [s] can be read back. *)
Lemma typical_instance s used : incl (frees s) used ->
  exists t h, instance s t /\ abstract h t = s /\ forall a, In a used -> h a = SVar a.
Proof.
  intro covered. destruct (fresh_supply used) as (fresh & back & supply).
  exists (fill TVar (fun a => TVar (fresh a)) s).
  exists (fun a => if in_dec Z.eq_dec a used then SVar a else SGen (back a)).
  split; [eexists; reflexivity|split].
  - induction s as [|a|a|s1 IH1 s2 IH2]; simpl in *.
    + reflexivity.
    + destruct in_dec as [|outside]; [reflexivity|]. destruct outside. apply covered. now left.
    + destruct (supply a) as [-> ?]. now destruct in_dec.
    + apply incl_app_inv in covered as [? ?]. f_equal; auto.
  - intros a ?. now destruct in_dec.
Qed.

Lemma specialise_less_general s θ : more_general s (specialise s θ).
Proof. intros t [g ->]. rewrite specialise_replaces, fill_replace. eexists. reflexivity. Qed.

(** Rule D_Inst allows exactly the paper's [s ≻ s']. *)
Theorem specialise_exact s s' : more_general s s' <-> exists θ, s' = specialise s θ.
Proof.
  split; [intro general|intros [θ ->]; apply specialise_less_general].
  destruct (typical_instance s' (frees s' ++ frees s)) as (t & h & [g ->]%general & <- & kept);
    [apply incl_appl, incl_refl|].
  assert (forall a, In a (frees s) -> h a = SVar a) as fixed by auto using in_or_app.
  destruct (substitution_exists (fun a => abstract h (g a)) s) as [θ E].
  exists θ. rewrite E. clear - fixed.
  induction s; simpl in *; auto. f_equal; auto using in_or_app.
Qed.

(** * Generalisation *)

Lemma fill_generalise σ g t Γ :
  fill σ g (generalise t Γ) = subst_ty (fun a => if member a (free_vars Γ) then σ a else g a) t.
Proof. unfold generalise. induction t as [|a|]; simpl; [|destruct (member a _)|]; simpl; congruence. Qed.

(** Every scheme is the generalisation of one of its instances, or less general than that. This is
    the only place where the proofs rename type variables. *)
Lemma generalise_typical s Γ : exists t, instance s t /\ more_general (generalise t Γ) s.
Proof.
  destruct (typical_instance s (frees s ++ frees_ctx Γ)) as (t & h & typical & E & kept);
    [apply incl_appl, incl_refl|].
  exists t. split; [assumption|]. intros u [g ->]. exists (fun a => fill TVar g (h a)).
  assert (forall a, member a (free_vars Γ) = true -> h a = SVar a) as fixed
    by (intros a ?%member_free_vars; auto using in_or_app).
  rewrite <- E, fill_generalise. clear - fixed.
  induction t as [|a|]; simpl; try congruence.
  destruct member eqn:M; [now rewrite fixed|reflexivity].
Qed.
