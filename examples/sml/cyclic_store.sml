(* Two functions that call each other through references. Each cell ends up holding a closure whose
   environment holds the other cell, so the store is cyclic. *)

val even = ref (fn (_ : int) => true)
val odd = ref (fn (_ : int) => false)

val () = even := (fn n => n = 0 orelse !odd (n - 1))
val () = odd := (fn n => n <> 0 andalso !even (n - 1))

val answer = !even 5

val () = print (if answer then "5 is even\n" else "5 is odd\n")
