(* A checker of derivations, for Coq's virtual machine to run. ReplaySound.v proves it sound.

   Conversion compares and evaluates terms as trees. This checker interns them and memoises
   functions, so that a shared term costs only once. It looks at each rule and equation once, too:
   it turns them into closures, and then runs those. *)
From Coq Require Import ZArith Ascii String List.
From Typecert Require Builtins.
From Typecert Require Import Language ReplayTables.
Import ListNotations.
Local Open Scope bool_scope.
Local Open Scope positive_scope.

(** * Terms *)

Inductive node :=
  | Flag (b : bool)
  | Int (z : Z)
  | Text (id : key) (s : string)
  | Node (id : key) (c : key) (arguments : list node).

Definition same (a b : node) : bool :=
  match a, b with
  | Node i _ _, Node j _ _ | Text i _, Text j _ => same_key i j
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

Definition key_of (n : node) : key :=
  match n with
  | Node id _ _ | Text id _ => id
  | Int (Zpos p) | Int (Zneg p) => key_for p
  | Int Z0 | Flag false => K0 Zero
  | Flag true => K1 Zero
  end.
Fixpoint mix_all (k : key) (ns : list node) : key :=
  match ns with [] => k | n :: ns => mix_all (mix k (key_of n) k) ns end.

(* Few constructors or functions are applied to the very same terms, so these alone give the key. *)
Definition key_with (head : key) (ns : list node) : key :=
  match ns with [] => head | n :: ns => mix_all (key_of n) ns end.

(* Half of each byte, the last first, since names tend to differ at their ends. *)
Definition half_byte := Eval cbv in fun (c : ascii) (k : key) =>
  let (a, b, c, d, _, _, _, _) := c in
  let bit (x : bool) (rest : N -> key) (n : N) := if x then rest (2 * n + 1)%N else rest (2 * n)%N in
  bit a (bit b (bit c (bit d (fun n => digit n k)))) 0%N.
Fixpoint text_key (k : key) (s : string) : key :=
  match s with EmptyString => k | String c s => text_key (half_byte c k) s end.

(** * State *)

