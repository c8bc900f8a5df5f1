(* All is computed from the bits of a real, and from ratios of integers, which `_real_of_ratio`
   rounds correctly. *)
structure ${Name} : REAL =
struct
  type real = _real${bits}
  structure Math = Math                                              (* if double *)
  structure Math = struct ${numbers/math.part} end                   (* if single *)

  val fromBits : _large -> real = fn bits => _real_of_bits (0.0, bits)
  val fromRatio : _large * _large -> real = fn (n, d) => _real_of_ratio (0.0, n, d)
  val exact : real -> _large * int = fn x => _exact (_real_bits x, ${exponent}, ${fraction})
  fun ratioOf (m : _large, e) = if e >= 0 then (_shift (m, e), 1) else (m, _shift (1 : _large, ~ e))
  fun ratio x = ratioOf (exact x)

  val radix = 2
  val precision = ${fraction} + 1
  val posInf : real = 1.0 / 0.0
  val negInf = ~ posInf
  val nan : real = 0.0 / 0.0
  val maxFinite = fromBits (_real_bits posInf - 1)
  val minPos = fromBits 1
  val minNormalPos = fromBits (_shift (1, ${fraction}))

  val == : real * real -> bool = fn (x, y) => x <= y andalso y <= x
  val != : real * real -> bool = fn (x, y) => if x <= y then x < y else true
  val ?= : real * real -> bool = fn (x, y) => not (x < y orelse y < x)
  val isNan : real -> bool = fn x => if x <= x then false else true
  fun unordered (x, y) = isNan x orelse isNan y
  fun isFinite x = abs x < posInf
  fun isNormal x = isFinite x andalso abs x >= minNormalPos
  (* Finite, and not zero. *)
  fun isProper x = isFinite x andalso abs x > 0.0
  fun class x =
    if isNormal x then IEEEReal.NORMAL
    else if isProper x then IEEEReal.SUBNORMAL
    else if isFinite x then IEEEReal.ZERO
    else if isNan x then IEEEReal.NAN
    else IEEEReal.INF
  fun checkFloat x = if isFinite x then x else raise (if isNan x then Div else Overflow)

  fun compare (x : real, y) =
    if x < y then LESS
    else if x > y then GREATER
    else if x <= y then EQUAL
    else raise IEEEReal.Unordered
  fun compareReal (x : real, y) =
    if x < y then IEEEReal.LESS
    else if x > y then IEEEReal.GREATER
    else if x <= y then IEEEReal.EQUAL
    else IEEEReal.UNORDERED
  fun min (x, y) = if x < y orelse isNan y then x else y
  fun max (x, y) = if x > y orelse isNan y then x else y

  fun sign x = if x < 0.0 then ~1 else if x > 0.0 then 1 else if isNan x then raise Domain else 0
  fun signBit (x : real) = _shift (_real_bits x, 1 - ${bits}) = 1
  fun sameSign (x, y) = signBit x = signBit y
  fun copySign (x, y) = if sameSign (x, y) then x else ~ x

  (* Rounded once. *)
  fun fused (a, b, c) =
    if not (isFinite a andalso isFinite b) then a * b + c
    else if not (isFinite c) then c
    else
      case (ratio a, ratio b, ratio c) of
        ((p, q), (r, s), (t, u)) =>
          case p * r * u + t * q * s of 0 => a * b + c | n => fromRatio (n, q * s * u)
  fun *+ (a : real, b, c) = a * b + c                                (* if polyml smlnj *)
  fun *+ operands = fused operands                                   (* if mlton *)
  fun *- (a, b, c) = *+ (a, b, ~ c)

  fun nextAfter (x, y) =
    if unordered (x, y) then nan
    else if == (x, y) then y
    else if not (isFinite x) then x
    else if == (x, 0.0) then copySign (minPos, y)
    else fromBits (_real_bits x + (if (x < y) = (x > 0.0) then 1 else ~1))

  fun toManExp x =
    if not (isProper x) then {man = x, exp = 0}
    else
      case exact x of
        (m, e) =>
          case _log2 (abs m) + 1 of
            width => {man = fromRatio (ratioOf (m, ~ width)), exp = e + width}
  fun fromManExp {man, exp} =
    if not (isProper man) then man
    else if exp > 5000 then man * posInf
    else if exp < ~5000 then man * 0.0
    else case exact man of (m, e) => fromRatio (ratioOf (m, e + exp))

  val fromLargeInt : _large -> real = fn n => _real_of_ratio (0.0, n, 1)
  val fromInt : int -> real = fn n => _real_of_ratio (0.0, _convert (0, n), 1)
  fun down x = _shift (exact x)
  fun up x = ~ (down (~ x))
  fun inwards x = if x < 0.0 then up x else down x
  fun nearest x = _rounded (exact x)
  fun toLargeInt IEEEReal.TO_NEGINF = down
    | toLargeInt IEEEReal.TO_POSINF = up
    | toLargeInt IEEEReal.TO_ZERO = inwards
    | toLargeInt IEEEReal.TO_NEAREST = nearest
  fun toInt mode x = _convert (0, toLargeInt mode x)
  fun floor x = _convert (0, down x)
  fun ceil x = _convert (0, up x)
  fun trunc x = _convert (0, inwards x)
  fun round x = _convert (0, nearest x)

  fun integral (rounding, x) = if isFinite x then copySign (fromLargeInt (rounding x), x) else x
  fun realFloor x = integral (down, x)
  fun realCeil x = integral (up, x)
  fun realTrunc x = integral (inwards, x)
  fun realRound x = integral (nearest, x)
  fun realMod x = if isNan x then x else copySign (if isFinite x then x - realTrunc x else 0.0, x)
  fun split x = {whole = realTrunc x, frac = realMod x}
  (* The compilers round at each operation, so this is not IEEE's exact remainder. *)
  fun remainder (x, y) = if == (abs y, posInf) then x else x - realTrunc (x / y) * y
  fun rem (x, y) = remainder (x, y)                                  (* if polyml *)
  fun rem (x, y) = if isProper x then remainder (x, y) else x - x    (* if mlton *)
  fun rem (x, y) = y * realMod (x / y)                               (* if smlnj *)

  fun toLarge (x : real) = x                                         (* if double *)
  fun fromLarge _ (x : real) = x                                     (* if double *)
${numbers/single.part}                                               (* if single *)

  fun shortest x =
    if isProper x then _Decimal.shortest (ratio (abs x), fn near => == (fromRatio near, abs x))
    else ("", ~1)
  fun toDecimal x =
    case shortest x of
      (digits, e) =>
        {class = class x, sign = signBit x, digits = map _Scan.value (explode digits), exp = e + 1}

  (* 10^400 and 10^~400 are beyond every real. *)
  fun magnitude ({class = IEEEReal.NAN, ...} : IEEEReal.decimal_approx) = nan
    | magnitude {class = IEEEReal.INF, ...} = posInf
    | magnitude {class = IEEEReal.ZERO, ...} = 0.0
    | magnitude {digits, exp, ...} =
        case _Scan.number (10, digits) of
          0 => 0.0
        | n =>
            if exp < ~400 then 0.0
            else if exp - length digits > 400 then posInf
            else fromRatio (_Decimal.scaled ((n, 1), exp - length digits))
  fun signed decimal = if #sign (decimal : IEEEReal.decimal_approx) then ~ (magnitude decimal)
                       else magnitude decimal
  fun fromDecimal (decimal : IEEEReal.decimal_approx) =
    if List.all (fn d => 0 <= d andalso d <= 9) (#digits decimal) then SOME (signed decimal)
    else NONE
  fun scan getc source =
    case IEEEReal.scan getc source of
      SOME (decimal, rest) => SOME (signed decimal, rest)
    | NONE => NONE
  fun fromString s = StringCvt.scanString scan s

  fun minus x = if signBit x then "~" else ""                        (* if polyml smlnj *)
  fun minus x = if x < 0.0 then "~" else ""                          (* if mlton *)
  fun written notation x =
    if isNan x then "nan"
    else minus x ^ (if isFinite x then notation (ratio (abs x)) else "inf")
  fun exactly x =
    if isProper x then minus x ^ _Decimal.fraction (case shortest x of (digits, e) => (digits, e + 1))
    else if isNan x then "nan"
    else IEEEReal.toString (toDecimal x)
  fun atLeast (least, SOME count, _) = if count < least then raise Size else count
    | atLeast (_, NONE, usual : int) = usual
  fun fmt (StringCvt.SCI count) = written (_Decimal.scientific (atLeast (0, count, 6)))
    | fmt (StringCvt.FIX count) = written (_Decimal.fixed (atLeast (0, count, 6)))
    | fmt (StringCvt.GEN count) = written (_Decimal.general (atLeast (1, count, 12)))
    | fmt StringCvt.EXACT = exactly
  fun toString x = written (_Decimal.general 12) x

  (* The operators come last, as they hide the overloaded ones. *)
  val abs : real -> real = abs
  val op / : real * real -> real = op /
  type number = real
${numbers/operators.part}
end
