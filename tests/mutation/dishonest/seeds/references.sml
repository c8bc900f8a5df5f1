type all = int * string * real * bool
val r = ref []
val eq = (fn x => x) (op =)
val id = fn x => x
val pair = (id 1, id "s")
val cell = ref (fn (x : int) => x)
val first = fn x => let val y = x in y end
val n : int = first 1
