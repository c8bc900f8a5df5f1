structure PackReal${bits}${End} : PACK_REAL =
struct
  type real = _real${bits}
  val bytesPerElem = ${bits} div 8
  val isBigEndian = ${big}
  val layout = (bytesPerElem, isBigEndian)
  fun subVec (v, i) : real = _real_of_bits (0.0, _Pack.subVec (layout, v, i))
  fun subArr (a, i) : real = _real_of_bits (0.0, _Pack.subArr (layout, a, i))
  fun fromBytes v = subVec (v, 0)
  fun toBytes (x : real) = _Pack.toBytes (layout, _real_bits x)
  fun update (a, i, x : real) = _Pack.update (layout, a, i, _real_bits x)
end
