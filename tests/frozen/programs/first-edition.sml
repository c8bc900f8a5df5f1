(* Edition 1 of the library took each of these types to be another. *)
val wide : word = Word8.toLarge 0w1
val large : LargeWord.word = wide
val position : int = Position.fromInt 2
val letters : char array = CharArray.array (3, #"a")
