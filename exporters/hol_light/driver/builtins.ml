(* The built-in operations of the rule language: their definitions, and how to evaluate them.
   Integers are HOL Light's int, and strings are its lists of 8-bit characters. *)

module Typecert_builtins = struct
  open Typecert_logic
  open Typecert_values
  open Typecert_evaluator

  let on_strings = new_recursive_definition list_RECURSION

  (* HOL Light's div and rem leave a remainder that is never negative. Ours round down. *)
  let divide_def = new_definition
    `typecert_divide a b =
       if &0 < b then a div b else if b = &0 then &0 else (&0 - a) div (&0 - b)`
  let modulo_def = new_definition
    `typecert_modulo a b =
       if &0 < b then a rem b else if b = &0 then a else &0 - (&0 - a) rem (&0 - b)`

  let code_def = new_recursive_definition char_RECURSION
    `typecert_code (ASCII b7 b6 b5 b4 b3 b2 b1 b0) : int =
       (if b7 then &128 else &0) + (if b6 then &64 else &0) + (if b5 then &32 else &0) +
       (if b4 then &16 else &0) + (if b3 then &8 else &0) + (if b2 then &4 else &0) +
       (if b1 then &2 else &0) + (if b0 then &1 else &0)`
  let bit_def = new_definition `typecert_bit n weight <=> (n div weight) rem &2 = &1`
  let chr_def = new_definition
    `typecert_chr n =
       [ASCII (typecert_bit n (&128)) (typecert_bit n (&64)) (typecert_bit n (&32))
              (typecert_bit n (&16)) (typecert_bit n (&8)) (typecert_bit n (&4))
              (typecert_bit n (&2)) (typecert_bit n (&1))]`

  let length_def = on_strings
    `typecert_length ([]:string) = &0:int /\ typecert_length (CONS c s) = typecert_length s + &1`
  let first_def = on_strings
    `typecert_first [] = -- &1 /\ typecert_first (CONS c s) = typecert_code c`
  let rest_def = on_strings `typecert_rest ([]:string) = [] /\ typecert_rest (CONS c s) = s`
  let take_def = on_strings
    `typecert_take ([]:string) (n:int) = [] /\
     typecert_take (CONS c s) n = if n <= &0 then [] else CONS c (typecert_take s (n - &1))`
  let drop_def = on_strings
    `typecert_drop ([]:string) (n:int) = [] /\
     typecert_drop (CONS c s) n = if n <= &0 then CONS c s else typecert_drop s (n - &1)`
  let byte_def = new_definition
    `typecert_byte s i = if i < &0 then -- &1 else typecert_first (typecert_drop s i)`
  let slice_def = new_definition `typecert_slice s i n = typecert_take (typecert_drop s i) n`
  let precedes_def = on_strings
    `(typecert_precedes [] t <=> ~(t = [])) /\
     (typecert_precedes (CONS c s) t <=>
        typecert_code c < typecert_first t \/
        typecert_code c = typecert_first t /\ typecert_precedes s (typecert_rest t))`
  let hash_from_def = on_strings
    `typecert_hash_from [] h = h /\
     typecert_hash_from (CONS c s) h =
       typecert_hash_from s ((h * &31 + typecert_code c) rem &65521)`
  let hash_def = new_definition `typecert_hash s = typecert_hash_from s (&0)`

  (* By this equation, reading a string byte by byte reuses the previous call. *)
  let drop_step =
    let all = prove
      (`!s n. typecert_length s <= n ==> &0 <= n /\ typecert_drop s n = []`,
       LIST_INDUCT_TAC THEN REWRITE_TAC [length_def; drop_def] THEN
       X_GEN_TAC `n:int` THEN DISCH_TAC THEN FIRST_X_ASSUM (MP_TAC o SPEC `n - &1:int`) THEN
       ANTS_TAC THENL [ASM_INT_ARITH_TAC; STRIP_TAC] THEN
       COND_CASES_TAC THEN ASM_REWRITE_TAC [] THEN ASM_INT_ARITH_TAC)
    and none = prove
      (`!s n. n <= &0 ==> typecert_drop s n = s`,
       LIST_INDUCT_TAC THEN SIMP_TAC [drop_def]) in
    let one_more = prove
      (`!s n. ~(n <= &0) ==> typecert_drop s n = typecert_rest (typecert_drop s (n - &1))`,
       LIST_INDUCT_TAC THEN REWRITE_TAC [drop_def; rest_def] THEN
       X_GEN_TAC `n:int` THEN DISCH_TAC THEN ASM_REWRITE_TAC [] THEN
       COND_CASES_TAC THEN ASM_MESON_TAC [none; rest_def]) in
    prove
      (`typecert_drop s n =
          if n <= &0 then s else if typecert_length s <= n then []
          else typecert_rest (typecert_drop s (n - &1))`,
       ASM_MESON_TAC [all; none; one_more])

  (* The equations either take any arguments, or go by the constructor of the first. *)
  let add_equations th =
    let equations = map SPEC_ALL (CONJUNCTS th) in
    let left = lhand (concl (hd equations)) in
    let unfold patterns =
      if is_var (hd patterns) && not (is_var (hd (arguments left)))
      then raise (Split_first (hd patterns))
      else FIRST_CONV (map REWR_CONV equations) (list_mk_comb (head left, patterns)) in
    add_function (head left) unfold

  let () = List.iter add_equations
    [divide_def; modulo_def; code_def; bit_def; chr_def; length_def; first_def; rest_def; take_def;
     drop_step; byte_def; slice_def; precedes_def; hash_from_def; hash_def;
     INST_TYPE [`:char`, aty] APPEND; CONJUNCT2 NOT_CLAUSES]

  (* The library's conversion for integers serves all cases. The one for natural numbers is
     several times quicker, and the law leads to it. *)
  let arithmetic law natural general =
    let law = SPEC_ALL law in
    let operator = head (lhand (concl law)) and holes = map rand (arguments (lhand (concl law))) in
    let is_test = type_of (rand (concl law)) = bool_ty in
    let finish = RAND_CONV (if is_test then natural else RAND_CONV natural) in
    fun values ->
      let terms = map (fun v -> v.term) values in
      let th =
        if forall (fun v -> sign_num (number v) >= 0) values
        then CONV_RULE finish (INST (zip (map rand terms) holes) law)
        else general (list_mk_comb (operator, terms)) in
      let result = rand (concl th) in
      (if is_test then boolean (result = truth) else integer (dest_intconst result)), th

  (* Tries on hashes halve at every level, and halving a numeral only drops a bit. *)
  let halving =
    let laws = prove
      (`NUMERAL (BIT0 n) DIV 2 = NUMERAL n /\ NUMERAL (BIT1 n) DIV 2 = NUMERAL n /\
        NUMERAL (BIT0 n) MOD 2 = 0 /\ NUMERAL (BIT1 n) MOD 2 = 1`,
       MAP_EVERY (fun tm -> SUBST1_TAC (SPEC tm NUMERAL)) [`BIT0 n`; `BIT1 n`; `n:num`] THEN
       MAP_EVERY (fun th -> SUBST1_TAC (SPEC `n:num` th)) [BIT0; BIT1] THEN
       REPEAT CONJ_TAC THEN
       TRY (MATCH_MP_TAC MOD_UNIQ THEN EXISTS_TAC `n:num`) THEN ARITH_TAC)
    and n = `n:num` and two = `2` in
    let key tm = name_of tm, name_of (rand (lhand tm)) in
    let laws = map (fun th -> key (lhand (concl th)), th) (CONJUNCTS laws) in
    fun general tm ->
      match List.assoc_opt (key tm) laws with
      | Some law when rand tm = two -> INST [rand (rand (lhand tm)), n] law
      | _ -> general tm

  let () =
    List.iter
      (fun (law, natural, general) ->
         add_operation (defined (SPEC_ALL law)) (arithmetic law natural general))
      [INT_OF_NUM_ADD, NUM_ADD_CONV, INT_ADD_CONV; INT_OF_NUM_MUL, NUM_MULT_CONV, INT_MUL_CONV;
       INT_OF_NUM_DIV, halving NUM_DIV_CONV, INT_DIV_CONV;
       INT_OF_NUM_REM, halving NUM_MOD_CONV, INT_REM_CONV;
       INT_OF_NUM_LT, NUM_LT_CONV, INT_LT_CONV; INT_OF_NUM_LE, NUM_LE_CONV, INT_LE_CONV]

  let () =
    let minus = `(-):int->int->int` in
    add_operation minus (fun values ->
      let th = INT_SUB_CONV (list_mk_comb (minus, map (fun v -> v.term) values)) in
      integer (dest_intconst (rand (concl th))), th)

  (* |- (C xs = D ys) <=> F, given that the fields at one position differ if C is D. *)
  let difference =
    let lemmas = Hashtbl.create 512 in
    fun c d position ->
      cached lemmas (name_of c.constant, name_of d.constant, position) (fun () ->
        let xs = map genvar c.fields and ys = map genvar d.fields in
        let equation = mk_eq (list_mk_comb (c.constant, xs), list_mk_comb (d.constant, ys)) in
        let reduce facts = (c.equality THENC REWRITE_CONV facts) equation in
        match position with
        | None -> xs @ ys, reduce []
        | Some i ->
            let fact = mk_eq (mk_eq (el i xs, el i ys), no.term) in
            xs @ ys, DISCH fact (reduce [ASSUME fact]))

  (* Two values that differ do so along one path, and the proof follows only that. *)
  let equal =
    let integers = arithmetic INT_OF_NUM_EQ NUM_EQ_CONV INT_EQ_CONV in
    let differ c d position parts =
      let holes, lemma = difference c d position in
      INST (map2 (fun v hole -> v.term, hole) parts holes) lemma in
    let rec first_difference i xs ys =
      if hd xs == hd ys then first_difference (i + 1) (tl xs) (tl ys) else i in
    fun values ->
      let a = el 0 values and b = el 1 values in
      match a.shape, b.shape with
      | _ when a == b -> yes, DEDUCT_ANTISYM_RULE (REFL a.term) TRUTH
      | Applied (c, xs), Applied (d, ys) when c == d ->
          let i = first_difference 0 xs ys in
          let _, th = call (Hashtbl.find operations "=") [el i xs; el i ys] in
          no, MP (differ c d (Some i) (xs @ ys)) th
      | Applied (c, xs), Applied (d, ys) -> no, differ c d None (xs @ ys)
      | _ -> integers values

  let () = add_operation `(=):bool->bool->bool` equal

  (* By the names that the data gives them. Equality and the conditional take any sort. *)
  let constants =
    ["true", `T`; "false", `F`; "#or", `(\/)`; "#and", `(/\)`; "#not", `(~)`;
     "#less", `(<):int->int->bool`; "#less-equal", `(<=):int->int->bool`;
     "#add", `(+):int->int->int`; "#subtract", `(-):int->int->int`;
     "#multiply", `( * ):int->int->int`; "#divide", `typecert_divide`;
     "#modulo", `typecert_modulo`; "#concat", `APPEND:string->string->string`;
     "#size", `typecert_length`; "#byte", `typecert_byte`; "#slice", `typecert_slice`;
     "#chr", `typecert_chr`; "#precedes", `typecert_precedes`; "#hash", `typecert_hash`]
end;;
