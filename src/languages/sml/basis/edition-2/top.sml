(* The top-level environment. A name that starts with "_" is hidden from programs.

   No declaration in the library has an effect, none is an `open`, and no name is bound twice at top
   level: that is what lets a program carry only the declarations that it reaches. *)

type int = _int${int}
type word = _word${int}
type real = _real64
type char = _char8
type string = _string8

(* For structures and signatures that have types of the same names. *)
type _int = _int${int}
type _word = _word${int}
type 'a _vector = 'a vector

(* LargeInt.int, LargeWord.word, SysWord.word and Position.int. *)
type _large = _int0
type _large_word = _word${large_word}
type _system_word = _word64
type _position = _int${position}

datatype 'a option = NONE | SOME of 'a
datatype order = LESS | EQUAL | GREATER

(* A string, a start and a length. The second constructor only keeps equality from the type. *)
datatype substring = _Slice of string * int * int | _NoEquality of exn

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
fun exnMessage (Fail message) = concat ["Fail \"", message, "\""]  (* if polyml *)
fun exnMessage (Fail message) = "Fail: " ^ message  (* if mlton smlnj *)
  | exnMessage e = _exn_name e

(* The integer nearest to n / d, for d > 0. A tie goes to the even one. *)
fun _nearest (n : _large, d) =
  case (2 * n + d) div (2 * d) of q => if (2 * n + d) mod (2 * d) = 0 then q - q mod 2 else q

(* The real with these bits, of which so many are its exponent and its fraction, as m * 2^e. *)
fun _exact (bits : _large, exponent, fraction) =
  let
    val high = _shift (bits, ~ fraction)
    val low = bits - _shift (high, fraction)
    val top = _shift (1, exponent) - 1
    val signAndBiased = _convert (0, high)
    val biased = signAndBiased mod (top + 1)
    val m = if biased = 0 then low else low + _shift (1, fraction)
  in
    if biased = top then raise (if low = 0 then Overflow else Domain)
    else (if signAndBiased > top then ~ m else m,
          (if biased = 0 then 1 else biased) - top div 2 - fraction)
  end
fun _rounded (m, e) = if e >= 0 then _shift (m, e) else _nearest (m, _shift (1, ~ e))

val real : int -> real = fn n => _real_of_ratio (0.0, _convert (0, n), 1)
val floor : real -> int = fn x => _convert (0, _shift (_exact (_real_bits x, 11, 52)))
val ceil : real -> int = fn x => _convert (0, ~ (_shift (_exact (_real_bits (~ x), 11, 52))))
val round : real -> int = fn x => _convert (0, _rounded (_exact (_real_bits x, 11, 52)))
fun trunc x = if x < 0.0 then ceil x else floor x
