signature SML_OF_NJ =
sig
  structure Cont :
  sig
    type 'a cont
    val callcc : ('a cont -> 'a) -> 'a
    val throw : 'a cont -> 'a -> 'b
    val isolate : ('a -> unit) -> 'a cont
    type 'a control_cont                            (* if smlnj *)
    val capture : ('a control_cont -> 'a) -> 'a     (* if smlnj *)
    val escape : 'a control_cont -> 'a -> 'b        (* if smlnj *)
  end
  structure SysInfo :
  sig
    exception UNKNOWN
    datatype os_kind = BEOS | MACOS | OS2 | UNIX | WIN32
    val getOSKind : unit -> os_kind
    val getOSName : unit -> string
    val getHostArch : unit -> string
    val getOSVersion : unit -> string               (* if smlnj *)
    val getTargetArch : unit -> string              (* if smlnj *)
    val getArchName : unit -> string                (* if smlnj *)
    val getArchSize : unit -> int                   (* if smlnj *)
    val getHeapSuffix : unit -> string              (* if smlnj *)
    val hasSoftwarePolling : unit -> bool           (* if smlnj *)
    val hasMultiprocessing : unit -> bool           (* if smlnj *)
  end
${compilers/smlnj_sig.part}                         (* if smlnj *)
  val exnHistory : exn -> string list
  val exportFn : string * (string * string list -> OS.Process.status) -> unit
  val exportML : string -> bool
  val getCmdName : unit -> string
  val getArgs : unit -> string list
  val getAllArgs : unit -> string list
end

structure SMLofNJ : SML_OF_NJ = struct end
