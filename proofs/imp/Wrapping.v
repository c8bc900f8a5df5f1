(** The closures of natural deduction: a method can be wrapped if its free variables have results,
    and unwrapping gives those results back. *)
From Coq Require Import List Permutation.
From Typecert Require Import Rules Maps Typing.

(** * [captured] lists each free variable once *)

Fixpoint as_list (ys : variables) : list string :=
  match ys with variables_nil => nil | variables_cons y rest => y :: as_list rest end.

Fixpoint elements (xs : names) : list string :=
  match xs with NoNames => nil | Names y even odd => elements even ++ y :: elements odd end.

Lemma listed_elements xs : forall ys, as_list (listed xs ys) = (elements xs ++ as_list ys)%list.
Proof.
  induction xs as [|y even IHeven odd IHodd]; intro ys; [reflexivity|].
  cbn. rewrite IHeven, <- app_assoc. cbn. now rewrite IHodd.
Qed.

Lemma put_name_elements xs x : forall n,
  Permutation (elements (put_name xs x n))
              (if find_name xs x n then elements xs else x :: elements xs).
Proof.
  induction xs as [|y even IHeven odd IHodd]; intro n; [reflexivity|]. branches.
  - rewrite IHeven. now destruct (find_name _ _ _).
  - rewrite IHodd. destruct (find_name _ _ _); [reflexivity|].
    rewrite perm_swap. symmetry. apply Permutation_middle.
Qed.

(** The tree [xs] holds the names of which [P] is true, once each. *)
Definition set_of (P : string -> Prop) (xs : names) : Prop :=
  NoDup (elements xs) /\
  forall y, (In y (elements xs) <-> P y) /\ (has_name xs y = true <-> P y).

Lemma set_of_same (P Q : string -> Prop) xs : set_of P xs -> (forall y, P y <-> Q y) -> set_of Q xs.
Proof. intros [distinct members] same. split; [assumption|]. intro y. now rewrite <- same. Qed.

Lemma set_of_add P xs x : set_of P xs -> set_of (fun y => y = x \/ P y) (add_name xs x).
Proof.
  intros [distinct members]. pose proof (put_name_elements xs x (Builtins.hash x)) as added.
  fold (add_name xs x) (has_name xs x) in added. pose proof (members x). split.
  - rewrite added. destruct (has_name xs x); [|constructor]; intuition congruence.
  - intro y. rewrite added, has_add_name. specialize (members y).
    destruct (has_name xs x), (String.eqb_spec y x); subst; cbn; intuition congruence.
Qed.

Lemma lacks_name xs x y : has_name (add_name xs x) y = false <-> y <> x /\ has_name xs y = false.
Proof. rewrite has_add_name. destruct (String.eqb_spec y x); intuition congruence. Qed.

Local Hint Constructors free free_method : core.

Lemma free_cases y a :
  free y a <->
  match a with
  | Var x => y = x
  | Obj definitions_nil => False
  | Obj (definitions_cons (Define _ (Sigma x _ b)) ds) => y <> x /\ free y b \/ free y (Obj ds)
  | Select a _ | Clone a => free y a
  | Update a _ (Sigma x _ b) | Let x a b => free y a \/ y <> x /\ free y b
  end.
Proof.
  split.
  - destruct 1 as [|? ? ? []|[? []]| |? ? []|? ? ? []| | |]; auto.
  - destruct a as [|[|[? []]]| |? ? []| |]; intuition (subst; auto).
Qed.

(** Induction on terms that passes through methods and their lists. *)
Lemma term_induction (P : term -> Prop) :
  (forall x, P (Var x)) ->
  P (Obj definitions_nil) ->
  (forall l x note b ds,
     P b -> P (Obj ds) -> P (Obj (definitions_cons (Define l (Sigma x note b)) ds))) ->
  (forall a l, P a -> P (Select a l)) ->
  (forall a l x note b, P a -> P b -> P (Update a l (Sigma x note b))) ->
  (forall a, P a -> P (Clone a)) ->
  (forall x a b, P a -> P b -> P (Let x a b)) ->
  forall a, P a.
Proof.
  intros var empty object select update clone bind. fix IH 1.
  intros [x|ds|a l|a l [x note b]|a|x a b];
    [apply var| |apply select; apply IH|apply update; apply IH|apply clone, IH|apply bind; apply IH].
  revert ds. fix IHds 1. intros [|[l [x note b]] ds]; [exact empty|].
  exact (object _ _ _ _ _ (IH b) (IHds ds)).
Qed.

Lemma free_in_exact a : forall bound P xs,
  set_of P xs -> set_of (fun y => P y \/ free y a /\ has_name bound y = false) (free_in a bound xs).
Proof.
  induction a using term_induction; intros bound P xs known; cbn [free_in free_in_methods] in *.
  1: destruct (has_name bound x) eqn:is_bound; [|apply (set_of_add _ _ x) in known].
  all: eapply set_of_same; [solve [eauto]|]; intro y; cbn beta; symmetry.
  all: rewrite free_cases, ?lacks_name; intuition congruence.
Qed.

Lemma captured_exact x b :
  NoDup (as_list (captured x b)) /\ forall y, In y (as_list (captured x b)) <-> y <> x /\ free y b.
