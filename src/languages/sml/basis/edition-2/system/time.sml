signature TIME =
sig
  eqtype time
  exception Time
  val zeroTime : time
  val fromReal : real -> time
  val toReal : time -> real
  val toSeconds : time -> _large
  val toMilliseconds : time -> _large
  val toMicroseconds : time -> _large
  val toNanoseconds : time -> _large
  val fromSeconds : _large -> time
  val fromMilliseconds : _large -> time
  val fromMicroseconds : _large -> time
  val fromNanoseconds : _large -> time
  val + : time * time -> time
  val - : time * time -> time
  val compare : time * time -> order
  val < : time * time -> bool
  val <= : time * time -> bool
  val > : time * time -> bool
  val >= : time * time -> bool
  val now : unit -> time
  val fmt : int -> time -> string
  val toString : time -> string
  val scan : (char, 'a) StringCvt.reader -> (time, 'a) StringCvt.reader
  val fromString : string -> time option
end

structure Time : TIME =
struct
  datatype time = _Ticks of _large
  val second : _large = ${ticks}
  val zeroTime = _Ticks 0

  fun into parts (_Ticks n) = _quot (n * parts, second)
  fun from parts n = _Ticks (_quot (n * second, parts))
  val toSeconds = into 1
  val toMilliseconds = into 1000
  val toMicroseconds = into 1000000
  val toNanoseconds = into 1000000000
  val fromSeconds = from 1
  val fromMilliseconds = from 1000
  val fromMicroseconds = from 1000000
  val fromNanoseconds = from 1000000000

  fun toReal (_Ticks n) : real = _real_of_ratio (0.0, n, second)
  fun fromReal (x : real) =
    (case _exact (_real_bits x, 11, 52) of (m, e) => _Ticks (_rounded (m * second, e)))
    handle _ => raise Time

  fun fmt places (_Ticks n) =
    if places < 0 then raise Size
    else (if n < 0 then "~" else "") ^ _Decimal.fixed places (abs n, second)
  fun toString time = fmt 3 time
  fun scan getc source =
    let val (negative, start) = _Scan.sign (getc, StringCvt.skipWS getc source)
    in
      case _Scan.decimal (getc, start) of
        NONE => NONE
      | SOME (whole, fraction, rest) =>
          case _Scan.number (10, whole @ fraction) of
            n => SOME (from (_power (10, length fraction)) (if negative then ~ n else n), rest)
    end
  fun fromString s = StringCvt.scanString scan s

  fun compare (_Ticks a, _Ticks b) = if a < b then LESS else if a = b then EQUAL else GREATER
  val op + = fn (_Ticks a, _Ticks b) => _Ticks (a + b)
  val op - = fn (_Ticks a, _Ticks b) => _Ticks (a - b)
  val op < = fn (_Ticks a, _Ticks b) => a < b
  val op <= = fn (_Ticks a, _Ticks b) => a <= b
  val op > = fn (_Ticks a, _Ticks b) => a > b
  val op >= = fn (_Ticks a, _Ticks b) => a >= b
end
