(* Loads scripts into one HOL Light, as a user would, and notes in a file how each one ends. *)

let note name outcome =
  let channel = open_out (name ^ ".outcome") in
  output_string channel outcome;
  close_out channel;;

let load name =
  let printed = Buffer.create 4096 in
  let formatter = Format.formatter_of_buffer printed in
  let loaded = Toploop.use_file formatter (name ^ "/main.ml") in
  Format.pp_print_flush formatter ();
  let shown = min 300 (Buffer.length printed) in
  note name (if loaded then "loaded"
             else "raised " ^ Buffer.sub printed (Buffer.length printed - shown) shown);;

let attempt name check = note name (try check (); "passed" with Failure cause -> cause);;

use_file "batch.ml";;

load "honest";;
attempt "theorem" (fun () -> failwith (string_of_thm (hd (typecert_theorems ()))));;
attempt "rule" (fun () ->
  failwith (string_of_thm (Typecert_calculus.rule typecert_calculus "SolidOver")));;
attempt "hypothesis" (fun () -> Typecert_replay.confirm_theorem `F` (ASSUME `F`));;
load "rules";;
load "commented";;
load "forged";;
load "restated";;

(* This spoils the session, so it comes last. *)
new_axiom `T`;;
load "assumed";;
