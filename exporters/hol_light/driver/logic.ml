(* Small tools for making definitions. Every term here is small. *)

module Typecert_logic = struct
  (* The name, primed until no constant or type has it and it has not been handed out. *)
  let handed_out : (string, unit) Hashtbl.t = Hashtbl.create 512
  let rec fresh name =
    if Hashtbl.mem handed_out name || can get_const_type name || can get_type_arity name
    then fresh (name ^ "'")
    else (Hashtbl.add handed_out name (); name)

  let function_type parameters result = itlist mk_fun_ty parameters result
  let parameters types = List.mapi (fun i ty -> mk_var ("a" ^ string_of_int i, ty)) types
  let head tm = fst (strip_comb tm)
  let arguments tm = snd (strip_comb tm)
  let name_of tm = fst (dest_const (head tm))

  (* |- name variables = body *)
  let define_constant name variables body =
    let value = list_mk_abs (variables, body) in
    RIGHT_BETAS variables (new_basic_definition (mk_eq (mk_var (fresh name, type_of value), value)))
  let defined th = head (lhand (concl th))

  (* From |- f variables = body, the same for other arguments. *)
  let instance th terms = INST (zip terms (arguments (lhand (concl th)))) th

  let truth = `T`
  let falsity = `F`

  (* Defines the least relations closed under the clauses, each given as variables, premises and
     conclusion. Gives each as |- premises ==> conclusion, with its variables free. *)
  let define_relations clauses =
    let clause (variables, premises, conclusion) =
      let antecedent = if premises = [] then truth else list_mk_conj premises in
      list_mk_forall (variables, mk_imp (antecedent, conclusion)) in
    let rules, _, _ = new_inductive_definition (list_mk_conj (map clause clauses)) in
    map2 (fun (variables, _, _) th -> SPECL variables th) clauses (CONJUNCTS rules)

  let apply_rule rule premises =
    MP rule (match premises with [] -> TRUTH | _ -> end_itlist CONJ premises)

  (* Reduces a function of several variables that is applied to them all. *)
  let rec beta_all tm =
    match tm with
    | Comb (Abs (_, _), _) -> BETA_CONV tm
    | Comb (_, _) -> (RATOR_CONV beta_all THENC BETA_CONV) tm
    | _ -> REFL tm

  let cached table key make =
    match Hashtbl.find_opt table key with
    | Some found -> found
    | None -> let made = make () in (Hashtbl.add table key made; made)
end;;
