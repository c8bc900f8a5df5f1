(* For Poly/ML: prints a line for each name in its library, with a type's or a value's own text. *)
structure N = PolyML.NameSpace
fun text pretty =
  let val pieces = ref []
  in
    PolyML.prettyPrint (fn s => pieces := s :: !pieces, 100000) pretty;
    String.concatWith " " (String.tokens Char.isSpace (concat (rev (!pieces))))
  end
fun line words = print (String.concatWith "\t" words ^ "\n")
fun list (path, space : N.nameSpace) =
  (app (fn (name, v) =>
          line ["value", path ^ name, text (N.Values.printType (N.Values.typeof v, 1000, NONE))])
     (#allVal space ());
   app (fn (name, t) => line ["type", path ^ name, text (N.TypeConstrs.print (t, 1000, NONE))])
     (#allType space ());
   app (fn (name, s) => list (path ^ name ^ ".", N.Structures.contents s)) (#allStruct space ()))
val () = list ("", PolyML.globalNameSpace)
val () = app (fn (name, _) => line ["signature", name, ""]) (#allSig PolyML.globalNameSpace ())
val () = app (fn (name, _) => line ["functor", name, ""]) (#allFunct PolyML.globalNameSpace ())
