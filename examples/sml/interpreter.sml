(* A small functional language: lexer, parser, type inference and evaluator. *)

exception Error of string

(* ---- Tokens ---- *)

datatype token = Number of int | Name of string | Key of string

structure Lexer =
struct
  val keywords = ["let", "rec", "in", "fn", "if", "then", "else", "true", "false"]
  val operators = ["=>", "::", "[]", "+", "-", "*", "/", "<", "=", "(", ")", ","]

  fun word text = if List.exists (fn k => k = text) keywords then Key text else Name text

  fun number text =
    case Int.fromString text handle Overflow => NONE of
      SOME n => Number n
    | NONE => raise Error ("the number " ^ text ^ " is too large")

  fun tokens source =
    let
      fun run (make, belongs, input) =
        let val (text, rest) = Substring.splitl belongs input
        in make (Substring.string text) :: next rest end
      and operator (c, input) =
        case List.find (fn text => Substring.isPrefix text input) operators of
          SOME text => Key text :: next (Substring.triml (size text) input)
        | NONE => raise Error ("unexpected character " ^ Char.toString c)
      and next input =
        case Substring.getc input of
          NONE => []
        | SOME (#" ", rest) => next rest
        | SOME (c, _) =>
            if Char.isAlpha c then run (word, Char.isAlphaNum, input)
            else if Char.isDigit c then run (number, Char.isDigit, input)
            else operator (c, input)
    in
      next (Substring.full source)
    end
end

(* ---- Syntax ---- *)

datatype exp =
    Int of int
  | Bool of bool
  | Nil
  | Var of string
  | Fn of string * exp
  | App of exp * exp
  | If of exp * exp * exp
  | Let of binding * exp
  | Rec of {name : string, parameter : string, body : exp} * exp
withtype binding = {name : string, value : exp}

structure Parser =
struct
  fun describe [] = "the end"
    | describe (Number n :: _) = Int.toString n
    | describe (Name text :: _) = text
    | describe (Key text :: _) = text

  fun expected (what, input) = raise Error ("expected " ^ what ^ ", found " ^ describe input)

  fun skip key input =
    case input of
      Key found :: rest => if found = key then rest else expected (key, input)
    | _ => expected (key, input)

  fun binary (operator, left, right) = App (App (Var operator, left), right)

  (* An operator's precedence, and the least precedence inside its right operand. *)
  fun binds "=" = SOME (1, 2)
    | binds "<" = SOME (1, 2)
    | binds "::" = SOME (2, 2)
    | binds "+" = SOME (3, 4)
    | binds "-" = SOME (3, 4)
    | binds "*" = SOME (4, 5)
    | binds "/" = SOME (4, 5)
    | binds _ = NONE

  fun exp (Key "fn" :: Name parameter :: rest) =
        let val (body, rest) = exp (skip "=>" rest)
        in (Fn (parameter, body), rest) end
    | exp (Key "if" :: rest) =
        let
          val (test, rest) = exp rest
          val (yes, rest) = exp (skip "then" rest)
          val (no, rest) = exp (skip "else" rest)
        in
          (If (test, yes, no), rest)
        end
    | exp (Key "let" :: Key "rec" :: Name name :: Name parameter :: rest) =
        let val (body, scope, rest) = definition rest
        in (Rec ({name = name, parameter = parameter, body = body}, scope), rest) end
    | exp (Key "let" :: Name name :: rest) =
        let val (value, scope, rest) = definition rest
        in (Let ({name = name, value = value}, scope), rest) end
    | exp input = operation 1 input

  and definition input =
    let
      val (value, rest) = exp (skip "=" input)
      val (scope, rest) = exp (skip "in" rest)
    in
      (value, scope, rest)
    end

  and operation least input =
    let
      fun extend (left, input as Key operator :: rest) =
            (case binds operator of
               SOME (level, inner) =>
                 if level < least then (left, input)
                 else
                   let val (right, rest) = operation inner rest
                   in extend (binary (operator, left, right), rest) end
             | NONE => (left, input))
        | extend finished = finished
    in
      extend (application input)
    end

  and application input =
    let
      fun extend (function, input) =
        case atom input of
          SOME (argument, rest) => extend (App (function, argument), rest)
        | NONE => (function, input)
    in
      case atom input of SOME first => extend first | NONE => expected ("an expression", input)
    end

  and atom (Number n :: rest) = SOME (Int n, rest)
    | atom (Name name :: rest) = SOME (Var name, rest)
    | atom (Key "true" :: rest) = SOME (Bool true, rest)
    | atom (Key "false" :: rest) = SOME (Bool false, rest)
    | atom (Key "[]" :: rest) = SOME (Nil, rest)
    | atom (Key "(" :: rest) =
        (case exp rest of
           (first, Key "," :: rest) =>
             let val (second, rest) = exp rest
             in SOME (binary (",", first, second), skip ")" rest) end
         | (inner, rest) => SOME (inner, skip ")" rest))
    | atom _ = NONE

  fun parse source =
    case exp (Lexer.tokens source) of
      (whole, []) => whole
    | (_, rest) => expected ("the end", rest)
end

fun lookup (name, []) = raise Error (name ^ " is not defined")
  | lookup (name, (key, found) :: rest) = if key = name then found else lookup (name, rest)

(* ---- Types: unification by mutation, generalisation by levels ---- *)

structure Types =
struct
  datatype ty = Con of string * ty list | Unknown of state ref | Generic of int
  and state = Free of {id : int, level : int} | Solved of ty

  infixr 5 -->
  fun a --> b = Con ("->", [a, b])
  val int = Con ("int", [])
  val bool = Con ("bool", [])
  fun list a = Con ("list", [a])
  fun pair (a, b) = Con ("*", [a, b])

  local val count = ref 0
  in fun fresh level = (count := !count + 1; Unknown (ref (Free {id = !count, level = level})))
  end

  fun resolve (Unknown (ref (Solved t))) = resolve t
    | resolve t = t

  fun show t =
    let
      val named = ref []
      fun variable id =
        lookup (Int.toString id, !named)
        handle Error _ =>
          let val name = "'" ^ str (chr (ord #"a" + length (!named)))
          in named := (Int.toString id, name) :: !named; name end
      fun bracket (needed, text) = if needed then "(" ^ text ^ ")" else text
      fun at level t =
        case t of
          Con ("->", [a, b]) => bracket (level > 0, at 1 a ^ " -> " ^ at 0 b)
        | Con ("*", [a, b]) => bracket (level > 1, at 2 a ^ " * " ^ at 2 b)
        | Con (name, arguments) => concat (map (fn a => at 2 a ^ " ") arguments) ^ name
        | Unknown (ref (Solved t)) => at level t
        | Unknown (ref (Free {id, ...})) => variable id
        | Generic id => variable id
    in
      at 0 t
    end

  (* The occurs check, which also lowers levels. *)
  fun admit (cell, level) t =
    case resolve t of
      Con (_, arguments) => app (admit (cell, level)) arguments
    | Unknown (other as ref (Free {id, level = own})) =>
        if other = cell then raise Error "a type would contain itself"
        else other := Free {id = id, level = Int.min (level, own)}
    | _ => ()

  fun unify (a, b) =
    case (resolve a, resolve b) of
      (a as Con (f, xs), b as Con (g, ys)) =>
        if f = g then ListPair.app unify (xs, ys)
        else raise Error (show a ^ " clashes with " ^ show b)
    | (Unknown (cell as ref (Free {level, ...})), t) =>
        if t = Unknown cell then () else (admit (cell, level) t; cell := Solved t)
    | (t, u as Unknown _) => unify (u, t)
    | _ => raise Fail "a generic variable escaped"

  fun generalise outer t =
    case resolve t of
      Con (name, arguments) => Con (name, map (generalise outer) arguments)
    | t as Unknown (ref (Free {id, level})) => if level > outer then Generic id else t
    | t => t

  fun instantiate level scheme =
    let
      val copies = ref []
      fun copy (Con (name, arguments)) = Con (name, map copy arguments)
        | copy (Generic id) =
            (case List.find (fn (key, _) => key = id) (!copies) of
               SOME (_, t) => t
             | NONE => let val t = fresh level in copies := (id, t) :: !copies; t end)
        | copy t = t
    in
      copy scheme
    end

  val initial =
    let val (a, b) = (Generic ~1, Generic ~2)
    in
      map (fn name => (name, int --> int --> int)) ["+", "-", "*", "/"]
      @ map (fn name => (name, int --> int --> bool)) ["=", "<"]
      @ [("::", a --> list a --> list a), (",", a --> b --> pair (a, b)),
         ("null", list a --> bool), ("head", list a --> a), ("tail", list a --> list a)]
    end

  fun infer (context as (level, names)) e =
    case e of
      Int _ => int
    | Bool _ => bool
    | Nil => list (fresh level)
    | Var name => instantiate level (lookup (name, names))
    | Fn (parameter, body) =>
        let val t = fresh level
        in t --> infer (level, (parameter, t) :: names) body end
    | App (function, argument) =>
        let val result = fresh level
        in unify (infer context function, infer context argument --> result); result end
    | If (test, yes, no) =>
        let val t = (unify (infer context test, bool); infer context yes)
        in unify (t, infer context no); t end
    | Let ({name, value}, scope) =>
        infer (level, (name, generalise level (infer (level + 1, names) value)) :: names) scope
    | Rec ({name, parameter, body}, scope) =>
        let val t = fresh (level + 1)
        in
          unify (t, infer (level + 1, (name, t) :: names) (Fn (parameter, body)));
          infer (level, (name, generalise level t) :: names) scope
        end

  fun typeOf e = show (infer (0, initial) e)
end

(* ---- Evaluation ---- *)

structure Values =
struct
  datatype value =
      Integer of int
    | Truth of bool
    | Items of value list
    | Pair of value * value
    | Function of value -> value

  fun show (Integer n) = Int.toString n
    | show (Truth b) = Bool.toString b
    | show (Items items) = "[" ^ String.concatWith ", " (map show items) ^ "]"
    | show (Pair (a, b)) = "(" ^ show a ^ ", " ^ show b ^ ")"
    | show (Function _) = "fn"

  fun illTyped () = raise Fail "type inference let an error through"
  fun integer (Integer n) = n | integer _ = illTyped ()
  fun items (Items xs) = xs | items _ = illTyped ()
  fun curried f = Function (fn a => Function (fn b => f (a, b)))
  fun arithmetic (wrap, f) = curried (fn (a, b) => wrap (f (integer a, integer b)))

  val initial =
    [("+", arithmetic (Integer, op +)), ("-", arithmetic (Integer, op -)),
     ("*", arithmetic (Integer, op * )), ("/", arithmetic (Integer, op div)),
     ("=", arithmetic (Truth, op =)), ("<", arithmetic (Truth, op <)),
     ("::", curried (fn (x, xs) => Items (x :: items xs))), (",", curried Pair),
     ("null", Function (Truth o null o items)), ("head", Function (hd o items)),
     ("tail", Function (Items o tl o items))]

  fun eval names e =
    case e of
      Int n => Integer n
    | Bool b => Truth b
    | Nil => Items []
    | Var name => lookup (name, names)
    | Fn (parameter, body) => Function (fn x => eval ((parameter, x) :: names) body)
    | App (function, argument) =>
        (case eval names function of Function f => f (eval names argument) | _ => illTyped ())
    | If (test, yes, no) => eval names (case eval names test of Truth true => yes | _ => no)
    | Let ({name, value}, scope) => eval ((name, eval names value) :: names) scope
    | Rec ({name, parameter, body}, scope) =>
        let fun self x = eval ((parameter, x) :: (name, Function self) :: names) body
        in eval ((name, Function self) :: names) scope end

  val valueOf = show o eval initial
end

fun interpret source =
  let
    val e = Parser.parse source
    val ty = Types.typeOf e
  in
    Values.valueOf e ^ " : " ^ ty
  end
  handle Error message => "error: " ^ message
       | Div => "error: division by zero"
       | Empty => "error: the list is empty"

val () =
  app (fn source => print ("> " ^ source ^ "\n" ^ interpret source ^ "\n"))
    ["let rec fact n = if n < 2 then 1 else n * fact (n - 1) in fact 5",
     "let id = fn x => x in (id 1 :: [], id true)",
     "fn f => fn g => fn x => f (g x)",
     "fn x => x x",
     "1 + true",
     "7 / (2 - 2)",
     "(1, 2"]
