(* The search trees are finite maps, and the fast lookups agree with plain ones. *)
From Typecert Require Export Tactics.
Local Open Scope Z_scope.

(* The trees have one shape, and so one proof. *)
Ltac tree_lookup t spec :=
  induction t as [|l IHl x y r IHr]; intros a c h b g same; simpl;
  [ destruct (spec a b); [reflexivity|destruct (g mod 2 =? 0); reflexivity] |
    destruct (spec x a) as [->|]; simpl; [destruct (spec a b); reflexivity|];
    destruct (h mod 2 =? 0) eqn:H; simpl;
    (destruct (spec x b) as [->|]; [destruct (spec a b); congruence|]);
    destruct (g mod 2 =? 0) eqn:G;
    try (first [apply IHl|apply IHr]; intros e; rewrite (same e); reflexivity);
    destruct (spec a b) as [e|]; try reflexivity; rewrite (same e) in H; congruence ].

Lemma table_find_add t : forall a c h b g, (a = b -> h = g) ->
  table_find (table_add t a c h) b g = if key_eqb a b then c else table_find t b g.
Proof. tree_lookup t key_eqb_spec. Qed.

Lemma index_find_add t : forall a c h b g, (a = b -> h = g) ->
  index_find (index_add t a c h) b g = if key_eqb a b then c else index_find t b g.
Proof. tree_lookup t key_eqb_spec. Qed.

Lemma stored_at_put t : forall a c h b g, (a = b -> h = g) ->
  stored_at (put t a c h) b g = if a =? b then c else stored_at t b g.
Proof. tree_lookup t Z.eqb_spec. Qed.

Lemma block_at_put t : forall a c h b g, (a = b -> h = g) ->
  block_at (block_put t a c h) b g = if a =? b then Block c else block_at t b g.
Proof. tree_lookup t Z.eqb_spec. Qed.

(** * Stamps *)

Definition in_use (used : stamps) (stamp : Z) := block_at used stamp stamp <> Unused.

Definition grows (before later : stamps) :=
  forall stamp, in_use before stamp -> block_at later stamp stamp = block_at before stamp stamp.

Lemma unused_spec used stamp : reflect (block_at used stamp stamp = Unused) (is_unused used stamp).
Proof. apply block_eqb_spec. Qed.

Lemma grows_refl used : grows used used.
Proof. now intros stamp. Qed.

Lemma grows_in_use a b stamp : grows a b -> in_use a stamp -> in_use b stamp.
Proof. unfold in_use. intros G H. now rewrite G. Qed.

Lemma grows_trans a b c : grows a b -> grows b c -> grows a c.
Proof. intros G H stamp U. rewrite H; eauto using grows_in_use. Qed.

Lemma block_with used stamp made :
  block_at (with_stamp used stamp made) stamp stamp = Block made.
Proof. unfold with_stamp. now rewrite block_at_put, Z.eqb_refl. Qed.

Lemma in_use_with used stamp made : in_use (with_stamp used stamp made) stamp.
Proof. unfold in_use. now rewrite block_with. Qed.

Lemma unused_differs used stamp s : is_unused used stamp = true -> in_use used s -> s <> stamp.
Proof. intros H U ->. now destruct (unused_spec used stamp). Qed.

Lemma grows_with used stamp made :
  is_unused used stamp = true -> grows used (with_stamp used stamp made).
Proof.
  intros H s U. unfold with_stamp. rewrite block_at_put by auto.
  destruct (Z.eqb_spec stamp s); [|reflexivity]. now destruct (unused_differs _ _ _ H U).
Qed.

(** * Static environments *)

Definition is_bound (e : entry) := match e with Unbound => false | _ => true end.
Definition shadow (newer older : entry) := if is_bound newer then newer else older.

Fixpoint find (a : env) (k : key) : entry :=
  match a with
  | Empty => Unbound
  | Bind x e rest => shadow (if key_eqb x k then e else Unbound) (find rest k)
  | Opened newer rest => shadow (find newer k) (find rest k)
  | Instance t fs => realise_entry (find t k) (Arguments fs)
  end.

Definition seen (l : layers) (k : key) := look l Unbound k (key_hash k).

Lemma shadow_assoc a b c : shadow (shadow a b) c = shadow a (shadow b c).
Proof. now destruct a. Qed.

Lemma shadow_unbound a : shadow a Unbound = a.
Proof. now destruct a. Qed.

Lemma is_bound_realise e phi : is_bound (realise_entry e phi) = is_bound e.
Proof. now destruct e. Qed.

Lemma look_from l found k h : look l found k h = shadow found (look l Unbound k h).
Proof. now destruct l, found. Qed.

Lemma seen_table t below k :
  seen (Table t below) k = shadow (table_find t k (key_hash k)) (seen below k).
Proof. apply (look_from below). Qed.

Lemma seen_with l x e k :
  seen (with_entry l x e) k = shadow (if key_eqb x k then e else Unbound) (seen l k).
Proof.
  destruct (is_bound e) eqn:B.
  - assert (with_entry l x e = match l with
            | Table t below => Table (table_add t x e (key_hash x)) below
            | _ => Table (table_add Leaf x e (key_hash x)) l end) as -> by now destruct l, e.
    destruct l; rewrite !seen_table, table_find_add by congruence; unfold shadow;
      destruct (key_eqb x k); now rewrite ?B.
  - destruct e; try discriminate. now destruct l, (key_eqb x k).
