functor F (X : sig end) = struct end
structure S = F (struct val _ = raise Div end)
val unreached = ();
val alsoUnreached = ()
