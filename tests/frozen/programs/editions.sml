(* The types on which the first two editions of the library differ. *)
val position : Position.int = 1
val large = Word8.toLarge 0w1
val characters = CharArray.array (1, #"a")
signature TEXTUAL = STRING
open Vector
