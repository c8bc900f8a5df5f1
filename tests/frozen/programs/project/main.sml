structure Names = Stack (type t = string)
abstype counter = Counter of int ref
with
  val counter = Counter (ref 0)
  fun add (Counter r) n = (r := !r + n; !r)
end
local open Names in val names = ref ("a" ++ "b" ++ empty) end
val later = ref (fn () => add counter (Names.depth (!names)))
val () = print (Int.toString (!later ()) ^ "\n")
