(* Names the files that tests/fuzz/build_files.cpp keeps in memory. *)
use "a.sml";
val () = use "parse.grm.sig";
List.app use ["parse.grm.sml", "b.sml"];
structure C = struct fun use x = x end;
open C;
use 1;