Proof.
  unfold captured. rewrite listed_elements, app_nil_r.
  destruct (free_in_exact b (add_name NoNames x) (fun _ => False) NoNames) as [distinct members].
  { split; [constructor|now cbn]. }
  split; [assumption|]. intro y. rewrite (proj1 (members y)), lacks_name. intuition.
Qed.

(** * Wrapping *)

Lemma free_closed a : forall xs, (forall y, free y a -> has_name xs y = true) -> closed xs a.
Proof.
  induction a using term_induction; intros xs within; constructor; auto.
  all: match goal with IH : forall _, _ -> closed _ ?b |- closed _ ?b => apply IH end.
  all: intros y ?; rewrite has_add_name; destruct (String.eqb_spec y x); auto.
Qed.

(** Each variable of [P] has a result, and the same one in both stacks. *)
Definition agree (P : string -> Prop) (s Γ : stack) : Prop :=
  forall y, P y -> exists v, result_of s y = HasResult v /\ result_of Γ y = HasResult v.

Lemma wrap_exists s Γ b ys : forall xs,
  NoDup (as_list ys) -> agree (fun y => In y (as_list ys)) s Γ ->
  (forall y, In y (as_list ys) -> has_name xs y = false) ->
  (forall y, free y b -> has_name xs y = false -> In y (as_list ys)) ->
  exists c, wrap s xs ys b c /\ wrap Γ xs ys b c.
Proof.
  induction ys as [|y ys IH]; cbn [as_list In]; intros xs distinct same open covered.
  - enough (closed xs b) by eauto using wrap. apply free_closed. intros y needed.
    destruct (has_name xs y) eqn:lacks; [reflexivity|destruct (covered y needed lacks)].
  - inversion_clear distinct. destruct (same y) as (v & ? & ?); [now left|].
    destruct (IH (add_name xs y)) as (c & ? & ?); [assumption|intros ? ?; auto| | |].
    + intros z ?. apply lacks_name. split; [congruence|auto].
    + intros z needed [? lacks]%lacks_name. destruct (covered z needed lacks); congruence.
    + exists (Bind v y c). split; constructor; rewrite ?open; auto.
Qed.

Lemma wrap_method_exists s Γ m :
  agree (fun y => free_method y m) s Γ -> exists k, wrap_method s m k /\ wrap_method Γ m k.
Proof.
  destruct m as [x note b]. intro same. destruct (captured_exact x b) as [distinct members].
  destruct (wrap_exists s Γ b (captured x b) (add_name NoNames x)) as (c & ? & ?);
    [assumption| | | |eauto using wrap_method].
  - intros y []%members. auto.
  - intros y []%members. now apply lacks_name.
  - intros y ? []%lacks_name. now apply members.
Qed.

(** * Unwrapping *)

(** The report's [body], and its [stck] on top of [Γ]. *)
Fixpoint body_of (c : body) : term :=
  match c with Ground b => b | Bind _ _ c => body_of c end.
Fixpoint stack_of (Γ : stack) (c : body) : stack :=
  match c with Ground _ => Γ | Bind v y c => stack_of (push Γ y v) c end.

Lemma eval_body_unwraps c : forall Γ σ σ' v,
  eval_body Γ σ c σ' v <-> eval (stack_of Γ c) σ (body_of c) σ' v.
Proof.
  induction c as [|? ? ? IH]; intros; cbn; rewrite <- ?IH;
    (split; [now inversion_clear 1|now constructor]).
Qed.

Lemma wrap_body s xs ys b c : wrap s xs ys b c -> body_of c = b.
Proof. now induction 1. Qed.

(** The report's Γ ⊆ S. *)
Definition included (Γ s : stack) : Prop :=
  forall y v, result_of Γ y = HasResult v -> result_of s y = HasResult v.

(** [s'] is the stack of the call: that of the closure, but for the variables of [xs]. *)
Lemma unwrap s' s xs ys b c :
  wrap s xs ys b c -> forall Γ,
  (forall y, has_name xs y = false -> result_of s' y = result_of s y) ->
  included Γ s' -> agree (fun y => has_name xs y = true) s' Γ ->
  included (stack_of Γ c) s' /\ agree (fun y => free y b) s' (stack_of Γ c).
Proof.
  induction 1 as [s|s xs y ys b v c open found _ IH]; intros Γ outer within same; cbn [stack_of].
  - split; [assumption|]. intros y ?. eauto using closed_free.
  - apply Bool.negb_true_iff in open. rewrite <- outer in found by assumption. apply IH.
    + intros z []%lacks_name. auto.
    + intros z w. rewrite result_of_push. destruct (String.eqb_spec z y); [congruence|auto].
    + intro z. rewrite has_add_name, result_of_push.
      destruct (String.eqb_spec z y) as [->|]; eauto.
Qed.

Lemma unwrap_call s x ys b c v :
  wrap s (add_name NoNames x) ys b c ->
  let Γ := stack_of (push NoResults x v) c in
  included Γ (push s x v) /\ agree (fun y => free y b) (push s x v) Γ.
Proof.
  intro wrapped. apply (unwrap _ _ _ _ _ _ wrapped); intro y;
    rewrite ?has_add_name, !result_of_push; destruct (String.eqb y x); eauto; discriminate.
Qed.
