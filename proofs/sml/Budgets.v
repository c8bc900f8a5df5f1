(* A budget does nothing but cut a run short. A run that is not cut short is the same under every
   budget that covers its calls, and an unlimited run is never cut short. *)
From Typecert Require Export Determinism.

Definition with_budget (calls : budget) (s : state) :=
  let (next, cells, printed, _) := s in State next cells printed calls.

Definition one_more (calls : budget) :=
  match calls with Unlimited => Unlimited | _ => OneMore calls end.
Definition more (k : nat) (calls : budget) := Nat.iter k one_more calls.

Lemma more_plus j k calls : more (j + k) calls = more j (more k calls).
Proof. induction j; simpl; congruence. Qed.

Lemma more_unlimited k : more k Unlimited = Unlimited.
Proof. induction k; auto. simpl. fold (more k Unlimited). now rewrite IHk. Qed.

Fixpoint limit (n : nat) : budget := match n with O => Spent | S m => OneMore (limit m) end.

Lemma limit_more k : limit k = more k Spent.
Proof. induction k; auto. simpl. fold (more k Spent). rewrite <- IHk. now destruct k. Qed.

Definition is_out (x : abort) := match x with OutOfCalls => true | _ => false end.
Definition cut_short (r : result) := match r with Aborts x => is_out x | _ => false end.
Definition ran_out (d : declared) := match d with Fails x => is_out x | _ => false end.

Lemma ran_out_recursion d binds e : ran_out (with_recursion d binds e) = ran_out d.
Proof. now destruct d. Qed.
Lemma ran_out_cut d i : ran_out (cut_declared d i) = ran_out d.
Proof. now destruct d. Qed.
Lemma ran_out_named d x : ran_out (named_basis d x) = ran_out d.
Proof. now destruct d. Qed.

(** * Functions of the state ignore its budget *)

Scheme pat_mut := Induction for pat Sort Prop
  with patrow_mut := Induction for patrow Sort Prop
  with patfield_mut := Induction for patfield Sort Prop.

Lemma matching_budget p v new e calls s :
  matching p v new e (with_budget calls s) = matching p v new e s.
Proof.
  unfold matching. generalize (Holds v) (Matches new). clear v new.
  set (P := fun p => forall v m, match_pat p v m e (with_budget calls s) = match_pat p v m e s).
  apply (pat_mut P (fun row =>
      forall fs m, match_row row fs m e (with_budget calls s) = match_row row fs m e s)
                 (fun f => let (_, p) := f in P p)); unfold P; auto;
    try (intros; destruct v as [[]| |], m; cbn [match_pat]; rewrite ?H, ?H0; now destruct s).
  intros [l q] H rest IH [|k v fs] m; [reflexivity|]. cbn [match_row].
  destruct (label_eqb l k); now rewrite H, IH.
Qed.

Definition rebudget calls (made : tagged) := let (new, s) :=
  made in Tagged new (with_budget calls s).

Lemma datatypes_budget calls site applications binds : forall made,
  with_datatypes binds (rebudget calls made) site applications
  = rebudget calls (with_datatypes binds made site applications).
Proof.
  assert (C : forall cons made, with_constructors cons (rebudget calls made) site applications
                                = rebudget calls (with_constructors cons made site applications)).
  { induction cons as [|[] rest IH]; intros [new []]; auto. cbn [with_constructors].
    now rewrite <- IH. }
  induction binds as [|[? ? cons] rest IH]; intros [new u]; auto. cbn [with_datatypes rebudget].
  specialize (C cons (Tagged Nothing u)). cbn [rebudget] in C. rewrite <- IH, C.
  now destruct (with_constructors cons (Tagged Nothing u) _ _).
Qed.

Lemma exceptions_budget calls site e binds : forall made,
  with_exceptions binds (rebudget calls made) site e
    = rebudget calls (with_exceptions binds made site e).
Proof.
  induction binds as [|[] rest IH]; intros [new []]; auto; cbn [with_exceptions rebudget];
    now rewrite <- IH.
Qed.

(* No primitive pretends that the budget is spent. *)
Definition honest (a : applied_result) :=
  match a with Gives r => cut_short r = false | Undefined => True end.

