(* What each claim of a certificate is worth. *)
From Typecert Require Export Soundness.

Definition sound (p : program) (a : env) :=
  safe p /\ forall d s, program_runs p Unlimited d s -> well_typed d (cells_of s) a.

(** The program never goes wrong. It may raise an exception, loop, exit or reach the outside world,
    but it never applies a non-function, selects a missing field, compares functions, meets an
    unbound name or gives a primitive the wrong value. If it ends, its bindings have the claimed
    types, and each cell of its store has one type. *)
Theorem typed_sound p a : typed p a -> sound p a.
Proof. split; eauto using safety, preservation. Qed.

(** The claimed run is the only one that the program has, and its result and its store are well
    typed. *)
Theorem preserved_sound p a d printed cells sigma :
  preserved p a d printed cells sigma ->
  sound p a /\ well_typed d cells a
  /\ forall d' next cells' printed' calls,
       program_runs p Unlimited d' (State next cells' printed' calls) ->
       d' = d /\ cells' = cells /\ printed' = printed.
Proof.
  intros P. inv P. apply Typed in H. splits; auto using typed_sound.
  - exact (preservation _ _ _ _ H H0).
  - intros d' next cells' printed' calls R.
    now destruct (determinism _ _ _ _ _ _ H0 R) as [-> [= -> -> -> ->]].
Qed.
