(* Whatever the tape holds, the checker of Replay.v accepts only claims that are true. *)
From Coq Require Import ZArith String List.
From Typecert Require Import Language ReplayTables Replay.
Import ListNotations.
Local Open Scope positive_scope.

Scheme expr_mind := Induction for expr Sort Prop with exprs_mind := Induction for exprs Sort Prop.
Combined Scheme expr_induction from expr_mind, exprs_mind.
Scheme pattern_mind := Induction for pattern Sort Prop
  with patterns_mind := Induction for patterns Sort Prop.
Combined Scheme pattern_induction from pattern_mind, patterns_mind.

Lemma recursively_keeps {A B} (Q : (A -> B) -> Prop) F base :
  (forall f, Q f -> Q (F f)) -> Q base -> Q (recursively F base).
Proof.
  assert (once : forall n G, (forall f, Q f -> Q (G f)) -> forall f, Q f -> Q (unroll n G f)).
  { induction n; intros G step f q; [exact q | exact (step _ (IHn G step f q))]. }
  intros step. unfold recursively. generalize 1000%nat. intro n. cbv zeta. intro start.
  generalize n at 1. intro k. induction k; [|now apply step].
  revert base start. do 4 apply once. exact step.
Qed.

Lemma same_images {A B} (f g : A -> B) l : map f l = map g l -> Forall (fun x => f x = g x) l.
Proof. intro. now apply Forall_forall, ext_in_map. Qed.

Lemma cast_same a : forall F x, cast F a a x = Some x.
Proof. induction a; intros F x; [exact (IHa (fun p => F p~1) x) | exact (IHa (fun p => F p~0) x) | easy]. Qed.

Lemma divide_right a b : divide a b = Z.div a b.
Proof. destruct b as [|[|[]|]|]; try reflexivity. apply Z.div2_div. Qed.

Lemma modulo_right a b : modulo a b = Z.modulo a b.
Proof. destruct b as [|[|[]|]|]; try reflexivity. symmetry. apply Zmod_odd. Qed.

Lemma less_multiples_right m ks : forall x, (less_multiples (map (Z.mul m) ks) x mod m = x mod m)%Z.
Proof.
  induction ks as [|k ks IH]; intro x; [reflexivity|]. simpl. rewrite IH.
  destruct (x <? _)%Z; [reflexivity|]. rewrite <- (Z_mod_plus_full x (- k)). f_equal. ring.
Qed.

Lemma hash_right s : forall h, hash_from h s = Builtins.hash_from h s.
Proof.
  induction s as [|c s IH]; intro h; [reflexivity|]. cbn [hash_from Builtins.hash_from]. rewrite IH.
  f_equal. replace (32 * h - h)%Z with (h * 31)%Z by ring. symmetry.
  rewrite <- (less_multiples_right _ [16; 8; 4; 2; 1]%Z). fold multiples.
  destruct (andb _ _) eqn:small; [|reflexivity].
  apply andb_prop in small as [?%Z.leb_le ?%Z.ltb_lt]. now apply Z.mod_small.
Qed.

