signature MLTON_CONT =
sig
  type 'a t
  val callcc : ('a t -> 'a) -> 'a
  val isolate : ('a -> unit) -> 'a t
  val prepend : 'a t * ('b -> 'a) -> 'b t
  val throw : 'a t * 'a -> 'b
  val throw' : 'a t * (unit -> 'a) -> 'b
end

signature MLTON_EXN =
sig
  val addExnMessager : (exn -> string option) -> unit
  val history : exn -> string list
  val defaultTopLevelHandler : exn -> 'a
  val getTopLevelHandler : unit -> exn -> unit
  val setTopLevelHandler : (exn -> unit) -> unit
  val topLevelHandler : exn -> 'a
end

signature MLTON_FINALIZABLE =
sig
  type 'a t
  val new : 'a -> 'a t
  val addFinalizer : 'a t * ('a -> unit) -> unit
  val finalizeBefore : 'a t * 'b t -> unit
  val touch : 'a t -> unit
  val withValue : 'a t * ('a -> 'b) -> 'b
end

signature MLTON_WEAK =
sig
  type 'a t
  val new : 'a -> 'a t
  val get : 'a t -> 'a option
end

signature MLTON_GC =
sig
  val collect : unit -> unit  val pack : unit -> unit  val unpack : unit -> unit
  val setMessages : bool -> unit  val setSummary : bool -> unit
  structure Statistics :
  sig
    val bytesAllocated : unit -> _large  val lastBytesLive : unit -> _large
    val maxBytesLive : unit -> _large  val numCopyingGCs : unit -> _large
    val numMarkCompactGCs : unit -> _large  val numMinorGCs : unit -> _large
  end
end

signature MLTON_PROFILE =
sig
  structure Data :
  sig
    type t
    val malloc : unit -> t
    val free : t -> unit
    val equals : t * t -> bool
    val write : t * string -> unit
  end
  val isOn : bool
  val withData : Data.t * (unit -> 'a) -> 'a
end

signature MLTON_THREAD =
sig
  structure AtomicState : sig datatype t = NonAtomic | Atomic of int end
  val atomically : (unit -> 'a) -> 'a
  val atomicBegin : unit -> unit
  val atomicEnd : unit -> unit
  val atomicState : unit -> AtomicState.t
  structure Runnable : sig type t end
  type 'a t
  val new : ('a -> unit) -> 'a t
  val prepend : 'a t * ('b -> 'a) -> 'b t
  val prepare : 'a t * 'a -> Runnable.t
  val switch : ('a t -> Runnable.t) -> 'a
  val atomicSwitch : ('a t -> Runnable.t) -> 'a
end

structure _MLtonThread : MLTON_THREAD = struct end

signature MLTON_WORLD =
sig
  datatype status = Clone | Original
  val load : string -> 'a
  val save : string -> status
  val saveThread : string * _MLtonThread.Runnable.t -> unit
end
