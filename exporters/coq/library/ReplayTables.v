(* Keys and tables for the checker of Replay.v.

   The virtual machine takes as long over one bit of a [positive] as over a choice among sixteen
   constructors. So a key is a number in base 16, and a table branches sixteen ways. *)
From Coq Require Import NArith List.
Import ListNotations.

(** * Keys *)

(* The lowest digit comes first. *)
Inductive key :=
  | Zero
  | K0 (k : key) | K1 (k : key) | K2 (k : key) | K3 (k : key)
  | K4 (k : key) | K5 (k : key) | K6 (k : key) | K7 (k : key)
  | K8 (k : key) | K9 (k : key) | Ka (k : key) | Kb (k : key)
  | Kc (k : key) | Kd (k : key) | Ke (k : key) | Kf (k : key).

Fixpoint same_key (a b : key) : bool :=
  match a, b with
  | Zero, Zero => true
  | K0 a, K0 b | K1 a, K1 b | K2 a, K2 b | K3 a, K3 b | K4 a, K4 b | K5 a, K5 b
  | K6 a, K6 b | K7 a, K7 b | K8 a, K8 b | K9 a, K9 b | Ka a, Ka b | Kb a, Kb b
  | Kc a, Kc b | Kd a, Kd b | Ke a, Ke b | Kf a, Kf b => same_key a b
  | _, _ => false
  end.

Fixpoint successor (k : key) : key :=
  match k with
  | K0 k => K1 k | K1 k => K2 k | K2 k => K3 k | K3 k => K4 k | K4 k => K5 k
  | K5 k => K6 k | K6 k => K7 k | K7 k => K8 k | K8 k => K9 k | K9 k => Ka k
  | Ka k => Kb k | Kb k => Kc k | Kc k => Kd k | Kd k => Ke k | Ke k => Kf k
  | Kf k => K0 (successor k)
  | Zero => K1 Zero
  end.

Fixpoint key_for (p : positive) : key :=
  match p with
  | q~0~0~0~0 => K0 (key_for q) | q~0~0~0~1 => K1 (key_for q)
  | q~0~0~1~0 => K2 (key_for q) | q~0~0~1~1 => K3 (key_for q)
  | q~0~1~0~0 => K4 (key_for q) | q~0~1~0~1 => K5 (key_for q)
  | q~0~1~1~0 => K6 (key_for q) | q~0~1~1~1 => K7 (key_for q)
  | q~1~0~0~0 => K8 (key_for q) | q~1~0~0~1 => K9 (key_for q)
  | q~1~0~1~0 => Ka (key_for q) | q~1~0~1~1 => Kb (key_for q)
  | q~1~1~0~0 => Kc (key_for q) | q~1~1~0~1 => Kd (key_for q)
  | q~1~1~1~0 => Ke (key_for q) | q~1~1~1~1 => Kf (key_for q)
  | 1 => K1 Zero | 2 => K2 Zero | 3 => K3 Zero | 4 => K4 Zero | 5 => K5 Zero
  | 6 => K6 Zero | 7 => K7 Zero | 8 => K8 Zero | 9 => K9 Zero | 10 => Ka Zero
  | 11 => Kb Zero | 12 => Kc Zero | 13 => Kd Zero | 14 => Ke Zero | 15 => Kf Zero
  end%positive.

Local Open Scope N_scope.

(* These two are for writing the functions below, from which [Eval] removes them. *)
Definition by_digit {A} (k : key) (none : A) (some : N -> key -> A) : A :=
  match k with
  | Zero => none
  | K0 k => some 0 k | K1 k => some 1 k | K2 k => some 2 k | K3 k => some 3 k
  | K4 k => some 4 k | K5 k => some 5 k | K6 k => some 6 k | K7 k => some 7 k
  | K8 k => some 8 k | K9 k => some 9 k | Ka k => some 10 k | Kb k => some 11 k
  | Kc k => some 12 k | Kd k => some 13 k | Ke k => some 14 k | Kf k => some 15 k
  end.
Definition digit (d : N) : key -> key :=
  nth (N.to_nat d) [K0; K1; K2; K3; K4; K5; K6; K7; K8; K9; Ka; Kb; Kc; Kd; Ke; Kf] K0.

Definition key_value := Eval cbv in
  fix value (k : key) : N :=
    by_digit k 0 (fun d k => match value k with 0 => d | N.pos p => 16 * N.pos p + d end).

Definition number_of (k : key) : positive := match key_value k with 0 => xH | N.pos p => p end.

(* A hash of two keys: 2a + b digit by digit, in the field of 16 elements, so that keys which count
   up together do not cancel. [rest] follows, and tells apart the few that still collide. *)
