(** What each claim of a certificate means for its program. *)
From Typecert Require Import Rules.
From Typecert Require Export SubjectReduction Coinduction Progress Adequacy.

(** By either semantics, [a] does not get stuck, and it has a result unless it diverges. A result has
    a subtype of [α] in a well-typed store, and the other semantics gives it too. *)
Definition safe (a : term) (α : ty) : Prop :=
  forall how,
    ~ gets_stuck how (program a) /\
    (finite how (program a) -> exists v σ, evaluates how a v σ) /\
    forall v σ, evaluates how a v σ ->
      (exists Σ α', store_typed Σ σ /\ result_typed Σ v α' /\ subtype α' α) /\
      (forall how', exists σ', evaluates how' a v σ').

(** The program never gets stuck: it never selects or updates a method that is missing. It runs for
    ever, or gives an object of its type, and the same one by both semantics. *)
Theorem typed_sound a α : typed a α -> safe a α.
Proof.
  intros typing how. pose proof (program_typed how _ _ typing) as start. split; [|split].
  - exact (never_stuck _ _ _ _ start).
  - intros (v & σ & run%evaluates_gives & _)%(type_soundness _ _ _ _ start). eauto.
  - eauto using subject_reduction, semantics_agree.
Qed.

(** The program never gets stuck. It gives the stated object and store, and the object has the
    program's type. *)
Theorem typed_run_sound a α how v σ Σ α' :
  typed_run a α how v σ Σ α' ->
  safe a α /\ evaluates how a v σ /\ Report.cores σ v α' /\ subtype α' α.
Proof. destruct 1. eauto 6 using typed_sound, store_typing_is_coinductive. Qed.

(** The program never gets stuck. It gives the stated object and store, and the object has the
    program's type. *)
Theorem cotyped_run_sound a α how v σ α' :
  cotyped_run a α how v σ α' ->
  safe a α /\ evaluates how a v σ /\ Report.cores σ v α' /\ subtype α' α.
Proof. destruct 1. auto using typed_sound, finite_derivation_is_coinductive. Qed.

(** [safe] is not true of every program. *)
Theorem missing_method_is_not_safe α : ~ safe missing_method α.
Proof. intro is_safe. exact (proj1 (is_safe Stacks) (missing_method_gets_stuck Stacks)). Qed.
