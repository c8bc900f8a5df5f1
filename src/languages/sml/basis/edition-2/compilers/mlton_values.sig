signature MLTON_ARRAY =
sig
  val unfoldi : int * 'b * (int * 'b -> 'a * 'b) -> 'a array * 'b
end

signature MLTON_VECTOR =
sig
  val create : int -> {done : unit -> 'a vector, sub : int -> 'a, update : int * 'a -> unit}
  val unfoldi : int * 'b * (int * 'b -> 'a * 'b) -> 'a vector * 'b
end

signature MLTON_MONO_ARRAY =
sig
  type t
  type elem
  val fromPoly : elem array -> t
  val toPoly : t -> elem array
end

signature MLTON_MONO_VECTOR =
sig
  type t
  type elem
  val fromPoly : elem vector -> t
  val toPoly : t -> elem vector
end

signature MLTON_INT_INF =
sig
  type t
  val areSmall : t * t -> bool
  val gcd : t * t -> t
  val isSmall : t -> bool
  structure BigWord : WORD
  structure SmallInt : INTEGER
  datatype rep = Big of BigWord.word vector | Small of SmallInt.int
  val rep : t -> rep
  val fromRep : rep -> t option
end

signature MLTON_REAL =
sig
  type t
  val fromWord : word -> t
  val fromLargeWord : _large_word -> t
  val toWord : IEEEReal.rounding_mode -> t -> word
  val toLargeWord : IEEEReal.rounding_mode -> t -> _large_word
end

signature MLTON_WORD =
sig
  type t
  val bswap : t -> t
  val rol : t * word -> t
  val ror : t * word -> t
end

signature MLTON_POINTER =
sig
  eqtype t
  val null : t
  val sizeofPointer : word
  val add : t * word -> t
  val sub : t * word -> t
  val diff : t * t -> word
  val compare : t * t -> order
  val getInt8 : t * int -> _int8  val setInt8 : t * int * _int8 -> unit
  val getInt16 : t * int -> _int16  val setInt16 : t * int * _int16 -> unit
  val getInt32 : t * int -> _int32  val setInt32 : t * int * _int32 -> unit
  val getInt64 : t * int -> _int64  val setInt64 : t * int * _int64 -> unit
  val getWord8 : t * int -> _word8  val setWord8 : t * int * _word8 -> unit
  val getWord16 : t * int -> _word16  val setWord16 : t * int * _word16 -> unit
  val getWord32 : t * int -> _word32  val setWord32 : t * int * _word32 -> unit
  val getWord64 : t * int -> _word64  val setWord64 : t * int * _word64 -> unit
  val getReal32 : t * int -> _real32  val setReal32 : t * int * _real32 -> unit
  val getReal64 : t * int -> _real64  val setReal64 : t * int * _real64 -> unit
  val getPointer : t * int -> t  val setPointer : t * int * t -> unit
end

signature MLTON_RANDOM =
sig
  val alphaNumChar : unit -> char
  val alphaNumString : int -> string
  val rand : unit -> word
  val srand : word -> unit
  val seed : unit -> word option
  val useed : unit -> word option
end
