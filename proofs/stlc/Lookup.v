(** [lookup] finds the latest binding, as a plain walk of the list would. The other proofs know it
    only by [lookup_empty] and [lookup_bind]. *)
From Typecert Require Import Rules.
Local Open Scope Z_scope.

Lemma tree_find_add T x a y : forall p q, (y = x -> q = p) ->
  tree_find (tree_add T x p a) y q = if String.eqb y x then Found a else tree_find T y q.
Proof.
  induction T as [|z b even IHeven odd IHodd]; intros p q same; simpl.
  - destruct (String.eqb y x), (q mod 2 =? 0); reflexivity.
  - assert (y = x -> q / 2 = p / 2) by (intro; now rewrite same).
    destruct (String.eqb_spec x z), (p mod 2 =? 0) eqn:Ep; simpl; rewrite ?IHeven, ?IHodd by easy;
      destruct (String.eqb_spec y z), (String.eqb_spec y x); try congruence;
      rewrite same, Ep by assumption; reflexivity.
Qed.

Lemma search_tree Γ x : forall near, search Γ x near = tree_find (tree_of Γ) x (Builtins.hash x).
Proof.
  induction Γ as [|y a rest IH]; intro near; simpl; [reflexivity|].
  rewrite tree_find_add, IH by congruence.
  destruct (String.eqb x y), (0 <? near); reflexivity.
Qed.

Lemma lookup_empty x : lookup Empty x = Missing.
Proof. reflexivity. Qed.

Lemma lookup_bind Γ y a x :
  lookup (Bind y a Γ) x = if String.eqb x y then Found a else lookup Γ x.
Proof. unfold lookup. rewrite !search_tree. apply tree_find_add. congruence. Qed.

Global Arguments lookup : simpl never.
