(* An exception in each place of the Core that passes one on. *)
exception E
fun caught f = (f (); false) handle E => true | Bind => true | Match => true
val all =
  [caught (fn () => (raise E) 1),
   caught (fn () => if raise E then 1 else 2),
   caught (fn () => let val x = raise E val y = 1 in y end),
   caught (fn () => let local val x = raise E in val y = 1 end in y end),
   caught (fn () => raise (raise E)),
   caught (fn () => case 1 of 2 => ()),
   caught (fn () => let val 1 = 2 in () end)]
