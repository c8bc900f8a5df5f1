type all = int * string * real * bool
functor F (type t) = struct val r = ref [] end
structure A = F (type t = bool)
structure B = F (type t = bool)
val a : int list ref = A.r
val b : int list ref = B.r
