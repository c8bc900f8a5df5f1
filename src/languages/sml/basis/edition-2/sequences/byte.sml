signature BYTE =
sig
  val byteToChar : _word8 -> char
  val charToByte : char -> _word8
  val bytesToString : Word8Vector.vector -> string
  val stringToBytes : string -> Word8Vector.vector
  val unpackStringVec : Word8VectorSlice.slice -> string
  val unpackString : Word8ArraySlice.slice -> string
  val packString : Word8Array.array * int * substring -> unit
end

structure Byte : BYTE =
struct
  val byteToChar : _word8 -> char = fn byte => _chr (_convert (0, byte))
  val charToByte : char -> _word8 = fn c => _convert (0w0, _ord c)
  fun prepend (byte, rest) = _str (byteToChar byte) :: rest
  fun bytesToString bytes = concat (Word8Vector.foldr prepend [] bytes)
  fun stringToBytes s = Word8Vector.fromList (map charToByte (explode s))
  fun unpackStringVec slice = concat (Word8VectorSlice.foldr prepend [] slice)
  fun unpackString slice = concat (Word8ArraySlice.foldr prepend [] slice)
  fun packString (array, i, _Slice parts) =
    Word8Array.copyVec {src = stringToBytes (_slice parts), dst = array, di = i}
end
