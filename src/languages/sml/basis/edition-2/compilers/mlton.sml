(* A structure here would hide the Basis's of the same name from the signatures after it. *)
signature MLTON =
sig
  val isMLton : bool
  val debug : bool
  val safe : bool
  val eq : 'a * 'a -> bool
  val equal : 'a * 'a -> bool
  val hash : 'a -> _word32
  val share : 'a -> unit
  val shareAll : unit -> unit
  val size : 'a -> _large
  val sizeAll : unit -> _large
  structure Cont : MLTON_CONT
  structure Exn : MLTON_EXN
  structure Finalizable : MLTON_FINALIZABLE
  structure GC : MLTON_GC
  structure Itimer : MLTON_ITIMER
  structure Platform : MLTON_PLATFORM
  structure Pointer : MLTON_POINTER
  structure ProcEnv : MLTON_PROC_ENV
  structure Process : MLTON_PROCESS
  structure Profile : MLTON_PROFILE
  structure Random : MLTON_RANDOM
  structure Rlimit : MLTON_RLIMIT
  structure Rusage : MLTON_RUSAGE
  structure Signal : MLTON_SIGNAL
  structure Syslog : MLTON_SYSLOG
  structure Thread : MLTON_THREAD
  structure Weak : MLTON_WEAK
  structure World : MLTON_WORLD
  structure Array : MLTON_ARRAY
  structure Vector : MLTON_VECTOR
  structure BinIO : MLTON_BIN_IO
  structure TextIO : MLTON_TEXT_IO
  structure CharArray : MLTON_MONO_ARRAY
  structure CharVector : MLTON_MONO_VECTOR
  structure Word8Array : MLTON_MONO_ARRAY
  structure Word8Vector : MLTON_MONO_VECTOR
  structure IntInf : MLTON_INT_INF
  structure Real : MLTON_REAL
  structure LargeReal : MLTON_REAL
  structure Real32 :
  sig
    include MLTON_REAL
    val castFromWord : _word32 -> t
    val castToWord : t -> _word32
  end
  structure Real64 :
  sig
    include MLTON_REAL
    val castFromWord : _word64 -> t
    val castToWord : t -> _word64
  end
  structure Word : MLTON_WORD
  structure LargeWord : MLTON_WORD
  structure Word8 : MLTON_WORD
  structure Word16 : MLTON_WORD
  structure Word32 : MLTON_WORD
  structure Word64 : MLTON_WORD
end

structure MLton : MLTON =
struct
  structure ProcEnv = struct type gid = Posix.ProcEnv.gid end
  structure Process = struct type pid = Posix.Process.pid end
  structure Signal = struct type t = Posix.Signal.signal end
  structure Thread = _MLtonThread
  structure BinIO = struct type instream = BinIO.instream type outstream = BinIO.outstream end
  structure TextIO = struct type instream = TextIO.instream type outstream = TextIO.outstream end
  structure CharArray = struct type t = CharArray.array type elem = char end
  structure CharVector = struct type t = string type elem = char end
  structure Word8Array = struct type t = Word8Array.array type elem = _word8 end
  structure Word8Vector = struct type t = Word8Vector.vector type elem = _word8 end
  structure IntInf =
  struct
    type t = _large
    structure BigWord = Word64
    structure SmallInt = Int64
    fun gcd (a : t, 0) = abs a
      | gcd (a, b) = gcd (b, a mod b)
  end
  structure Real = struct type t = real end
  structure LargeReal = struct type t = real end
  structure Real32 =
  struct
    type t = _real32
    fun castFromWord (w : _word32) : t = _real_of_bits (0.0, _convert (0, w))
    fun castToWord (x : t) : _word32 = _convert (0w0, _real_bits x)
  end
  structure Real64 =
  struct
    type t = real
    fun castFromWord (w : _word64) : t = _real_of_bits (0.0, _convert (0, w))
    fun castToWord (x : t) : _word64 = _convert (0w0, _real_bits x)
  end
  structure Word = _MLtonWord${int}
  structure LargeWord = _MLtonWord64
  structure Word8 = _MLtonWord8
  structure Word16 = _MLtonWord16
  structure Word32 = _MLtonWord32
  structure Word64 = _MLtonWord64
  val isMLton = true
end
