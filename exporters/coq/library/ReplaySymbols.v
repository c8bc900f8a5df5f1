(* How a tape for the checker of Replay.v is written. Nothing is proved of this: any tape will do.

   Reading its text is a large part of what a tape costs, so it is compressed, and written with the
   constructors of an enumeration, which Coq reads several times faster than numerals. Symbols 0 to
   15 are the digits of a key, and 16 ends one. Each later symbol stands for two earlier ones, which
   the dictionary lists. *)
From Coq Require Import List.
From Typecert Require Import ReplayTables.
Import ListNotations.

Inductive rows (symbol : Set) :=
  | Stop
  | Row (_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ : symbol) (_ : rows symbol).

Fixpoint fold_rows {symbol : Set} {A} (f : symbol -> A -> A) (r : rows symbol) (x : A) : A :=
  match r with
  | Stop _ => x
  | Row _ a b c d e g h i j k l m n o p q r =>
      f a (f b (f c (f d (f e (f g (f h (f i (f j (f k (f l (f m (f n (f o (f p (f q
        (fold_rows f r x))))))))))))))))
  end.

(* A phrase puts itself in front of a tape. *)
Definition phrase := list key -> list key.

Definition digit_phrase (d : key -> key) : phrase :=
  fun tape => match tape with k :: tape => d k :: tape | [] => [] end.

Definition phrase_at (k : key) (phrases : table phrase) : phrase :=
  match get k phrases with found :: _ => found | [] => fun tape => tape end.

Fixpoint learn (dictionary : list key) (k : key) (phrases : table phrase) : table phrase :=
  match dictionary with
  | a :: b :: rest =>
      let first := phrase_at a phrases in
      let second := phrase_at b phrases in
      learn rest (successor k) (put k (fun tape => first (second tape)) phrases)
  | _ => phrases
  end.

Definition basic_phrases : key * table phrase :=
  let digits := [K0; K1; K2; K3; K4; K5; K6; K7; K8; K9; Ka; Kb; Kc; Kd; Ke; Kf] in
  fold_left (fun '(k, phrases) new => (successor k, put k new phrases))
            (map digit_phrase digits ++ [cons Zero]) (Zero, Vacant).

Definition decode {symbol : Set} (key_of : symbol -> key) (dictionary text : list (rows symbol)) :=
  let pairs := fold_right (fold_rows (fun s => cons (key_of s))) [] dictionary in
  let phrases := learn pairs (fst basic_phrases) (snd basic_phrases) in
  fold_right (fold_rows (fun s tape => phrase_at (key_of s) phrases tape)) [] text.
