signature UNSAFE =
sig
  val cast : 'a -> 'b  (* if smlnj *)
  structure Vector : sig val sub : 'a vector * int -> 'a end
  structure Array :
  sig
    val alloc : int -> 'a array
    val create : int * 'a -> 'a array
    val sub : 'a array * int -> 'a
    val update : 'a array * int * 'a -> unit
    val uninit : 'a array * int -> unit
    val uninitIsNop : 'a array -> bool
    structure Raw :
    sig
      type 'a rawarr
      val alloc : int -> 'a rawarr
      val toArray : 'a rawarr -> 'a array
      val uninit : 'a rawarr * int -> unit
      val uninitIsNop : 'a rawarr -> bool
    end
  end
  structure BoolVector : _UNSAFE_MONO_VECTOR  structure BoolArray : _UNSAFE_MONO_ARRAY
  structure CharVector : _UNSAFE_MONO_VECTOR  structure CharArray : _UNSAFE_MONO_ARRAY
  structure IntVector : _UNSAFE_MONO_VECTOR  structure IntArray : _UNSAFE_MONO_ARRAY
  structure Int8Vector : _UNSAFE_MONO_VECTOR  structure Int8Array : _UNSAFE_MONO_ARRAY
  structure Int16Vector : _UNSAFE_MONO_VECTOR  structure Int16Array : _UNSAFE_MONO_ARRAY
  structure Int32Vector : _UNSAFE_MONO_VECTOR  structure Int32Array : _UNSAFE_MONO_ARRAY
  structure Int64Vector : _UNSAFE_MONO_VECTOR  structure Int64Array : _UNSAFE_MONO_ARRAY
  structure IntInfVector : _UNSAFE_MONO_VECTOR  structure IntInfArray : _UNSAFE_MONO_ARRAY
  structure LargeIntVector : _UNSAFE_MONO_VECTOR
  structure LargeIntArray : _UNSAFE_MONO_ARRAY
  structure LargeRealVector : _UNSAFE_MONO_VECTOR
  structure LargeRealArray : _UNSAFE_MONO_ARRAY
  structure LargeWordVector : _UNSAFE_MONO_VECTOR
  structure LargeWordArray : _UNSAFE_MONO_ARRAY
  structure RealVector : _UNSAFE_MONO_VECTOR  structure RealArray : _UNSAFE_MONO_ARRAY
  structure Real32Vector : _UNSAFE_MONO_VECTOR  structure Real32Array : _UNSAFE_MONO_ARRAY
  structure Real64Vector : _UNSAFE_MONO_VECTOR  structure Real64Array : _UNSAFE_MONO_ARRAY
  structure WordVector : _UNSAFE_MONO_VECTOR  structure WordArray : _UNSAFE_MONO_ARRAY
  structure Word8Vector : _UNSAFE_MONO_VECTOR  structure Word8Array : _UNSAFE_MONO_ARRAY
  structure Word16Vector : _UNSAFE_MONO_VECTOR  structure Word16Array : _UNSAFE_MONO_ARRAY
  structure Word32Vector : _UNSAFE_MONO_VECTOR  structure Word32Array : _UNSAFE_MONO_ARRAY
  structure Word64Vector : _UNSAFE_MONO_VECTOR  structure Word64Array : _UNSAFE_MONO_ARRAY
  structure PackRealBig : PACK_REAL  structure PackRealLittle : PACK_REAL
  structure PackReal32Big : PACK_REAL  structure PackReal32Little : PACK_REAL
  structure PackReal64Big : PACK_REAL  structure PackReal64Little : PACK_REAL
  structure PackWord16Big : PACK_WORD  structure PackWord16Little : PACK_WORD
  structure PackWord32Big : PACK_WORD  structure PackWord32Little : PACK_WORD
  structure PackWord64Big : PACK_WORD  structure PackWord64Little : PACK_WORD
end

(* What runs is the checked operation, whose exception stands for the undefined behaviour. *)
structure Unsafe : UNSAFE =
struct
  structure Vector = Vector
  structure Array =
  struct
    val create = Array.array
    val sub = Array.sub
    val update = Array.update
  end
  structure BoolVector = _UnsafeBoolVector  structure BoolArray = _UnsafeBoolArray
  structure CharVector = _UnsafeCharVector  structure CharArray = _UnsafeCharArray
  structure IntVector = _UnsafeIntVector  structure IntArray = _UnsafeIntArray
  structure Int8Vector = _UnsafeInt8Vector  structure Int8Array = _UnsafeInt8Array
  structure Int16Vector = _UnsafeInt16Vector  structure Int16Array = _UnsafeInt16Array
  structure Int32Vector = _UnsafeInt32Vector  structure Int32Array = _UnsafeInt32Array
  structure Int64Vector = _UnsafeInt64Vector  structure Int64Array = _UnsafeInt64Array
  structure IntInfVector = _UnsafeIntInfVector  structure IntInfArray = _UnsafeIntInfArray
  structure LargeIntVector = _UnsafeLargeIntVector  structure LargeIntArray = _UnsafeLargeIntArray
  structure LargeRealVector = _UnsafeLargeRealVector
  structure LargeRealArray = _UnsafeLargeRealArray
  structure LargeWordVector = _UnsafeLargeWordVector
  structure LargeWordArray = _UnsafeLargeWordArray
  structure RealVector = _UnsafeRealVector  structure RealArray = _UnsafeRealArray
  structure Real32Vector = _UnsafeReal32Vector  structure Real32Array = _UnsafeReal32Array
  structure Real64Vector = _UnsafeReal64Vector  structure Real64Array = _UnsafeReal64Array
  structure WordVector = _UnsafeWordVector  structure WordArray = _UnsafeWordArray
  structure Word8Vector = _UnsafeWord8Vector  structure Word8Array = _UnsafeWord8Array
  structure Word16Vector = _UnsafeWord16Vector  structure Word16Array = _UnsafeWord16Array
  structure Word32Vector = _UnsafeWord32Vector  structure Word32Array = _UnsafeWord32Array
  structure Word64Vector = _UnsafeWord64Vector  structure Word64Array = _UnsafeWord64Array
  structure PackRealBig = PackRealBig  structure PackRealLittle = PackRealLittle
  structure PackReal32Big = PackReal32Big  structure PackReal32Little = PackReal32Little
  structure PackReal64Big = PackReal64Big  structure PackReal64Little = PackReal64Little
  structure PackWord16Big = PackWord16Big  structure PackWord16Little = PackWord16Little
  structure PackWord32Big = PackWord32Big  structure PackWord32Little = PackWord32Little
  structure PackWord64Big = PackWord64Big  structure PackWord64Little = PackWord64Little
end
