type all = int * string * real * bool
datatype a = A
datatype b = B
val x = A
