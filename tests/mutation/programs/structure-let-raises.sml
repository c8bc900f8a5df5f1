structure S = let val _ = raise Div; structure T = struct end in T end;
val unreached = ()
