(* Theorems of one's own, about the export of self-application.goal. See docs/tutorial.md. *)
From Coq Require Import ZArith String.
From Typecert Require Import Rules Claims Theorems.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Definition identity := TLam (Lam "x" (TVar 0) (Var "x")).

(* Self-application, applied to the identity, has the identity's type. *)
Theorem applied : typed (App term_1 identity) (All (Arrow (TVar 0) (TVar 0))).
Proof.
  pose proof claim_1_holds as certified. inversion certified as [e a typing].
  apply Typed. eapply T_App.
  - exact typing.
  - repeat constructor.
Qed.
Print Assumptions applied.

Theorem one_type : forall Γ e a, has_type Γ e a -> forall b, has_type Γ e b -> a = b.
Proof.
  induction 1; intros other second; inversion second; subst;
    repeat match goal with
           | same : forall b, has_type ?g ?e b -> _, typing : has_type ?g ?e _ |- _ =>
               apply same in typing
           end;
    congruence.
Qed.
Print Assumptions one_type.
