(* Types only: the signature gives each function its type, and a run stops where one is called. *)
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
  exception Unordered
  datatype real_order = LESS | EQUAL | GREATER | UNORDERED
  datatype float_class = NAN | INF | ZERO | NORMAL | SUBNORMAL
  datatype rounding_mode = TO_NEAREST | TO_NEGINF | TO_POSINF | TO_ZERO
  type decimal_approx = {class : float_class, sign : bool, digits : int list, exp : int}
  fun setRoundingMode _ = _unsupported "IEEEReal.setRoundingMode"
  fun getRoundingMode _ = _unsupported "IEEEReal.getRoundingMode"
  fun toString _ = _unsupported "IEEEReal.toString"
  fun scan _ = _unsupported "IEEEReal.scan"
  fun fromString _ = _unsupported "IEEEReal.fromString"
end

signature REAL =
sig
  type real
  structure Math : MATH where type real = real
  val radix : int
  val precision : int
  val maxFinite : real
  val minPos : real
  val minNormalPos : real
  val posInf : real
  val negInf : real
  val + : real * real -> real
  val - : real * real -> real
  val * : real * real -> real
  val / : real * real -> real
  val rem : real * real -> real
  val *+ : real * real * real -> real
  val *- : real * real * real -> real
  val ~ : real -> real
  val abs : real -> real
  val min : real * real -> real
  val max : real * real -> real
  val sign : real -> int
  val signBit : real -> bool
  val sameSign : real * real -> bool
  val copySign : real * real -> real
  val compare : real * real -> order
  val compareReal : real * real -> IEEEReal.real_order
  val < : real * real -> bool
  val <= : real * real -> bool
  val > : real * real -> bool
  val >= : real * real -> bool
  val == : real * real -> bool
  val != : real * real -> bool
  val ?= : real * real -> bool
  val unordered : real * real -> bool
  val isFinite : real -> bool
  val isNan : real -> bool
  val isNormal : real -> bool
  val class : real -> IEEEReal.float_class
  val toManExp : real -> {man : real, exp : int}
  val fromManExp : {man : real, exp : int} -> real
  val split : real -> {whole : real, frac : real}
  val realMod : real -> real
  val nextAfter : real * real -> real
  val checkFloat : real -> real
  val realFloor : real -> real
  val realCeil : real -> real
  val realTrunc : real -> real
  val realRound : real -> real
  val floor : real -> int
  val ceil : real -> int
  val trunc : real -> int
  val round : real -> int
  val toInt : IEEEReal.rounding_mode -> real -> int
  val toLargeInt : IEEEReal.rounding_mode -> real -> _large
  val fromInt : int -> real
  val fromLargeInt : _large -> real
  val toLarge : real -> _real
  val fromLarge : IEEEReal.rounding_mode -> _real -> real
  val fmt : StringCvt.realfmt -> real -> string
  val toString : real -> string
  val scan : (char, 'a) StringCvt.reader -> (real, 'a) StringCvt.reader
  val fromString : string -> real option
  val toDecimal : real -> IEEEReal.decimal_approx
  val fromDecimal : IEEEReal.decimal_approx -> real option
end

structure Real : REAL =
struct
  type real = real
  structure Math = Math
  val radix = 2
  val precision = 53
  val maxFinite = 1.7976931348623157E308
  val minPos = 4.9406564584124654E~324
  val minNormalPos = 2.2250738585072014E~308
  val posInf = 1E999
  val negInf = ~1E999
  fun rem _ = _unsupported "Real.rem"
  fun *+ _ = _unsupported "Real.*+"
  fun *- _ = _unsupported "Real.*-"
  fun min _ = _unsupported "Real.min"
  fun max _ = _unsupported "Real.max"
  fun sign _ = _unsupported "Real.sign"
  fun signBit _ = _unsupported "Real.signBit"
  fun sameSign _ = _unsupported "Real.sameSign"
  fun copySign _ = _unsupported "Real.copySign"
  fun compare _ = _unsupported "Real.compare"
  fun compareReal _ = _unsupported "Real.compareReal"
  fun == _ = _unsupported "Real.=="
  fun != _ = _unsupported "Real.!="
  fun ?= _ = _unsupported "Real.?="
  fun unordered _ = _unsupported "Real.unordered"
  fun isFinite _ = _unsupported "Real.isFinite"
  fun isNan _ = _unsupported "Real.isNan"
  fun isNormal _ = _unsupported "Real.isNormal"
  fun class _ = _unsupported "Real.class"
  fun toManExp _ = _unsupported "Real.toManExp"
  fun fromManExp _ = _unsupported "Real.fromManExp"
  fun split _ = _unsupported "Real.split"
  fun realMod _ = _unsupported "Real.realMod"
  fun nextAfter _ = _unsupported "Real.nextAfter"
  fun checkFloat _ = _unsupported "Real.checkFloat"
  fun realFloor _ = _unsupported "Real.realFloor"
  fun realCeil _ = _unsupported "Real.realCeil"
  fun realTrunc _ = _unsupported "Real.realTrunc"
  fun realRound _ = _unsupported "Real.realRound"
  fun floor _ = _unsupported "Real.floor"
  fun ceil _ = _unsupported "Real.ceil"
  fun trunc _ = _unsupported "Real.trunc"
  fun round _ = _unsupported "Real.round"
  fun toInt _ = _unsupported "Real.toInt"
  fun toLargeInt _ = _unsupported "Real.toLargeInt"
  fun fromInt _ = _unsupported "Real.fromInt"
  fun fromLargeInt _ = _unsupported "Real.fromLargeInt"
  fun toLarge _ = _unsupported "Real.toLarge"
  fun fromLarge _ = _unsupported "Real.fromLarge"
  fun fmt _ = _unsupported "Real.fmt"
  fun toString _ = _unsupported "Real.toString"
  fun scan _ = _unsupported "Real.scan"
  fun fromString _ = _unsupported "Real.fromString"
  fun toDecimal _ = _unsupported "Real.toDecimal"
  fun fromDecimal _ = _unsupported "Real.fromDecimal"
  val op + : real * real -> real = op +
  val op - : real * real -> real = op -
  val op * : real * real -> real = op *
  val op / : real * real -> real = op /
  val op < : real * real -> bool = op <
  val op <= : real * real -> bool = op <=
  val op > : real * real -> bool = op >
  val op >= : real * real -> bool = op >=
  val ~ : real -> real = ~
  val abs : real -> real = abs
end

structure LargeReal = Real
