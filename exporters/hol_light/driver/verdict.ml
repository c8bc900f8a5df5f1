(* HOL Light carries on after an error and its exit status says nothing, so each verdict goes to a
   file of its own: a word, a line end, and an explanation. *)

let typecert_record_verdict file confirm =
  let word, explanation =
    try let theorems = confirm () () in
        "accepted", Printf.sprintf "%d claim(s), no hypothesis, no added axiom" (length theorems)
    with
    | Stack_overflow | Out_of_memory -> "limit", "HOL Light ran out of stack or memory"
    | Failure cause -> "refused", cause
    | other -> "refused", Printexc.to_string other in
  let channel = open_out file in
  output_string channel (word ^ "\n" ^ explanation);
  close_out channel;;
