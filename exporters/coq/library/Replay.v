(* A checker of derivations, for Coq's virtual machine to run. ReplaySound.v proves it sound.

   Conversion compares and evaluates terms as trees. This checker interns them and memoises
   functions, so that a shared term costs only once. *)
From Coq Require Import ZArith Ascii String List.
From Typecert Require Builtins.
From Typecert Require Import Language.
Import ListNotations.
Local Open Scope bool_scope.
Local Open Scope positive_scope.

(** * Tables *)

(* A trie that branches only as far as it must. [get] may also give items of other keys, so its
   callers examine what they get. *)
Inductive table (A : Type) :=
  | Vacant
  | Leaf (key : positive) (items : list A)
  | Fork (items : list A) (even odd : table A).
Arguments Vacant {A}.
Arguments Leaf {A}.
Arguments Fork {A}.

Fixpoint get {A} (key : positive) (t : table A) {struct key} : list A :=
  match t with
  | Vacant => []
  | Leaf _ items => items
  | Fork items even odd => match key with 1 => items | k~0 => get k even | k~1 => get k odd end
  end.

Definition sink {A} (key : positive) (items : list A) : table A :=
  match key with
  | 1 => Fork items Vacant Vacant
  | k~0 => Fork [] (Leaf k items) Vacant
  | k~1 => Fork [] Vacant (Leaf k items)
  end.

Fixpoint put {A} (key : positive) (x : A) (t : table A) {struct key} : table A :=
  match (match t with Leaf k items => if k =? key then t else sink k items | _ => t end) with
  | Vacant => Leaf key [x]
  | Leaf k items => Leaf k (x :: items)
  | Fork items even odd =>
      match key with
      | 1 => Fork (x :: items) even odd
      | k~0 => Fork items (put k x even) odd
      | k~1 => Fork items even (put k x odd)
      end
  end.

Definition table_by {A} (key : A -> positive) (items : list A) : table A :=
  fold_right (fun x => put (key x) x) Vacant items.

(** * Terms *)

Inductive node :=
  | Flag (b : bool)
  | Int (z : Z)
  | Text (id : positive) (s : string)
  | Node (id : positive) (c : positive) (arguments : list node).

Definition same (a b : node) : bool :=
  match a, b with
  | Node i _ _, Node j _ _ | Text i _, Text j _ => i =? j
  | Int x, Int y => Z.eqb x y
  | Flag x, Flag y => Bool.eqb x y
  | _, _ => false
  end.

Fixpoint all_same (xs ys : list node) : bool :=
  match xs, ys with
  | [], [] => true
  | x :: xs, y :: ys => if same x y then all_same xs ys else false
  | _, _ => false
  end.

Definition flip (p : positive) := match p with 1 => 2 | q~0 => q~1 | q~1 => q~0 end.
Fixpoint xor (a b : positive) : positive :=
  match a, b with
  | 1, _ => flip b
  | _, 1 => flip a
  | a~0, b~0 | a~1, b~1 => (xor a b)~0
  | a~0, b~1 | a~1, b~0 => (xor a b)~1
  end.

Definition key_of (n : node) : positive :=
  match n with
  | Node id _ _ | Text id _ => id
  | Int (Zpos p) | Int (Zneg p) => p~1
  | Int Z0 | Flag false => 1
  | Flag true => 2
  end.
Fixpoint key_with (key : positive) (ns : list node) : positive :=
  match ns with [] => key | n :: ns => key_with (xor key~0~0~0 (key_of n)) ns end.
Fixpoint text_key (key : positive) (s : string) : positive :=
  match s with
  | EmptyString => key
  | String (Ascii a b c d e _ _ _) s =>
      let bit (x : bool) p := if x then p~1 else p~0 in
      text_key (xor key~0~0~0 (bit a (bit b (bit c (bit d (bit e 1)))))) s
  end.

(** * State *)

