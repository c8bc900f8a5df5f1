(** Type soundness of the simply typed calculus: theorems 1 to 3 of Ekici's paper. *)
From Coq Require Import Lia Relations.
From Typecert Require Import Rules Lookup.

Definition steps : term -> term -> Prop := clos_refl_trans term step.

(** Definition 6. *)
Definition stuck (e : term) : Prop := (~ exists e', step e e') /\ is_value e = false.

Local Hint Constructors has_type step : core.

(** * Progress *)

Lemma canonical_form v t : has_type Empty v t -> is_value v = true ->
  match t with
  | Int => exists n, v = NVal n
  | Bool => v = BVal true \/ v = BVal false
  | Arrow a _ => exists x e, v = Lambda x a e
  end.
Proof.
  destruct 1; try discriminate; eauto.
  match goal with b : bool |- _ => destruct b; auto end.
Qed.

(** Theorem 1. *)
Theorem progress e t : has_type Empty e t -> is_value e = true \/ exists e', step e e'.
Proof.
  remember Empty as Γ eqn:closed. induction 1; subst; auto; try discriminate; right.
  (* Either some operand steps, or those that matter are values of the right form. *)
  all: repeat match goal with
       | IH : Empty = Empty -> is_value ?e = true \/ _, T : has_type Empty ?e _ |- _ =>
           destruct (IH eq_refl) as [V|[? ?]]; clear IH; [apply (canonical_form _ _ T) in V as ?; revert V|]
       end; intros.
  all: try solve [eauto].
  all: repeat match goal with
       | H : exists _, _ |- _ => destruct H
       | H : _ \/ _ |- _ => destruct H
       end; subst; eauto.
Qed.

(** * Preservation *)

Definition includes (Γ' Γ : ctx) : Prop := forall x t, lookup Γ x = Found t -> lookup Γ' x = Found t.

Lemma weakening Γ e t : has_type Γ e t -> forall Γ', includes Γ' Γ -> has_type Γ' e t.
Proof.
  induction 1; intros Γ' larger; eauto.
  constructor. apply IHhas_type. intros y u. rewrite !lookup_bind. destruct (String.eqb y x); auto.
Qed.

Local Ltac compare_names :=
  intros ? ?; rewrite !lookup_bind;
  repeat match goal with |- context [String.eqb ?a ?b] => destruct (String.eqb_spec a b) end;
  congruence.

(** Lemma 5. *)
Lemma substitution x v u e : has_type Empty v u ->
  forall Γ t, has_type (Bind x u Γ) e t -> has_type Γ (subst e x v) t.
Proof.
  intro value. induction e as [y|y a e IH| | | | | | | | | |]; intros Γ t T;
    inversion T; subst; simpl; eauto.
  - match goal with L : lookup _ _ = _ |- _ => rewrite lookup_bind, String.eqb_sym in L; revert L end.
    destruct (String.eqb x y); [intros [= <-]|auto].
    apply (weakening _ _ _ value). discriminate.
  - constructor. destruct (String.eqb_spec x y); [|apply IH];
      (eapply weakening; [eassumption|compare_names]).
Qed.

(** Theorem 2. *)
Theorem preservation e e' t : has_type Empty e t -> step e e' -> has_type Empty e' t.
Proof.
  intros T S. revert t T. induction S; intros u T; inversion T; subst; eauto.
  all: repeat match goal with
       | H : has_type _ (Lambda _ _ _) _ |- _ => inversion H; subst; clear H
       | H : has_type _ (NVal _) _ |- _ => inversion H; subst; clear H
       end; eauto using substitution.
  (* Arithmetic stays within the naturals. *)
  all: constructor; rewrite Z.leb_le in *; try destruct (Z.ltb_spec m n); nia.
Qed.

(** * Soundness *)

Lemma steps_preserve e e' t : steps e e' -> has_type Empty e t -> has_type Empty e' t.
Proof. induction 1; eauto using preservation. Qed.

(** Theorem 3. *)
Theorem soundness e e' t : has_type Empty e t -> steps e e' -> ~ stuck e'.
Proof.
  intros T S [no_step no_value].
  destruct (progress e' t); [eauto using steps_preserve|congruence|contradiction].
Qed.
