(** What each claim of a certificate means for its program. *)
From Coq Require Import Relations.
From Typecert Require Import Rules.
From Typecert Require Export Soundness.

(** Whatever [e] reduces to has type [t] and is not stuck. *)
Definition safe (e : term) (t : ty) : Prop :=
  forall e', steps e e' -> has_type Empty e' t /\ ~ stuck e'.

(** The program never gets stuck, and whatever it reduces to has its type. *)
Theorem typed_sound e t : typed e t -> safe e t.
Proof. destruct 1. split; eauto using steps_preserve, soundness. Qed.

(** The program never gets stuck, and it reduces to the stated term, which has its type. *)
Theorem reduces_sound e t n e' : reduces e t n e' -> safe e t /\ steps e e'.
Proof.
  induction 1 as [|? ? ? ? ? _ [? ?]]; split; auto using typed_sound.
  - apply rt_refl.
  - eapply rt_trans; [eassumption|now apply rt_step].
Qed.

(** The program never gets stuck, and it reduces to the stated value, which has its type. *)
Theorem normalises_sound e t n v : normalises e t n v -> safe e t /\ steps e v /\ is_value v = true.
Proof. destruct 1 as [? ? ? ? R]. apply reduces_sound in R. tauto. Qed.