(* A function's result, or the outputs of a judgment that has been derived. *)
Record entry (A : Type) := Entry { subject : positive; given : list node; answer : A }.
Arguments Entry {A}.
Arguments subject {A}.
Arguments given {A}.
Arguments answer {A}.

Record state := State {
  fresh : positive;
  made : list node;  (* Only the proof of soundness reads this. *)
  nodes : table node;
  calls : table (entry node);
  tape : list positive;  (* What is left of the derivation. *)
  kept : positive;  (* The number of the next term or fact that the tape asks to keep. *)
  terms : table node;
  facts : table (entry (list node))
}.

Inductive outcome (A : Type) := Failed | Done (a : A) (st : state).
Arguments Failed {A}.
Arguments Done {A}.

Notation "'do' a , st <- m ; k" := (match m with Failed => Failed | Done a st => k end)
  (at level 200, a name, st name, m at level 100, k at level 200).

Definition allocate (key : positive) (n : node) (st : state) : outcome node :=
  let (id, m, ns, cs, t, k, ts, fs) := st in
  Done n (State (Pos.succ id) (n :: m) (put key n ns) cs t k ts fs).
Definition remember (key : positive) (e : entry node) (st : state) : state :=
  let (id, m, ns, cs, t, k, ts, fs) := st in State id m ns (put key e cs) t k ts fs.
Definition keep_term (n : node) (st : state) : state :=
  let (id, m, ns, cs, t, k, ts, fs) := st in State id m ns cs t (Pos.succ k) (put k n ts) fs.
Definition keep_fact (e : entry (list node)) (st : state) : state :=
  let (id, m, ns, cs, t, k, ts, fs) := st in State id m ns cs t (Pos.succ k) ts (put k e fs).
Definition next (st : state) : outcome positive :=
  let (id, m, ns, cs, t, k, ts, fs) := st in
  match t with [] => Failed | x :: t => Done x (State id m ns cs t k ts fs) end.

Definition make_node (c : positive) (args : list node) (st : state) : outcome node :=
  let key := key_with c args in
  let fits n :=
    match n with Node _ d parts => if c =? d then all_same args parts else false | _ => false end in
  match find fits (get key (nodes st)) with
  | Some n => Done n st
  | None => allocate key (Node (fresh st) c args) st
  end.

Definition make_text (s : string) (st : state) : outcome node :=
  let key := text_key 1 s in
  let fits n := match n with Text _ t => String.eqb s t | _ => false end in
  match find fits (get key (nodes st)) with
  | Some n => Done n st
  | None => allocate key (Text (fresh st) s) st
  end.

Fixpoint recall {A} (f : positive) (args : list node) (es : list (entry A)) : option A :=
  match es with
  | [] => None
  | Entry g parts a :: es =>
      if (if f =? g then all_same args parts else false) then Some a else recall f args es
  end.

(* General recursion, up to a depth of 10^12. *)
Fixpoint unroll {A B} (n : nat) (F : (A -> B) -> A -> B) (base : A -> B) (a : A) : B :=
  match n with O => base a | S n => F (unroll n F base) a end.
Definition recursively {A B} (F : (A -> B) -> A -> B) (base : A -> B) : A -> B :=
  let n := 1000%nat in unroll n (unroll n (unroll n (unroll n F))) base.

(** * Built-ins *)

(* Search trees halve a number at each level, and [Z.div] is slow. *)
Definition divide (a b : Z) : Z := match b with 2%Z => Z.div2 a | _ => Z.div a b end.
Definition modulo (a b : Z) : Z :=
  match b with 2%Z => if Z.odd a then 1%Z else 0%Z | _ => Z.modulo a b end.

(* A remainder whose quotient is known to be small needs only a few subtractions. *)
Fixpoint less_multiples (ms : list Z) (x : Z) : Z :=
  match ms with [] => x | m :: ms => less_multiples ms (if x <? m then x else x - m)%Z end.
Definition multiples := map (Z.mul 65521) [16; 8; 4; 2; 1]%Z.
Fixpoint hash_from (h : Z) (s : string) : Z :=
  match s with
  | EmptyString => h
  | String c rest =>
      let x := less_multiples multiples (32 * h - h + Builtins.code c)%Z in
      hash_from (if (0 <=? x) && (x <? 65521) then x else x mod 65521)%Z rest
  end.

Definition on_integers (b : builtin) (x y : Z) (st : state) : outcome node :=
  match b with
  | Equal => Done (Flag (Z.eqb x y)) st
  | Less => Done (Flag (Z.ltb x y)) st
  | LessEqual => Done (Flag (Z.leb x y)) st
  | Add => Done (Int (Z.add x y)) st
  | Subtract => Done (Int (Z.sub x y)) st
  | Multiply => Done (Int (Z.mul x y)) st
  | Divide => Done (Int (divide x y)) st
  | Modulo => Done (Int (modulo x y)) st
  | _ => Failed
  end.

Definition run_builtin (b : builtin) (args : list node) (st : state) : outcome node :=
  match args with
  | [Int x; Int y] => on_integers b x y st
  | [Text i s; Text j t] =>
      match b with
      | SameString => Done (Flag (if i =? j then true else String.eqb s t)) st
      | Precedes => Done (Flag (Builtins.precedes s t)) st
      | Concat => make_text (s ++ t) st
      | _ => Failed
      end
  | [Text _ s] =>
      match b with
      | Size => Done (Int (Builtins.size s)) st
      | Hash => Done (Int (hash_from 0 s)) st
      | _ => Failed
      end
  | [Text _ s; Int i] => match b with Byte => Done (Int (Builtins.byte s i)) st | _ => Failed end
  | [Text _ s; Int i; Int n] =>
      match b with Slice => make_text (Builtins.slice s i n) st | _ => Failed end
  | [Int n] => match b with Chr => make_text (Builtins.chr n) st | _ => Failed end
  | [Flag x; Flag y] => match b with SameBool => Done (Flag (Bool.eqb x y)) st | _ => Failed end
  | _ => Failed
  end.

(** * Expressions and patterns *)

(* A function, its arguments, and how many more [IfDeep] calls are too shallow to remember. *)
Definition caller := positive -> list node -> nat -> state -> outcome node.
Definition shallow := 24%nat.

Definition memoised (call : caller) (f : positive) (args : list node) (depth : nat) (st : state) :=
  let key := key_with f args in
  match recall f args (get key (calls st)) with
  | Some n => Done n st
  | None => do n, st <- call f args depth st; Done n (remember key (Entry f args n) st)
  end.

Fixpoint variable (i : nat) (env : list node) (st : state) : outcome node :=
  match env with
  | [] => Failed
  | n :: env => match i with O => Done n st | S i => variable i env st end
  end.

Fixpoint eval (e : expr) (call : caller) (depth : nat) (env : list node) (st : state) :=
  match e with
  | Var i => variable i env st
  | Truth b => Done (Flag b) st
  | Number z => Done (Int z) st
  | Literal s => make_text s st
  | Build c es => do args, st <- eval_all es call depth env st; make_node c args st
  | Builtin b es => do args, st <- eval_all es call depth env st; run_builtin b args st
  | Call m f es =>
      do args, st <- eval_all es call depth env st;
      match m, depth with
      | Never, _ => call f args shallow st
      | Always, _ => memoised call f args shallow st
      | IfDeep, S depth => call f args depth st
      | IfDeep, O => memoised call f args O st
      end
  | If c a b =>
      do n, st <- eval c call depth env st;
      match n with
      | Flag yes => if yes then eval a call depth env st else eval b call depth env st
      | _ => Failed
      end
  end
with eval_all (es : exprs) (call : caller) (depth : nat) (env : list node) (st : state) :=
  match es with
  | E0 => Done [] st
  | E e es =>
      do n, st <- eval e call depth env st;
      do ns, st <- eval_all es call depth env st;
      Done (n :: ns) st
  end.

Fixpoint fit (p : pattern) (n : node) (call : caller) (env : list node) (st : state) :=
  match p with
  | Bind => Done (n :: env) st
  | Same e => do m, st <- eval e call shallow env st; if same m n then Done env st else Failed
  | Shape c ps =>
      match n with
      | Node _ d parts => if c =? d then fit_all ps parts call env st else Failed
      | _ => Failed
      end
  end
with fit_all (ps : patterns) (ns : list node) (call : caller) (env : list node) (st : state) :=
  match ps, ns with
  | P0, [] => Done env st
  | P Bind ps, n :: ns => fit_all ps ns call (n :: env) st
  | P p ps, n :: ns => do env, st <- fit p n call env st; fit_all ps ns call env st
  | _, _ => Failed
  end.

(** * Functions *)

Fixpoint pattern_head (column : nat) (ps : patterns) : positive :=
  match ps, column with
  | P (Shape c _) _, O => c
  | P _ ps, S column => pattern_head column ps
  | _, _ => 1
  end.

Fixpoint node_head (column : nat) (ns : list node) : positive :=
  match ns, column with
  | Node _ c _ :: _, O => c
  | _ :: ns, S column => node_head column ns
  | _, _ => 1
  end.

Record indexed := Indexed { source : definition; by_head : table equation }.
Definition index (d : definition) : indexed :=
  Indexed d (table_by (fun q => pattern_head (column d) (left_side q)) (equations d)).

Fixpoint rewrite (qs : list equation) (args : list node) (call : caller) depth st : outcome node :=
  match qs with
  | [] => Failed
  | Equation ps e :: qs =>
      match fit_all ps args call [] st with
      | Done env st => eval e call depth env st
      | Failed => rewrite qs args call depth st
      end
  end.

Definition twice (args : list node) : bool := match args with [a; b] => same a b | _ => false end.

Section Checker.
  Context {D : sorts} {M : model D}.

  Definition sort_of (n : node) : sort :=
    match n with
    | Flag _ => bool_sort
    | Int _ => int_sort
    | Text _ _ => string_sort
    | Node _ c _ => result (constructor_of c)
    end.

  Definition call_once (functions : table indexed) (call : caller) : caller := fun f args depth st =>
    let o := function_of f in
    if (if reflexive o then twice args else false) then Done (Flag true) st else
    match get f functions with
    | Indexed (Define g column _) by_head :: _ =>
        if f =? g then
          do n, st <- rewrite (get (node_head column args) by_head) args call depth st;
          if sort_of n =? result o then Done n st else Failed
        else Failed
    | [] => Failed
    end.

  Definition call_in (ds : list definition) : caller :=
    let functions := table_by (fun i => defined (source i)) (map index ds) in
    recursively (call_once functions) (fun _ _ _ _ => Failed).

  (** * The tape

     A term or a derivation starts with a number. 1 says to keep the one that follows. 2k + 1 stands
     for the k-th that was kept. 2k starts a new one; for a derivation, k is its last rule, and its
     choices and premises follow in the order of the rule's plan. *)

  Definition reader := sort -> state -> outcome node.

  Fixpoint read_all (ss : list sort) (read : reader) (st : state) : outcome (list node) :=
    match ss with
    | [] => Done [] st
    | s :: ss => do n, st <- read s st; do ns, st <- read_all ss read st; Done (n :: ns) st
    end.

  Fixpoint read_bytes (count : nat) (st : state) : outcome string :=
    match count with
    | O => Done EmptyString st
    | S count =>
        do code, st <- next st;
        do rest, st <- read_bytes count st;
        Done (String (ascii_of_N (Pos.pred_N code)) rest) st
    end.

  Definition read_new (read : reader) (s : sort) (k : positive) (st : state) : outcome node :=
    match s with
    | bool_sort => Done (Flag (1 <? k)) st
    | int_sort => Done (Int match k with 1 => Z0 | p~0 => Zpos p | p~1 => Zneg p end) st
    | string_sort => do text, st <- read_bytes (pred (Pos.to_nat k)) st; make_text text st
    | _ => do args, st <- read_all (parameters (constructor_of k)) read st; make_node k args st
    end.

  Definition read_once (read : reader) : reader := fun s st =>
    do code, st <- next st;
    match code with
    | 1 => do n, st <- read s st; Done n (keep_term n st)
    | k~1 => match get k (terms st) with n :: _ => Done n st | [] => Failed end
    | k~0 => read_new read s k st
    end.

  Definition read_term : reader := recursively read_once (fun _ _ => Failed).

  (** * Derivations *)

  (* From a judgment and its inputs, outputs for which it holds. *)
  Definition prover := positive -> list node -> state -> outcome (list node).

  Fixpoint follow (l : plan) (call : caller) (read : reader) (prove : prover) env st :=
    match l with
    | Choose s rest => do n, st <- read s st; follow rest call read prove (n :: env) st
    | Where _ e p rest =>
        do n, st <- eval e call shallow env st;
        do env, st <- fit p n call env st;
        follow rest call read prove env st
    | Premise j es ps rest =>
        do args, st <- eval_all es call shallow env st;
        do outputs, st <- prove j args st;
        do env, st <- fit_all ps outputs call env st;
        follow rest call read prove env st
    | Conclude _ es => eval_all es call shallow env st
    end.

  Definition apply_rule (r : rule) call read (prove : prover) : prover := fun j args st =>
    if j =? concluded r then
      do env, st <- read_all (chosen r) read st;
      do env, st <- fit_all (inputs r) args call (rev' env) st;
      follow (lines r) call read prove env st
    else Failed.

  Definition prove_once (rules : table rule) call read (prove : prover) : prover := fun j args st =>
    do code, st <- next st;
    match code with
    | 1 => do outputs, st <- prove j args st; Done outputs (keep_fact (Entry j args outputs) st)
    | k~1 => match recall j args (get k (facts st)) with Some ns => Done ns st | None => Failed end
    | k~0 => match get k rules with r :: _ => apply_rule r call read prove j args st | [] => Failed end
    end.

  Definition prove_by (ds : list definition) (rs : list rule) : prover :=
    recursively (prove_once (table_by number rs) (call_in ds) read_term) (fun _ _ _ => Failed).

  (** * Claims

     Claims are stated with ordinary terms, whose shared parts are named constants. The checker is
     given these, and rebuilds each, and then each claim, from the tape and the earlier constants.
     The virtual machine compares the results with the originals. It stops wherever both sides hold
     the very same constant, so this takes linear time. *)

  Definition constants := table (node * value).

  Fixpoint rebuild (known : constants) (n : node) : value :=
    match find (fun named => same n (fst named)) (get (key_of n) known), n with
    | Some (_, v), _ => v
    | None, Flag b => inject bool_sort b
    | None, Int z => inject int_sort z
    | None, Text _ s => inject string_sort s
    | None, Node _ c args => apply (constructor_of c) (map (rebuild known) args)
    end.

  Fixpoint read_constants (vs : list sorted) (known : constants) (st : state) :=
    match vs with
    | [] => Done ([], known) st
    | Sorted s x :: vs =>
        do n, st <- read_term s st;
        if sort_of n =? s then
          do r, st <- read_constants vs (put (key_of n) (n, inject s x) known) (keep_term n st);
          Done (Sorted s (rebuild known n s) :: fst r, snd r) st
        else Failed
    end.

  (* The tape gives the judgment, the number of its inputs plus one, the arguments, the derivation. *)
  Definition prove_claim (prove : prover) (known : constants) (st : state) : outcome Prop :=
    do j, st <- next st;
    do split, st <- next st;
    do args, st <- read_all (related (judgment_of j)) read_term st;
    let count := pred (Pos.to_nat split) in
    do outputs, st <- prove j (firstn count args) st;
    if all_same outputs (skipn count args) then Done (holds j (map (rebuild known) args)) st
    else Failed.

  Fixpoint prove_claims (count : nat) (prove : prover) known (st : state) : outcome (list Prop) :=
    match count with
    | O => Done [] st
    | S count =>
        do claim, st <- prove_claim prove known st;
        do claims, st <- prove_claims count prove known st;
        Done (claim :: claims) st
    end.

  Definition replay ds rs (vs : list sorted) (count : nat) (input : list positive) :=
    let outcome :=
      do r, st <- read_constants vs Vacant (State 1 [] Vacant Vacant input 1 Vacant Vacant);
      do claims, st <- prove_claims count (prove_by ds rs) (snd r) st;
      Done (fst r, claims) st in
    match outcome with Done r _ => Some r | Failed => None end.
End Checker.

(** * Writing a tape

   Coq reads a constructor several times faster than a numeral, so a tape is written with the
   constructors of an enumeration. One with the value -1 - d is a digit d in base 256; one with the
   value d >= 0 is the last digit of a number, in base 768. *)

Inductive rows (digit : Set) := Stop | Row (_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ : digit) (_ : rows digit).

Fixpoint digits {digit} (r : rows digit) (rest : list digit) : list digit :=
  match r with
  | Stop _ => rest
  | Row _ a b c d e f g h i j k l m n o p r =>
      a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: digits r rest
  end.

Fixpoint numbers {digit : Set} (value : digit -> Z) (high : Z) (ds : list digit) : list positive :=
  match ds with
  | [] => []
  | d :: ds =>
      match value d with
      | Zneg p => numbers value (256 * high + Z.pred (Zpos p))%Z ds
      | last => Z.to_pos (768 * high + last)%Z :: numbers value 0%Z ds
      end
  end.

Definition decode {digit : Set} (value : digit -> Z) (pages : list (rows digit)) : list positive :=
  numbers value 0%Z (fold_right digits [] pages).