Qed.

Lemma seen_layered a : forall below k, seen (layered a below) k = shadow (find a k) (seen below k).
Proof.
  induction a as [|x e rest IH|a IHa rest IH|t IH fs]; intros below k; cbn [layered find].
  - reflexivity.
  - now rewrite seen_with, IH, shadow_assoc.
  - unfold seen in *. cbn [look]. now rewrite look_from, IHa, IH, shadow_unbound, shadow_assoc.
  - unfold seen in *. cbn [look]. now rewrite look_from, IH, shadow_unbound.
Qed.

Lemma get_find a k : get a k = find a k.
Proof.
  change (seen (layered a Bottom) k = find a k). rewrite seen_layered. apply shadow_unbound.
Qed.

Lemma find_append a : forall older k, find (append a older) k = shadow (find a k) (find older k).
Proof. induction a; intros; simpl; now rewrite ?IHa, ?IHa2, ?shadow_assoc. Qed.

(** * Scopes *)

Definition is_present (b : binding) := match b with Missing => false | _ => true end.
Definition cover (newer older : binding) := if is_present newer then newer else older.

Lemma missing_test b : binding_eqb b Missing = negb (is_present b).
Proof. now destruct b. Qed.

Lemma cover_assoc a b c : cover (cover a b) c = cover a (cover b c).
Proof. now destruct a. Qed.

Lemma bound_local x b rest k :
  bound_to (Local x b rest) k = cover (if key_eqb x k then b else Missing) (bound_to rest k).
Proof. cbn [bound_to]. rewrite missing_test. now destruct (key_eqb x k), b. Qed.

Lemma bound_indexed i rest k :
  bound_to (Indexed i rest) k = cover (index_find i k (key_hash k)) (bound_to rest k).
Proof. cbn [bound_to]. rewrite missing_test. unfold cover. now destruct (is_present _). Qed.

Lemma bound_with_indexed e x b k : bound_to (with_indexed e x b) k = bound_to (Local x b e) k.
Proof.
  rewrite bound_local. destruct (is_present b) eqn:B.
  - assert (with_indexed e x b = match e with
            | Indexed i rest => Indexed (index_add i x b (key_hash x)) rest
            | _ => Indexed (index_add Tip x b (key_hash x)) e end) as -> by now destruct e, b.
    destruct e; rewrite !bound_indexed, index_find_add by congruence; unfold cover;
      destruct (key_eqb x k); now rewrite ?B.
  - destruct b; try discriminate. now destruct e, (key_eqb x k).
Qed.

Lemma bound_searchable e k : bound_to (searchable e) k = bound_to e k.
Proof.
  induction e; cbn [searchable]; auto. now rewrite bound_with_indexed, !bound_local, IHe.
Qed.

(* [e] is [new] on top of [older], in whatever form. *)
Definition over (new older e : scope) :=
  forall k, bound_to e k = cover (bound_to new k) (bound_to older k).

Lemma over_join new older : over new older (join new older).
Proof.
  intros k. induction new; cbn [join]; auto;
    now rewrite ?bound_local, ?bound_indexed, IHnew, cover_assoc.
Qed.

Lemma over_join_global new older : over new older (join_global new older).
Proof. intros k. unfold join_global. rewrite bound_searchable. apply over_join. Qed.

Lemma over_extend new older : over new older (extend new older).
Proof. unfold extend. destruct (_ <=? _); [apply over_join|apply over_join_global]. Qed.

Lemma index_find_cut i whole : forall k h,
  index_find (cut_index i whole) k h = cut_binding (index_find i k h) (bound_to whole k).
Proof.
  induction i as [|l IHl x b r IHr]; intros k h; simpl; auto.
  destruct (key_eqb_spec x k) as [->|]; [now rewrite bound_searchable|].
  now destruct (h mod 2 =? 0).
Qed.

(* Unless the structure lacks what the interface asks for. *)
Lemma bound_cut i whole k :
  is_present (cut_binding (bound_to i k) (bound_to whole k)) = is_present (bound_to i k) ->
  bound_to (cut i whole) k = cut_binding (bound_to i k) (bound_to whole k).
Proof.
  assert (step : forall b rest rest' w,
    (is_present (cut_binding rest w) = is_present rest -> rest' = cut_binding rest w) ->
    is_present (cut_binding (cover b rest) w) = is_present (cover b rest) ->
    cover (cut_binding b w) rest' = cut_binding (cover b rest) w).
  { intros b rest rest' w IH. unfold cover. destruct (is_present b) eqn:B.
    - rewrite B. now intros ->.
    - destruct b; try discriminate. exact IH. }
  induction i as [|x b rest IH|t rest IH].
  - reflexivity.
  - change (cut (Local x b rest) whole)
      with (Local x (cut_binding b (bound_to (searchable whole) x)) (cut rest whole)).
    rewrite !bound_local, bound_searchable. destruct (key_eqb_spec x k) as [->|]; auto.
  - change (cut (Indexed t rest) whole) with (Indexed (cut_index t whole) (cut rest whole)).
    rewrite !bound_indexed, index_find_cut. auto.
Qed.

Global Opaque bound_to.
