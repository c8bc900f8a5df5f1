(* Turns the data of a calculus into definitions. Each group of sorts, functions or judgments is
   defined when it is first needed, so a script pays only for what its derivation depends on. *)

module Typecert_calculus = struct
  open Typecert_data
  open Typecert_logic
  open Typecert_evaluator

  (* The schema is |- premises /\ conditions ==> conclusion. A condition is value = pattern. *)
  type rule = {
    schema : schema;
    variables : int;
    witnesses : int;
    premises : expr list;
    conditions : (expr * expr) list;
    conclusion : expr;
    judgment : Typecert_values.constructor }

  type t = {
    prefix : string -> string;
    sorts : (string, Typecert_sorts.sort Lazy.t) Hashtbl.t;
    constants : (string, term Lazy.t) Hashtbl.t;
    rules : (string, rule Lazy.t) Hashtbl.t;
    claims : (string, unit) Hashtbl.t }

  let look_up table name =
    match Hashtbl.find_opt table name with
    | Some found -> Lazy.force found
    | None -> failwith ("the calculus has no " ^ name)
  let sort_named calculus item = look_up calculus.sorts (atom item)
  let type_named calculus item = (sort_named calculus item).Typecert_sorts.ty

  let literal = function
    | Group [Atom "#int"; Atom digits] -> Typecert_values.integer (Num.num_of_string digits)
    | Group [Atom "#string"; digits] -> Typecert_values.text (bytes digits)
    | _ -> malformed ()

  let variables_of calculus declarations =
    let declare = function
      | Group [Atom name; sort] -> name, mk_var (name, type_named calculus sort)
      | _ -> malformed () in
    map declare (items declarations)

  (* The scope holds the variables, and the members of the group under definition. *)
  let rec term_of calculus scope item =
    match item with
    | Atom variable -> assoc variable scope
    | Group (Atom ("#int" | "#string") :: _) -> (literal item).Typecert_values.term
    | Group (Atom name :: operands) ->
        (match name, map (term_of calculus scope) operands with
         | "#if", [test; a; b] -> mk_cond (test, a, b)
         | "#equal", [a; b] -> mk_eq (a, b)
         | _, terms when List.mem_assoc name scope -> list_mk_comb (assoc name scope, terms)
         | _, terms -> list_mk_comb (look_up calculus.constants name, terms))
    | _ -> malformed ()

  let add_sorts calculus group =
    let named f = function Group (Atom name :: rest) -> name, map f rest | _ -> malformed () in
    let group = map (named (named atom)) group in
    let made = lazy (Typecert_sorts.define_group calculus.prefix (look_up calculus.sorts) group) in
    let add (name, constructors) =
      let own () = assoc name (Lazy.force made) in
      Hashtbl.add calculus.sorts name (lazy (fst (own ())));
      List.iter (fun (c, _) -> Hashtbl.add calculus.constants c (lazy (assoc c (snd (own ())))))
        constructors in
    List.iter add group

  let equation_of calculus group = function
    | Group [declarations; Group patterns; body] ->
        let term = term_of calculus (variables_of calculus declarations @ group) in
        map term patterns, term body
    | _ -> malformed ()

  let function_of calculus = function
    | Group (Atom name :: Group inputs :: output :: Group decreasing :: equations) ->
        { Typecert_functions.name = name;
          Typecert_functions.inputs = map (sort_named calculus) inputs;
          Typecert_functions.output = sort_named calculus output;
          Typecert_functions.decreasing = List.nth_opt (map number decreasing) 0;
          Typecert_functions.equations = fun group -> map (equation_of calculus group) equations }
    | _ -> malformed ()

  let first_word item = atom (hd (items item))

  let add_functions calculus group =
    let made =
      lazy (Typecert_functions.define_group calculus.prefix (map (function_of calculus) group)) in
    let add name = Hashtbl.add calculus.constants name (lazy (assoc name (Lazy.force made))) in
    List.iter add (map first_word group)

  (* A rule's clause, and a function that prepares the clause's theorem for replay. *)
  let clause_of calculus relations = function
    | Group [_; witnesses; declarations; Group premises; Group conditions; conclusion] ->
        let scope = variables_of calculus declarations in
        let term = term_of calculus (scope @ relations) and variables = map snd scope in
        let condition sides = term (Group (Atom "#equal" :: items sides)) in
        let prepare th =
          let antecedent, conclusion = dest_imp (concl th) and expr = compile variables in
          let count = length premises + length conditions in
          let lines, last = nsplit dest_conj (2 -- count) antecedent in
          let premises, conditions =
            chop_list (length premises) (if count = 0 then [] else lines @ [last]) in
          { schema = schema variables th; variables = length variables;
            witnesses = number witnesses; premises = map expr premises;
            conditions = map (fun c -> expr (lhand c), expr (rand c)) conditions;
            conclusion = expr conclusion; judgment = Typecert_values.constructor_of conclusion } in
        (variables, map term premises @ map condition conditions, term conclusion), prepare
    | _ -> malformed ()

  (* Gives the constant of each judgment and each rule. The instances of a judgment are shared
     like terms, so it is registered as a constructor. *)
  let define_judgments calculus group =
    let relation (name, inputs, _) =
      let ty = function_type (map (type_named calculus) inputs) bool_ty in
      name, mk_var (fresh (calculus.prefix name), ty) in
    let rules = flat (map (fun (_, _, rules) -> rules) group) in
    let relations = map relation group in
    let clauses = map (clause_of calculus relations) rules in
    let name_of_relation (_, v) = fst (dest_var v) in
    let theorems = if rules = [] then [] else define_relations (map fst clauses) in
    let constant (name, inputs, _) relation =
      (* A judgment without rules is a group of its own, and holds of nothing. *)
      let c =
        if rules <> [] then mk_const (name_of_relation relation, [])
        else defined (define_constant (calculus.prefix name)
                        (parameters (map (type_named calculus) inputs)) falsity) in
      ignore (Typecert_values.add_constructor NO_CONV c);
      name, c in
    map2 constant group relations,
    zip (map first_word rules) (map2 (fun (_, prepare) th -> lazy (prepare th)) clauses theorems)

  let add_judgments calculus group =
    let read = function
      | Group (Atom name :: Atom kind :: Group inputs :: rules) ->
          if kind = "claim" then Hashtbl.add calculus.claims name ();
          name, inputs, rules
      | _ -> malformed () in
    let group = map read group in
    let made = lazy (define_judgments calculus group) in
    let add (name, _, rules) =
      Hashtbl.add calculus.constants name (lazy (assoc name (fst (Lazy.force made))));
      let rule r = lazy (Lazy.force (assoc r (snd (Lazy.force made)))) in
      List.iter (fun r -> Hashtbl.add calculus.rules r (rule r)) (map first_word rules) in
    List.iter add group

  (* Constants and types are named NAME_VERSION_ and then as in the rule file. *)
  let load name chunks =
    let plain c = if c = '%' || c = '-' then '_' else c in
    let calculus =
      { prefix = (fun item -> String.map plain (name ^ "_" ^ item)); sorts = Hashtbl.create 64;
        constants = Hashtbl.create 512; rules = Hashtbl.create 512; claims = Hashtbl.create 8 } in
    let add_all table = List.iter (fun (name, x) -> Hashtbl.add table name (Lazy.from_val x)) in
    add_all calculus.sorts Typecert_sorts.built_in;
    add_all calculus.constants Typecert_builtins.constants;
    let add = function
      | Group (Atom "sorts" :: group) -> add_sorts calculus group
      | Group (Atom "functions" :: group) -> add_functions calculus group
      | Group (Atom "judgments" :: group) -> add_judgments calculus group
      | _ -> malformed () in
    List.iter (Typecert_data.iter add) chunks;
    calculus

  let define_all calculus = Hashtbl.iter (fun _ c -> ignore (Lazy.force c)) calculus.constants

  (* A rule, by its name in the rule file, as a theorem. *)
  let rule calculus name = (look_up calculus.rules name).schema.theorem
end;;
