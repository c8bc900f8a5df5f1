(* Comes before each of the other programs, whose output is compared with Poly/ML's. *)
val int = Int.toString
val bool = Bool.toString
fun unit () = "()"
fun string s = "\"" ^ String.toString s ^ "\""
fun char c = "#" ^ Int.toString (ord c)
fun order LESS = "LESS" | order EQUAL = "EQUAL" | order GREATER = "GREATER"
fun option show = fn NONE => "NONE" | SOME x => "SOME " ^ show x
fun list show xs = "[" ^ String.concatWith ", " (map show xs) ^ "]"
fun pair (first, second) (a, b) = "(" ^ first a ^ ", " ^ second b ^ ")"

val least = valOf Int.minInt
val most = valOf Int.maxInt

(* Shows the order in which a function is called. *)
fun trace show x = (print (show x ^ " "); x)

(* One line: what `f` gives or raises for each input. *)
fun try name show f inputs =
  (print (name ^ ": ");
   app (fn x => print ((show (f x) handle e => "raise " ^ exnName e) ^ "; ")) inputs;
   print "\n")
