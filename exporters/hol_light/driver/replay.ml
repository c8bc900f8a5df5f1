(* Replays a derivation through the kernel, and confirms its claims. Nothing here compares terms to
   decide whether a step holds: a false step fails in one of the kernel's rules. *)

module Typecert_replay = struct
  open Typecert_data
  open Typecert_logic
  open Typecert_values
  open Typecert_evaluator
  open Typecert_calculus

  let unbound = new_value truth (Integer (Int 0))

  (* Gives values to the pattern's variables that have none. *)
  let rec bind env pattern v =
    match pattern, v.shape with
    | Slot i, _ -> if env.(i) == unbound then env.(i) <- v
    | Build (c, xs), Applied (d, parts) ->
        if c != d then failwith (name_of d.constant ^ " stands for " ^ name_of c.constant);
        List.iter2 (bind env) xs.backwards (List.rev parts)
    | _ -> ()

  type step = { statement : value; proof : thm }

  let prove_step rule premises statement witnesses =
    if length premises <> length rule.premises || length witnesses <> rule.witnesses ||
       type_of statement.term <> bool_ty
    then failwith "the wrong number of premises, arguments or witnesses";
    let env = Array.make rule.variables unbound in
    List.iteri (Array.set env) witnesses;
    bind env rule.conclusion statement;
    List.iter2 (fun pattern p -> bind env pattern p.statement) rule.premises premises;
    List.iter (fun (value, pattern) -> bind env pattern (value_of env value)) rule.conditions;
    let th = instantiate env rule.schema in
    let reduce expr tm = snd (evaluate env expr tm) in
    let premise expr p tm = if is_plain expr then p.proof else EQ_MP (SYM (reduce expr tm)) p.proof
    and condition (value, pattern) tm =
      TRANS (reduce value (lhand tm)) (SYM (reduce pattern (rand tm))) in
    let rec prove_all provers tm =
      match provers with
      | [] -> TRUTH
      | [prove] -> prove tm
      | prove :: rest -> CONJ (prove (lhand tm)) (prove_all rest (rand tm)) in
    let provers = map2 premise rule.premises premises @ map condition rule.conditions in
    let th = MP th (prove_all provers (lhand (concl th))) in
    let stated = TRANS (reduce rule.conclusion (concl th)) (REFL statement.term) in
    { statement = statement; proof = EQ_MP stated th }

  (* Terms and steps are numbered from 0, in order. *)
  type derivation = { terms : (int, value) Hashtbl.t; steps : (int, step) Hashtbl.t }

  let earlier table item =
    match Hashtbl.find_opt table (Typecert_data.number item) with
    | Some found -> found
    | None -> failwith ("nothing earlier has the number " ^ atom item)
  let append table x = Hashtbl.add table (Hashtbl.length table) x

  let report_progress d =
    let steps = Hashtbl.length d.steps in
    if steps > 0 && steps mod 5000 = 0 then Printf.printf "Replayed %d steps\n%!" steps

  let add_record calculus d record =
    let terms = map (earlier d.terms) in
    match record with
    | Group (Atom ("#int" | "#string") :: _) -> append d.terms (literal record)
    | Group [Atom name; Group premises; Group conclusion; Group witnesses] ->
        let rule = look_up calculus.rules name in
        report_progress d;
        (try append d.steps (prove_step rule (map (earlier d.steps) premises)
                               (make rule.judgment (terms conclusion)) (terms witnesses))
         with Failure cause ->
           failwith (Printf.sprintf "step %d (rule %s) does not hold: %s"
                       (Hashtbl.length d.steps) name cause))
    | Group (Atom name :: parts) ->
        append d.terms (make (constructor_of (look_up calculus.constants name)) (terms parts))
    | _ -> malformed ()

  let replay calculus chunks =
    (* Side conditions recurse as deep as terms go. This stack is on the heap, and grows on demand.
       Each minor collection scans it, so they are made rare. *)
    Gc.set { (Gc.get ()) with Gc.stack_limit = 1 lsl 31; Gc.minor_heap_size = 1 lsl 22;
                              Gc.space_overhead = 200 };
    let d = { terms = Hashtbl.create 1024; steps = Hashtbl.create 1024 } in
    List.iter (Typecert_data.iter (add_record calculus d)) chunks;
    d

  let confirm_theorem statement th =
    if hyp th <> [] then failwith "a claim's theorem has hypotheses";
    if not (aconv (concl th) statement) then failwith "a theorem is not the stated claim"

  let confirm_axioms () =
    let standard th = exists (equals_thm th) [ETA_AX; SELECT_AX; INFINITY_AX] in
    if length (axioms ()) <> 3 || not (forall standard (axioms ())) then
      failwith "an axiom was added to HOL Light's own three"

  (* A claim is a judgment, the numbers of its arguments, and the number of its step. *)
  let confirm_claim calculus d (name, arguments, number) =
    if not (Hashtbl.mem calculus.claims name) then failwith (name ^ " is not a claim");
    let find table n = earlier table (Atom (string_of_int n)) in
    let step = find d.steps number in
    let terms = map (fun n -> (find d.terms n).term) arguments in
    confirm_theorem (list_mk_comb (look_up calculus.constants name, terms)) step.proof;
    step

  (* Raises unless every claim is proved. The theorems come inside a function because the toplevel
     would print them, and a shared term can unfold exponentially. *)
  let confirm calculus chunks claims =
    if claims = [] then failwith "there is no claim";
    let steps = map (confirm_claim calculus (replay calculus chunks)) claims in
    confirm_axioms ();
    let show step =
      print_endline
        (if fits 2000 step.statement then string_of_thm step.proof
         else "|- " ^ name_of step.statement.term ^ " (too large to print)") in
    List.iter show steps;
    Printf.printf "Confirmed: %d claim(s), with no hypothesis and no added axiom.\n%!"
      (length steps);
    fun () -> map (fun step -> step.proof) steps
end;;
