signature INTEGER =
sig
  eqtype int
  val toLarge : int -> _large
  val fromLarge : _large -> int
  val toInt : int -> _int
  val fromInt : _int -> int
  val precision : _int option
  val minInt : int option
  val maxInt : int option
  val + : int * int -> int
  val - : int * int -> int
  val * : int * int -> int
  val div : int * int -> int
  val mod : int * int -> int
  val quot : int * int -> int
  val rem : int * int -> int
  val compare : int * int -> order
  val < : int * int -> bool
  val <= : int * int -> bool
  val > : int * int -> bool
  val >= : int * int -> bool
  val ~ : int -> int
  val abs : int -> int
  val min : int * int -> int
  val max : int * int -> int
  val sign : int -> _int
  val sameSign : int * int -> bool
  val fmt : StringCvt.radix -> int -> string
  val toString : int -> string
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (int, 'a) StringCvt.reader
  val fromString : string -> int option
end

structure Int : INTEGER =
struct
  type int = int

  fun toLarge 0 : _large = 0
    | toLarge ~1 = ~1
    | toLarge n = 2 * toLarge (n div 2) + (if n mod 2 = 0 then 0 else 1)
  fun narrow (0 : _large) = 0
    | narrow ~1 = ~1
    | narrow n = 2 * narrow (n div 2) + (if n mod 2 = 0 then 0 else 1)
  fun fromLarge (n : _large) =
    if n < ~4611686018427387904 orelse n > 4611686018427387903 then raise Overflow else narrow n
  fun toInt (n : int) = n
  val fromInt = toInt
  val precision = SOME 63
  val minInt = SOME ~4611686018427387904
  val maxInt = SOME 4611686018427387903

  fun quot (a, b) = case a div b of q => if q < 0 andalso a mod b <> 0 then q + 1 else q
  fun rem (a, b) = case a mod b of 0 => 0 | r => if (a < 0) = (b < 0) then r else r - b
  fun compare (a : int, b) = if a < b then LESS else if a = b then EQUAL else GREATER
  fun min (a : int, b) = if a < b then a else b
  fun max (a : int, b) = if a < b then b else a
  fun sign n = if n < 0 then ~1 else if n = 0 then 0 else 1
  fun sameSign (a, b) = sign a = sign b

  fun digits (n, base) =
    if n < base then _slice ("0123456789ABCDEF", n, 1)
    else digits (n div base, base) ^ _slice ("0123456789ABCDEF", n mod base, 1)
  (* The least integer cannot be negated, but its quotient can. *)
  fun signed (n, base) =
    if n >= 0 then digits (n, base)
    else if n > ~ base then "~" ^ digits (~ n, base)
    else signed ((n + base - 1) div base, base) ^ digits (~ (n mod ~ base), base)
  fun fmt radix n = signed (n, _Digits.base radix)
  fun toString n = signed (n, 10)

  (* Summing downwards reaches the least integer. *)
  fun scan radix getc source =
    let val base = _Digits.base radix
    in
      case _Digits.scan (base, fn (sum, d) => sum * base - d, 0) getc source of
        SOME (negative, sum, rest) => SOME (if negative then sum else ~ sum, rest)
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

structure Position = Int
structure FixedInt = Int
