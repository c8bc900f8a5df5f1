(* The types of values and of stores, after section 8.1 of VanInwegen's thesis. *)
From Typecert Require Export Agreement.
Local Open Scope Z_scope.

(* A store typing gives each cell one type, and each constructor or exception name all its types. *)
Inductive usage := CellOf (t : ty) | TagOf (types : ty -> Prop).
Definition store_typing := Z -> option usage.

Definition extends (W W' : store_typing) := forall a u, W a = Some u -> W' a = Some u.

Definition is_data (t : ty) :=
  match t with Con (Declared _ _ _ _ _ | Exn) _ => True | _ => False end.

(* A declared constructor makes a datatype or an exception. Its result determines its argument, and
   admits equality only if its argument does. *)
Definition constructor_types (P : ty -> Prop) :=
  (forall t, P t -> match t with
                    | Arrow a d => is_data d /\ (admits d = true -> admits a = true)
                    | d => is_data d
                    end)
  /\ (forall a b d, P (Arrow a d) -> P (Arrow b d) -> a = b).

Definition tag_has (W : store_typing) (c : tag) (t : ty) :=
  match c with
  | BuiltIn b => exists a, t = instance (built_in_type b) (Args a NoArgs NoArgs)
  | Tag n _ => exists P, W n = Some (TagOf P) /\ constructor_types P /\ P t
  end.

Definition status_ok (st : status) (v : value) :=
  match st with
  | Variable_ => True
  | Constructor | Exception => exists c, v = VTag c
  | Reference => v = VRef
  end.

(* An identifier has a scheme if its value has every instance, or if it has no value to ask for. *)
Definition typed_by (R : value -> ty -> Prop) : demand := fun I st s b =>
  (exists v, b = Value st v /\ status_ok st v /\ forall B, kinded B -> R v (den I B s))
  \/ (st = Variable_ /\ exists name, b = External name).

Definition core (R : value -> ty -> Prop) : family := entry_ok (typed_by R).
Definition core_context (R : value -> ty -> Prop) := context_ok (fun I => usable (core R I)).

Definition is_number (s : scalar) := match s with StringType _ => False | _ => True end.

(* A closure has a type if its code has a static derivation, and some interpretation of that context
   makes its scope agree and gives that type. [R] stands for [has W] itself, which Coq does not let
   us mention inside a recursive function's argument. *)
Inductive has (W : store_typing) : value -> ty -> Prop :=
  | has_number s n : is_number s -> has W (VNumber s n) (Con (Scalar s) NoTys)
  | has_string w s : has W (VString w s) (Con (Scalar (StringType w)) NoTys)
  | has_record fs r : have_row W fs r -> has W (VRecord fs) (Record r)
  | has_tag c t : tag_has W c t -> has W (VTag c) t
  | has_tagged c v a t : tag_has W c (Arrow a t) -> has W v a -> has W (VTagged c v) t
  | has_ref t : has W VRef (Arrow t (Con Ref (Tys t NoTys)))
  | has_address a t : W a = Some (CellOf t) -> has W (VAddress a) (Con Ref (Tys t NoTys))
  | has_vector n es t : each_has W es t -> has W (VVector n es) (Con Vector (Tys t NoTys))
  | has_primitive p B a t :
      kinded B -> den literal B (primitive_type p) = Arrow a t -> has W (VPrimitive p) (Arrow a t)
  | has_closure (R : value -> ty -> Prop) I ctx e site m a t :
      (forall v u, R v u -> has W v u) -> core_context R I ctx e -> arms_have ctx m a t ->
      has W (VClosure (EFn site m) e) (Arrow (mono I a) (mono I t))
  | has_recursive (R : value -> ty -> Prop) I ctx e binds vs code a t :
      (forall v u, R v u -> has W v u) -> core_context R I ctx e -> recursion_has ctx binds vs ->
      arms_have (plus ctx (monotypes vs)) (arms_in code) a t ->
      has W (VRecursive code binds e) (Arrow (mono I a) (mono I t))
with have_row (W : store_typing) : fields -> row -> Prop :=
  | have_none : have_row W NoValues NoRow
  | have_more l v t fs r :
      has W v t -> have_row W fs r -> have_row W (FieldValue l v fs) (Row l t r)
with each_has (W : store_typing) : elements -> ty -> Prop :=
  | each_none t : each_has W NoElements t
  | each_more v odd even t :
      has W v t -> each_has W odd t -> each_has W even t -> each_has W (Elements v odd even) t.

(* The store's cells are exactly those that the store typing lists, and each has its type. *)
Definition store_has (W : store_typing) (cells : store) :=
  forall a, match W a with
            | Some (CellOf t) => exists v, stored_at cells a a = Cell v /\ has W v t
            | _ => forall v, stored_at cells a a <> Cell v
            end.

Scheme has_mut := Minimality for has Sort Prop
  with have_row_mut := Minimality for have_row Sort Prop
  with each_has_mut := Minimality for each_has Sort Prop.
Combined Scheme has_induction from has_mut, have_row_mut, each_has_mut.

(** * A larger store typing keeps every type *)

Lemma extends_refl W : extends W W.
Proof. now intros a u. Qed.

Lemma extends_trans U V W : extends U V -> extends V W -> extends U W.
Proof. unfold extends. auto. Qed.
Global Hint Resolve extends_refl : core.

Lemma tag_extends W W' c t : extends W W' -> tag_has W c t -> tag_has W' c t.
Proof. destruct c; simpl; intros; unpack; eauto. Qed.

Lemma has_extends W W' v t : extends W W' -> has W v t -> has W' v t.
Proof.
  intros E. revert v t. apply (has_induction W (has W') (have_row W') (each_has W'));
    intros; econstructor; eauto using tag_extends.
Qed.

Lemma typed_semantic R : semantic (typed_by R).
Proof.
  intros I J st s t b E [(v & -> & S & H)|H]; [left|now right].
  exists v. splits; auto. intros. rewrite <- E. auto.
Qed.
Global Hint Resolve typed_semantic : core.

Lemma core_exact R I : exact (core R I).
Proof. apply entry_exact. Qed.
Global Hint Resolve core_exact : core.

Lemma core_impl (R Q : value -> ty -> Prop) I e b :
  (forall v t, R v t -> Q v t) -> core R I e b -> core Q I e b.
Proof.
  intros H. apply (entry_ok_impl _ _ eq); try congruence.
  intros ? ? st s c <- [(v & ? & ? & ?)|?]; [left|right]; eauto 6.
Qed.

Lemma core_context_impl (R Q : value -> ty -> Prop) I ctx e :
  (forall v t, R v t -> Q v t) -> core_context R I ctx e -> core_context Q I ctx e.
Proof.
  intros H. apply context_impl. intros J x b. unfold usable.
  destruct (top_only x); eauto using core_impl.
Qed.

Lemma core_extends W W' I e b : extends W W' -> core (has W) I e b -> core (has W') I e b.
Proof. eauto using core_impl, has_extends. Qed.

Lemma context_extends W W' I ctx e :
  extends W W' -> core_context (has W) I ctx e -> core_context (has W') I ctx e.
Proof. eauto using core_context_impl, has_extends. Qed.

Lemma bound_extends W W' level used I a new :
  extends W W' -> bound_ok (core (has W)) level used I a new ->
  bound_ok (core (has W')) level used I a new.
Proof. intros E. apply bound_impl. eauto using core_extends. Qed.

Lemma core_lookup R I ctx e space id x :
  sees (usable (core R I)) ctx e -> lookup ctx space id = x -> x <> Unbound -> top_only x = false ->
  core R I x (fetch id space e).
Proof. apply lookup_ok; auto. apply usable_core. Qed.

Lemma core_value (R : value -> ty -> Prop) I st s v :
  status_ok st v -> (forall B, kinded B -> R v (den I B s)) -> core R I (Val st s) (Value st v).
Proof. split; auto. left. eauto. Qed.

(** * Canonical forms *)

(* The types that only constructors make. *)
Definition constructed (t : ty) :=
  match t with Con (Declared _ _ _ _ _ | Exn | Bool | List | Array | Array2) _ => True | _ =>
    False end.

Lemma data_constructed t : is_data t -> constructed t.
Proof. now destruct t as [| | |[]| |]. Qed.

Lemma tag_form W c t :
  tag_has W c t -> match t with Arrow _ d => constructed d | d => constructed d end.
Proof.
  destruct c as [[]|]; simpl; intros; unpack; subst; try exact I.
  apply H0 in H1. destruct t; unpack; auto using data_constructed.
Qed.

Lemma tag_argument W c a b d : tag_has W c (Arrow a d) -> tag_has W c (Arrow b d) -> a = b.
Proof.
  destruct c as [[]|]; simpl; intros H G; unpack; try congruence.
  assert (x = x0) by congruence. subst. eapply (proj2 H1); eassumption.
Qed.

(* Inverts the type of a value, where that type is not one of constructors. *)
Ltac canonical H :=
  inv H; try match goal with T : tag_has _ _ _ |- _ => now apply tag_form in T end.

Lemma constructed_form W v t :
  has W v t -> constructed t -> (exists c, v = VTag c) \/ (exists c w, v = VTagged c w).
Proof. intros []; simpl; eauto; easy. Qed.

Lemma bool_form W v :
  has W v (Con Bool NoTys) -> v = VTag (BuiltIn TrueTag) \/ v = VTag (BuiltIn FalseTag).
Proof.
  intros H. inv H; destruct c as [[]|]; simpl in *; unpack; auto; try discriminate;
    match goal with C : constructor_types ?P, H : ?P _ |- _ => now apply C in H end.
Qed.

Lemma pair_form W v a b :
  has W v (Record (Row (Index 1) a (Row (Index 2) b NoRow))) ->
  exists x y, v = VRecord (FieldValue (Index 1) x (FieldValue (Index 2) y NoValues))
              /\ has W x a /\ has W y b.
Proof.
  intros H. canonical H.
  repeat match goal with H : have_row _ _ _ |- _ => inv H end. eauto.
Qed.

Lemma scalar_form W v s :
  has W v (Con (Scalar s) NoTys) ->
  match s with StringType w => exists text, v = VString w text | _ => exists n, v = VNumber s n end.
Proof. intros H. canonical H; eauto. destruct s; eauto. easy. Qed.

Lemma failure_has W x : has W (VTag (BuiltIn (Failure x))) (Con Exn NoTys).
Proof. apply has_tag. now exists unit_type. Qed.

Lemma constant_has W c : has W (constant_value c) (scalar_type (constant_type c)).
Proof. destruct c; now constructor. Qed.

Lemma add_value_has W I fs r l v t :
  have_row W fs (den_row I defaults r) -> has W v (mono I t) ->
  have_row W (add_value fs l v) (den_row I defaults (add_to_row r l t)).
Proof.
  intros H V. revert fs H. induction r; intros fs H; inv H; simpl.
  - repeat constructor; auto.
  - destruct (label_before _ _); repeat constructor; auto.
Qed.

(** * States *)

Fixpoint at_most (n : nat) (calls : budget) :=
  match calls, n with
  | Spent, _ => True
  | OneMore rest, S m => at_most m rest
  | _, _ => False
  end.

(* The store has the typing [W], and at most [n] calls remain. *)
Definition good (n : nat) (W : store_typing) (s : state) :=
  let (next, cells, _, calls) := s in
  store_has W cells /\ (forall a, next <= a -> W a = None) /\ at_most n calls.

Definition with_usage (W : store_typing) (a : Z) (u : usage) : store_typing :=
  fun b => if a =? b then Some u else W b.

Lemma usage_now W a u : with_usage W a u a = Some u.
Proof. unfold with_usage. now rewrite Z.eqb_refl. Qed.

Lemma usage_extends n W s u : good n W s -> extends W (with_usage W (fresh s) u).
Proof.
  destruct s as [next]. intros (_ & F & _) a w H. unfold with_usage. simpl.
  destruct (Z.eqb_spec next a); auto. rewrite F in H; [discriminate|lia].
Qed.

Lemma allocate_good n W s u content :
  good n W s ->
  match u with
  | CellOf t => exists v, content = Cell v /\ has W v t
  | TagOf _ => forall v, content <> Cell v
  end ->
  good n (with_usage W (fresh s) u) (allocate s content).
Proof.
  intros G C. pose proof (usage_extends _ _ _ u G) as E.
  destruct s as [next cells], G as (S & F & M). simpl in *. splits; auto.
  - intros a. rewrite stored_at_put by auto. specialize (S a). unfold with_usage at 1.
    destruct (next =? a); [destruct u|destruct (W a) as [[]|]]; unpack; eauto using has_extends.
  - intros a L. unfold with_usage. destruct (Z.eqb_spec next a); [lia|apply F; lia].
Qed.

Lemma cell_has n W s a t :
  good n W s -> W a = Some (CellOf t) -> exists v, contents s a = Cell v /\ has W v t.
Proof. destruct s. intros (S & _) H. specialize (S a). now rewrite H in S. Qed.

Lemma assign_good n W next cells printed calls a t v :
  good n W (State next cells printed calls) -> W a = Some (CellOf t) -> has W v t ->
  good n W (State next (put cells a (Cell v) a) printed calls).
Proof.
  intros (S & F & M) A V. split; auto. intros b. rewrite stored_at_put by auto.
  destruct (Z.eqb_spec a b) as [<-|]; [rewrite A; eauto|apply S].
Qed.

Definition abort_has (W : store_typing) (x : abort) :=
  match x with Thrown v => has W v (Con Exn NoTys) | _ => True end.

Definition result_has (W : store_typing) (r : result) (t : ty) :=
  match r with Returns v => has W v t | Aborts x => abort_has W x end.

(* The run that [Q] describes ends, in a larger store typing, with a result of type [t]. *)
Definition yields n W (Q : result -> state -> Prop) (t : ty) :=
  exists r s W', Q r s /\ extends W W' /\ good n W' s /\ result_has W' r t.

(* Likewise for a declaration. *)
Definition ends n W (Q : declared -> state -> Prop) (Post : store_typing -> scope -> Prop) :=
  exists d s W', Q d s /\ extends W W' /\ good n W' s
                 /\ match d with Declares new => Post W' new | Fails x => abort_has W' x end.

Lemma yields_now n W (Q : result -> state -> Prop) r s t :
  Q r s -> good n W s -> result_has W r t -> yields n W Q t.
Proof. intros. exists r, s, W. auto. Qed.

Lemma ends_now n W (Q : declared -> state -> Prop) (Post : store_typing -> scope -> Prop) new s :
  Q (Declares new) s -> good n W s -> Post W new -> ends n W Q Post.
Proof. intros. exists (Declares new), s, W. auto. Qed.

Lemma ends_failing n W (Q : declared -> state -> Prop) Post x s :
  Q (Fails x) s -> good n W s -> abort_has W x -> ends n W Q Post.
Proof. intros. exists (Fails x), s, W. auto. Qed.

(* Sequencing: to show an outcome from [W], it is enough to show it from where a first part ends. *)
Definition backward (G : store_typing -> Prop) := forall W W', extends W W' -> G W' -> G W.

Lemma yields_backward n Q t : backward (fun W => yields n W Q t).
Proof. intros W W' E (r & s & U & ? & ? & ?). exists r, s, U. eauto using extends_trans. Qed.

Lemma ends_backward n Q Post : backward (fun W => ends n W Q Post).
Proof. intros W W' E (r & s & U & ? & ? & ?). exists r, s, U. eauto using extends_trans. Qed.

(* Moves on to the larger store typing of [E]: the goal, and every fact that a larger one keeps. *)
Ltac advance E :=
  first [apply (yields_backward _ _ _ _ _ E)|apply (ends_backward _ _ _ _ _ E)];
  match type of E with extends ?W _ =>
    repeat match goal with
    | H : has W _ _ |- _ => apply (has_extends _ _ _ _ E) in H
    | H : core_context (has W) _ _ _ |- _ => apply (context_extends _ _ _ _ _ E) in H
    | H : bound_ok (core (has W)) _ _ _ _ _ |- _ => apply (bound_extends _ _ _ _ _ _ _ E) in H
    | H : good _ W _ |- _ => clear H
    end
  end.
