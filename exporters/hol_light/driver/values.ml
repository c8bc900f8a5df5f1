(* Closed terms, hash-consed. The kernel compares physically equal terms at once, and INST does not
   enter the terms that it puts in. So a proof that only instantiates small theorems with these
   values never walks one, however large the tree that it stands for. *)

module Typecert_values = struct
  open Typecert_logic

  module Table = Hashtbl.Make (struct
    type t = int list
    let equal (a : t) b = (a = b)
    let hash (key : t) = Hashtbl.hash_param 128 256 key
  end)

  type value = { id : int; term : term; shape : shape }
  and shape = Integer of num | Applied of constructor * value list
  and constructor = {
    constant : term;
    fields : hol_type list;
    (* Takes an equation of two constructor terms to F, or to equations of their fields. *)
    equality : conv;
    made : value Table.t }

  let count = ref 0
  let new_value term shape = (incr count; { id = !count; term = term; shape = shape })
  let rec key = function [] -> [] | v :: rest -> v.id :: key rest

  let constructors : (string, constructor) Hashtbl.t = Hashtbl.create 512
  let constructor_of tm = Hashtbl.find constructors (name_of tm)
  let add_constructor equality constant =
    let fields, _ = splitlist dest_fun_ty (type_of constant) in
    let c = { constant = constant; fields = fields; equality = equality; made = Table.create 16 } in
    Hashtbl.replace constructors (name_of constant) c; c

  (* A term with a part of the wrong sort fails here, in mk_comb. *)
  let make c parts =
    let k = key parts in
    match Table.find_opt c.made k with
    | Some v -> v
    | None ->
        let term = List.fold_left (fun f v -> mk_comb (f, v.term)) c.constant parts in
        let v = new_value term (Applied (c, parts)) in
        Table.add c.made k v; v

  let integers : (string, value) Hashtbl.t = Hashtbl.create 512
  let integer n =
    cached integers (string_of_num n) (fun () -> new_value (mk_intconst n) (Integer n))
  let number v = match v.shape with Integer n -> n | _ -> failwith "not an integer"

  let library_constructor =
    add_constructor (REWRITE_CONV [CONS_11; NOT_CONS_NIL; injectivity "char"])
  let yes = make (library_constructor `T`) []
  let no = make (library_constructor `F`) []
  let boolean b = if b then yes else no

  let text =
    let ascii = library_constructor `ASCII`
    and cons = library_constructor `CONS:char->string->string`
    and empty = make (library_constructor `[]:string`) [] in
    let character code = make ascii (List.init 8 (fun i -> boolean (code land (128 lsr i) <> 0))) in
    let characters = Array.init 256 character in
    fun codes -> List.fold_left (fun s code -> make cons [characters.(code); s]) empty (rev codes)

  (* Whether the tree that a value stands for has at most so many nodes. *)
  let fits limit v =
    let rec spend left v =
      match v.shape with
      | Applied (_, parts) when left > 0 -> List.fold_left spend (left - 1) parts
      | _ -> left - 1 in
    spend limit v >= 0
end;;