Definition mix := Eval cbv in
  fix mix (a b rest : key) {struct b} : key :=
    by_digit b rest (fun j b =>
      by_digit a (digit j (mix Zero b rest)) (fun i a =>
        digit (N.lxor (if i <? 8 then 2 * i else N.lxor (2 * i) 19) j) (mix a b rest))).

Local Close Scope N_scope.

Lemma same_key_right a : forall b, same_key a b = true -> a = b.
Proof. induction a; intros [] test; try exact (f_equal _ (IHa _ test)); easy. Qed.

Lemma same_key_spec a b : Bool.reflect (a = b) (same_key a b).
Proof. apply Bool.iff_reflect. split; [intros <-; now induction a | apply same_key_right]. Qed.

Lemma number_of_key p : number_of (key_for p) = p.
Proof.
  unfold number_of. replace (key_value (key_for p)) with (N.pos p); [reflexivity|].
  revert p. fix IH 1. intro p. do 4 (destruct p as [p|p|]; [| |reflexivity]).
  all: cbn [key_for key_value]; now rewrite <- (IH p).
Qed.

Definition rank (k : key) : positive := N.succ_pos (key_value k).

Lemma rank_successor k : rank (successor k) = Pos.succ (rank k).
Proof.
  unfold rank. replace (key_value (successor k)) with (N.succ (key_value k));
    [now destruct (key_value k)|].
  induction k; [reflexivity|cbn [successor key_value] ..]; try rewrite <- IHk;
    now destruct (key_value k).
Qed.

(** * Functions on keys *)

(* The same function, with its values on keys of fewer than [depth] digits worked out beforehand. *)
Fixpoint tabulate {A} (depth : nat) (f : key -> A) : key -> A :=
  match depth with
  | O => f
  | S depth =>
      let after (d : key -> key) := tabulate depth (fun k => f (d k)) in
      let here := f Zero in
      let f0 := after K0 in let f1 := after K1 in let f2 := after K2 in let f3 := after K3 in
      let f4 := after K4 in let f5 := after K5 in let f6 := after K6 in let f7 := after K7 in
      let f8 := after K8 in let f9 := after K9 in let fa := after Ka in let fb := after Kb in
      let fc := after Kc in let fd := after Kd in let fe := after Ke in let ff := after Kf in
      fun k =>
        match k with
        | Zero => here
        | K0 k => f0 k | K1 k => f1 k | K2 k => f2 k | K3 k => f3 k | K4 k => f4 k | K5 k => f5 k
        | K6 k => f6 k | K7 k => f7 k | K8 k => f8 k | K9 k => f9 k | Ka k => fa k | Kb k => fb k
        | Kc k => fc k | Kd k => fd k | Ke k => fe k | Kf k => ff k
        end
  end.

Lemma tabulate_right {A} depth : forall (f : key -> A) k, tabulate depth f k = f k.
Proof. induction depth; intros f []; cbn [tabulate]; now rewrite ?IHdepth. Qed.

(** * Tables *)

(* A trie that branches only as far as it must. [get] may also give items of other keys, so its
   callers examine what they get. *)
Inductive table (A : Type) :=
  | Vacant
  | Leaf (k : key) (items : list A)
  | Fork (items : list A) (t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf : table A).
Arguments Vacant {A}.
Arguments Leaf {A}.
Arguments Fork {A}.

Fixpoint get {A} (k : key) (t : table A) {struct k} : list A :=
  match t with
  | Vacant => []
  | Leaf _ items => items
  | Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf =>
      match k with
      | Zero => items
      | K0 k => get k t0 | K1 k => get k t1 | K2 k => get k t2 | K3 k => get k t3
      | K4 k => get k t4 | K5 k => get k t5 | K6 k => get k t6 | K7 k => get k t7
      | K8 k => get k t8 | K9 k => get k t9 | Ka k => get k ta | Kb k => get k tb
      | Kc k => get k tc | Kd k => get k td | Ke k => get k te | Kf k => get k tf
      end
  end.

