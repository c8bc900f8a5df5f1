(* Reads the S-expressions in which a script holds its calculus and its derivation. *)

module Typecert_data = struct
  type t = Atom of string | Group of t list

  let malformed () = failwith "the script's data is malformed"
  let atom = function Atom word -> word | Group _ -> malformed ()
  let number item = int_of_string (atom item)
  let items = function Group items -> items | Atom _ -> malformed ()

  (* Applies f to each outermost expression in turn. A semicolon starts a comment. *)
  let iter f text =
    let size = String.length text in
    let rec word_end i =
      if i = size then i
      else match text.[i] with ' ' | '\n' | '(' | ')' -> i | _ -> word_end (i + 1) in
    let rec scan i unclosed =
      if i = size then (if unclosed <> [] then malformed ())
      else match text.[i], unclosed with
        | (' ' | '\n'), _ -> scan (i + 1) unclosed
        | ';', _ -> scan (String.index_from text i '\n') unclosed
        | '(', _ -> scan (i + 1) ([] :: unclosed)
        | ')', inner :: outer -> add (Group (List.rev inner)) (i + 1) outer
        | ')', [] -> malformed ()
        | _ -> let j = word_end i in add (Atom (String.sub text i (j - i))) j unclosed
    and add item i = function
      | [] -> (f item; scan i [])
      | inner :: outer -> scan i ((item :: inner) :: outer) in
    scan 0 []

  (* Strings are written as x and then two hexadecimal digits a byte. *)
  let bytes item =
    let digits = atom item in
    List.init (String.length digits / 2)
      (fun i -> int_of_string ("0x" ^ String.sub digits (2 * i + 1) 2))
end;;
