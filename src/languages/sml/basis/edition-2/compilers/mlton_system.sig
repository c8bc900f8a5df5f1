signature MLTON_PLATFORM =
sig
  structure Arch :
  sig
    datatype t = Alpha | AMD64 | ARM | ARM64 | HPPA | IA64 | LoongArch64 | m68k | MIPS | PowerPC
               | PowerPC64 | RISCV | S390 | Sparc | Wasm32 | X86
    val host : t
    val toString : t -> string
    val fromString : string -> t option
  end
  structure Format :
  sig
    datatype t = Archive | Executable | LibArchive | Library
    val host : t
    val toString : t -> string
    val fromString : string -> t option
  end
  structure OS :
  sig
    datatype t = AIX | Cygwin | Darwin | FreeBSD | Hurd | HPUX | Linux | MinGW | NetBSD | OpenBSD
               | Solaris | WASI
    val host : t
    val toString : t -> string
    val fromString : string -> t option
  end
end

signature MLTON_IO =
sig
  type instream
  type outstream
  val inFd : instream -> Posix.IO.file_desc
  val outFd : outstream -> Posix.IO.file_desc
  val newIn : Posix.IO.file_desc * string -> instream
  val newOut : Posix.IO.file_desc * string -> outstream
  val mkstemp : string -> string * outstream
  val mkstemps : {prefix : string, suffix : string} -> string * outstream
  val tempPrefix : string -> string
end

signature MLTON_BIN_IO = MLTON_IO
signature MLTON_TEXT_IO = MLTON_IO

signature MLTON_ITIMER =
sig
  datatype t = Prof | Real | Virtual
  val set : t * {interval : Time.time, value : Time.time} -> unit
  val signal : t -> Posix.Signal.signal
end

signature MLTON_PROC_ENV =
sig
  type gid
  val setenv : {name : string, value : string} -> unit
  val setgroups : gid list -> unit
end

signature MLTON_PROCESS =
sig
  type pid
  val spawn : {args : string list, path : string} -> pid
  val spawne : {args : string list, env : string list, path : string} -> pid
  val spawnp : {args : string list, file : string} -> pid
  type ('stdin, 'stdout, 'stderr) t
  type input  type output  type none  type chain  type any
  exception MisuseOfForget
  exception DoublyRedirected
  structure Child :
  sig
    type ('use, 'dir) t
    val binIn : (BinIO.instream, input) t -> BinIO.instream
    val binOut : (BinIO.outstream, output) t -> BinIO.outstream
    val textIn : (TextIO.instream, input) t -> TextIO.instream
    val textOut : (TextIO.outstream, output) t -> TextIO.outstream
    val fd : (Posix.IO.file_desc, 'dir) t -> Posix.IO.file_desc
    val remember : (any, 'dir) t -> ('use, 'dir) t
  end
  structure Param :
  sig
    type ('use, 'dir) t
    val child : (chain, 'dir) Child.t -> (none, 'dir) t
    val fd : Posix.IO.file_desc -> (none, 'dir) t
    val file : string -> (none, 'dir) t
    val forget : ('use, 'dir) t -> (any, 'dir) t
    val null : (none, 'dir) t
    val self : (none, 'dir) t
    val pipe : ('use, 'dir) t
  end
  val create : {path : string, args : string list, env : string list option,
                stdin : ('stdin, input) Param.t, stdout : ('stdout, output) Param.t,
                stderr : ('stderr, output) Param.t} -> ('stdin, 'stdout, 'stderr) t
  val getStdin : ('stdin, 'stdout, 'stderr) t -> ('stdin, output) Child.t
  val getStdout : ('stdin, 'stdout, 'stderr) t -> ('stdout, input) Child.t
  val getStderr : ('stdin, 'stdout, 'stderr) t -> ('stderr, input) Child.t
  val kill : ('stdin, 'stdout, 'stderr) t * Posix.Signal.signal -> unit
  val reap : ('stdin, 'stdout, 'stderr) t -> Posix.Process.exit_status
end

signature MLTON_RLIMIT =
sig
  structure RLim :
  sig
    type t
    val castFromSysWord : _system_word -> t
    val castToSysWord : t -> _system_word
  end
  val infinity : RLim.t
  type t
  val coreFileSize : t  val cpuTime : t  val dataSize : t  val fileSize : t  val numFiles : t
  val stackSize : t  val virtualMemorySize : t  val lockedInMemorySize : t  val numProcesses : t
  val residentSetSize : t
  val get : t -> {hard : RLim.t, soft : RLim.t}
  val set : t * {hard : RLim.t, soft : RLim.t} -> unit
end

signature MLTON_RUSAGE =
sig
  type t = {utime : Time.time, stime : Time.time}
  val measureGC : bool -> unit
  val rusage : unit -> {children : t, gc : t, self : t}
end

signature MLTON_SIGNAL =
sig
  type t
  type signal = t
  structure Handler :
  sig
    type t
    val default : t
    val ignore : t
    val handler : (_MLtonThread.Runnable.t -> _MLtonThread.Runnable.t) -> t
    val simple : (unit -> unit) -> t
    val isDefault : t -> bool  val isIgnore : t -> bool
  end
  structure Mask :
  sig
    type t
    val all : t  val none : t
    val allBut : signal list -> t  val some : signal list -> t
    val block : t -> unit  val unblock : t -> unit  val setBlocked : t -> unit
    val getBlocked : unit -> t
    val isMember : t * signal -> bool
  end
  val prof : t  val vtalrm : t
  val getHandler : t -> Handler.t
  val setHandler : t * Handler.t -> unit
  val handled : unit -> Mask.t
  val suspend : Mask.t -> unit
  val restart : bool ref
end

signature MLTON_SYSLOG =
sig
  type openflag
  val CONS : openflag  val NDELAY : openflag  val NOWAIT : openflag  val ODELAY : openflag
  val PERROR : openflag  val PID : openflag
  type facility
  val AUTHPRIV : facility  val CRON : facility  val DAEMON : facility  val KERN : facility
  val LPR : facility  val MAIL : facility  val NEWS : facility  val SYSLOG : facility
  val USER : facility  val UUCP : facility  val LOCAL0 : facility  val LOCAL1 : facility
  val LOCAL2 : facility  val LOCAL3 : facility  val LOCAL4 : facility  val LOCAL5 : facility
  val LOCAL6 : facility  val LOCAL7 : facility
  type loglevel
  val EMERG : loglevel  val ALERT : loglevel  val CRIT : loglevel  val ERR : loglevel
  val WARNING : loglevel  val NOTICE : loglevel  val INFO : loglevel  val DEBUG : loglevel
  val openlog : string * openflag list * facility -> unit
  val log : loglevel * string -> unit
  val closelog : unit -> unit
end
