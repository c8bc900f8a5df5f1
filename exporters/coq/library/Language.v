(* The rule language as data, and the Coq statement that each rule and equation stands for.
   Sorts, constructors, functions and judgments go by number. *)
From Coq Require Import ZArith String List.
From Typecert Require Builtins.
Import ListNotations.
Local Open Scope positive_scope.

(** * Syntax *)

Notation sort := positive (only parsing).
Notation bool_sort := 1 (only parsing).
Notation int_sort := 2 (only parsing).
Notation string_sort := 3 (only parsing).

Inductive builtin :=
  | Equal | Less | LessEqual | Add | Subtract | Multiply | Divide | Modulo
  | SameBool | SameString | Concat | Size | Byte | Slice | Chr | Precedes | Hash.

(* Whether to remember a call's result. [IfDeep] does so only far down a chain of such calls. *)
Inductive memo := Never | IfDeep | Always.

(* [Var 0] is the variable that was bound last. *)
Inductive expr :=
  | Var (i : nat)
  | Truth (b : bool)
  | Number (z : Z)
  | Literal (s : string)
  | Build (c : positive) (arguments : exprs)
  | Call (m : memo) (f : positive) (arguments : exprs)
  | Builtin (b : builtin) (arguments : exprs)
  | If (condition yes no : expr)
with exprs := E0 | E (first : expr) (rest : exprs).

(* [Bind] binds a new variable. Patterns are matched from left to right. *)
Inductive pattern := Bind | Same (e : expr) | Shape (c : positive) (parts : patterns)
with patterns := P0 | P (first : pattern) (rest : patterns).

(* Each equation holds as it stands, whatever the others say. They are told apart by the
   constructor of argument number [column]. *)
Record equation := Equation { left_side : patterns; right_side : expr }.
Record definition := Define { defined : positive; column : nat; equations : list equation }.

(* The lines of a rule, in an order in which they can be run. A judgment's first arguments are its
   inputs, and the others its outputs. [Conclude] lists the sorts of all variables, the last first. *)
Inductive plan :=
  | Choose (s : sort) (rest : plan)
  | Where (s : sort) (e : expr) (p : pattern) (rest : plan)
  | Premise (j : positive) (inputs : exprs) (outputs : patterns) (rest : plan)
  | Conclude (sorts : list sort) (outputs : exprs).

(* The variables of [chosen] are bound before the inputs are matched. *)
Record rule :=
  Rule { number : positive; concluded : positive; chosen : list sort; inputs : patterns; lines : plan }.

(** * Values *)

Record domain := Domain { carrier : Set; example : carrier }.
Class sorts := domain_of : sort -> domain.

Fixpoint cast (F : positive -> Set) (a b : positive) : F a -> option (F b) :=
  match a, b with
  | 1, 1 => Some
  | a~0, b~0 => cast (fun p => F p~0) a b
  | a~1, b~1 => cast (fun p => F p~1) a b
  | _, _ => fun _ => None
  end.

Section Values.
  Context {D : sorts}.

  Definition domain_at (s : sort) : domain :=
    match s with
    | bool_sort => Domain bool false
    | int_sort => Domain Z 0%Z
    | string_sort => Domain string EmptyString
    | _ => domain_of s
    end.
  Definition type (s : sort) : Set := carrier (domain_at s).

  (* A value can be read at any sort, and is arbitrary at all but its own. So expressions have a
     meaning without being sort-checked. *)
  Definition value := forall s, type s.
  Definition arbitrary : value := fun s => example (domain_at s).
  Definition inject (s : sort) (x : type s) : value :=
    fun t => match cast type s t x with Some y => y | None => arbitrary t end.

  Inductive sorted := Sorted (s : sort) (x : type s).
  Definition unsorted (v : sorted) : value := let (s, x) := v in inject s x.

  Fixpoint arrow (parameters : list sort) (R : Type) : Type :=
    match parameters with [] => R | s :: rest => type s -> arrow rest R end.

  Fixpoint spread {R} (parameters : list sort) : arrow parameters R -> list value -> R :=
    match parameters with
    | [] => fun f _ => f
    | s :: rest => fun f vs =>
        match vs with
        | [] => spread rest (f (arbitrary s)) []
        | v :: vs => spread rest (f (v s)) vs
        end
    end.

  Record operation := {
    parameters : list sort;
    result : sort;
    meaning : arrow parameters (type result);
    (* An equality test need not look into a term that it is given twice. *)
    reflexive : option (forall v, inject result (spread parameters meaning [v; v]) = inject 1 true)
  }.
  Definition Operation ps r (f : arrow ps (type r)) := Build_operation ps r f None.
  Definition Test s (eqb : type s -> type s -> bool) (refl : forall x, eqb x x = true) :=
    Build_operation [s; s] bool_sort eqb (Some (fun v => f_equal (inject bool_sort) (refl (v s)))).

  Definition compute (o : operation) (vs : list value) := spread (parameters o) (meaning o) vs.
  Definition apply (o : operation) (vs : list value) : value := inject (result o) (compute o vs).

  Record relation := Relation { related : list sort; predicate : arrow related Prop }.

  Definition builtin_operation (b : builtin) : operation :=
    match b with
    | Equal => Operation [int_sort; int_sort] bool_sort Z.eqb
    | Less => Operation [int_sort; int_sort] bool_sort Z.ltb
    | LessEqual => Operation [int_sort; int_sort] bool_sort Z.leb
    | Add => Operation [int_sort; int_sort] int_sort Z.add
    | Subtract => Operation [int_sort; int_sort] int_sort Z.sub
    | Multiply => Operation [int_sort; int_sort] int_sort Z.mul
    | Divide => Operation [int_sort; int_sort] int_sort Z.div
    | Modulo => Operation [int_sort; int_sort] int_sort Z.modulo
    | SameBool => Operation [bool_sort; bool_sort] bool_sort Bool.eqb
    | SameString => Operation [string_sort; string_sort] bool_sort String.eqb
    | Concat => Operation [string_sort; string_sort] string_sort String.append
    | Size => Operation [string_sort] int_sort Builtins.size
    | Byte => Operation [string_sort; int_sort] int_sort Builtins.byte
    | Slice => Operation [string_sort; int_sort; int_sort] string_sort Builtins.slice
    | Chr => Operation [int_sort] string_sort Builtins.chr
    | Precedes => Operation [string_sort; string_sort] bool_sort Builtins.precedes
    | Hash => Operation [string_sort] int_sort Builtins.hash
    end.

  Definition valuation := nat -> value.
  Definition push (v : value) (ρ : valuation) : valuation :=
    fun i => match i with O => v | S i => ρ i end.
  Definition pop (ρ : valuation) : valuation := fun i => ρ (S i).

  Fixpoint for_all (ss : list sort) (Q : valuation -> Prop) : Prop :=
    match ss with
    | [] => Q (fun _ => arbitrary)
    | s :: rest => for_all rest (fun ρ => forall x : type s, Q (push (inject s x) ρ))
    end.

  Fixpoint at_sorts (ss : list sort) (ρ : valuation) : valuation :=
    match ss with
    | [] => fun _ => arbitrary
    | s :: rest => push (inject s (ρ O s)) (at_sorts rest (pop ρ))
    end.
End Values.

(** * Meaning *)

(* What the numbers stand for. *)
Class model (D : sorts) := {
  constructor_of : positive -> operation;
  function_of : positive -> operation;
  judgment_of : positive -> relation
}.

Section Meaning.
  Context {D : sorts} {M : model D}.

  Definition holds (j : positive) (vs : list value) : Prop :=
    spread (related (judgment_of j)) (predicate (judgment_of j)) vs.

  Fixpoint denote (e : expr) (ρ : valuation) : value :=
    match e with
    | Var i => ρ i
    | Truth b => inject bool_sort b
    | Number z => inject int_sort z
    | Literal s => inject string_sort s
    | Build c es => apply (constructor_of c) (denote_all es ρ)
    | Call _ f es => apply (function_of f) (denote_all es ρ)
    | Builtin b es => apply (builtin_operation b) (denote_all es ρ)
    | If c a b => fun s => if denote c ρ bool_sort then denote a ρ s else denote b ρ s
    end
  with denote_all (es : exprs) (ρ : valuation) : list value :=
    match es with E0 => [] | E e es => denote e ρ :: denote_all es ρ end.

  (* From the valuation after a pattern has matched, the one before it. *)
  Fixpoint unbind (p : pattern) (ρ : valuation) : valuation :=
    match p with Bind => pop ρ | Same _ => ρ | Shape _ ps => unbind_all ps ρ end
  with unbind_all (ps : patterns) (ρ : valuation) : valuation :=
    match ps with P0 => ρ | P p ps => unbind p (unbind_all ps ρ) end.

  (* From the same, the value that it has matched. *)
  Fixpoint instance (p : pattern) (ρ : valuation) : value :=
    match p with
    | Bind => ρ O
    | Same e => denote e ρ
    | Shape c ps => apply (constructor_of c) (instances ps ρ)
    end
  with instances (ps : patterns) (ρ : valuation) : list value :=
    match ps with P0 => [] | P p ps => instance p (unbind_all ps ρ) :: instances ps ρ end.

  (* From the valuation at the end of a plan, the one at its start. *)
  Fixpoint before (l : plan) (ρ : valuation) : valuation :=
    match l with
    | Choose _ rest => pop (before rest ρ)
    | Where _ _ p rest => unbind p (before rest ρ)
    | Premise _ _ ps rest => unbind_all ps (before rest ρ)
    | Conclude _ _ => ρ
    end.

  Fixpoint join (vs ws : list value) : list value :=
    match vs with [] => ws | v :: vs => v :: join vs ws end.

  Fixpoint implies (l : plan) (ρ : valuation) (goal : list value -> Prop) : Prop :=
    match l with
    | Choose _ rest => implies rest ρ goal
    | Where s e p rest =>
        let after := before rest ρ in
        denote e (unbind p after) s = instance p after s -> implies rest ρ goal
    | Premise j es ps rest =>
        let after := before rest ρ in
        holds j (join (denote_all es (unbind_all ps after)) (instances ps after)) ->
        implies rest ρ goal
    | Conclude _ es => goal (denote_all es ρ)
    end.

  Fixpoint variables (l : plan) : list sort :=
    match l with
    | Choose _ rest | Where _ _ _ rest | Premise _ _ _ rest => variables rest
    | Conclude ss _ => ss
    end.

  Definition holds_at (r : rule) (ρ : valuation) : Prop :=
    implies (lines r) ρ (fun outputs =>
      holds (concluded r) (join (instances (inputs r) (before (lines r) ρ)) outputs)).

  Definition left_value (f : positive) (q : equation) (ρ : valuation) : sorted :=
    Sorted (result (function_of f)) (compute (function_of f) (instances (left_side q) ρ)).
  Definition right_value (f : positive) (q : equation) (ρ : valuation) : sorted :=
    Sorted (result (function_of f)) (denote (right_side q) ρ _).

  (* What is asked of a calculus's data has the form of equations that conversion can prove. *)
  Definition sides (side : positive -> equation -> valuation -> sorted) (ds : list definition) :=
    map (fun d => map (side (defined d)) (equations d)) ds.
  Definition definitions_hold (ds : list definition) := sides left_value ds = sides right_value ds.

  Record theorem := Proved { statement : Prop; proof : statement }.
  Definition rules_hold (rs : list rule) (ts : list theorem) :=
    map statement ts = map (fun r => for_all (variables (lines r)) (holds_at r)) rs.

  (* Each rule reads its variables at their own sorts only. *)
  Definition well_sorted (rs : list rule) :=
    map holds_at rs = map (fun r ρ => holds_at r (at_sorts (variables (lines r)) ρ)) rs.
End Meaning.
Arguments Proved {statement}.

(* Conversion is to unfold all this before any function of the calculus. *)
Strategy expand [
  left_side right_side defined equations concluded inputs lines carrier domain_of cast domain_at type
  value inject arrow spread parameters result meaning Operation Test compute apply related predicate
  builtin_operation valuation push pop for_all constructor_of function_of judgment_of holds denote
  denote_all unbind unbind_all instance instances before join implies variables holds_at left_value
  right_value sides definitions_hold statement rules_hold well_sorted at_sorts map andb orb negb ].