Lemma primitive_honest p v : honest (apply_primitive p v).
Proof.
  assert (B : forall b, honest (gives_bool b)) by now intros [].
  assert (N : forall s n, honest (gives_number s n)).
  { intros [] n; cbn [gives_number]; now try destruct (fits_integer _ _). }
  assert (E : forall es i, honest (element es i)).
  { induction es; intros i; cbn [element]; [easy|]. destruct (_ =? 0)%Z; [easy|].
    now destruct (_ =? 1)%Z. }
  Local Ltac cases f :=
    intros; unfold f;
    repeat match goal with |- honest (match ?x with _ => _ end) => destruct x end; auto; easy.
  assert (forall s o m n, honest (operated s o m n)) by cases operated.
  assert (forall p s n, honest (of_one_number p s n)) by cases of_one_number.
  assert (forall v p, honest (unary v p)) by cases unary.
  assert (forall p s m t n, honest (of_two_numbers p s m t n)) by cases of_two_numbers.
  assert (forall p s t, honest (of_two_strings p s t)) by cases of_two_strings.
  assert (forall p v i, honest (indexed p v i)) by cases indexed.
  assert (forall p v w, honest (equated p v w)) by cases equated.
  assert (forall v w p, honest (binary v w p)) by cases binary.
  assert (forall p v m n, honest (with_two_integers p v m n)) by cases with_two_integers.
  assert (forall u v w p, honest (ternary u v w p)) by cases ternary.
  assert (forall fs p, honest (on_fields fs p)) by cases on_fields.
  cases apply_primitive.
Qed.

(** * Runs *)

Definition unlimited (s : state) := with_budget Unlimited s = s.

