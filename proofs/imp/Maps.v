(** The search trees of the rule file behave as finite maps. Later files use only these laws. *)
From Typecert Require Import Rules.
Local Open Scope Z_scope.

Global Arguments Z.modulo : simpl never.
Global Arguments Z.div : simpl never.

(** Takes each branch of each test on a key or a bit. *)
Ltac branches :=
  repeat (cbn;
    match goal with
    | |- context [if String.eqb ?x ?y then _ else _] => destruct (String.eqb_spec x y)
    | |- context [if Z.eqb ?x ?y then _ else _] => destruct (Z.eqb_spec x y)
    end; try congruence); cbn; auto.

(** Looking [y] up in [tree] after inserting [x]: the two follow one path if they are equal. *)
Ltac after_insertion tree x y :=
  destruct (String.eqb_spec y x) as [->|];
  [ generalize (Builtins.hash x) | generalize (Builtins.hash x), (Builtins.hash y) ];
  induction tree; intros; branches.

Lemma type_of_declare e x α y :
  type_of (declare e x α) y = if String.eqb y x then HasType α else type_of e y.
Proof. unfold type_of, declare. after_insertion e x y. Qed.

Lemma result_of_push s x v y :
  result_of (push s x v) y = if String.eqb y x then HasResult v else result_of s y.
Proof. unfold result_of, push. after_insertion s x y. Qed.

Lemma has_add_name xs x y :
  has_name (add_name xs x) y = if String.eqb y x then true else has_name xs y.
Proof. unfold has_name, add_name. after_insertion xs x y. Qed.

Lemma component_of_cons l β cs m :
  component_of (Object (components_cons (Component l β) cs)) m =
  if String.eqb m l then HasType β else component_of (Object cs) m.
Proof. apply type_of_declare. Qed.

Lemma location_of_cons l ι ss m :
  location_of (Result (slots_cons (Slot l ι) ss)) m =
  if String.eqb m l then HasLocation ι else location_of (Result ss) m.
Proof.
  cbn [location_of index_slots]. generalize (index_slots ss). intro index.
  after_insertion index l m.
Qed.

Lemma read_extend σ k ι : read (extend σ k) ι = if ι =? next σ then HasClosure k else read σ ι.
Proof.
  destruct σ as [κ cs]; cbn. destruct (Z.eqb_spec ι κ) as [->|].
  - generalize κ at 2 4. induction cs; intros; branches.
  - generalize κ at 2. generalize ι at 2 4. induction cs; intros; branches.
Qed.

Lemma read_write σ κ k ι : read (write σ κ k) ι = if ι =? κ then HasClosure k else read σ ι.
Proof. destruct σ as [n cs]. exact (read_extend (Store κ cs) k ι). Qed.

Lemma next_extend σ k : next (extend σ k) = next σ + 1.
Proof. now destruct σ. Qed.

Lemma next_write σ ι k : next (write σ ι k) = next σ.
Proof. now destruct σ. Qed.

(** The rules never extend a store type, but subject reduction must. *)
Fixpoint put_method_type (Σ : store_type) (ι n : Z) (m : method_type) : store_type :=
  match Σ with
  | NoMethodTypes => MethodTypes ι m NoMethodTypes NoMethodTypes
  | MethodTypes κ old even odd =>
      if ι =? κ then MethodTypes κ m even odd
      else if n mod 2 =? 0 then MethodTypes κ old (put_method_type even ι (n / 2) m) odd
      else MethodTypes κ old even (put_method_type odd ι (n / 2) m)
  end.

Lemma method_type_at_put Σ κ m ι :
  method_type_at (put_method_type Σ κ κ m) ι =
  if ι =? κ then HasMethodType m else method_type_at Σ ι.
Proof.
  unfold method_type_at. destruct (Z.eqb_spec ι κ) as [->|].
  - generalize κ at 2 4. induction Σ; intros; branches.
  - generalize κ at 2. generalize ι at 2 4. induction Σ; intros; branches.
Qed.
