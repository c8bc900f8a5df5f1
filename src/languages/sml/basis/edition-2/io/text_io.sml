signature TEXT_IO =
sig
  structure StreamIO : TEXT_STREAM_IO
    where type reader = TextPrimIO.reader
    where type writer = TextPrimIO.writer
    where type pos = TextPrimIO.pos
${io/imperative_sig.part}
  val inputLine : instream -> string option
  val outputSubstr : outstream * substring -> unit
  val openIn : string -> instream
  val openOut : string -> outstream
  val openAppend : string -> outstream
  val openString : string -> instream
  val stdIn : instream
  val stdOut : outstream
  val stdErr : outstream
  val print : string -> unit
  val scanStream : ((char, StreamIO.instream) StringCvt.reader
                    -> ('a, StreamIO.instream) StringCvt.reader)
                   -> instream -> 'a option
end

(* A run can read a string, and write to standard output and standard error. A constructor of `exn`
   denies a type equality. *)
structure TextIO : TEXT_IO =
struct
  structure StreamIO =
  struct
    (* The text, which closing empties, and a place in it. *)
    datatype instream = _Text of string ref * int | _NoEquality of exn

    fun ofString text = _Text (ref text, 0)
    fun left (_Text (ref text, i)) = if i < _size text then _size text - i else 0
    fun inputN (stream as _Text (text, i), count) =
      if count < 0 then raise Size
      else
        case if count < left stream then count else left stream of
          0 => ("", stream)
        | n => (_slice (!text, i, n), _Text (text, i + n))
    fun inputAll stream = inputN (stream, left stream)
    val input = inputAll
    fun input1 (_Text (cell as ref text, i)) =
      if i < _size text then SOME (_sub (text, i), _Text (cell, i + 1)) else NONE
    fun inputLine (stream as _Text (ref text, i)) =
      let
        fun go j =
          if j = _size text then (case inputAll stream of (line, rest) => (line ^ "\n", rest))
          else if _sub (text, j) = #"\n" then inputN (stream, j + 1 - i)
          else go (j + 1)
      in
        if i < _size text then SOME (go i) else NONE
      end
    fun canInput (stream, count) = case inputN (stream, count) of (text, _) => SOME (_size text)
    fun endOfStream stream = left stream = 0
    fun closeIn (_Text (text, _)) = text := ""
  end

  datatype instream = _StdIn | _Input of StreamIO.instream ref | _OtherInput of exn
  datatype outstream = _StdOut | _StdErr | _OtherOutput of exn
  val stdIn = _StdIn
  val stdOut = _StdOut
  val stdErr = _StdErr

  val print = _print
  fun output (_StdOut, text) = _print text
    | output (_, text) = _print_error text
  fun output1 (stream, c) = output (stream, _str c)
  fun outputSubstr (stream, _Slice parts) = output (stream, _slice parts)
  fun flushOut _ = ()

  fun mkInstream stream = _Input (ref stream)
  fun openString text = mkInstream (StreamIO.ofString text)
  fun cell (_Input state) = state
    | cell _ = _unsupported "TextIO.stdIn"
  fun getInstream stream = !(cell stream)
  fun setInstream (stream, state) = cell stream := state

  fun advance (stream, read) =
    case read (getInstream stream) of (found, rest) => (setInstream (stream, rest); found)
  fun attempt (stream, read) =
    case read (getInstream stream) of
      SOME (found, rest) => (setInstream (stream, rest); SOME found)
    | NONE => NONE
  fun inputN (stream, count) = advance (stream, fn state => StreamIO.inputN (state, count))
  fun inputAll stream = advance (stream, StreamIO.inputAll)
  val input = inputAll
  fun input1 stream = attempt (stream, StreamIO.input1)
  fun inputLine stream = attempt (stream, StreamIO.inputLine)
  fun scanStream scan stream = attempt (stream, scan StreamIO.input1)
  fun lookahead stream = Option.map (fn (c, _) => c) (StreamIO.input1 (getInstream stream))
  fun canInput (stream, count) = StreamIO.canInput (getInstream stream, count)
  fun endOfStream stream = StreamIO.endOfStream (getInstream stream)
  fun closeIn stream = StreamIO.closeIn (getInstream stream)
end