(* The run from [s] to [s'] makes [k] calls. *)
Definition spends k (Q : state -> state -> Prop) s s' :=
  forall calls, Q (with_budget (more k calls) s) (with_budget calls s').

(* [out] says whether the run was cut short. *)
Definition steady (out : bool) (Q : state -> state -> Prop) s s' :=
  (unlimited s -> unlimited s' /\ out = false) /\ (out = false -> exists k, spends k Q s s').

Lemma steady_call out (P Q : state -> state -> Prop) s s' :
  (forall u u', may_call u = true -> P (calling u) u' -> Q u u') ->
  steady out P (calling s) s' -> steady out Q s s'.
Proof.
  intros R [U K]. destruct s as [next cells printed b]. split.
  - intros [= <-]. now apply U.
  - intros O. destruct (K O) as [k H]. exists (S k). intros calls. specialize (H calls).
    apply R; simpl; fold (more k calls); destruct (more k calls), b; auto.
Qed.

Lemma steady_tags (f : tagged -> tagged) (Q : state -> state -> Prop) new s s' :
  (forall calls made, f (rebudget calls made) = rebudget calls (f made)) ->
  f (Tagged Nothing s) = Tagged new s' ->
  (forall u u', f (Tagged Nothing u) = Tagged new u' -> Q u u') ->
  steady false Q s s'.
Proof.
  intros C E R.
  assert (H : forall calls,
      f (Tagged Nothing (with_budget calls s)) = Tagged new (with_budget calls s')).
  { intros calls. specialize (C calls (Tagged Nothing s)). now rewrite E in C. }
  split; [|exists O; intros calls; apply R, H]. unfold unlimited. intros U. split; auto.
  specialize (H Unlimited). rewrite U in H. congruence.
Qed.

(* A rule's calls are those of its premises. *)
Ltac add_calls :=
  rewrite ?ran_out_recursion, ?ran_out_cut, ?ran_out_named; unfold steady in *;
  cbn [cut_short ran_out is_out] in *; split; [tauto|]; intros ?;
  repeat match goal with
  | H : _ /\ (_ -> exists _, _) |- _ => destruct H as [_ [? H]]; [first [assumption|reflexivity]|]
  end;
  match goal with
  | _ : spends ?i _ _ ?t, _ : spends ?j _ ?t ?u, _ : spends ?k _ ?u _ |- _ => exists (i + (j + k))
  | _ : spends ?i _ _ ?t, _ : spends ?j _ ?t _ |- _ => exists (i + j)
  | _ : spends ?i _ _ _ |- _ => exists i
  | _ => exists O
  end;
  unfold spends in *; intros ?; rewrite ?more_plus;
  econstructor; solve [rewrite ?matching_budget; eauto 1].

Lemma core_steady :
  (forall e s x r s', evaluates e s x r s' ->
      steady (cut_short r) (fun u => evaluates e u x r) s s')
  /\ (forall s f v r s', applies s f v r s' -> steady (cut_short r) (fun u => applies u f v r) s s')
  /\ (forall e s m v x r s', selects e s m v x r s' ->
         steady (cut_short r) (fun u => selects e u m v x r) s s')
  /\ (forall e s d r s', dec_evaluates e s d r s' ->
         steady (ran_out r) (fun u => dec_evaluates e u d r) s s')
  /\ (forall e s ds old r s',
        decs_evaluate e s ds old r s' ->
        steady (ran_out r) (fun u => decs_evaluate e u ds old r) s s')
  /\ (forall e s bs old r s',
        valbinds_evaluate e s bs old r s' ->
        steady (ran_out r) (fun u => valbinds_evaluate e u bs old r) s s').
Proof.
  apply core_run_induction; intros; try solve [add_calls].
  - (* A_Closure *) eapply steady_call; [|eassumption]. intros. now apply A_Closure.
  - (* A_Recursive *) eapply steady_call; [|eassumption]. intros. now apply A_Recursive.
  - (* A_Primitive *)
    pose proof (primitive_honest p v) as O. rewrite H in O. simpl in O. add_calls.
  - (* A_Ref *)
    destruct s as [next cells printed]. split; [now intros [= <-]|].
    exists O. intros calls. exact (A_Ref (State next cells printed calls) v).
  - (* A_Assign *) split; [now intros [= <-]|]. exists O. intros ?. eapply A_Assign; eassumption.
  - (* A_Print *) split; [now intros [= <-]|]. exists O. intros ?. apply A_Print.
  - (* A_OutOfCalls *) destruct s. split; [intros [= <-]|]; discriminate.
  - (* V_Datatype *)
    eapply (steady_tags (fun made => with_datatypes _ made _ _));
      eauto using datatypes_budget, V_Datatype.
  - (* V_Exception *)
    eapply (steady_tags (fun made => with_exceptions _ made _ _));
      eauto using exceptions_budget, V_Exception.
Qed.

Lemma structures_steady :
  (forall e s x r s', strexp_evaluates e s x r s' ->
      steady (ran_out r) (fun u => strexp_evaluates e u x r) s s')
  /\ (forall e s d r s', strdec_evaluates e s d r s' ->
         steady (ran_out r) (fun u => strdec_evaluates e u d r) s s')
  /\ (forall e s ds old r s',
        strdecs_evaluate e s ds old r s' ->
        steady (ran_out r) (fun u => strdecs_evaluate e u ds old r) s s')
  /\ (forall e s bs old r s',
        strbinds_evaluate e s bs old r s' ->
        steady (ran_out r) (fun u => strbinds_evaluate e u bs old r) s s').
Proof.
  apply structure_run_induction; intros;
    try match goal with H : dec_evaluates _ _ _ _ _ |- _ => apply core_steady in H end; add_calls.
Qed.

Lemma topdecs_steady :
  (forall e s d units r s' later, topdec_evaluates e s d units r s' later ->
     steady (ran_out r) (fun u u' => topdec_evaluates e u d units r u' later) s s')
  /\ (forall e s ds units old r s' later, topdecs_evaluate e s ds units old r s' later ->
     steady (ran_out r) (fun u u' => topdecs_evaluate e u ds units old r u' later) s s').
Proof.
  apply top_run_induction; intros;
    try match goal with H :
      strdec_evaluates _ _ _ _ _ |- _ => apply structures_steady in H end; add_calls.
Qed.

Lemma unlimited_not_out p d s : program_runs p Unlimited d s -> ran_out d = false.
Proof.
  assert (unlimited (State 0 Bare Silence Unlimited)) by reflexivity.
  intros R. inv R;
    repeat match goal with H :
      topdecs_evaluate _ _ _ _ _ _ _ _ |- _ => apply topdecs_steady in H as [H _] end;
    tauto.
Qed.

Lemma any_budget p calls d s :
  program_runs p calls d s -> ran_out d = false ->
  exists k, forall spare, program_runs p (more k spare) d (with_budget spare s).
Proof.
  intros R O. inv R.
  - apply topdecs_steady in H as [_ [j H]], H0 as [_ [k K]]; auto. exists (j + k). intros spare.
    rewrite more_plus. eapply V_Program; [apply H|apply K].
  - apply topdecs_steady in H as [_ [k H]]; auto. exists k. intros spare. eapply V_LibraryFails, H.
Qed.
