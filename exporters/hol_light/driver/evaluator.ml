(* Evaluates expressions by proof. Each call is proved once, as |- f values = value. *)

module Typecert_evaluator = struct
  open Typecert_logic
  open Typecert_values

  type operation = { compute : value list -> value * thm; results : (value * thm) Table.t }

  let operations : (string, operation) Hashtbl.t = Hashtbl.create 512
  let add_operation constant compute =
    Hashtbl.replace operations (name_of constant) { compute = compute; results = Table.create 16 }

  let call f values =
    let k = key values in
    match Table.find_opt f.results k with
    | Some result -> result
    | None ->
        let v, th = f.compute values in
        (* This puts the shared term on the right in place of an equal copy. *)
        let result = v, TRANS th (REFL v.term) in
        Table.add f.results k result; result

  (* A term, prepared for evaluation. A form is plain if it holds no call. *)
  type expr =
    | Slot of int
    | Known of value
    | Build of constructor * operands
    | Call of operation * operands
    | Branch of expr * branch * branch
  and operands = { backwards : expr list; plain : bool }
  (* The law reduces the form once its condition is known; its holes are the other operands. *)
  and branch = { law : thm; holes : term list; next : expr }

  let is_plain = function Slot _ | Known _ -> true | Build (_, xs) -> xs.plain | _ -> false

  let branch_laws =
    let laws tm = CONJ_PAIR (prove (tm, REWRITE_TAC [])) in
    ["COND", laws `(if T then x else y:A) = x /\ (if F then x else y) = y`;
     "/\\", laws `(T /\ x <=> x) /\ (F /\ x <=> F)`;
     "\\/", laws `(T \/ x <=> T) /\ (F \/ x <=> x)`]

  let rec compile variables tm =
    if is_var tm then Slot (index tm variables)
    else if is_intconst tm then Known (integer (dest_intconst tm))
    else if List.mem_assoc (name_of tm) branch_laws then compile_branch variables tm
    else
      let parts = map (compile variables) (arguments tm) in
      let operands = { backwards = rev parts; plain = forall is_plain parts } in
      let known = function Known v -> Some v | _ -> None in
      let values = List.filter_map known parts in
      match Hashtbl.find_opt constructors (name_of tm) with
      | Some c when length values = length parts -> Known (make c values)
      | Some c -> Build (c, operands)
      | None -> Call (Hashtbl.find operations (name_of tm), operands)

  and compile_branch variables tm =
    let branch law =
      let law = INST_TYPE [type_of tm, aty] law in
      let holes = tl (arguments (lhand (concl law))) in
      let next = vsubst (zip (tl (arguments tm)) holes) (rand (concl law)) in
      { law = law; holes = holes; next = compile variables next } in
    let if_true, if_false = assoc (name_of tm) branch_laws in
    Branch (compile variables (hd (arguments tm)), branch if_true, branch if_false)

  let rec value_of env = function
    | Slot i -> env.(i)
    | Known v -> v
    | Build (c, xs) -> make c (values_of env xs.backwards [])
    | Call (f, xs) -> fst (call f (values_of env xs.backwards []))
    | Branch (test, a, b) -> value_of env (if value_of env test == yes then a.next else b.next)
  and values_of env backwards values =
    match backwards with
    | [] -> values
    | x :: rest -> values_of env rest (value_of env x :: values)

  (* Here tm is the expression's term with the values of env put in. Gives |- tm = its value. *)
  let rec evaluate env expr tm =
    match expr with
    | Call (f, xs) when xs.plain -> call f (values_of env xs.backwards [])
    | Call (f, xs) ->
        let values, th = evaluate_operands env xs.backwards tm [] in
        let v, th' = call f values in
        v, TRANS th th'
    | Build (c, xs) when not xs.plain ->
        let values, th = evaluate_operands env xs.backwards tm [] in
        make c values, th
    | Branch (test, a, b) ->
        let form, operands = strip_comb tm in
        let others = tl operands in
        let v, th = evaluate env test (hd operands) in
        let taken = if v == yes then a else b in
        let decided = List.fold_left AP_THM (MK_COMB (REFL form, th)) others in
        let reduced = INST (List.combine others taken.holes) taken.law in
        let v, th = evaluate env taken.next (rand (concl reduced)) in
        v, TRANS (TRANS decided reduced) th
    | _ -> let v = value_of env expr in v, REFL v.term
  and evaluate_operands env backwards tm values =
    match backwards, tm with
    | x :: rest, Comb (f, operand) ->
        let v, th = evaluate env x operand in
        let values, th' = evaluate_operands env rest f (v :: values) in
        values, MK_COMB (th', th)
    | _ -> values, REFL tm

  (* A theorem, and the slot of each of its variables. *)
  type schema = { theorem : thm; slots : (int * term) list }
  let schema variables th =
    { theorem = th; slots = map (fun v -> index v variables, v) (frees (concl th)) }
  let instantiate env s = INST (List.rev_map (fun (i, v) -> env.(i).term, v) s.slots) s.theorem

  (* A function given by equations is run from a decision tree, which grows as calls need it. Its
     unfolding takes patterns to |- f patterns = body, or names a variable to split first. *)

  exception Split_first of term

  type decision =
    | Equation of schema * expr
    | Split of int * (constructor * decision) list ref * (constructor -> decision)

  let rec decision unfold patterns variables =
    try let th = unfold patterns in
        Equation (schema variables th, compile variables (rand (concl th)))
    with Split_first v ->
      let case c =
        let fields = map genvar c.fields in
        decision unfold (map (vsubst [list_mk_comb (c.constant, fields), v]) patterns)
          (fields @ variables) in
      Split (index v variables, ref [], case)

  let rec decide tree values =
    match tree with
    | Equation (equation, body) ->
        let env = Array.of_list values in
        let th = instantiate env equation in
        let v, th' = evaluate env body (rand (concl th)) in
        v, TRANS th th'
    | Split (i, cases, case) ->
        match (List.nth values i).shape with
        | Integer _ -> failwith "an integer where a constructor is due"
        | Applied (c, parts) ->
            let next =
              match List.assq_opt c !cases with
              | Some next -> next
              | None -> let next = case c in (cases := (c, next) :: !cases; next) in
            decide next (parts @ values)

  let add_function constant unfold =
    let variables = map genvar (fst (splitlist dest_fun_ty (type_of constant))) in
    let tree = lazy (decision unfold variables variables) in
    add_operation constant (fun values -> decide (Lazy.force tree) values)
end;;
