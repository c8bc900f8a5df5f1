(* Defines sorts as types. A group of sorts is carved out of one type of trees by inductive
   predicates, so each type holds exactly the finite terms of its constructors. HOL Light's
   define_type does the same, but goes on to prove theorems whose cost is cubic in the group. *)

let _, typecert_tree_RECURSION = define_type
  "typecert_tree = Typecert_int int | Typecert_string string | Typecert_bool bool
                 | Typecert_node num typecert_tree
                 | Typecert_field typecert_tree typecert_tree | Typecert_end";;

module Typecert_sorts = struct
  open Typecert_logic

  let on_trees = new_recursive_definition typecert_tree_RECURSION
  let tag_def = on_trees `typecert_tag (Typecert_node n t) = n`
  let field_def = on_trees `typecert_field (Typecert_field s t) = s`
  let next_def = on_trees
    `typecert_next (Typecert_node n t) = t /\ typecert_next (Typecert_field s t) = t`
  let size_def = on_trees
    `typecert_size (Typecert_node n t) = typecert_size t /\
     typecert_size (Typecert_field s t) = SUC (typecert_size s + typecert_size t)`

  (* rep takes a term of the sort to its tree, and inverse is |- abs (rep a) = a. *)
  type sort = { ty : hol_type; rep : term; abs : term; inverse : thm }

  let sort_of_inverse th =
    let abs, tree = dest_comb (lhand (concl th)) in
    { ty = type_of (rand tree); rep = rator tree; abs = abs; inverse = th }

  let built_in =
    map (fun (name, inverse) -> name, sort_of_inverse (on_trees inverse))
      ["int", `typecert_int (Typecert_int a) = a`;
       "string", `typecert_string (Typecert_string a) = a`;
       "bool", `typecert_bool (Typecert_bool a) = a`]

  let tree_type = `:typecert_tree`
  let node =
    let node = `Typecert_node` and field = `Typecert_field` and last = `Typecert_end` in
    fun tag fields -> mk_binop node (mk_small_numeral tag) (itlist (mk_binop field) fields last)
  let tree_of sort tm = mk_comb (sort.rep, tm)
  let size_of = let size = `typecert_size` in fun sort tm -> mk_comb (size, tree_of sort tm)

  (* Pattern matching. The matcher of C takes a term and k to k xs if the term is C xs, and
     otherwise to NONE. *)

  type matcher = { definition : thm; simplify : conv }
  let matchers : (string, matcher) Hashtbl.t = Hashtbl.create 512
  let matcher_constants : (string, term) Hashtbl.t = Hashtbl.create 512
  let matcher_of constructor = Hashtbl.find matcher_constants (name_of constructor)
  let add_matcher constructor definition simplify =
    Hashtbl.replace matcher_constants (name_of constructor) (defined definition);
    Hashtbl.replace matchers (name_of (defined definition))
      { definition = definition; simplify = simplify }

  let () =
    List.iter (fun (c, tm) -> add_matcher c (SPEC_ALL (new_definition tm)) (REWRITE_CONV []))
      [`T`, `typecert_when_true b (k:A option) = if b then k else NONE`;
       `F`, `typecert_when_false b (k:A option) = if b then NONE else k`]

  (* For each constructor, |- rep (C xs) = its node. *)
  let trees : (string, thm) Hashtbl.t = Hashtbl.create 512
  let expand tm = REWR_CONV (Hashtbl.find trees (name_of (rand tm))) tm

  let define_matcher =
    let tag_of = `typecert_tag` and field = `typecert_field` and next = `typecert_next`
    and none = `NONE:A option` in
    let decide =
      RATOR_CONV (LAND_CONV (LAND_CONV (RAND_CONV expand THENC REWR_CONV tag_def)
                             THENC NUM_EQ_CONV))
      THENC GEN_REWRITE_CONV I [COND_CLAUSES] in
    fun sort tag constructor fields ->
      let x = mk_var ("x", sort.ty)
      and k = mk_var ("k", function_type (map (fun s -> s.ty) fields) (type_of none)) in
      let part i s =
        mk_comb (s.abs, mk_comb (field, funpow (i + 1) (curry mk_comb next) (tree_of sort x))) in
      let test = mk_eq (mk_comb (tag_of, tree_of sort x), mk_small_numeral tag) in
      let body = mk_cond (test, list_mk_comb (k, List.mapi part fields), none) in
      let select tm =
        if tm = none then REFL tm
        else PURE_REWRITE_CONV (Hashtbl.find trees (name_of constructor) :: field_def :: next_def ::
                                map (fun s -> s.inverse) fields) tm in
      add_matcher constructor (define_constant ("when_" ^ name_of constructor) [x; k] body)
        (decide THENC select)

  (* Reduces a matcher that is applied to a constructor term and a continuation. *)
  let match_conv =
    let lemmas = Hashtbl.create 512 in
    fun tm ->
      let subject = lhand tm in
      let lemma () =
        let m = Hashtbl.find matchers (name_of tm) in
        let general = list_mk_comb (head subject, parameters (map type_of (arguments subject))) in
        let th = INST [general, lhand (lhand (concl m.definition))] m.definition in
        CONV_RULE (RAND_CONV m.simplify) th in
      let th = cached lemmas (name_of tm, name_of subject) lemma in
      let th = INST_TYPE [hd (snd (dest_type (type_of tm))), aty] th in
      let general = lhand (concl th) in
      INST ((rand tm, rand general) :: zip (arguments subject) (arguments (lhand general))) th

  (* From the trees of a proper part and of the whole, |- size part < size whole. *)
  let smaller =
    let lemma tm = prove (tm, REWRITE_TAC [size_def] THEN ARITH_TAC) in
    let here = lemma `typecert_size s < typecert_size (Typecert_field s t)`
    and inside = MATCH_MP (lemma
      `n < typecert_size s ==> n < typecert_size (Typecert_field s t)`)
    and later = MATCH_MP (lemma
      `n < typecert_size t ==> n < typecert_size (Typecert_field s t)`)
    and s = `s:typecert_tree` and t = `t:typecert_tree` and size = `typecert_size` in
    let rec smaller part whole =
      let th = AP_TERM size (expand whole) in
      let th = CONV_RULE (RAND_CONV (REWR_CONV (CONJUNCT1 size_def))) th in
      let below = among part (rand (rand (concl th))) in
      EQ_MP (AP_TERM (rator (concl below)) (SYM th)) below
    and among part fields =
      let first = lhand fields and rest = rand fields in
      INST [first, s; rest, t]
        (if first = part then here
         else if free_in (rand part) (rand first) then inside (smaller part first)
         else later (among part rest)) in
    smaller

  (* For each predicate of the rules, a theorem that some tree satisfies it. *)
  let inhabitants rules =
    let predicate th = rator (rand (concl th)) in
    let premises th = filter (fun p -> p <> truth) (conjuncts (lhand (concl th))) in
    let rec grow found =
      let known p = List.mem_assoc p found in
      let ready th = not (known (predicate th)) && forall (known o rator) (premises th) in
      match List.find_opt ready rules with
      | None -> found
      | Some rule ->
          let ths = map (fun p -> assoc (rator p) found) (premises rule) in
          let rule' = INST (map2 (fun th p -> rand (concl th), rand p) ths (premises rule)) rule in
          grow ((predicate rule, apply_rule rule' ths) :: found) in
    grow []

  let injective =
    let lemma = MATCH_MP (MESON [] `(!a. (g:B->A) (f a) = a) ==> !x y. f x = f y <=> x = y`) in
    fun sort -> SPEC_ALL (lemma (GEN_ALL sort.inverse))

  (* A type under definition, with |- predicate r <=> rep (abs r) = r. *)
  type carved = { sort : sort; member : thm }

  let membership c tree = INST [tree, rand (lhand (concl c.member))] c.member
  let tree_is_member c a =
    let inverse = INST [a, rand (concl c.sort.inverse)] c.sort.inverse in
    EQ_MP (SYM (membership c (tree_of c.sort a))) (AP_TERM c.sort.rep inverse)

  (* The rules of the predicates: for each sort of the group, one for each constructor. *)
  let define_predicates prefix outside group =
    let predicates =
      map (fun (name, _) -> name, mk_var (fresh ("is_" ^ prefix name), mk_fun_ty tree_type bool_ty))
        group in
    let clause sort tag (_, fields) =
      let inner field = List.mem_assoc field group in
      let field_type f = if inner f then tree_type else (outside f).ty in
      let variables = parameters (map field_type fields) in
      let tree f v = if inner f then v else tree_of (outside f) v
      and premise (f, v) = mk_comb (assoc f predicates, v) in
      variables, map premise (filter (inner o fst) (zip fields variables)),
      mk_comb (assoc sort predicates, node tag (map2 tree fields variables)) in
    let clauses = map (fun (name, constructors) -> List.mapi (clause name) constructors) group in
    shareout clauses (define_relations (flat clauses))

  let define_constructor prefix find carved own tag ((name, fields), rule) =
    let sorts = map find fields in
    let variables = parameters (map (fun s -> s.ty) sorts) in
    let tree = node tag (map2 tree_of sorts variables) in
    let definition = define_constant (prefix name) variables (mk_comb (own.sort.abs, tree)) in
    let inner = mapfilter (fun (f, v) -> assoc f carved, v) (zip fields variables) in
    let as_tree (c, v) = tree_of c.sort v, mk_var (fst (dest_var v), tree_type) in
    let member = apply_rule (INST (map as_tree inner) rule) (map (uncurry tree_is_member) inner) in
    let th = TRANS (AP_TERM own.sort.rep definition) (EQ_MP (membership own tree) member) in
    Hashtbl.replace trees (name_of (defined definition)) th;
    define_matcher own.sort tag (defined definition) sorts;
    name, defined definition

  let equality sort fields tm =
    (REWR_CONV (SYM (injective sort)) THENC BINOP_CONV expand THENC
     REWRITE_CONV (injectivity "typecert_tree" :: map injective fields) THENC
     ONCE_DEPTH_CONV NUM_EQ_CONV) tm

  (* A group lists its sorts by name, each with its constructors and the sorts of their fields.
     Gives each sort, and the constant of each constructor. *)
  let define_group prefix outside group =
    let rules = define_predicates prefix outside group in
    let examples = inhabitants (flat rules) in
    let carve (name, _) own_rules =
      let name' = fresh (prefix name) in
      let inverse, member =
        new_basic_type_definition name' (fresh ("abs_" ^ name'), fresh ("rep_" ^ name'))
          (assoc (rator (rand (concl (hd own_rules)))) examples) in
      name, { sort = sort_of_inverse inverse; member = member } in
    let carved = map2 carve group rules in
    let find name = if List.mem_assoc name carved then (assoc name carved).sort else outside name in
    let finish (name, constructors) own_rules =
      let own = assoc name carved in
      let constants =
        List.mapi (define_constructor prefix find carved own) (zip constructors own_rules) in
      let register (_, fields) (_, constant) =
        ignore (Typecert_values.add_constructor (equality own.sort (map find fields)) constant) in
      List.iter2 register constructors constants;
      name, (own.sort, constants) in
    map2 finish group rules
end;;
