signature OS_PROCESS =
sig
  type status
  val success : status
  val failure : status
  val isSuccess : status -> bool
  val system : string -> status
  val atExit : (unit -> unit) -> unit
  val exit : status -> 'a
  val terminate : status -> 'a
  val getEnv : string -> string option
  val sleep : Time.time -> unit
end

signature OS =
sig
  structure FileSys : OS_FILE_SYS
  structure IO : OS_IO
  structure Path : OS_PATH
  structure Process : OS_PROCESS
  eqtype syserror
  exception SysErr of string * syserror option
  val errorMsg : syserror -> string
  val errorName : syserror -> string
  val syserror : string -> syserror option
end

(* A program that reaches `register` is followed by epilogue.sml. *)
structure _Exit =
struct
  val actions : (unit -> unit) list ref = ref []
  fun register action = actions := action :: !actions
  fun perform () =
    case !actions of waiting => (actions := []; app (fn action => action () handle _ => ()) waiting)
end

structure OS : OS =
struct
  structure Path = _Path
  structure Process =
  struct
    datatype status = _Status of int          (* if polyml mlton *)
    val success = _Status 0                   (* if polyml mlton *)
    val failure = _Status 1                   (* if polyml mlton *)
    fun terminate (_Status n) = _exit n       (* if polyml mlton *)
    type status = int                         (* if smlnj *)
    val success = 0                           (* if smlnj *)
    val failure = 1                           (* if smlnj *)
    fun terminate n = _exit (n mod 256)       (* if smlnj *)
    fun isSuccess status = status = success
    val atExit = _Exit.register
    fun exit status = (_Exit.perform (); terminate status)
  end
end
