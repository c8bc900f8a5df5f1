signature IEEE_REAL =
sig
  exception Unordered
  datatype real_order = LESS | EQUAL | GREATER | UNORDERED
  datatype float_class = NAN | INF | ZERO | NORMAL | SUBNORMAL
  datatype rounding_mode = TO_NEAREST | TO_NEGINF | TO_POSINF | TO_ZERO
  type decimal_approx = {class : float_class, sign : bool, digits : int list, exp : int}
  val setRoundingMode : rounding_mode -> unit
  val getRoundingMode : unit -> rounding_mode
  val toString : decimal_approx -> string
  val scan : (char, 'a) StringCvt.reader -> (decimal_approx, 'a) StringCvt.reader
  val fromString : string -> decimal_approx option
end

structure IEEEReal : IEEE_REAL =
struct
  fun getRoundingMode () = TO_NEAREST
  fun setRoundingMode TO_NEAREST = ()
    | setRoundingMode _ = _unsupported "IEEEReal.setRoundingMode"

  fun toString {class, sign, digits, exp : int} =
    (if sign then "~" else "") ^
    (case (class, digits) of
       (NAN, _) => "nan"
     | (INF, _) => "inf"
     | (ZERO, _) => "0.0"
     | (_, []) => "0.0"
     | _ => _Decimal.fraction (concat (map _Digits.digit digits), exp))

  (* An exponent too wild for any real is cut down to this, and gives infinity or zero. *)
  val wild = 1000000000
  fun exponent (getc, source) =
    case Option.mapPartial (fn rest => _Scan.signed (10, getc, rest))
                           (_Scan.word ("e", getc, source)) of
      SOME (e, rest) =>
        (if e > 1000000000 then wild
         else if e < ~1000000000 then ~ wild
         else _convert (0, e), rest)
    | NONE => (0, source)

  fun dropZeros (0 :: digits) = dropZeros digits
    | dropZeros digits = digits

  fun scan getc source =
    let
      val (sign, start) = _Scan.sign (getc, StringCvt.skipWS getc source)
      fun plain (class, rest) = SOME ({class = class, sign = sign, digits = [], exp = 0}, rest)
      fun named [] = NONE
        | named ((name, class) :: others) =
            case _Scan.word (name, getc, start) of
              SOME rest => plain (class, rest)
            | NONE => named others
    in
      case _Scan.decimal (getc, start) of
        NONE => named [("infinity", INF), ("inf", INF), ("nan", NAN)]
      | SOME (whole, fraction, rest) =>
          case (dropZeros (whole @ fraction), exponent (getc, rest)) of
            ([], (_, rest)) => plain (ZERO, rest)
          | (digits, (e, rest)) =>
              if abs e = wild then plain (if e > 0 then INF else ZERO, rest)
              else
                SOME ({class = NORMAL, sign = sign, digits = rev (dropZeros (rev digits)),
                       exp = e + length digits - length fraction}, rest)
    end
  fun fromString s = StringCvt.scanString scan s
end
