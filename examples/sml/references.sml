(* Counters that hide their state in a closure, and a memo table in an array. *)

fun counter step =
  let val count = ref 0
  in fn () => (count := !count + step; !count) end

val ones = counter 1
val tens = counter 10
val readings = [ones (), tens (), ones (), tens ()]

(* Each call allocates a cell, at the type of that call. *)
fun remember first =
  let val last = ref first
  in fn next => !last before last := next end

val previousName = remember "nobody"
val previousSize = remember 0
val earlier = (previousName "Ada", previousName "Alan", previousSize 3)

fun memoise size f =
  let
    val table = Array.array (size, NONE)
    fun lookup n =
      case Array.sub (table, n) of
        SOME known => known
      | NONE => let val result = f lookup n in Array.update (table, n, SOME result); result end
  in
    lookup
  end

val fibonacci = memoise 31 (fn self => fn n => if n < 2 then n else self (n - 1) + self (n - 2))

val () = print ("fibonacci 30 = " ^ Int.toString (fibonacci 30) ^ "\n")
