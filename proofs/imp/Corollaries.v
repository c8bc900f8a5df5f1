(** What each claim of a certificate means for its program. *)
From Typecert Require Import Rules.
From Typecert Require Export SubjectReduction Coinduction.

(** Whatever [a] evaluates to, by either semantics, has a subtype of [α] in a well-typed store. *)
Definition safe (a : term) (α : ty) : Prop :=
  forall how v σ, evaluates how a v σ ->
  exists Σ α', store_typed Σ σ /\ result_typed Σ v α' /\ subtype α' α.

Theorem typed_sound a α : typed a α -> safe a α.
Proof. intros typing how v σ. now apply subject_reduction. Qed.

Theorem typed_run_sound a α how v σ Σ α' :
  typed_run a α how v σ Σ α' ->
  safe a α /\ evaluates how a v σ /\ Report.cores σ v α' /\ subtype α' α.
Proof. destruct 1. eauto 6 using typed_sound, store_typing_is_coinductive. Qed.

Theorem cotyped_run_sound a α how v σ α' :
  cotyped_run a α how v σ α' ->
  safe a α /\ evaluates how a v σ /\ Report.cores σ v α' /\ subtype α' α.
Proof. destruct 1. auto using typed_sound, finite_derivation_is_coinductive. Qed.