(* A function's result, or the outputs of a judgment that has been derived. *)
Record entry (A : Type) := Entry { subject : key; given : list node; answer : A }.
Arguments Entry {A}.
Arguments subject {A}.
Arguments given {A}.
Arguments answer {A}.

Record state := State {
  fresh : key;
  made : list node;  (* Only the proof of soundness reads this. *)
  nodes : table node;
  calls : table (entry node);
  tape : list key;  (* What is left of the derivation. *)
  kept : key;  (* The number of the next term or fact that the tape asks to keep. *)
  terms : table node;
  facts : table (entry (list node))
}.

Inductive outcome (A : Type) := Failed | Done (a : A) (st : state).
Arguments Failed {A}.
Arguments Done {A}.

Notation "'do' a , st <- m ; k" := (match m with Failed => Failed | Done a st => k end)
  (at level 200, a name, st name, m at level 100, k at level 200).

Definition allocate (spot : key) (n : node) (st : state) : outcome node :=
  let (id, m, ns, cs, t, k, ts, fs) := st in
  Done n (State (successor id) (n :: m) (put spot n ns) cs t k ts fs).
Definition remember (spot : key) (e : entry node) (st : state) : state :=
  let (id, m, ns, cs, t, k, ts, fs) := st in State id m ns (put spot e cs) t k ts fs.
Definition keep_term (n : node) (st : state) : state :=
  let (id, m, ns, cs, t, k, ts, fs) := st in State id m ns cs t (successor k) (put k n ts) fs.
Definition keep_fact (e : entry (list node)) (st : state) : state :=
  let (id, m, ns, cs, t, k, ts, fs) := st in State id m ns cs t (successor k) ts (put k e fs).
Definition next (st : state) : outcome key :=
  let (id, m, ns, cs, t, k, ts, fs) := st in
  match t with [] => Failed | x :: t => Done x (State id m ns cs t k ts fs) end.

Definition make_node (c : key) (args : list node) (st : state) : outcome node :=
  let spot := key_with c args in
  let fits n :=
    match n with
    | Node _ d parts => if same_key c d then all_same args parts else false
    | _ => false
    end in
  match find fits (get spot (nodes st)) with
  | Some n => Done n st
  | None => allocate spot (Node (fresh st) c args) st
  end.

Definition make_text (s : string) (st : state) : outcome node :=
  let spot := text_key Zero s in
  let fits n := match n with Text _ t => String.eqb s t | _ => false end in
  match find fits (get spot (nodes st)) with
  | Some n => Done n st
  | None => allocate spot (Text (fresh st) s) st
  end.

Fixpoint recall {A} (f : key) (args : list node) (es : list (entry A)) : option A :=
  match es with
  | [] => None
  | Entry g parts a :: es =>
      if (if same_key f g then all_same args parts else false) then Some a else recall f args es
  end.

(* General recursion, up to a depth of 10^12. The first thousand levels are made beforehand. *)
Fixpoint unroll {A B} (n : nat) (F : (A -> B) -> A -> B) (base : A -> B) (a : A) : B :=
  match n with O => base a | S n => F (unroll n F base) a end.
Definition recursively {A B} (F : (A -> B) -> A -> B) (base : A -> B) : A -> B :=
  let n := 1000%nat in Nat.iter n F (unroll n (unroll n (unroll n (unroll n F))) base).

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
      | SameString => Done (Flag (if same_key i j then true else String.eqb s t)) st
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

(** * Code *)

(* A function, its arguments, and how many more [IfDeep] calls are too shallow to remember. *)
Definition caller := key -> list node -> nat -> state -> outcome node.
Definition shallow := 24%nat.

(* What an expression becomes. It is given the values of the variables. *)
Definition code (A : Type) := caller -> nat -> list node -> state -> outcome A.

Definition unset := Flag false.

Fixpoint variable (i : nat) : list node -> node :=
  match i with
  | 0 => fun env => match env with n :: _ => n | _ => unset end
  | 1 => fun env => match env with _ :: n :: _ => n | _ => unset end
  | 2 => fun env => match env with _ :: _ :: n :: _ => n | _ => unset end
  | 3 => fun env => match env with _ :: _ :: _ :: n :: _ => n | _ => unset end
  | S (S (S (S i))) =>
      let further := variable i in
      fun env => match env with _ :: _ :: _ :: _ :: env => further env | _ => unset end
  end%nat.

Definition memoised (call : caller) : caller := fun f args depth st =>
  let spot := key_with f args in
  match recall f args (get spot (calls st)) with
  | Some n => Done n st
  | None => do n, st <- call f args depth st; Done n (remember spot (Entry f args n) st)
  end.

Definition twice (args : list node) : bool := match args with [a; b] => same a b | _ => false end.

Definition call_code (m : memo) (is_test : bool) (f : key) (arguments : code (list node)) :
    code node :=
  fun call depth env st =>
    do args, st <- arguments call depth env st;
    if (if is_test then twice args else false) then Done (Flag true) st else
    match m, depth with
    | Never, _ => call f args shallow st
    | Always, _ => memoised call f args shallow st
    | IfDeep, S depth => call f args depth st
    | IfDeep, O => memoised call f args O st
    end.

Definition if_code (condition yes no : code node) : code node := fun call depth env st =>
  do n, st <- condition call depth env st;
  match n with
  | Flag holds => if holds then yes call depth env st else no call depth env st
  | _ => Failed
  end.

(* A list of [e], whose code is [first], and [es], whose code is [rest]. All but the last case are
   short cuts. *)
Definition cons_code (e : expr) (es : exprs) (first : code node) (rest : code (list node)) :
    code (list node) :=
  match e, es with
  | Var i, E0 => let x := variable i in fun _ _ env st => Done [x env] st
  | Var i, E (Var j) E0 =>
      let x := variable i in let y := variable j in fun _ _ env st => Done [x env; y env] st
  | Var i, E (Number z) E0 =>
      let x := variable i in let ns := [Int z] in fun _ _ env st => Done (x env :: ns) st
  | Var i, _ =>
      let x := variable i in
      fun call depth env st => do ns, st <- rest call depth env st; Done (x env :: ns) st
  | _, E0 => fun call depth env st => do n, st <- first call depth env st; Done [n] st
  | _, _ => fun call depth env st =>
      do n, st <- first call depth env st; do ns, st <- rest call depth env st; Done (n :: ns) st
  end.

(* What a pattern becomes. It adds the variables that it binds. *)
Definition matcher (A : Type) := A -> caller -> list node -> state -> outcome (list node).

Definition cons_matcher (p : pattern) (ps : patterns) (first : matcher node)
    (rest : matcher (list node)) : matcher (list node) :=
  match p, ps with
  | Bind, P0 => fun ns _ env st => match ns with [a] => Done (a :: env) st | _ => Failed end
  | Bind, P Bind P0 => fun ns _ env st =>
      match ns with [a; b] => Done (b :: a :: env) st | _ => Failed end
  | Bind, _ => fun ns call env st =>
      match ns with n :: ns => rest ns call (n :: env) st | [] => Failed end
  | _, _ => fun ns call env st =>
      match ns with
      | n :: ns => do env, st <- first n call env st; rest ns call env st
      | [] => Failed
      end
  end.

(* The right side of the first equation whose left side matches. *)
Fixpoint rewrite (qs : list (matcher (list node) * code node)) call depth args st : outcome node :=
  match qs with
  | [] => Failed
  | (left_side, right_side) :: qs =>
      match left_side args call [] st with
      | Done env st => right_side call depth env st
      | Failed => rewrite qs call depth args st
      end
  end.

Fixpoint pattern_head (column : nat) (ps : patterns) : key :=
  match ps, column with
  | P (Shape c _) _, O => key_for c
  | P _ ps, S column => pattern_head column ps
  | _, _ => Zero
  end.

Section Checker.
  Context {D : sorts} {M : model D}.

  (** * Expressions and patterns *)

  Definition is_test (f : positive) : bool := if reflexive (function_of f) then true else false.

  Fixpoint eval (e : expr) : code node :=
    match e with
    | Var i => let x := variable i in fun _ _ env st => Done (x env) st
    | Truth b => let n := Flag b in fun _ _ _ st => Done n st
    | Number z => let n := Int z in fun _ _ _ st => Done n st
    | Literal s => fun _ _ _ st => make_text s st
    | Build c es =>
        let tag := key_for c in
        let arguments := eval_all es in
        fun call depth env st => do args, st <- arguments call depth env st; make_node tag args st
    | Builtin b es =>
        let arguments := eval_all es in
        fun call depth env st => do args, st <- arguments call depth env st; run_builtin b args st
    | Call m f es => call_code m (is_test f) (key_for f) (eval_all es)
    | If c a b => if_code (eval c) (eval a) (eval b)
    end
  with eval_all (es : exprs) : code (list node) :=
    match es with
    | E0 => fun _ _ _ st => Done [] st
    | E e es => cons_code e es (eval e) (eval_all es)
    end.

  Fixpoint fit (p : pattern) : matcher node :=
    match p with
    | Bind => fun n _ env st => Done (n :: env) st
    | Same e =>
        let wanted := eval e in
        fun n call env st =>
          do m, st <- wanted call shallow env st; if same m n then Done env st else Failed
    | Shape c ps =>
        let tag := key_for c in
        let inside := fit_all ps in
        fun n call env st =>
          match n with
          | Node _ d parts => if same_key tag d then inside parts call env st else Failed
          | _ => Failed
          end
    end
  with fit_all (ps : patterns) : matcher (list node) :=
    match ps with
    | P0 => fun ns _ env st => match ns with [] => Done env st | _ => Failed end
    | P p ps => cons_matcher p ps (fit p) (fit_all ps)
    end.

  (** * Functions *)

  Definition sort_of (n : node) : sort :=
    match n with
    | Flag _ => bool_sort
    | Int _ => int_sort
    | Text _ _ => string_sort
    | Node _ c _ => result (constructor_of (number_of c))
    end.

  Definition evidently_of (s : sort) (e : expr) : bool :=
    match e with
    | Truth _ => bool_sort =? s
    | Build c _ => result (constructor_of c) =? s
    | Call _ f _ => result (function_of f) =? s
    | Builtin b _ => result (builtin_operation b) =? s
    | _ => false
    end.

  (* Like [eval], but what it gives has the sort [s]. *)
  Fixpoint eval_at (s : sort) (e : expr) : code node :=
    match e with
    | If c a b => if_code (eval c) (eval_at s a) (eval_at s b)
    | _ =>
        let unchecked := eval e in
        if evidently_of s e then unchecked
        else fun call depth env st =>
          do n, st <- unchecked call depth env st; if sort_of n =? s then Done n st else Failed
    end.

  Definition equation_code (f : positive) (q : equation) :=
    (fit_all (left_side q), eval_at (result (function_of f)) (right_side q)).

  (* It takes the arguments in place of variables. *)
  Definition function_code (d : definition) : code node :=
    let entry q := (pattern_head (column d) (left_side q), equation_code (defined d) q) in
    match equations d with
    | [] | [_] => rewrite (map (equation_code (defined d)) (equations d))
    | _ =>
        let by_head := table_by (map entry (equations d)) in
        let subject := variable (column d) in
        fun call depth args st =>
          let head := match subject args with Node _ c _ => c | _ => Zero end in
          rewrite (get head by_head) call depth args st
    end.

  Definition find_function (functions : table (key * code node)) (f : key) : code node :=
    match get f functions with
    | (g, body) :: _ => if same_key f g then body else fun _ _ _ _ => Failed
    | [] => fun _ _ _ _ => Failed
    end.

  Definition call_in (ds : list definition) : caller :=
    let entry d := let f := key_for (defined d) in (f, (f, function_code d)) in
    let code_of := tabulate 4 (find_function (table_by (map entry ds))) in
    recursively (fun call f args depth st => code_of f call depth args st) (fun _ _ _ _ => Failed).

  (** * The tape

     A term or a derivation starts with a key. [Zero] says to keep the one that follows. [K1 k] stands
     for the k-th that was kept. [K0 k] starts a new one; for a derivation, k is its last rule, and
     its choices and premises follow in the order of the rule's plan. *)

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
        do byte, st <- next st;
        do rest, st <- read_bytes count st;
        Done (String (ascii_of_N (key_value byte)) rest) st
    end.

  Definition read_new (read : reader) (s : sort) (k : key) (st : state) : outcome node :=
    let n := number_of k in
    match s with
    | bool_sort => Done (Flag (1 <? n)) st
    | int_sort => Done (Int match n with 1 => Z0 | p~0 => Zpos p | p~1 => Zneg p end) st
    | string_sort => do text, st <- read_bytes (pred (Pos.to_nat n)) st; make_text text st
    | _ => do args, st <- read_all (parameters (constructor_of n)) read st; make_node k args st
    end.

  Definition read_once (read : reader) : reader := fun s st =>
    do start, st <- next st;
    match start with
    | K0 k => read_new read s k st
    | K1 k => match get k (terms st) with n :: _ => Done n st | [] => Failed end
    | _ => do n, st <- read s st; Done n (keep_term n st)
    end.

  Definition read_term : reader := recursively read_once (fun _ _ => Failed).

  (** * Derivations *)

  (* From a judgment and its inputs, outputs for which it holds. *)
  Definition prover := key -> list node -> state -> outcome (list node).

  Fixpoint follow (l : plan) (call : caller) (read : reader) :
      prover -> list node -> state -> outcome (list node) :=
    match l with
    | Choose s rest =>
        let go_on := follow rest call read in
        fun prove env st => do n, st <- read s st; go_on prove (n :: env) st
    | Where _ e p rest =>
        let value := eval e in
        let wanted := fit p in
        let go_on := follow rest call read in
        fun prove env st =>
          do n, st <- value call shallow env st;
          do env, st <- wanted n call env st;
          go_on prove env st
    | Premise j es ps rest =>
        let judgment := key_for j in
        let inputs := eval_all es in
        let wanted := fit_all ps in
        let go_on := follow rest call read in
        fun prove env st =>
          do args, st <- inputs call shallow env st;
          do outputs, st <- prove judgment args st;
          do env, st <- wanted outputs call env st;
          go_on prove env st
    | Conclude _ es => let outputs := eval_all es in fun _ env st => outputs call shallow env st
    end.

  Definition rule_code (call : caller) (read : reader) (r : rule) : prover -> prover :=
    let judgment := key_for (concluded r) in
    let wanted := fit_all (inputs r) in
    let go_on := follow (lines r) call read in
    fun prove j args st =>
      if same_key j judgment then
        do env, st <- read_all (chosen r) read st;
        do env, st <- wanted args call (rev' env) st;
        go_on prove env st
      else Failed.

  Definition prove_once (rules : table (prover -> prover)) (prove : prover) : prover :=
  fun j args st =>
    do start, st <- next st;
    match start with
    | K0 k => match get k rules with rule :: _ => rule prove j args st | [] => Failed end
    | K1 k => match recall j args (get k (facts st)) with Some ns => Done ns st | None => Failed end
    | _ => do outputs, st <- prove j args st; Done outputs (keep_fact (Entry j args outputs) st)
    end.

  Definition prove_by (read : reader) (ds : list definition) (rs : list rule) : prover :=
    let call := call_in ds in
    let rules := table_by (map (fun r => (key_for (number r), rule_code call read r)) rs) in
    recursively (prove_once rules) (fun _ _ _ => Failed).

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
    | None, Node _ c args => apply (constructor_of (number_of c)) (map (rebuild known) args)
    end.

  Fixpoint read_constants (read : reader) (vs : list sorted) (known : constants) (st : state) :=
    match vs with
    | [] => Done ([], known) st
    | Sorted s x :: vs =>
        do n, st <- read s st;
        if sort_of n =? s then
          do r, st <- read_constants read vs (put (key_of n) (n, inject s x) known) (keep_term n st);
          Done (Sorted s (rebuild known n s) :: fst r, snd r) st
        else Failed
    end.

  (* The tape gives the judgment, the number of its inputs, the arguments, the derivation. *)
  Definition prove_claim read (prove : prover) (known : constants) st : outcome Prop :=
    do j, st <- next st;
    do split, st <- next st;
    do args, st <- read_all (related (judgment_of (number_of j))) read st;
    let count := N.to_nat (key_value split) in
    do outputs, st <- prove j (firstn count args) st;
    if all_same outputs (skipn count args) then
      Done (holds (number_of j) (map (rebuild known) args)) st
    else Failed.

  Fixpoint prove_claims (count : nat) read (prove : prover) known st : outcome (list Prop) :=
    match count with
    | O => Done [] st
    | S count =>
        do claim, st <- prove_claim read prove known st;
        do claims, st <- prove_claims count read prove known st;
        Done (claim :: claims) st
    end.

  Definition replay ds rs (vs : list sorted) (count : nat) (input : list key) :=
    let read := read_term in
    let start := State Zero [] Vacant Vacant input Zero Vacant Vacant in
    let outcome :=
      do r, st <- read_constants read vs Vacant start;
      do claims, st <- prove_claims count read (prove_by read ds rs) (snd r) st;
      Done (fst r, claims) st in
    match outcome with Done r _ => Some r | Failed => None end.
End Checker.
