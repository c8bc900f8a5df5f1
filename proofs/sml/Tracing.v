(* Follows the run of a small program, to show that it has no derivation. It knows just the phrases
   that Counterexamples.v uses, and gives up on the rest. *)
From Typecert Require Export Determinism.

Definition continuation := value -> state -> bool.

(* True only if every derivation returns a value and a state that satisfy [k]. *)
Fixpoint trace (fuel : nat) (e : scope) (s : state) (x : exp) (k : continuation) : bool :=
  match fuel with O => false | S fuel =>
  match x with
  | EConst c => k (constant_value c) s
  | EId id => match fetch id Values e with Value _ v => k v s | _ => false end
  | EFn _ _ => k (VClosure x e) s
  | ERecord NoFields => k (VRecord NoValues) s
  | ERecord (ExpField l a rest) =>
      trace fuel e s a (fun v s => trace fuel e s (ERecord rest) (fun w s =>
        match w with VRecord fs => k (VRecord (add_value fs l v)) s | _ => false end))
  | EApp f a => trace fuel e s f (fun g s => trace fuel e s a (fun v s => trace_call fuel s g v k))
  | EIf test yes no =>
      trace fuel e s test (fun v s =>
        match v with VTag (BuiltIn b) =>
          trace fuel e s (if built_in_eqb b TrueTag then yes else no) k
                   | _ => true end)
  | ECase a m => trace fuel e s a (fun v s => trace_arms fuel e s m v k)
  | ELet (decs_cons (DVal _ NoValbinds binds) decs_nil) body =>
      trace fuel (extend (join (unroll binds binds e Nothing) Nothing) e) s body k
  | ELet (decs_cons (DVal _ (Valbind p a NoValbinds) NoValbinds) decs_nil) body =>
      trace fuel e s a (fun v s =>
        match matching p v Nothing e s with
        | Matches new => trace fuel (extend (join new Nothing) e) s body k
        | _ => false
        end)
  | _ => false
  end end
with trace_call fuel s (f v : value) (k : continuation) : bool :=
  match fuel with O => false | S fuel =>
  match f with
  | VClosure (EFn _ m) e => may_call s && trace_arms fuel e (calling s) m v k
  | VRecursive a binds e =>
      may_call s && trace_arms fuel (unroll binds binds e e) (calling s) (arms_in a) v k
  | VRef => k (VAddress (fresh s)) (allocate s (Cell v))
  | VPrimitive OpAssign =>
      match s, v with
      | State n cells printed calls, VRecord (FieldValue _ (VAddress a) (FieldValue _ w _)) =>
          k (VRecord NoValues) (State n (put cells a (Cell w) a) printed calls)
      | _, _ => false
      end
  | VPrimitive (OpPrint _) | VTag _ | VClosure _ _ => false
  | VPrimitive p =>
      match apply_primitive p v with Gives (Returns w) => k w s | Gives _ => false | Undefined =>
        true end
  | _ => true
  end end
with trace_arms fuel e s (m : arms) (v : value) (k : continuation) : bool :=
  match fuel, m with
  | S fuel, Arm p body _ =>
      match matching p v e e s with Matches inner => trace fuel inner s body k | Fail =>
        false | Mismatch => true end
  | _, _ => false
  end.

Definition continues (k : continuation) (r : result) s := exists v, r = Returns v /\ k v s = true.

Lemma pair_as_fields e s0 b r s1 :
  evaluates e s0 b r s1 ->
  evaluates e s0 (ERecord (ExpField (Index 2) b NoFields))
    match r with Returns w => Returns (VRecord (add_value NoValues (Index 2) w)) | _ => r end s1.
Proof. destruct r; intros; [eapply V_Field|eapply V_FieldAborts]; eauto using V_Unit. Qed.

Lemma trace_sound fuel :
  (forall e s x k r s', trace fuel e s x k = true -> evaluates e s x r s' -> continues k r s')
  /\ (forall s f v k r s', trace_call fuel s f v k = true -> applies s f v r s' -> continues k r s')
  /\ (forall e s m v x k r s', trace_arms fuel e s m v k = true -> selects e s m v x r s' ->
         continues k r s').
Proof.
  induction fuel as [|fuel (Exp & Call & Arms)]; [easy|].
  Local Ltac follow Exp Call Arms :=
    repeat match goal with
    | T : trace _ ?e ?s ?x _ = true, R : evaluates ?e ?s ?x _ _ |- _ =>
        let A := fresh in let B := fresh in
        destruct (Exp _ _ _ _ _ _ T R) as (? & A & B); clear T R; inv A
    | T : trace _ ?e ?s (ERecord (ExpField _ ?b _)) _ = true, R : evaluates ?e ?s ?b _ _ |- _ =>
        apply pair_as_fields in R
    | T : trace _ ?e ?s ?x _ = true, H : value_of ?x ?e = Holds _ |- _ =>
        apply (immediate_evaluates s) in H
    | T : trace_call _ ?s ?g ?v _ = true, H : held (operation ?g ?v) = _ |- _ =>
        apply (operation_applies s) in H
    | H : ?a = _, T : context [match ?a with _ => _ end] |- _ => rewrite H in T
    end; try discriminate; unpack; eauto; try now eexists.
  splits; intros * T R; inv R; read_immediates; cbn [trace trace_call trace_arms] in T;
    follow Exp Call Arms.
  1: { (* V_Immediate *)
    destruct x as [|id|[]| | | | | | | | |]; try discriminate; immediate_parts;
      follow Exp Call Arms. }
  1, 2: destruct ds as [|[? [|? ? []] binds| | | | | | | |] more]; try discriminate;
    (destruct more; [|try destruct binds; discriminate]);
    try (lazymatch type of T with match _ with _ => _ end = _ => destruct binds;
        [|discriminate] end);
    repeat match goal with
    | H : decs_evaluate _ _ _ _ _ _ |- _ => inv H
    | H : dec_evaluates _ _ _ _ _ |- _ => inv H
    | H : valbinds_evaluate _ _ _ _ _ _ |- _ => inv H
    | H : with_recursion (Declares _) _ _ = _ |- _ => inv H
    end; follow Exp Call Arms.
  - destruct p; try discriminate; try (destruct r; [now eexists|easy]).
    now apply stateful_is_not_pure in H.
  - destruct f as [| | | | | | | | |[]|]; try discriminate; unpack; congruence.
Qed.

Lemma trace_wrong fuel e s x :
  trace fuel e s x (fun _ _ => false) = true -> forall r s', ~ evaluates e s x r s'.
Proof. intros T r s' R. now destruct (proj1 (trace_sound fuel) _ _ _ _ _ _ T R) as (? & _ & ?). Qed.
