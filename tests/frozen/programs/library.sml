(* Reaches much of the library, and has constants of every kind. *)
val squares = List.tabulate (4, fn n => n * n)
val line = String.concatWith ", " (map Int.toString squares)
val large : IntInf.int = IntInf.pow (2, 70) + 1
val counts = Array.array (2, 0)
val () = Array.update (counts, 1, Vector.length (Vector.fromList squares))
val first = Option.map Char.toUpper (Char.fromString "a")
val unrun = (1.50e~3, 0wxFF : Word8.word, 0w7, fn x => Math.sqrt x / 2.0)
val undetermined = ref []
val () = print (line ^ " " ^ IntInf.toString large ^ "\n")
