(* Nothing here may load source text, which a certificate would then not cover. *)
signature _POLYML =
sig
  type location =
    {file : string, startLine : int, startPosition : int, endLine : int, endPosition : int}
  datatype context = ContextLocation of location | ContextProperty of string * string
  datatype pretty =
    PrettyBlock of int * bool * context list * pretty list
  | PrettyBreak of int * int
  | PrettyLineBreak
  | PrettyString of string
  | PrettyStringWithWidth of string * int
  val makestring : 'a -> string
  val print : 'a -> 'a
  val prettyRepresentation : 'a * int -> pretty
  val prettyPrint : (string -> unit) * int -> pretty -> unit
  val addPrettyPrinter : (int -> 'a -> 'b -> pretty) -> unit
  val print_depth : int -> unit
  val error_depth : int -> unit
  val line_length : int -> unit
  val timing : bool -> unit
  val export : string * (unit -> 'a) -> unit
  val exportPortable : string * (unit -> 'a) -> unit
  val onEntry : (unit -> unit) -> unit
  val fullGC : unit -> unit
  val shareCommonData : 'a -> unit
  val pointerEq : 'a * 'a -> bool
  val objSize : 'a -> int
  val showSize : 'a -> int
  val objProfile : 'a -> int
  val architecture : unit -> string
  val rtsVersion : unit -> int
  val rtsArgumentHelp : unit -> string
  val getUseFileName : unit -> string option
  val sourceLocation : unit -> location
  val exceptionLocation : exn -> location option
  val raiseWithLocation : exn * location -> 'a
  val exception_trace : (unit -> 'a) -> 'a
  structure Exception :
  sig
    val exceptionLocation : exn -> location option
    val raiseWithLocation : exn * location -> 'a
    val exception_trace : (unit -> 'a) -> 'a
    val traceException : (unit -> 'a) * (string list * exn -> 'a) -> 'a
    val reraise : exn -> 'a
  end
  structure IntInf :
  sig
    val gcd : _large * _large -> _large
    val lcm : _large * _large -> _large
  end
  structure Compiler :
  sig
    val compilerVersion : string
    val compilerVersionNumber : int
    val printDepth : int ref  val errorDepth : int ref  val lineLength : int ref
    val maxInlineSize : int ref
    val prompt1 : string ref  val prompt2 : string ref
    val debug : bool ref  val timing : bool ref  val printInAlphabeticalOrder : bool ref
    val reportUnreferencedIds : bool ref  val reportExhaustiveHandlers : bool ref
    val reportDiscardFunction : bool ref  val reportDiscardNonUnit : bool ref
  end
end

structure PolyML : _POLYML =
struct
  structure Exception = struct fun reraise e = raise e end
  structure IntInf =
  struct
    fun gcd (a : _large, b) = if b = 0 then abs a else gcd (b, a mod b)
  end
  (* What Poly/ML gives where the argument's type is a variable. *)
  fun makestring _ = "?"
  (* These only govern how the compiler reports. *)
  fun print_depth _ = ()
  fun error_depth _ = ()
  fun line_length _ = ()
end
