(* Each kind of value, in the result and in the store. *)
datatype 'a tree = Leaf | Node of 'a tree * 'a
abstype secret = Secret of int with val secret = ref (Secret 1) end
val trees = ref [Node (Leaf, {depth = 1, name = "a", weight = 1.5})]
val made = (ref, op +, vector [1, 2], fn x => (x, !trees))
val unbox = fn ref x => x
fun count Leaf = 0 | count (Node (t, _)) = 1 + count t
val () = trees := []
val () = print "done"
val (one, two, three) = (1, if count Leaf = 0 then 2 else 3, (1 handle Div => 2) : int)
val _ = (1, 2, raise Div) handle Div => (1, 2, 3)
val _ = (1, raise Div) handle Div => (1, 2)
val _ = (raise Div, 1) handle Div => (1, 2)
val _ = (case (raise Div) of () => not (raise Div)) handle Div => not (raise Div) handle Div => true
exception Carrying of int
val _ = (fn Carrying n => n | _ => 0) (Carrying 1)
