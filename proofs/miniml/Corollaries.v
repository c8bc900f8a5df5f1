(** What each claim of a certificate means for its program. *)
From Coq Require Import Relations.
From Typecert Require Import Rules Schemes Typing Evaluation.
From Typecert Require Export Reduction.

(** Whatever [e] evaluates to has type [t]; whatever it reduces to has type [t] and is not stuck. *)
Definition safe (e : expr) (t : ty) : Prop :=
  (forall v, eval EnvEmpty e v -> value_has_type v t) /\
  (forall e', steps e e' -> has_type Empty e' t /\ ~ stuck e').

(** The program never gets stuck, and whatever it reduces or evaluates to has its type. *)
Theorem typed_sound e t : typed e t -> safe e t.
Proof. destruct 1. repeat split; eauto using subject_reduction, A_Empty, steps_preserve, soundness. Qed.

(** The program never gets stuck, and whatever it reduces or evaluates to has its type. *)
Theorem typed_declaratively_sound e t : typed_declaratively e t -> safe e t.
Proof.
  destruct 1. apply typed_sound. constructor.
  eapply has_scheme_instance; [eassumption|]. exists TVar. apply body_of_fill.
Qed.

(** The program never gets stuck, and it evaluates to the stated value, which has its type. *)
Theorem evaluates_sound e t v : evaluates e t v -> safe e t /\ eval EnvEmpty e v.
Proof. destruct 1. auto using typed_sound. Qed.

(** The program never gets stuck, and it reduces to the stated term, which has its type. *)
Theorem reduces_sound e t n e' : reduces e t n e' -> safe e t /\ steps e e'.
Proof.
  induction 1 as [|? ? ? ? ? _ [? ?]]; split; auto using typed_sound.
  - apply rt_refl.
  - eapply rt_trans; [eassumption|now apply rt_step].
Qed.

(** The program never gets stuck, and it reduces to the stated value, which has its type. *)
Theorem normalises_sound e t n v : normalises e t n v -> safe e t /\ steps e v /\ is_value v.
Proof. destruct 1 as [? ? ? ? R]. apply reduces_sound in R. tauto. Qed.
