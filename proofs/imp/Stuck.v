(** What it is for a run to get stuck, and to be finite.

    The rules describe only runs that end. So this file follows the search for a derivation: to
    apply a term's rule, one evaluates its premises from left to right. No list of errors is needed.
    A run is stuck where each evaluation that the rule waits for has a result, and yet the rule
    gives none. *)
From Coq Require Import Relations.
From Typecert Require Import Rules Wrapping.

(** [a] is to be evaluated in the store [σ] with the stack [s]. *)
Inductive task := Task (σ : store) (s : stack) (a : term).

Definition program (a : term) : task := Task (Store 0 NoCells) NoResults a.

Definition gives (how : semantics) (t : task) (v : result) (σ' : store) : Prop :=
  let (σ, s, a) := t in
  match how with Stacks => reduces σ s a v σ' | NaturalDeduction => eval s σ a σ' v end.

Definition ends (how : semantics) (t : task) : Prop := exists v σ', gives how t v σ'.

(** The body of the closure [k], with [v] for self. *)
Definition call (σ : store) (k : closure) (v : result) : task :=
  match k with
  | Closure x b s => Task σ (push s x v) b
  | Wrapped x c => Task σ (stack_of (push NoResults x v) c) (body_of c)
  end.

(** The rule for the first task has the second as a premise, and the premises before it hold. *)
Inductive waits_for (how : semantics) : task -> task -> Prop :=
  | waits_receiver σ s a l : waits_for how (Task σ s (Select a l)) (Task σ s a)
  | waits_method σ s a l v σ' ι k :
      gives how (Task σ s a) v σ' -> location_of v l = HasLocation ι -> read σ' ι = HasClosure k ->
      waits_for how (Task σ s (Select a l)) (call σ' k v)
  | waits_updated σ s a l m : waits_for how (Task σ s (Update a l m)) (Task σ s a)
  | waits_cloned σ s a : waits_for how (Task σ s (Clone a)) (Task σ s a)
  | waits_bound σ s x a b : waits_for how (Task σ s (Let x a b)) (Task σ s a)
  | waits_body σ s x a b v σ' :
      gives how (Task σ s a) v σ' -> waits_for how (Task σ s (Let x a b)) (Task σ' (push s x v) b).

Definition gets_stuck (how : semantics) (t : task) : Prop :=
  exists t', clos_refl_trans_1n _ (waits_for how) t t' /\
             (forall premise, waits_for how t' premise -> ends how premise) /\ ~ ends how t'.

(** The report's "not diverging": there is no endless chain of tasks that wait for each other. *)
Inductive finite (how : semantics) (t : task) : Prop :=
  | finite_premises :
      (forall premise, waits_for how t premise -> finite how premise) -> finite how t.

Lemma evaluates_gives how a v σ : evaluates how a v σ <-> gives how (program a) v σ.
Proof. split; [now destruct 1|destruct how; now constructor]. Qed.

(** * The definition has teeth *)

(** [[].l] selects a method that is missing. *)
Definition missing_method : term := Select (Obj definitions_nil) "l".

Lemma empty_object how σ s v σ' :
  gives how (Task σ s (Obj definitions_nil)) v σ' <-> v = Result slots_nil /\ σ' = σ.
Proof.
  split; [|intros [-> ->]; destruct how; repeat constructor].
  destruct how; inversion 1 as [|? ? ? ? ? made| | | |]; inversion made; subst; auto.
Qed.

Theorem missing_method_gets_stuck how : gets_stuck how (program missing_method).
Proof.
  exists (program missing_method). split; [constructor|split].
  - inversion 1 as [|? ? ? ? ? ? ? ? receiver| | | |]; subst.
    + do 2 eexists. now apply empty_object.
    + apply empty_object in receiver as [-> _]. discriminate.
  - intros (w & σ'' & run).
    enough (exists v σ' ι, gives how (program (Obj definitions_nil)) v σ' /\
                           location_of v "l" = HasLocation ι)
      as (v & σ' & ι & [-> _]%empty_object & [=]).
    destruct how; inversion_clear run; cbn [gives program]; eauto.
Qed.
