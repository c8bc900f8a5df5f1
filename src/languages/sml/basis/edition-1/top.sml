(* The top-level environment. A name that starts with "_" is hidden from programs.

   No declaration in the library has an effect, none is an `open`, and no name is bound twice at top
   level: that is what lets a program carry only the declarations that it reaches. *)

infix 7 * / div mod
infix 6 + - ^
infixr 5 :: @
infix 4 = <> > >= < <=
infix 3 := o
infix 0 before

(* For signatures that specify types of the same names. *)
type _int = int
type _char = char
type _string = string
type _word = word
type _real = real
type 'a _vector = 'a vector

datatype 'a option = NONE | SOME of 'a
datatype order = LESS | EQUAL | GREATER

(* A string, a start and a length. The second constructor only keeps equality from the type. *)
datatype substring = _Substring of string * int * int | _NoEquality of exn

exception Domain
exception Empty
exception Fail of string
exception Option
exception Size
exception Span

fun ! (ref x) = x
fun a <> b = if a = b then false else true
fun (f o g) x = f (g x)
fun x before () = x
fun ignore _ = ()
fun not true = false
  | not false = true

fun getOpt (SOME x, _) = x
  | getOpt (NONE, default) = default
fun isSome NONE = false
  | isSome _ = true
fun valOf (SOME x) = x
  | valOf NONE = raise Option

fun null [] = true
  | null _ = false
fun hd (x :: _) = x
  | hd [] = raise Empty
fun tl (_ :: xs) = xs
  | tl [] = raise Empty
fun length [] = 0
  | length (_ :: xs) = 1 + length xs
fun [] @ ys = ys
  | (x :: xs) @ ys = x :: xs @ ys
fun _revAppend (x :: xs, ys) = _revAppend (xs, x :: ys)
  | _revAppend (_, ys) = ys
fun rev xs = _revAppend (xs, [])
fun app (f : 'a -> unit) =
  let fun go (x :: xs) = (f x; go xs) | go _ = () in go end
fun map f =
  let fun go (x :: xs) = f x :: go xs | go _ = [] in go end
fun foldl f start xs =
  let fun go (x :: xs, acc) = go (xs, f (x, acc)) | go (_, acc) = acc in go (xs, start) end
fun foldr f start =
  let fun go (x :: xs) = f (x, go xs) | go _ = start in go end

val ord = _ord
val chr = _chr
val str = _str
val size = _size
val substring = _slice
val op ^ = _concat

(* Joining in pairs keeps the intermediate strings, which a certificate holds, to n log n bytes. *)
fun _joinPairs (a :: b :: rest) = _concat (a, b) :: _joinPairs rest
  | _joinPairs short = short
fun concat [] = ""
  | concat [s] = s
  | concat parts = concat (_joinPairs parts)
fun implode chars = concat (map _str chars)
fun explode s =
  let
    fun go (~1, chars) = chars
      | go (i, chars) = go (i - 1, _sub (s, i) :: chars)
  in
    go (_size s - 1, [])
  end

val vector = _vector
val print = _print
val exnName = _exn_name
fun exnMessage (Fail message) = concat ["Fail \"", message, "\""]
  | exnMessage e = _exn_name e

fun real (_ : int) : real = _unsupported "real"
fun floor (_ : real) : int = _unsupported "floor"
fun ceil (_ : real) : int = _unsupported "ceil"
fun round (_ : real) : int = _unsupported "round"
fun trunc (_ : real) : int = _unsupported "trunc"
fun use (_ : string) : unit = _unsupported "use"
