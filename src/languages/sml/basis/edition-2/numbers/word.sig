signature WORD =
sig
  eqtype word
  val wordSize : int
  val toLarge : word -> _large_word
  val toLargeX : word -> _large_word
  val toLargeWord : word -> _large_word
  val toLargeWordX : word -> _large_word
  val fromLarge : _large_word -> word
  val fromLargeWord : _large_word -> word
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
