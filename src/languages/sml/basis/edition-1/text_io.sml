(* Standard output works; the rest has types only. A constructor of `exn` denies a type equality. *)
structure TextIO =
struct
  type vector = string
  type elem = char

  structure StreamIO =
  struct
    type vector = string
    type elem = char
    datatype instream = _In of exn
    datatype outstream = _Out of exn
    val input : instream -> string * instream = fn _ => _unsupported "TextIO.StreamIO.input"
    val input1 : instream -> (char * instream) option =
      fn _ => _unsupported "TextIO.StreamIO.input1"
    val inputN : instream * int -> string * instream = fn _ => _unsupported "TextIO.StreamIO.inputN"
    val inputAll : instream -> string * instream = fn _ => _unsupported "TextIO.StreamIO.inputAll"
    val inputLine : instream -> (string * instream) option =
      fn _ => _unsupported "TextIO.StreamIO.inputLine"
    val canInput : instream * int -> int option = fn _ => _unsupported "TextIO.StreamIO.canInput"
    val closeIn : instream -> unit = fn _ => _unsupported "TextIO.StreamIO.closeIn"
    val endOfStream : instream -> bool = fn _ => _unsupported "TextIO.StreamIO.endOfStream"
    val output : outstream * string -> unit = fn _ => _unsupported "TextIO.StreamIO.output"
    val output1 : outstream * char -> unit = fn _ => _unsupported "TextIO.StreamIO.output1"
    val outputSubstr : outstream * substring -> unit =
      fn _ => _unsupported "TextIO.StreamIO.outputSubstr"
    val flushOut : outstream -> unit = fn _ => _unsupported "TextIO.StreamIO.flushOut"
    val closeOut : outstream -> unit = fn _ => _unsupported "TextIO.StreamIO.closeOut"
    val setBufferMode : outstream * IO.buffer_mode -> unit =
      fn _ => _unsupported "TextIO.StreamIO.setBufferMode"
    val getBufferMode : outstream -> IO.buffer_mode =
      fn _ => _unsupported "TextIO.StreamIO.getBufferMode"
  end

  datatype instream = _StdIn | _In of exn
  datatype outstream = _StdOut | _StdErr | _Out of exn
  val stdIn = _StdIn
  val stdOut = _StdOut
  val stdErr = _StdErr

  val print = _print
  fun output (_StdOut, s) = _print s
    | output _ = _unsupported "TextIO.stdErr"
  fun output1 (stream, c) = output (stream, str c)
  fun outputSubstr (stream, part) = output (stream, Substring.string part)
  fun flushOut (_ : outstream) = ()

  val input : instream -> string = fn _ => _unsupported "TextIO.input"
  val input1 : instream -> char option = fn _ => _unsupported "TextIO.input1"
  val inputN : instream * int -> string = fn _ => _unsupported "TextIO.inputN"
  val inputAll : instream -> string = fn _ => _unsupported "TextIO.inputAll"
  val inputLine : instream -> string option = fn _ => _unsupported "TextIO.inputLine"
  val canInput : instream * int -> int option = fn _ => _unsupported "TextIO.canInput"
  val lookahead : instream -> char option = fn _ => _unsupported "TextIO.lookahead"
  val closeIn : instream -> unit = fn _ => _unsupported "TextIO.closeIn"
  val endOfStream : instream -> bool = fn _ => _unsupported "TextIO.endOfStream"
  val closeOut : outstream -> unit = fn _ => _unsupported "TextIO.closeOut"
  val mkInstream : StreamIO.instream -> instream = fn _ => _unsupported "TextIO.mkInstream"
  val getInstream : instream -> StreamIO.instream = fn _ => _unsupported "TextIO.getInstream"
  val setInstream : instream * StreamIO.instream -> unit = fn _ => _unsupported "TextIO.setInstream"
  val mkOutstream : StreamIO.outstream -> outstream = fn _ => _unsupported "TextIO.mkOutstream"
  val getOutstream : outstream -> StreamIO.outstream = fn _ => _unsupported "TextIO.getOutstream"
  val setOutstream : outstream * StreamIO.outstream -> unit =
    fn _ => _unsupported "TextIO.setOutstream"
  val openIn : string -> instream = fn _ => _unsupported "TextIO.openIn"
  val openOut : string -> outstream = fn _ => _unsupported "TextIO.openOut"
  val openAppend : string -> outstream = fn _ => _unsupported "TextIO.openAppend"
  val openString : string -> instream = fn _ => _unsupported "TextIO.openString"
  fun scanStream
    (_ : (char, StreamIO.instream) StringCvt.reader -> ('a, StreamIO.instream) StringCvt.reader)
    (_ : instream) : 'a option = _unsupported "TextIO.scanStream"
end
