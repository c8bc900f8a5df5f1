type all = int * string * real * bool
val _ = ref (fn (x : int) => x)