(* A fork with [x] among its own items, or with [below] applied to the branch that [k] takes. *)
Definition place {A} (k : key) (x : list A) (below : key -> table A -> table A) (t : table A) :=
  match t with
  | Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf =>
      match k with
      | Zero => Fork (x ++ items) t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf
      | K0 k => Fork items (below k t0) t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf
      | K1 k => Fork items t0 (below k t1) t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf
      | K2 k => Fork items t0 t1 (below k t2) t3 t4 t5 t6 t7 t8 t9 ta tb tc td te tf
      | K3 k => Fork items t0 t1 t2 (below k t3) t4 t5 t6 t7 t8 t9 ta tb tc td te tf
      | K4 k => Fork items t0 t1 t2 t3 (below k t4) t5 t6 t7 t8 t9 ta tb tc td te tf
      | K5 k => Fork items t0 t1 t2 t3 t4 (below k t5) t6 t7 t8 t9 ta tb tc td te tf
      | K6 k => Fork items t0 t1 t2 t3 t4 t5 (below k t6) t7 t8 t9 ta tb tc td te tf
      | K7 k => Fork items t0 t1 t2 t3 t4 t5 t6 (below k t7) t8 t9 ta tb tc td te tf
      | K8 k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 (below k t8) t9 ta tb tc td te tf
      | K9 k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 (below k t9) ta tb tc td te tf
      | Ka k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 (below k ta) tb tc td te tf
      | Kb k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta (below k tb) tc td te tf
      | Kc k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb (below k tc) td te tf
      | Kd k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc (below k td) te tf
      | Ke k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td (below k te) tf
      | Kf k => Fork items t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 ta tb tc td te (below k tf)
      end
  | _ => t
  end.

Definition sink {A} (k : key) (items : list A) : table A :=
  let o := Vacant in
  place k items (fun k _ => Leaf k items) (Fork [] o o o o o o o o o o o o o o o o).

Fixpoint put {A} (k : key) (x : A) (t : table A) {struct k} : table A :=
  let t := match t with Leaf j items => if same_key j k then t else sink j items | _ => t end in
  match t with
  | Vacant => Leaf k [x]
  | Leaf k items => Leaf k (x :: items)
  | _ => place k [x] (fun k t => put k x t) t
  end.

Definition table_by {A} (items : list (key * A)) : table A :=
  fold_right (fun item => put (fst item) (snd item)) Vacant items.

(* Every item that can be got has the property. *)
Definition every {A} (Q : A -> Prop) (t : table A) : Prop := forall k, Forall Q (get k t).

Section Every.
  Context {A : Type} (Q : A -> Prop).

  Lemma every_vacant : every Q Vacant.
  Proof. now intros []; constructor. Qed.

  Lemma every_leaf k items : every Q (Leaf k items) <-> Forall Q items.
  Proof. split; [intro all; exact (all Zero)|now intros ? []]. Qed.

  Lemma every_place k items below t :
    Forall Q items -> every Q t ->
    by_digit k True (fun _ k => forall t, every Q t -> every Q (below k t)) ->
    every Q (place k items below t).
  Proof.
    intros new old deeper. destruct t; [exact old ..|].
    destruct k; intros [|j|j|j|j|j|j|j|j|j|j|j|j|j|j|j|j];
      lazymatch goal with
      | |- Forall _ (get Zero _) =>
          exact (old Zero) || (apply Forall_app; exact (conj new (old Zero)))
      | |- Forall _ (get (?d _) _) =>
          exact (old (d j)) || (cbn [place get]; apply deeper; exact (fun j => old (d j)))
      end.
  Qed.

  Lemma every_sink k items : Forall Q items -> every Q (sink k items).
  Proof.
    intro all. apply every_place; [exact all|intros []; constructor || apply every_vacant|].
    destruct k; [exact I|intros ? _; now apply every_leaf ..].
  Qed.

  Lemma every_put k x : Q x -> forall t, every Q t -> every Q (put k x t).
  Proof.
    intro new.
    assert (step : forall k,
      by_digit k True (fun _ k => forall t, every Q t -> every Q (put k x t)) ->
      forall t, every Q t -> every Q (put k x t)); [clear k|induction k; apply step; easy].
    intros k deeper t old.
    set (t' := match t with Leaf j items => if same_key j k then t else sink j items | _ => t end).
    assert (all : every Q t').
    { destruct t; try exact old. unfold t'. destruct (same_key _ _); [exact old|].
      apply every_sink, (old Zero). }
    replace (put k x t) with
      match t' with
      | Vacant => Leaf k [x]
      | Leaf k items => Leaf k (x :: items)
      | _ => place k [x] (fun k t => put k x t) t'
      end by (destruct k; reflexivity).
    destruct t'; [apply every_leaf; auto|apply every_leaf; exact (Forall_cons _ new (all Zero))|].
    apply every_place; auto.
  Qed.

  Lemma every_table_by items : Forall (fun item => Q (snd item)) items -> every Q (table_by items).
  Proof. induction 1; [apply every_vacant|now apply every_put]. Qed.

  Lemma every_find test k t x : every Q t -> find test (get k t) = Some x -> Q x /\ test x = true.
  Proof. intros all [I T]%find_some. specialize (all k). rewrite Forall_forall in all. auto. Qed.

  Lemma every_weaken (R : A -> Prop) t : (forall x, Q x -> R x) -> every Q t -> every R t.
  Proof. intros implied all k. exact (Forall_impl _ implied (all k)). Qed.
End Every.
