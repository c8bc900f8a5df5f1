(* Types only: the parts of the system interface that programs most often mention. *)
structure IO =
struct
  exception Io of {name : string, function : string, cause : exn}
  exception BlockingNotSupported
  exception NonblockingNotSupported
  exception RandomAccessNotSupported
  exception ClosedStream
  datatype buffer_mode = NO_BUF | LINE_BUF | BLOCK_BUF
end

structure CommandLine =
struct
  val name : unit -> string = fn _ => _unsupported "CommandLine.name"
  val arguments : unit -> string list = fn _ => _unsupported "CommandLine.arguments"
end

structure Time =
struct
  datatype time = _Zero
  exception Time
  val zeroTime = _Zero
  val fromReal : real -> time = fn _ => _unsupported "Time.fromReal"
  val toReal : time -> real = fn _ => _unsupported "Time.toReal"
  val toSeconds : time -> _large = fn _ => _unsupported "Time.toSeconds"
  val toMilliseconds : time -> _large = fn _ => _unsupported "Time.toMilliseconds"
  val toMicroseconds : time -> _large = fn _ => _unsupported "Time.toMicroseconds"
  val toNanoseconds : time -> _large = fn _ => _unsupported "Time.toNanoseconds"
  val fromSeconds : _large -> time = fn _ => _unsupported "Time.fromSeconds"
  val fromMilliseconds : _large -> time = fn _ => _unsupported "Time.fromMilliseconds"
  val fromMicroseconds : _large -> time = fn _ => _unsupported "Time.fromMicroseconds"
  val fromNanoseconds : _large -> time = fn _ => _unsupported "Time.fromNanoseconds"
  val compare : time * time -> order = fn _ => _unsupported "Time.compare"
  val now : unit -> time = fn _ => _unsupported "Time.now"
  val fmt : int -> time -> string = fn _ => _unsupported "Time.fmt"
  val toString : time -> string = fn _ => _unsupported "Time.toString"
  val fromString : string -> time option = fn _ => _unsupported "Time.fromString"
  val op + : time * time -> time = fn _ => _unsupported "Time.+"
  val op - : time * time -> time = fn _ => _unsupported "Time.-"
  val op < : time * time -> bool = fn _ => _unsupported "Time.<"
  val op <= : time * time -> bool = fn _ => _unsupported "Time.<="
  val op > : time * time -> bool = fn _ => _unsupported "Time.>"
  val op >= : time * time -> bool = fn _ => _unsupported "Time.>="
end

structure Timer =
struct
  datatype cpu_timer = _Cpu of exn
  datatype real_timer = _Real of exn
  val startCPUTimer : unit -> cpu_timer = fn _ => _unsupported "Timer.startCPUTimer"
  val totalCPUTimer : unit -> cpu_timer = fn _ => _unsupported "Timer.totalCPUTimer"
  val checkCPUTimer : cpu_timer -> {usr : Time.time, sys : Time.time} =
    fn _ => _unsupported "Timer.checkCPUTimer"
  val checkGCTime : cpu_timer -> Time.time = fn _ => _unsupported "Timer.checkGCTime"
  val startRealTimer : unit -> real_timer = fn _ => _unsupported "Timer.startRealTimer"
  val totalRealTimer : unit -> real_timer = fn _ => _unsupported "Timer.totalRealTimer"
  val checkRealTimer : real_timer -> Time.time = fn _ => _unsupported "Timer.checkRealTimer"
end

structure OS =
struct
  datatype syserror = _Errno of int
  exception SysErr of string * syserror option
  structure Process =
  struct
    datatype status = _Success | _Failure
    val success = _Success
    val failure = _Failure
    fun isSuccess status = status = _Success
    val exit : status -> 'a = fn _ => _unsupported "OS.Process.exit"
    val terminate : status -> 'a = fn _ => _unsupported "OS.Process.terminate"
    val system : string -> status = fn _ => _unsupported "OS.Process.system"
    val atExit : (unit -> unit) -> unit = fn _ => _unsupported "OS.Process.atExit"
    val getEnv : string -> string option = fn _ => _unsupported "OS.Process.getEnv"
    val sleep : Time.time -> unit = fn _ => _unsupported "OS.Process.sleep"
  end
end
