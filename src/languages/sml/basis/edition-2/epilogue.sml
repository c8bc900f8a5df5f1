(* Follows a program that can call OS.Process.atExit. *)
val () = _Exit.perform ()
