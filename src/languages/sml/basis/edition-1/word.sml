(* Types only: the signature gives each function its type, and a run stops where one is called. *)
signature WORD =
sig
  eqtype word
  val wordSize : int
  val toLarge : word -> _word
  val toLargeX : word -> _word
  val toLargeWord : word -> _word
  val toLargeWordX : word -> _word
  val fromLarge : _word -> word
  val fromLargeWord : _word -> word
  val toLargeInt : word -> _large
  val toLargeIntX : word -> _large
  val fromLargeInt : _large -> word
  val toInt : word -> int
  val toIntX : word -> int
  val fromInt : int -> word
  val andb : word * word -> word
  val orb : word * word -> word
  val xorb : word * word -> word
  val notb : word -> word
  val << : word * _word -> word
  val >> : word * _word -> word
  val ~>> : word * _word -> word
  val + : word * word -> word
  val - : word * word -> word
  val * : word * word -> word
  val div : word * word -> word
  val mod : word * word -> word
  val compare : word * word -> order
  val < : word * word -> bool
  val <= : word * word -> bool
  val > : word * word -> bool
  val >= : word * word -> bool
  val ~ : word -> word
  val min : word * word -> word
  val max : word * word -> word
  val fmt : StringCvt.radix -> word -> string
  val toString : word -> string
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (word, 'a) StringCvt.reader
  val fromString : string -> word option
end

structure Word : WORD =
struct
  type word = word
  val wordSize = 63
  fun toLarge _ = _unsupported "Word.toLarge"
  fun toLargeX _ = _unsupported "Word.toLargeX"
  fun toLargeWord _ = _unsupported "Word.toLargeWord"
  fun toLargeWordX _ = _unsupported "Word.toLargeWordX"
  fun fromLarge _ = _unsupported "Word.fromLarge"
  fun fromLargeWord _ = _unsupported "Word.fromLargeWord"
  fun toLargeInt _ = _unsupported "Word.toLargeInt"
  fun toLargeIntX _ = _unsupported "Word.toLargeIntX"
  fun fromLargeInt _ = _unsupported "Word.fromLargeInt"
  fun toInt _ = _unsupported "Word.toInt"
  fun toIntX _ = _unsupported "Word.toIntX"
  fun fromInt _ = _unsupported "Word.fromInt"
  fun andb _ = _unsupported "Word.andb"
  fun orb _ = _unsupported "Word.orb"
  fun xorb _ = _unsupported "Word.xorb"
  fun notb _ = _unsupported "Word.notb"
  fun << _ = _unsupported "Word.<<"
  fun >> _ = _unsupported "Word.>>"
  fun ~>> _ = _unsupported "Word.~>>"
  fun compare _ = _unsupported "Word.compare"
  fun ~ _ = _unsupported "Word.~"
  fun min _ = _unsupported "Word.min"
  fun max _ = _unsupported "Word.max"
  fun fmt _ = _unsupported "Word.fmt"
  fun toString _ = _unsupported "Word.toString"
  fun scan _ = _unsupported "Word.scan"
  fun fromString _ = _unsupported "Word.fromString"
  val op + : word * word -> word = op +
  val op - : word * word -> word = op -
  val op * : word * word -> word = op *
  val op div : word * word -> word = op div
  val op mod : word * word -> word = op mod
  val op < : word * word -> bool = op <
  val op <= : word * word -> bool = op <=
  val op > : word * word -> bool = op >
  val op >= : word * word -> bool = op >=
end

structure Word8 : WORD =
struct
  type word = _word8
  val wordSize = 8
  fun toLarge _ = _unsupported "Word8.toLarge"
  fun toLargeX _ = _unsupported "Word8.toLargeX"
  fun toLargeWord _ = _unsupported "Word8.toLargeWord"
  fun toLargeWordX _ = _unsupported "Word8.toLargeWordX"
  fun fromLarge _ = _unsupported "Word8.fromLarge"
  fun fromLargeWord _ = _unsupported "Word8.fromLargeWord"
  fun toLargeInt _ = _unsupported "Word8.toLargeInt"
  fun toLargeIntX _ = _unsupported "Word8.toLargeIntX"
  fun fromLargeInt _ = _unsupported "Word8.fromLargeInt"
  fun toInt _ = _unsupported "Word8.toInt"
  fun toIntX _ = _unsupported "Word8.toIntX"
  fun fromInt _ = _unsupported "Word8.fromInt"
  fun andb _ = _unsupported "Word8.andb"
  fun orb _ = _unsupported "Word8.orb"
  fun xorb _ = _unsupported "Word8.xorb"
  fun notb _ = _unsupported "Word8.notb"
  fun << _ = _unsupported "Word8.<<"
  fun >> _ = _unsupported "Word8.>>"
  fun ~>> _ = _unsupported "Word8.~>>"
  fun compare _ = _unsupported "Word8.compare"
  fun ~ _ = _unsupported "Word8.~"
  fun min _ = _unsupported "Word8.min"
  fun max _ = _unsupported "Word8.max"
  fun fmt _ = _unsupported "Word8.fmt"
  fun toString _ = _unsupported "Word8.toString"
  fun scan _ = _unsupported "Word8.scan"
  fun fromString _ = _unsupported "Word8.fromString"
  val op + : word * word -> word = op +
  val op - : word * word -> word = op -
  val op * : word * word -> word = op *
  val op div : word * word -> word = op div
  val op mod : word * word -> word = op mod
  val op < : word * word -> bool = op <
  val op <= : word * word -> bool = op <=
  val op > : word * word -> bool = op >
  val op >= : word * word -> bool = op >=
end

structure LargeWord = Word
