(* The type soundness of Standard ML: the Core, Modules and ML Basis scoping.

   [typed] and [program_runs] are the judgments of Rules.v, which is generated from the rules that
   the kernel runs. [has] and [store_has], in Values.v, type values and stores as section 8.1 of
   VanInwegen's thesis does; [outcome_has], in Programs.v, says that the bindings agree with the
   environment, or that the uncaught exception has type [exn]. *)
From Typecert Require Export Programs Budgets.

(* The dynamic rules derive an outcome for a run that returns, raises, exits or reaches the outside
   world, and for one that has used up a limit on its calls. No rule applies a non-function, selects
   a missing field, compares functions, finds an unbound name or gives a primitive the wrong value.
   So a program goes wrong if, under some limit, it has no derivation. *)
Definition goes_wrong (p : program) := exists n, forall d s, ~ program_runs p (limit n) d s.

Definition safe (p : program) := forall n, exists d s, program_runs p (limit n) d s.

Definition well_typed (d : declared) (cells : store) (a : env) :=
  exists W, store_has W cells /\ outcome_has W d a.

(* The limit changes nothing else: a run ends without one exactly if it ends within some limit, with
   the same outcome, store and output. *)
Theorem limits_are_faithful p d s :
  program_runs p Unlimited d (with_budget Unlimited s)
  <-> ran_out d = false /\ exists n calls, program_runs p (limit n) d (with_budget calls s).
Proof.
  assert (W : forall a b, with_budget a (with_budget b s) = with_budget a s) by now destruct s.
  split.
  - intros R. pose proof (unlimited_not_out _ _ _ R) as O. split; auto.
    destruct (any_budget _ _ _ _ R O) as [k H]. exists k, Spent. rewrite <- (W _ Unlimited).
    rewrite limit_more. apply H.
  - intros (O & n & calls & R). destruct (any_budget _ _ _ _ R O) as [k H]. rewrite <- (W _ calls).
    rewrite <- (more_unlimited k) at 1. apply H.
Qed.

Theorem determinism p calls d s d' s' :
  program_runs p calls d s -> program_runs p calls d' s' -> d' = d /\ s' = s.
Proof. intros H. now apply program_deterministic. Qed.

(* A typed program never goes wrong, whether or not its run ends. *)
Theorem safety p a : typed p a -> safe p.
Proof. intros [? ? ? P] n. destruct (program_sound _ _ _ n P) as (d & s & _ & R & _). eauto. Qed.

(* If its run ends, the result and the store are well typed under some store typing. *)
Theorem preservation p a d s :
  typed p a -> program_runs p Unlimited d s -> well_typed d (cells_of s) a.
Proof.
  intros T R. inv T. destruct (any_budget _ _ _ _ R (unlimited_not_out _ _ _ R)) as [k K].
  specialize (K Spent). rewrite <- limit_more in K.
  destruct (program_sound _ _ _ k H) as (d' & s' & W & R' & ?).
  destruct (determinism _ _ _ _ _ _ K R') as [-> ->]. exists W. now destruct s.
Qed.

Theorem safe_never_goes_wrong p : safe p -> ~ goes_wrong p.
Proof. intros S [n N]. destruct (S n) as (d & s & R). exact (N d s R). Qed.
