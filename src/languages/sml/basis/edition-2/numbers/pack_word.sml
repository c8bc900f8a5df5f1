structure PackWord${bits}${End} : PACK_WORD =
struct
  val bytesPerElem = ${bits} div 8
  val isBigEndian = ${big}
  val layout = (bytesPerElem, isBigEndian)
  fun plain (n : _large) : _large_word = _convert (0w0, n)
  fun extended n = plain (n - _shift (_shift (n, 1 - ${bits}), ${bits}))
  fun subVec (v, i) = plain (_Pack.subVec (layout, v, i))
  fun subVecX (v, i) = extended (_Pack.subVec (layout, v, i))
  fun subArr (a, i) = plain (_Pack.subArr (layout, a, i))
  fun subArrX (a, i) = extended (_Pack.subArr (layout, a, i))
  fun update (a, i, w : _large_word) = _Pack.update (layout, a, i, _convert (0, w))
end
