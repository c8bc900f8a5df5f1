(* Words, reals, both streams and an exit status. *)
val cell = ref (0w0 - 0w1, 0.1 + 0.2)
val () = print "out\n"
val () = TextIO.output (TextIO.stdErr, "error\n")
val () = OS.Process.exit OS.Process.failure
