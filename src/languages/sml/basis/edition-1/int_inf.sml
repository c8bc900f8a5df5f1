signature INT_INF =
sig
  include INTEGER
  val divMod : int * int -> int * int
  val quotRem : int * int -> int * int
  val pow : int * _int -> int
  val log2 : int -> _int
  val orb : int * int -> int
  val xorb : int * int -> int
  val andb : int * int -> int
  val notb : int -> int
  val << : int * word -> int
  val ~>> : int * word -> int
end

structure IntInf : INT_INF =
struct
  type int = _large

  fun toLarge (n : int) = n
  val fromLarge = toLarge
  val toInt = Int.fromLarge
  val fromInt = Int.toLarge
  val precision : _int option = NONE
  val minInt : int option = NONE
  val maxInt : int option = NONE

  fun quot (a : int, b) = case a div b of q => if q < 0 andalso a mod b <> 0 then q + 1 else q
  fun rem (a : int, b) = a - b * quot (a, b)
  fun divMod (a : int, b) = (a div b, a mod b)
  fun quotRem pair = (quot pair, rem pair)
  fun compare (a : int, b) = if a < b then LESS else if a = b then EQUAL else GREATER
  fun min (a : int, b) = if a < b then a else b
  fun max (a : int, b) = if a < b then b else a
  fun sign (n : int) = if n < 0 then ~1 else if n = 0 then 0 else 1
  fun sameSign (a, b) = sign a = sign b

  fun power (_, 0) : int = 1
    | power (n, 1) = n
    | power (n, e) = if e mod 2 = 0 then power (n * n, e div 2) else n * power (n, e - 1)
  fun pow (n, e) =
    if e >= 0 then power (n, e)
    else if n = 0 then raise Div
    else if abs n = 1 then power (n, e mod 2)
    else 0
  fun log2 (n : int) =
    if n <= 0 then raise Domain
    else if n >= 65536 then 16 + log2 (n div 65536)
    else if n = 1 then 0
    else 1 + log2 (n div 2)

  (* In two's complement, 0 and ~1 are their own halves. *)
  fun bitwise bit =
    let
      fun go (a : int, b : int) : int =
        let val low = if bit (a mod 2 = 1, b mod 2 = 1) then 1 else 0
        in if a div 2 = a andalso b div 2 = b then ~ low else 2 * go (a div 2, b div 2) + low end
    in
      go
    end
  fun orb pair = bitwise (fn (a, b) => a orelse b) pair
  fun xorb pair = bitwise (op <>) pair
  fun andb pair = bitwise (fn (a, b) => a andalso b) pair
  fun notb (n : int) = ~1 - n
  fun << (_ : int * word) : int = _unsupported "IntInf.<<"
  fun ~>> (_ : int * word) : int = _unsupported "IntInf.~>>"

  fun signed (n : int, base) =
    if n < 0 then "~" ^ signed (~ n, base)
    else if n < base then _Digits.show (toInt n)
    else signed (n div base, base) ^ _Digits.show (toInt (n mod base))
  fun fmt radix n = signed (n, fromInt (_Digits.base radix))
  fun toString n = signed (n, 10)

  fun scan radix getc source =
    let
      val base = _Digits.base radix
      val large = fromInt base
    in
      case _Digits.scan (base, fn (sum, d) => sum * large + fromInt d, 0) getc source of
        SOME (negative, sum, rest) => SOME (if negative then ~ sum else sum, rest)
      | NONE => NONE
    end
  fun fromString s = StringCvt.scanString (scan StringCvt.DEC) s

  val op + : int * int -> int = op +
  val op - : int * int -> int = op -
  val op * : int * int -> int = op *
  val op div : int * int -> int = op div
  val op mod : int * int -> int = op mod
  val op < : int * int -> bool = op <
  val op <= : int * int -> bool = op <=
  val op > : int * int -> bool = op >
  val op >= : int * int -> bool = op >=
  val ~ : int -> int = ~
  val abs : int -> int = abs
end

structure LargeInt = IntInf
