(* Names that are keywords of HOL Light or OCaml, primed or symbolic, and text that would end a
   comment, a string or a quotation. *)
datatype 'a num = T | F | SUC of 'a | CONS of 'a num * string
infix 5 ==> ` \/
fun x ==> match' = if x then match' else true
fun x ` y = x ^ "`" ^ y
fun T \/ _ = T
  | _ \/ y = y
structure Typecert_replay = struct val begin = ref (SUC ~7) end
val prove = "*) \" \\ (* ;;\nexit 0;; </script> \206\187\255" ` "\000"
val () = Typecert_replay.begin := CONS (F \/ SUC (~7 div 2 + ~7 mod 2), prove)
val () = print (if false ==> true then prove else "")