Section Soundness.
  Context {D : sorts} {M : model D}.

  (** * What terms mean *)

  Fixpoint value_of (n : node) : value :=
    match n with
    | Flag b => inject bool_sort b
    | Int z => inject int_sort z
    | Text _ s => inject string_sort s
    | Node _ c args => apply (constructor_of (number_of c)) (map value_of args)
    end.
  Notation values := (map value_of).

  Fixpoint valuation_of (env : list node) : valuation :=
    match env with
    | [] => fun _ => value_of unset
    | n :: env => push (value_of n) (valuation_of env)
    end.

  (* [simpl] does not refold these mutual definitions. *)
  Lemma denote_build c es ρ : denote (Build c es) ρ = apply (constructor_of c) (denote_all es ρ).
  Proof. reflexivity. Qed.
  Lemma denote_call m f es ρ : denote (Call m f es) ρ = apply (function_of f) (denote_all es ρ).
  Proof. reflexivity. Qed.
  Lemma denote_builtin b es ρ : denote (Builtin b es) ρ = apply (builtin_operation b) (denote_all es ρ).
  Proof. reflexivity. Qed.
  Lemma denote_if c a b ρ :
    denote (If c a b) ρ = fun s => if denote c ρ bool_sort then denote a ρ s else denote b ρ s.
  Proof. reflexivity. Qed.
  Lemma denote_next e es ρ : denote_all (E e es) ρ = denote e ρ :: denote_all es ρ.
  Proof. reflexivity. Qed.
  Lemma instance_shape c ps ρ : instance (Shape c ps) ρ = apply (constructor_of c) (instances ps ρ).
  Proof. reflexivity. Qed.
  Lemma instances_next p ps ρ : instances (P p ps) ρ = instance p (unbind_all ps ρ) :: instances ps ρ.
  Proof. reflexivity. Qed.

  Lemma inject_same s x : inject s x s = x.
  Proof. unfold inject. now rewrite cast_same. Qed.

  Lemma value_at_sort n s : (sort_of n =? s) = true -> inject s (value_of n s) = value_of n.
  Proof.
    intros <-%Pos.eqb_eq. destruct n; try reflexivity. simpl. unfold apply. now rewrite inject_same.
  Qed.

  Lemma for_all_at_sorts ss : forall Q ρ, for_all ss Q -> Q (at_sorts ss ρ).
  Proof. induction ss as [|s ss IH]; intros Q ρ all; [exact all | exact (IH _ (pop ρ) all _)]. Qed.

  Definition rule_holds (r : rule) := forall ρ, holds_at r ρ.

  Lemma rules_right rs ts : well_sorted rs -> rules_hold rs ts -> Forall rule_holds rs.
  Proof.
    intros sorted%same_images proved. rewrite Forall_forall in *. intros r R ρ.
    rewrite (sorted r R). apply (for_all_at_sorts _ (holds_at r)).
    apply (in_map (fun r => for_all (variables (lines r)) (holds_at r))) in R.
    rewrite <- proved in R. apply in_map_iff in R as (t & <- & _). apply proof.
  Qed.

  Lemma values_join xs ys : values (xs ++ ys) = join (values xs) (values ys).
  Proof. induction xs; simpl; congruence. Qed.

  (** * The invariant *)

  (* The terms that have been made. No two of them have the same number. *)
  Definition known (m : list node) (n : node) : Prop :=
    match n with Flag _ | Int _ => True | _ => In n m end.
  Definition parts (n : node) := match n with Node _ _ args => args | _ => [] end.

  Definition good_call m (e : entry node) :=
    Forall (known m) (given e) /\ known m (answer e) /\
    value_of (answer e) = apply (function_of (number_of (subject e))) (values (given e)).
  Definition good_fact m (e : entry (list node)) :=
    Forall (known m) (given e) /\ Forall (known m) (answer e) /\
    holds (number_of (subject e)) (join (values (given e)) (values (answer e))).

  Record sound (st : state) : Prop := {
    numbered : forall n, In n (made st) -> rank (key_of n) < rank (fresh st);
    distinct : forall a b, In a (made st) -> In b (made st) -> key_of a = key_of b -> a = b;
    closed : forall n, In n (made st) -> Forall (known (made st)) (parts n);
    good_nodes : every (known (made st)) (nodes st);
    good_calls : every (good_call (made st)) (calls st);
    good_terms : every (known (made st)) (terms st);
    good_facts : every (good_fact (made st)) (facts st)
  }.

  Lemma known_later m m' n : incl m m' -> known m n -> known m' n.
  Proof. destruct n; simpl; auto. Qed.

  Lemma all_known_later m m' ns : incl m m' -> Forall (known m) ns -> Forall (known m') ns.
  Proof. intro. apply Forall_impl. eauto using known_later. Qed.

  Lemma same_right st a b :
    sound st -> known (made st) a -> known (made st) b -> same a b = true -> a = b.
  Proof.
    intros ok. destruct a, b; simpl; try discriminate; intros A B test.
    - f_equal. now apply Bool.eqb_prop.
    - f_equal. now apply Z.eqb_eq.
    - apply (distinct st ok); auto. now apply same_key_right.
    - apply (distinct st ok); auto. now apply same_key_right.
  Qed.

  Lemma all_same_right st xs : sound st -> Forall (known (made st)) xs ->
    forall ys, Forall (known (made st)) ys -> all_same xs ys = true -> xs = ys.
  Proof.
    intros ok. induction 1 as [|x xs]; destruct 1 as [|y ys]; simpl; try easy.
    destruct (same x y) eqn:test; [|easy]. intro. f_equal; eauto using same_right.
  Qed.

  Lemma recall_right {A} st (Q : entry A -> Prop) f args a es :
    sound st -> Forall (known (made st)) args ->
    Forall (fun e => Forall (known (made st)) (given e) /\ Q e) es ->
    recall f args es = Some a -> Q (Entry f args a).
  Proof.
    intros ok K. induction 1 as [|[g xs b] es [G q]]; simpl; [easy|].
    destruct (same_key_spec f g) as [->|]; [destruct (all_same args xs) eqn:test|]; auto.
    intros [= <-]. now rewrite (all_same_right st args ok K xs G test).
  Qed.

  (** * Specifications *)

  (* If it succeeds, it keeps the invariant, forgets no term, and gives what [Q] says. *)
  Definition ensures {A} (st : state) (r : outcome A) (Q : A -> list node -> Prop) : Prop :=
    match r with
    | Failed => True
    | Done a st' => incl (made st) (made st') /\ sound st' /\ Q a (made st')
    end.

  Lemma ensures_done {A} st (a : A) (Q : A -> list node -> Prop) :
    sound st -> Q a (made st) -> ensures st (Done a st) Q.
  Proof. simpl. auto using incl_refl. Qed.

  Lemma ensures_else {A B} st (r : outcome A) (k : A -> state -> outcome B) other Q R :
    ensures st r Q ->
    (forall a st', incl (made st) (made st') -> sound st' -> Q a (made st') -> ensures st' (k a st') R) ->
    ensures st other R -> ensures st (match r with Failed => other | Done a st' => k a st' end) R.
  Proof.
    destruct r as [|a st']; [easy|]. intros (later & ok & q) rest _. specialize (rest a st' later ok q).
    destruct (k a st'); simpl in *; intuition eauto using incl_tran.
  Qed.

  Lemma ensures_weaken {A} st (r : outcome A) (Q R : A -> list node -> Prop) :
    ensures st r Q -> (forall a m, Q a m -> R a m) -> ensures st r R.
  Proof. destruct r; simpl; intuition. Qed.

  (* Passes one [do] by means of [spec], and carries what is known over to the state after it. *)
  Ltac carry later :=
    match type of later with incl ?m _ =>
      repeat match goal with
      | H : known m _ |- _ => apply (known_later _ _ _ later) in H
      | H : Forall (known m) _ |- _ => apply (all_known_later _ _ _ later) in H
      end
    end.
  Tactic Notation "step" uconstr(spec) "as" simple_intropattern(a) simple_intropattern(post) :=
    let later := fresh "later" in
    eapply ensures_else; [eapply spec; eassumption || (simpl; now auto) | | exact I];
    cbv beta; intros a ? later ? post; carry later.
  Ltac finish := apply ensures_done; [assumption | simpl; try now auto].

  Definition gives (v : value) (n : node) m := known m n /\ value_of n = v.
  Definition gives_all (vs : list value) (ns : list node) m := Forall (known m) ns /\ values ns = vs.

  Lemma allocate_right spot n st :
    sound st -> key_of n = fresh st -> Forall (known (made st)) (parts n) ->
    ensures st (allocate spot n st) (gives (value_of n)).
  Proof.
    destruct st as [id m]. intros [below unique] number K. simpl in *.
    assert (later : incl m (n :: m)) by auto using incl_tl, incl_refl.
    assert (new : known (n :: m) n) by (destruct n; simpl; auto).
    pose proof (fun x => known_later _ _ x later). pose proof (fun x => all_known_later _ _ x later).
    split; [exact later | split; [split; simpl | now split]].
    - intros a [<- | A]; rewrite rank_successor;
        [rewrite number; apply Pos.lt_succ_diag_r | now apply Pos.lt_lt_succ, below].
    - intros a b [<- | A] [<- | B] equal; auto; destruct (Pos.lt_irrefl (rank id)).
      + apply below in B. congruence.
      + apply below in A. congruence.
    - intros a [<- | A]; auto.
    - apply every_put; eauto using every_weaken.
    - eapply every_weaken; [|eassumption]. unfold good_call. intuition.
    - eauto using every_weaken.
    - eapply every_weaken; [|eassumption]. unfold good_fact. intuition.
  Qed.

  Lemma make_node_right c args st : sound st -> Forall (known (made st)) args ->
    ensures st (make_node c args st) (gives (apply (constructor_of (number_of c)) (values args))).
  Proof.
    intros ok K. unfold make_node. destruct (find _ _) as [n|] eqn:found.
    - apply (every_find _ _ _ _ _ (good_nodes st ok)) in found as [N fits].
      destruct n as [| | |id d xs]; try easy. destruct (same_key_spec c d) as [->|]; [|easy].
      rewrite (all_same_right st args ok K xs (closed st ok _ N) fits). finish.
    - now apply (allocate_right _ (Node (fresh st) c args)).
  Qed.

  Lemma make_text_right s st : sound st -> ensures st (make_text s st) (gives (inject string_sort s)).
  Proof.
    intros ok. unfold make_text. destruct (find _ _) as [n|] eqn:found.
    - apply (every_find _ _ _ _ _ (good_nodes st ok)) in found as [N fits].
      destruct n; try easy. apply String.eqb_eq in fits as ->. finish.
    - apply (allocate_right _ (Text (fresh st) s)); simpl; auto.
  Qed.

  Ltac update st ok :=
    destruct st, ok; split; [apply incl_refl | split; [split|]]; simpl in *; auto using every_put.

  Lemma next_right st : sound st -> ensures st (next st) (fun _ _ => True).
  Proof. intros ok. destruct st as [? ? ? ? []]; [easy|]. destruct ok. now repeat split; try apply incl_refl. Qed.

  Lemma keep_term_right n st : sound st -> known (made st) n ->
    made (keep_term n st) = made st /\ sound (keep_term n st).
  Proof. destruct st. intros [] ?. repeat split; simpl in *; auto using every_put. Qed.

  (** * Expressions and patterns *)

  Lemma builtin_right b args st : sound st -> Forall (known (made st)) args ->
    ensures st (run_builtin b args st) (gives (apply (builtin_operation b) (values args))).
  Proof.
    intros ok K. unfold run_builtin, on_integers.
    repeat match goal with |- ensures _ (match ?x with _ => _ end) _ => destruct x; try exact I end;
      try exact (make_text_right _ st ok); rewrite ?divide_right, ?modulo_right, ?hash_right;
      apply (ensures_done _ _ _ ok); (split; [exact I | try reflexivity]).
    destruct (same_key _ _) eqn:test; [|reflexivity].
    pose proof (Forall_inv K) as A. pose proof (Forall_inv (Forall_inv_tail K)) as B.
    injection (same_right st _ _ ok A B test) as _ ->.
    exact (f_equal (inject bool_sort) (eq_sym (String.eqb_refl _))).
  Qed.

  Definition calls_right (call : caller) := forall f args depth st,
    sound st -> Forall (known (made st)) args ->
    ensures st (call f args depth st) (gives (apply (function_of (number_of f)) (values args))).

  Lemma memoised_right call : calls_right call -> calls_right (memoised call).
  Proof.
    intros right f args depth st ok K. unfold memoised. destruct (recall _ _ _) eqn:found.
    - finish. exact (recall_right st _ _ _ _ _ ok K (good_calls st ok _) found).
    - step right as n [N V]. assert (good_call (made st') (Entry f args n)) by easy.
      update st' H. now split.
  Qed.

  Lemma variable_right m : forall i env, Forall (known m) env ->
    gives (valuation_of env i) (variable i env) m.
  Proof.
    fix IH 1. intros [|[|[|[|i]]]] env K.
    all: do 4 try (destruct K as [|? ? ? K]; [now split|]; try now split).
    exact (IH i _ K).
  Qed.

  Lemma cons_code_plain e es call depth env st :
    eval_all (E e es) call depth env st =
    do n, st <- eval e call depth env st;
    do ns, st <- eval_all es call depth env st; Done (n :: ns) st.
  Proof.
    destruct e; try (destruct es; reflexivity). destruct es as [|[] []]; reflexivity.
  Qed.

  Lemma cons_matcher_plain p ps ns call env st :
    fit_all (P p ps) ns call env st =
    match ns with
    | n :: ns => do env, st <- fit p n call env st; fit_all ps ns call env st
    | [] => Failed
    end.
  Proof.
    destruct p; try reflexivity. destruct ps as [|[] []], ns as [|? [|? []]]; reflexivity.
  Qed.

  Section Calls.
    Context (call : caller) (right : calls_right call).

    (* In any environment, the code gives what [Q] says. *)
    Definition computes {A} (c : code A) (Q : list node -> A -> list node -> Prop) :=
      forall depth env st, sound st -> Forall (known (made st)) env ->
        ensures st (c call depth env st) (Q env).

    Lemma call_code_right m f arguments vs :
      computes arguments (fun env => gives_all (vs env)) ->
      computes (call_code m (is_test f) (key_for f) arguments)
               (fun env => gives (apply (function_of f) (vs env))).
    Proof.
      intros IH depth env st ok K. unfold call_code. step IH as args [A <-].
      destruct (if is_test f then twice args else false) eqn:test.
      - unfold is_test in test. destruct (reflexive _) as [law|]; [|easy].
        destruct A as [|a ? A [|b ? B []]]; try easy.
        apply (same_right st') in test as ->; auto. finish. split; [exact I | symmetry; apply law].
      - replace (function_of f) with (function_of (number_of (key_for f)))
          by now rewrite number_of_key.
        destruct m; [|destruct depth|]; now (apply right || apply memoised_right).
    Qed.

    Lemma if_code_right condition yes no v (Q : value -> node -> list node -> Prop) a b :
      computes condition (fun env => gives (v env)) ->
      computes yes (fun env => Q (a env)) -> computes no (fun env => Q (b env)) ->
      computes (if_code condition yes no)
               (fun env => Q (fun s => if v env bool_sort then a env s else b env s)).
    Proof.
      intros IHc IHa IHb depth env st ok K. unfold if_code. step IHc as n [_ <-].
      destruct n as [[]| | |]; try exact I; [now apply IHa | now apply IHb].
    Qed.

    Lemma eval_right :
      (forall e, computes (eval e) (fun env => gives (denote e (valuation_of env)))) /\
      (forall es, computes (eval_all es) (fun env => gives_all (denote_all es (valuation_of env)))).
    Proof.
      apply expr_induction.
      - intros i depth env st ok K. now apply ensures_done, variable_right.
      - intros b depth **. now apply ensures_done.
      - intros z depth **. now apply ensures_done.
      - intros s depth **. now apply make_text_right.
      - intros c es IH depth env st ok K. rewrite denote_build.
        change (eval (Build c es) call depth env st)
          with (do args, st <- eval_all es call depth env st; make_node (key_for c) args st).
        step IH as args [A <-]. rewrite <- (number_of_key c) at 2. now apply make_node_right.
      - intros m f es IH. exact (call_code_right m f _ _ IH).
      - intros b es IH depth env st ok K. rewrite denote_builtin.
        change (eval (Builtin b es) call depth env st)
          with (do args, st <- eval_all es call depth env st; run_builtin b args st).
        step IH as args [A <-]. now apply builtin_right.
      - intros c IHc a IHa b IHb. exact (if_code_right _ _ _ _ gives _ _ IHc IHa IHb).
      - intros depth **. now apply ensures_done.
      - intros e IH es IHs depth env st ok K. rewrite denote_next, cons_code_plain.
        step IH as n [N <-]. step IHs as ns [A <-]. finish. split; auto.
    Qed.

    Lemma fit_right :
      (forall p n env st, sound st -> known (made st) n -> Forall (known (made st)) env ->
         ensures st (fit p n call env st) (fun env' m => Forall (known m) env' /\
           unbind p (valuation_of env') = valuation_of env /\
           instance p (valuation_of env') = value_of n)) /\
      (forall ps ns env st, sound st -> Forall (known (made st)) ns -> Forall (known (made st)) env ->
         ensures st (fit_all ps ns call env st) (fun env' m => Forall (known m) env' /\
           unbind_all ps (valuation_of env') = valuation_of env /\
           instances ps (valuation_of env') = values ns)).
    Proof.
      apply pattern_induction.
      - intros. finish.
      - intros e n **. cbn [fit]. step (proj1 eval_right e) as m [K V].
        destruct (same m n) eqn:test; [|exact I]. apply (same_right st') in test as ->; auto. finish.
      - intros c ps IH [| | |id d xs] env st ok N K; try exact I.
        change (fit (Shape c ps) (Node id d xs) call env st)
          with (if same_key (key_for c) d then fit_all ps xs call env st else Failed).
        destruct (same_key_spec (key_for c) d) as [<-|]; [|exact I].
        eapply ensures_weaken; [exact (IH xs env st ok (closed st ok _ N) K)|].
        intros env' m (? & ? & V). rewrite instance_shape, V. cbn [value_of].
        now rewrite number_of_key.
      - intros [] **; [finish | exact I].
      - intros p IH ps IHs ns env st ok [|n rest N Ns] K; rewrite cons_matcher_plain; [exact I|].
        step IH as env' (K' & U & V). eapply ensures_weaken; [now apply IHs|].
        intros env'' m (? & U' & V'). rewrite instances_next. simpl. rewrite U', V', V. auto.
    Qed.

    (** * Functions *)

    Definition gives_at (s : sort) (v : value) := gives (inject s (v s)).

    Lemma evidently_right s e ρ : evidently_of s e = true -> inject s (denote e ρ s) = denote e ρ.
    Proof.
      destruct e; try discriminate; intros <-%Pos.eqb_eq; [reflexivity|..];
        rewrite ?denote_build, ?denote_call, ?denote_builtin; unfold apply; now rewrite inject_same.
    Qed.

    Lemma eval_at_right s e :
      computes (eval_at s e) (fun env => gives_at s (denote e (valuation_of env))).
    Proof.
      assert (plain : forall e, computes
        (if evidently_of s e then eval e
         else fun call depth env st =>
           do n, st <- eval e call depth env st; if sort_of n =? s then Done n st else Failed)
        (fun env => gives_at s (denote e (valuation_of env)))).
      { clear e. intros e depth env st ok K. unfold gives_at. destruct (evidently_of s e) eqn:evident.
        - rewrite evidently_right by assumption. now apply (proj1 eval_right).
        - step (proj1 eval_right e) as n [N <-]. destruct (sort_of n =? s) eqn:sorted; [|exact I].
          rewrite value_at_sort by assumption. finish. }
      induction e as [| | | | | | |c _ a IHa b IHb];
        try lazymatch goal with |- computes (eval_at _ ?e) _ => exact (plain e) end.
      exact (if_code_right _ _ _ _ (gives_at s) _ _ (proj1 eval_right c) IHa IHb).
    Qed.

    Definition implements (f : positive) (body : code node) :=
      computes body (fun args => gives (apply (function_of f) (values args))).

    Definition from_equation f c :=
      exists q, c = equation_code f q /\ left_value f q = right_value f q.

    Lemma rewrite_right f cs : Forall (from_equation f) cs -> implements f (rewrite cs).
    Proof.
      intros all depth args st ok K.
      induction all as [|c cs ([ps e] & -> & equal) _ IH]; [exact I|]. cbn [rewrite equation_code].
      eapply ensures_else; [now apply (proj2 fit_right) | | exact IH].
      intros env st' _ ok' (K' & _ & <-). eapply ensures_weaken; [now apply eval_at_right|].
      intros n m [N V]. split; [exact N|]. rewrite V.
      exact (f_equal (fun side => unsorted (side (valuation_of env))) (eq_sym equal)).
    Qed.

    Lemma function_code_right d :
      Forall (fun q => left_value (defined d) q = right_value (defined d) q) (equations d) ->
      implements (defined d) (function_code d).
    Proof.
      intro equal.
      assert (all :
        Forall (fun q => from_equation (defined d) (equation_code (defined d) q)) (equations d)).
      { revert equal. apply Forall_impl. intros q ?. now exists q. }
      unfold function_code. destruct (equations d) as [|? [|]];
        [now apply rewrite_right, Forall_map ..|].
      intros depth args. apply rewrite_right, every_table_by, Forall_map, all.
    Qed.

    Lemma find_function_right functions f :
      every (fun found => implements (number_of (fst found)) (snd found)) functions ->
      implements (number_of f) (find_function functions f).
    Proof.
      intro all. unfold find_function. destruct (all f) as [|[g body]]; [easy|].
      now destruct (same_key_spec f g) as [->|].
    Qed.
  End Calls.

  Lemma call_in_right ds : definitions_hold ds -> calls_right (call_in ds).
  Proof.
    intros all%same_images. apply (recursively_keeps calls_right); [|easy].
    intros call right f args depth. rewrite tabulate_right.
    apply (find_function_right call), every_table_by, Forall_map. revert all. apply Forall_impl.
    intros d equal%same_images. cbn [fst snd]. rewrite number_of_key. now apply function_code_right.
  Qed.

  (** * The tape *)

  Definition reads_right (read : reader) := forall s st,
    sound st -> ensures st (read s st) (fun n m => known m n).

  Lemma read_all_right read : reads_right read -> forall ss st,
    sound st -> ensures st (read_all ss read st) (fun ns m => Forall (known m) ns).
  Proof.
    intros right. induction ss; intros; simpl read_all; [finish|].
    step right as n N. step IHss as ns K. finish.
  Qed.

  Lemma read_bytes_right count : forall st,
    sound st -> ensures st (read_bytes count st) (fun _ _ => True).
  Proof.
    induction count; intros; simpl read_bytes; [finish|].
    step next_right as code _. step IHcount as rest _. finish.
  Qed.

  Lemma read_new_right read k : reads_right read -> reads_right (fun s => read_new read s k).
  Proof.
    intros right s st ok. destruct s as [[]|[]|]; cbn [read_new]; try finish.
    all: step (read_all_right read right) as args K || step read_bytes_right as text _.
    all: eapply ensures_weaken; [now (apply make_node_right || apply make_text_right) | now intros ? ? []].
  Qed.

  Lemma read_term_right : reads_right read_term.
  Proof.
    apply (recursively_keeps reads_right); [|easy]. intros read right s st ok. unfold read_once.
    step next_right as start _.
    assert (keep :
      ensures st' (do n, st <- read s st'; Done n (keep_term n st)) (fun n m => known m n)).
    { step right as n N. update st'0 H0. }
    destruct start as [|k|k| | | | | | | | | | | | | |]; try exact keep.
    - now apply read_new_right.
    - destruct (good_terms _ H k); [exact I | finish].
  Qed.

  (** * Derivations *)

  Definition proves_right (prove : prover) := forall j args st,
    sound st -> Forall (known (made st)) args ->
    ensures st (prove j args st) (fun outputs m =>
      Forall (known m) outputs /\ holds (number_of j) (join (values args) (values outputs))).

  Section Rules.
    Context call prove (calls : calls_right call) (proves : proves_right prove).

    Lemma follow_right l : forall env st, sound st -> Forall (known (made st)) env ->
      ensures st (follow l call read_term prove env st) (fun outputs m => Forall (known m) outputs /\
        exists last,
          before l (valuation_of last) = valuation_of env /\
          forall goal, implies l (valuation_of last) goal -> goal (values outputs)).
    Proof.
      induction l as [s l IH|s e p l IH|j es ps l IH|ss es]; intros env st ok K; cbn [follow].
      - step read_term_right as n N. eapply ensures_weaken; [apply IH; auto|].
        intros outputs m (? & last & start & ?). split; auto. exists last. simpl. now rewrite start.
      - step (proj1 (eval_right call calls) e) as n [N V].
        step (proj1 (fit_right call calls)) as env' (K' & U & W).
        eapply ensures_weaken; [now apply IH|]. intros outputs m (? & last & start & conclude).
        split; auto. exists last. simpl. rewrite start, U, W, V. repeat split; auto.
        intros goal rest. now apply conclude, rest.
      - step (proj2 (eval_right call calls) es) as args [A V]. step proves as results [R premise].
        rewrite number_of_key in premise.
        step (proj2 (fit_right call calls)) as env' (K' & U & W).
        eapply ensures_weaken; [now apply IH|]. intros outputs m (? & last & start & conclude).
        split; auto. exists last. simpl. rewrite start, U, W, <- V. repeat split; auto.
        intros goal rest. now apply conclude, rest.
      - eapply ensures_weaken; [now apply (proj2 (eval_right call calls))|].
        intros outputs m [? ->]. split; auto. now exists env.
    Qed.

    Lemma rule_code_right r : rule_holds r -> proves_right (rule_code call read_term r prove).
    Proof.
      intros valid j args st ok K. unfold rule_code.
      destruct (same_key_spec j (key_for (concluded r))) as [->|]; [|exact I]. rewrite number_of_key.
      step (read_all_right _ read_term_right) as choices C%Forall_rev.
      unfold rev'. rewrite <- rev_alt.
      step (proj2 (fit_right call calls)) as env (K' & _ & <-).
      eapply ensures_weaken; [now apply follow_right|].
      intros outputs m (? & last & <- & conclude). split; [assumption|].
      exact (conclude _ (valid _)).
    Qed.

    Lemma prove_once_right rules :
      every (fun rule => proves_right (rule prove)) rules -> proves_right (prove_once rules prove).
    Proof.
      intros all j args st ok K. unfold prove_once. step next_right as start _.
      set (Q := fun outputs m => _ /\ _).
      assert (keep : ensures st'
        (do outputs, st <- prove j args st'; Done outputs (keep_fact (Entry j args outputs) st)) Q).
      { step proves as outputs [R fact].
        assert (good_fact (made st'0) (Entry j args outputs)) by easy.
        unfold Q. update st'0 H0. }
      destruct start as [|k|k| | | | | | | | | | | | | |]; try exact keep.
      - destruct (all k) as [|rule ? right]; [exact I | now apply right].
      - destruct (recall _ _ _) eqn:found; [finish | exact I].
        exact (recall_right _ _ _ _ _ _ H K (good_facts _ H _) found).
    Qed.
  End Rules.

  Lemma prove_by_right ds rs :
    definitions_hold ds -> Forall rule_holds rs -> proves_right (prove_by read_term ds rs).
  Proof.
    intros functions%call_in_right rules. apply (recursively_keeps proves_right); [|easy].
    intros prove proves. apply (prove_once_right _ proves), every_table_by, Forall_map.
    revert rules. apply Forall_impl. intro r. now apply rule_code_right.
  Qed.

  (** * Claims *)

  Definition good_constants m : constants -> Prop := every (fun c => gives (snd c) (fst c) m).

  Lemma good_constants_later m m' cs : incl m m' -> good_constants m cs -> good_constants m' cs.
  Proof. intro. apply every_weaken. intros c []. split; eauto using known_later. Qed.

  Lemma rebuild_right st cs : sound st -> good_constants (made st) cs ->
    forall n, known (made st) n -> rebuild cs n = value_of n.
  Proof.
    intros ok good. fix IH 1. intros n N.
    assert (named : forall c, find (fun c => same n (fst c)) (get (key_of n) cs) = Some c ->
                              snd c = value_of n).
    { intros c [[K <-] test]%(every_find _ _ _ _ _ good). now rewrite (same_right st _ _ ok N K test). }
    destruct n as [| | |id c args]; cbn [rebuild];
      (destruct (find _ _) as [[]|]; [exact (named _ eq_refl)|]); try reflexivity.
    simpl. f_equal. pose proof (closed st ok _ N) as K. simpl in K. clear N named.
    induction args; [reflexivity|]. simpl. f_equal.
    - exact (IH a (Forall_inv K)).
    - exact (IHargs (Forall_inv_tail K)).
  Qed.

  Lemma read_constants_right vs : forall cs st, sound st ->
    ensures st (read_constants read_term vs cs st) (fun r m =>
      fst r = vs -> good_constants (made st) cs -> good_constants m (snd r)).
  Proof.
    induction vs as [|[s x] vs IH]; intros cs st ok; cbn [read_constants]; [finish|].
    step read_term_right as n N. destruct (sort_of n =? s) eqn:sorted; [|exact I].
    destruct (keep_term_right n st' H N) as [unchanged ok'].
    specialize (IH (put (key_of n) (n, inject s x) cs) _ ok').
    destruct (read_constants _ _ _ _) as [|r st'']; [exact I|]. simpl in *. rewrite unchanged in IH.
    destruct IH as (? & ? & IH). do 2 (split; [assumption|]).
    intros equal good%(good_constants_later _ _ _ later).
    apply IH; [exact (f_equal (@tl _) equal)|]. apply every_put; [split; [exact N|] | exact good].
    apply (f_equal (fun l => unsorted (hd (Sorted s x) l))) in equal. simpl in *.
    now rewrite <- equal, (rebuild_right st'), value_at_sort.
  Qed.

  Lemma prove_claim_right prove cs st : proves_right prove -> sound st ->
    ensures st (prove_claim read_term prove cs st) (fun claim _ =>
      good_constants (made st) cs -> claim).
  Proof.
    intros proves ok. unfold prove_claim. step next_right as j _. step next_right as split _.
    step (read_all_right _ read_term_right) as args K. cbv zeta. set (count := N.to_nat _).
    pose proof K as halves. rewrite <- (firstn_skipn count) in halves.
    apply Forall_app in halves as [Ins Outs]. step proves as outputs [R fact].
    destruct (all_same _ _) eqn:test; [|exact I]. eapply all_same_right in test as ->; eauto.
    finish. intros good. rewrite <- values_join, firstn_skipn in fact.
    replace (map (rebuild cs) args) with (values args); [exact fact|].
    apply map_ext_Forall. revert K. apply Forall_impl. intros n N. symmetry.
    eapply rebuild_right; eauto 7 using good_constants_later.
  Qed.

  Lemma prove_claims_right prove cs count : proves_right prove -> forall st, sound st ->
    ensures st (prove_claims count read_term prove cs st) (fun claims _ =>
      good_constants (made st) cs -> Forall (fun claim => claim) claims).
  Proof.
    intros proves. induction count; intros st ok; cbn [prove_claims]; [finish|].
    step prove_claim_right as claim first. step IHcount as claims rest.
    finish. eauto using good_constants_later.
  Qed.

  Theorem replay_sound ds rs ts vs claims input :
    definitions_hold ds -> well_sorted rs -> rules_hold rs ts ->
    replay ds rs vs (length claims) input = Some (vs, claims) -> forall i, nth i claims True.
  Proof.
    intros functions sorted rules%(rules_right _ _ sorted). unfold replay. cbv zeta.
    set (st := State _ _ _ _ _ _ _ _).
    assert (ok : sound st) by (split; apply every_vacant || easy).
    pose proof (read_constants_right vs Vacant st ok) as first.
    destruct (read_constants _ _ _ _) as [|r st']; [discriminate|].
    destruct first as (_ & ok' & good).
    pose proof (prove_claims_right _ (snd r) (length claims)
                  (prove_by_right _ _ functions rules) _ ok') as rest.
    destruct (prove_claims _ _ _ _ _); [discriminate|]. destruct rest as (_ & _ & all).
    intros [= rebuilt ->]. induction (all (good rebuilt (every_vacant _))); intros []; simpl; auto.
  Qed.
End Soundness.
