(* Defines the functions of a rule file. A body tries the equations in order:

     f a0 a1 = typecert_else (when_C a0 (\x y. SOME body)) (typecert_else ... typecert_stuck)

   A recursive group is defined by recursion on the size of the argument that shrinks. Calls within
   the group see only the results for smaller sizes, so the definition needs no proof of
   termination. That a call is on a smaller term is proved when its equation is first used. *)

module Typecert_functions = struct
  open Typecert_logic
  open Typecert_sorts

  type definition = {
    name : string;
    inputs : sort list;
    output : sort;
    decreasing : int option;
    (* The patterns and body of each equation, given terms for the functions of the group. *)
    equations : (string * term) list -> (term list * term) list }

  let matched, unmatched = CONJ_PAIR (new_recursive_definition option_RECURSION
    `typecert_else (SOME x) (y:A) = x /\ typecert_else NONE y = y`)
  let _ = new_definition `typecert_stuck = @x:A. F`

  let below_def = new_definition
    `typecert_below (levels:num->A) n m = if m < n then levels m else typecert_stuck`
  let levels_def =
    let existence = prove
      (`!step. ?levels:num->A. !n. levels n = step (typecert_below levels n)`,
       GEN_TAC THEN MATCH_MP_TAC WF_REC_num THEN REPEAT STRIP_TAC THEN AP_TERM_TAC THEN
       REWRITE_TAC [FUN_EQ_THM; below_def] THEN ASM_MESON_TAC []) in
    new_specification ["typecert_levels"] (REWRITE_RULE [SKOLEM_THM] existence)

  let variables_of f = parameters (map (fun s -> s.ty) f.inputs)
  let type_of_function f = function_type (map (fun s -> s.ty) f.inputs) f.output.ty

  (* Matches each subject with its pattern, and gives SOME body or NONE. *)
  let rec attempt pairs body =
    match pairs with
    | [] -> mk_comb (mk_const ("SOME", [type_of body, aty]), body)
    | (subject, pattern) :: rest when is_var pattern ->
        attempt rest (vsubst [subject, pattern] body)
    | (subject, pattern) :: rest ->
        let parts = arguments pattern in
        let names = map (fun p -> if is_var p then p else genvar (type_of p)) parts in
        let continuation = list_mk_abs (names, attempt (zip names parts @ rest) body) in
        list_mk_comb (inst [type_of body, aty] (matcher_of pattern), [subject; continuation])

  let body_of f group =
    let constant name = mk_const (name, [f.output.ty, aty]) in
    let add (patterns, body) =
      mk_binop (constant "typecert_else") (attempt (zip (variables_of f) patterns) body) in
    itlist add (f.equations group) (constant "typecert_stuck")

  let rec run_attempt tm =
    match tm with
    | Comb (Comb (_, subject), _) when is_var subject ->
        raise (Typecert_evaluator.Split_first subject)
    | Comb (Comb (_, _), _) ->
        let th = match_conv tm in
        let go_on = if is_comb (lhand tm) then beta_all THENC run_attempt else run_attempt in
        TRANS th (go_on (rand (concl th)))
    | _ -> REFL tm

  (* Reduces a body to that of the first equation that matches. *)
  let rec first_match tm =
    let th = LAND_CONV run_attempt tm in
    let outcome = lhand (rand (concl th)) and ty = type_of tm in
    let law pick = INST_TYPE [ty, aty] pick and x = mk_var ("x", ty) and y = mk_var ("y", ty) in
    if is_comb outcome then TRANS th (INST [rand outcome, x; rand tm, y] (law matched))
    else TRANS (TRANS th (INST [rand tm, y] (law unmatched))) (first_match (rand tm))

  let register th finish =
    let unfold patterns = CONV_RULE (RAND_CONV (first_match THENC finish)) (instance th patterns) in
    Typecert_evaluator.add_function (defined th) unfold

  let define_plain prefix f =
    let th = define_constant (prefix f.name) (variables_of f) (body_of f []) in
    register th REFL;
    f.name, defined th

  (* Component i of a tuple of n. *)
  let rec component i n tuple =
    if n = 1 then tuple
    else if i = 0 then list_mk_icomb "FST" [tuple]
    else component (i - 1) (n - 1) (list_mk_icomb "SND" [tuple])

  (* In the term (component i n x) applied to so many arguments, converts x. *)
  let at_component arity conv after =
    let rec inner tm =
      match tm with
      | Comb (Const (("FST" | "SND"), _), _) -> (RAND_CONV inner THENC after) tm
      | _ -> conv tm in
    funpow arity RATOR_CONV inner

  (* A function of a recursive group. The levels give a tuple of functions for each size, and
       at_def is |- f_at levels xs = component (levels (size x)) xs
       own_def is |- f = f_at (typecert_levels step) *)
  type member = { arity : int; at_def : thm; own_def : thm }

  let unfolded m xs =
    let th = List.fold_left AP_THM m.own_def xs in
    TRANS th (instance m.at_def (rand (rand (concl m.own_def)) :: xs))

  (* |- f xs = its body, in which calls go through f_at and see only smaller sizes. *)
  let unroll =
    let select = GEN_REWRITE_CONV I [FST; SND] in
    fun step_def m xs ->
      let step = REWR_CONV levels_def THENC (fun tm -> instance step_def [rand tm]) in
      CONV_RULE (RAND_CONV (at_component m.arity step select THENC beta_all)) (unfolded m xs)

  (* Takes each call f_at (typecert_below levels (size whole)) xs to f xs. *)
  let remove_guards =
    let visible = PART_MATCH (lhand o rand) (prove
      (`m < n ==> typecert_below (levels:num->A) n m = levels m`, SIMP_TAC [below_def])) in
    let reveal tm = MP (visible tm) (smaller (rand (rand tm)) (rand (lhand tm))) in
    fun members ->
      let rec remove tm =
        match List.assoc_opt (head tm) members with
        | Some m ->
            let th = instance m.at_def (arguments tm) in
            let th = CONV_RULE (RAND_CONV (at_component m.arity reveal REFL)) th in
            CONV_RULE (RAND_CONV remove) (TRANS th (SYM (unfolded m (tl (arguments tm)))))
        | None -> if is_comb tm then COMB_CONV remove tm else REFL tm in
      remove

  let define_recursive prefix group =
    let product a b = mk_type ("prod", [a; b]) in
    let tuple_type = end_itlist product (map type_of_function group) in
    let levels = mk_var ("levels", mk_fun_ty (mk_type ("num", [])) tuple_type) in
    let define_at i f =
      let xs = variables_of f and position = Option.get f.decreasing in
      let level = mk_comb (levels, size_of (el position f.inputs) (el position xs)) in
      define_constant (prefix f.name ^ "_at") (levels :: xs)
        (list_mk_comb (component i (length group) level, xs)) in
    let at_defs = List.mapi define_at group in
    let calls = map2 (fun f th -> f.name, mk_comb (defined th, levels)) group at_defs in
    let bodies = map (fun f -> list_mk_abs (variables_of f, body_of f calls)) group in
    let tuple = end_itlist (curry mk_pair) bodies in
    let step_def = define_constant (prefix (hd group).name ^ "_step") [levels] tuple in
    let all_levels = list_mk_icomb "typecert_levels" [defined step_def] in
    let member f at_def =
      let own_def = define_constant (prefix f.name) [] (mk_comb (defined at_def, all_levels)) in
      defined at_def, { arity = length f.inputs; at_def = at_def; own_def = own_def } in
    let members = map2 member group at_defs in
    let finish f (_, m) =
      register (unroll step_def m (variables_of f)) (remove_guards members);
      f.name, defined m.own_def in
    map2 finish group members

  (* Gives the constant of each function. *)
  let define_group prefix group =
    if (hd group).decreasing = None then map (define_plain prefix) group
    else define_recursive prefix group
end;;
