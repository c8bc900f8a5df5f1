type all = int * string * real * bool
val wrap = fn x => let datatype t = T of int exception E of t in (x, E (T 1)) end
val kept = ref (wrap "s")
val rec loop = fn (f : bool -> bool) => fn 1 => f | n => loop f 1
val again = loop (fn b => b)
fun 'a raising (x : 'a) = let exception X of 'a in (raise X x) handle X y => y end
val got : string = raising "s"
