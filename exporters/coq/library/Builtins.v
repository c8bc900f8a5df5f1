(* The rule language's operations on strings. Its integers are [Z], with the standard operations. *)
From Coq Require Import ZArith Ascii String.
Local Open Scope Z_scope.

Definition code (c : ascii) : Z := Z.of_N (N_of_ascii c).

(* The one byte [n mod 256]. *)
Definition chr (n : Z) : string := String (ascii_of_N (Z.to_N (n mod 256))) EmptyString.

Definition size (s : string) : Z := Z.of_nat (length s).

(* Byte [i], from 0; -1 if there is none. *)
Fixpoint byte (s : string) (i : Z) : Z :=
  match s with
  | EmptyString => -1
  | String c rest => if i =? 0 then code c else byte rest (i - 1)
  end.

Fixpoint drop (s : string) (n : Z) : string :=
  match s with
  | EmptyString => EmptyString
  | String _ rest => if n <=? 0 then s else drop rest (n - 1)
  end.

Fixpoint take (s : string) (n : Z) : string :=
  match s with
  | EmptyString => EmptyString
  | String c rest => if n <=? 0 then EmptyString else String c (take rest (n - 1))
  end.

(* [s] less its first [i] bytes, cut to [n] bytes. *)
Definition slice (s : string) (i n : Z) : string := take (drop s i) n.

(* Whether [s] is strictly before [t]. *)
Fixpoint precedes (s t : string) : bool :=
  match s, t with
  | _, EmptyString => false
  | EmptyString, _ => true
  | String c s', String d t' => if Ascii.eqb c d then precedes s' t' else code c <? code d
  end.

Fixpoint hash_from (h : Z) (s : string) : Z :=
  match s with
  | EmptyString => h
  | String c rest => hash_from ((h * 31 + code c) mod 65521) rest
  end.

Definition hash (s : string) : Z := hash_from 0 s.

(* For the lemmas about the equality tests that are derived for each sort. *)

Ltac split_tests :=
  repeat match goal with H : andb _ _ = true |- _ => apply andb_prop in H; destruct H end.

Lemma never_true (P : Prop) : false = true -> P.
Proof. discriminate. Qed.

Lemma bool_eqb_sound (x y : bool) : Bool.eqb x y = true -> x = y.
Proof. apply Bool.eqb_true_iff. Qed.

Lemma int_eqb_sound (x y : Z) : Z.eqb x y = true -> x = y.
Proof. apply Z.eqb_eq. Qed.

Lemma string_eqb_sound (x y : string) : String.eqb x y = true -> x = y.
Proof. apply String.eqb_eq. Qed.

Lemma eqb_eq {A : Set} (eqb : A -> A -> bool) :
  (forall x, eqb x x = true) -> (forall x y, eqb x y = true -> x = y) ->
  forall x y, eqb x y = true <-> x = y.
Proof. intros refl sound x y. split; [apply sound | intros <-; apply refl]. Qed.

Lemma eqb_spec {A : Set} (eqb : A -> A -> bool) :
  (forall x y, eqb x y = true <-> x = y) -> forall x y, Bool.reflect (x = y) (eqb x y).
Proof. intros eq x y. apply Bool.iff_reflect. symmetry. apply eq. Qed.
