(* A constant of type `word` here must fit in one bit. *)
structure ${Name} : WORD =
struct
  type word = _word${bits}
  val wordSize = ${bits}

  val toInt : word -> int = fn w => _convert (0, w)
  val toLarge : word -> _large_word = fn w => _convert (0w0, w)
  val toLargeInt : word -> _large = fn w => _convert (0, w)
  val fromInt : int -> word = fn n => _convert (0w0, n)
  val fromLarge : _large_word -> word = fn w => _convert (0w0, w)
  val fromLargeInt : _large -> word = fn n => _convert (0w0, n)

  val signBit : word = _shift (0w1, ${bits} - 1)
  val modulus : _large = _shift (1, ${bits})
  fun toLargeIntX w = if w < signBit then _convert (0, w) else _convert (0, w) - modulus
  val toIntX : word -> int = fn w => _convert (0, toLargeIntX w)
  val toLargeX : word -> _large_word = fn w => _convert (0w0, toLargeIntX w)
  val toLargeWord = toLarge
  val toLargeWordX = toLargeX
  val fromLargeWord = fromLarge

  val andb : word * word -> word = _andb
  val orb : word * word -> word = _orb
  val xorb : word * word -> word = _xorb
  val notb : word -> word = fn w => ~ w - 0w1
  val << : word * _word -> word =
    fn (w, k) => if k < 0w${bits} then _shift (w, _convert (0, k)) else 0w0
  val >> : word * _word -> word =
    fn (w, k) => if k < 0w${bits} then _shift (w, ~ (_convert (0, k))) else 0w0
  fun ~>> (w, k) = if w < signBit then >> (w, k) else notb (>> (notb w, k))

  fun toString w = _Digits.natural (toLargeInt w, 16)
  fun fmt radix w = _Digits.natural (toLargeInt w, _convert (0, _Digits.base radix))
  fun scan radix getc source =
    case _Scan.natural (_Digits.base radix,
                        if radix = StringCvt.HEX then ["0wx", "0wX", "0x", "0X"] else ["0w"],
                        getc, StringCvt.skipWS getc source) of
      SOME (n, rest) => if n < modulus then SOME (fromLargeInt n, rest) else raise Overflow
    | NONE => NONE
  fun fromString s = StringCvt.scanString (scan StringCvt.HEX) s

  type number = word
${numbers/integral.part}
end
