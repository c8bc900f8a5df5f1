structure Cell :> sig type t val new : t val bump : t -> int end =
struct
  type t = int ref
  val new = ref 0
  fun bump r = (r := !r + 1; !r)
end
datatype 'a shape = Dot | Line of 'a * 'a
exception Flat
fun ends (Line (a, b)) = {left = a, right = b}
  | ends Dot = raise Flat
val n = #right (ends (Line (0, Cell.bump Cell.new)))
val () = (ends Dot; ()) handle Flat => print "flat\n"
