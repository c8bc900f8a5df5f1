(* Types only: the signature gives each function its type, and a run stops where one is called. *)
signature MATH =
sig
  type real
  val pi : real
  val e : real
  val sqrt : real -> real
  val sin : real -> real
  val cos : real -> real
  val tan : real -> real
  val asin : real -> real
  val acos : real -> real
  val atan : real -> real
  val atan2 : real * real -> real
  val exp : real -> real
  val pow : real * real -> real
  val ln : real -> real
  val log10 : real -> real
  val sinh : real -> real
  val cosh : real -> real
  val tanh : real -> real
end

structure Math : MATH =
struct
  type real = real
  val pi = 3.141592653589793
  val e = 2.718281828459045
  fun sqrt _ = _unsupported "Math.sqrt"
  fun sin _ = _unsupported "Math.sin"
  fun cos _ = _unsupported "Math.cos"
  fun tan _ = _unsupported "Math.tan"
  fun asin _ = _unsupported "Math.asin"
  fun acos _ = _unsupported "Math.acos"
  fun atan _ = _unsupported "Math.atan"
  fun atan2 _ = _unsupported "Math.atan2"
  fun exp _ = _unsupported "Math.exp"
  fun pow _ = _unsupported "Math.pow"
  fun ln _ = _unsupported "Math.ln"
  fun log10 _ = _unsupported "Math.log10"
  fun sinh _ = _unsupported "Math.sinh"
  fun cosh _ = _unsupported "Math.cosh"
  fun tanh _ = _unsupported "Math.tanh"
end
