(* A constant of type `int` here must fit in one bit. *)
structure ${Name} : ${SIGNATURE} =
struct
  type int = _int${bits}

  val precision = SOME ${bits}                                               (* if fixed *)
  val minInt : int option = SOME (_shift (~1, ${bits} - 1))                  (* if fixed *)
  val maxInt : int option = SOME (~1 - _shift (~1, ${bits} - 1))             (* if fixed *)
  val precision = NONE                                                       (* if unbounded *)
  val minInt = NONE                                                          (* if unbounded *)
  val maxInt = NONE                                                          (* if unbounded *)

  val toLarge : int -> _large = fn n => _convert (0, n)
  val fromLarge : _large -> int = fn n => _convert (0, n)
  val toInt : int -> _int = fn n => _convert (0, n)
  val fromInt : _int -> int = fn n => _convert (0, n)

  val quot : int * int -> int = _quot
  val rem : int * int -> int = _rem
  val sign : int -> _int = fn n => if n < 0 then ~1 else if n = 0 then 0 else 1
  fun sameSign (a, b) = sign a = sign b

  val toString : int -> string = fn n => _Digits.signed (_convert (0, n), 10)
  fun fmt radix n = _Digits.signed (toLarge n, _convert (0, _Digits.base radix))
  fun scan radix getc source =
    case _Scan.signed (_Digits.base radix, getc, StringCvt.skipWS getc source) of
      SOME (n, rest) => SOME (fromLarge n, rest)
    | NONE => NONE
  fun fromString s = StringCvt.scanString (scan StringCvt.DEC) s

${numbers/unbounded.part}                                                    (* if unbounded *)
  val abs : int -> int = abs
  type number = int
${numbers/integral.part}
end
