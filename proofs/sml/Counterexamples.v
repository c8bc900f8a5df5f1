(* Safety has teeth: these programs go wrong, and so no certificate can say that they are typed. *)
From Typecert Require Export Soundness Tracing.
Local Open Scope string_scope.
Local Open Scope Z_scope.

Local Notation "'#' x" := (EId (Id x)) (at level 1).
Local Notation "f $ x" := (EApp f x) (at level 20, left associativity).
Definition int n := EConst (IntLit 63 n).
Definition pair a b := ERecord (ExpField (Index 1) a (ExpField (Index 2) b NoFields)).
Definition lambda p body := EFn (Site 0 0) (Arm p body NoArms).
Definition var x := PId (Id x).
Definition val p x := DVal names_nil (Valbind p x NoValbinds) NoValbinds.
Definition bind p x body := ECase x (Arm p body NoArms).
Definition val_rec f x := DVal names_nil NoValbinds (Valbind (var f) x NoValbinds).

(* val _ = x, in the initial basis *)
Definition expression x :=
  Program "polyml" 2 topdecs_nil
    (topdecs_cons (Initial 63) (topdecs_cons (Strdec (Core (val PWild x))) topdecs_nil)).

Definition initial := join_global (given_scope (basis 63)) Nothing.

Local Opaque basis.

Lemma expression_wrong x n :
  (forall r s, ~ evaluates initial (State 0 Bare Silence (limit n)) x r s) ->
  goes_wrong (expression x).
Proof.
  intros Stuck. exists n. intros d s H. inv H;
    repeat match goal with
    | H : topdecs_evaluate _ _ topdecs_nil _ _ _ _ _ |- _ => inv H
    | H : topdec_evaluates _ _ _ _ _ _ _ |- _ => inv H
    | H : strdec_evaluates _ _ _ _ _ |- _ => inv H
    | H : dec_evaluates _ _ _ _ _ |- _ => unfold val in H; inv H
    | H : evaluates _ _ _ _ _ |- _ => exact (Stuck _ _ H)
    | H : valbinds_evaluate _ _ (Valbind _ _ _) _ _ _ |- _ => inv H
    | H : topdecs_evaluate _ _ _ _ _ _ _ _ |- _ => inv H
    end.
Qed.

Ltac goes_wrong_after calls :=
  apply expression_wrong with calls, trace_wrong with 100%nat; now vm_compute.

(* 1 2 *)
Theorem applying_a_number : goes_wrong (expression (int 1 $ int 2)).
Proof. goes_wrong_after 0%nat. Qed.

(* #a {b = 1} *)
Theorem selecting_a_missing_field :
  goes_wrong (expression
      (lambda (PFlexible (patrow_cons (PatField (Field "a") (var "x")) patrow_nil)) #"x"
                          $ ERecord (ExpField (Field "b") (int 1) NoFields))).
Proof. goes_wrong_after 1%nat. Qed.

(* (fn x => x) = (fn x => x) *)
Theorem comparing_functions :
  goes_wrong (expression (#"=" $ pair (lambda (var "x") #"x") (lambda (var "x") #"x"))).
Proof. goes_wrong_after 0%nat. Qed.

(* let val r = ref (fn x => x)
   in r := (fn x => x + 1); case r of ref f => f true end *)
Theorem a_polymorphic_reference :
  goes_wrong (expression (ELet (decs_cons (val (var "r") (#"ref" $ lambda (var "x") #"x")) decs_nil)
    (bind PWild (#":=" $ pair #"r" (lambda (var "x") (#"+" $ pair #"x" (int 1))))
       (bind (PCon (Id "ref") (var "f")) #"r" (#"f" $ #"true"))))).
Proof. goes_wrong_after 1%nat. Qed.

(* let val rec loop = fn n => if n = 3 then n n else loop (n + 1) in loop 1 end *)
Definition loop :=
  expression (ELet
    (decs_cons (val_rec "loop" (lambda (var "n") (EIf (#"=" $ pair #"n" (int 3)) (#"n" $ #"n")
                                                      (#"loop" $ (#"+" $ pair #"n" (int 1))))))
                                                        decs_nil)
    (#"loop" $ int 1)).

Theorem a_loop_on_its_third_round : goes_wrong loop.
Proof. goes_wrong_after 3%nat. Qed.

Theorem going_wrong_is_not_typed p a : goes_wrong p -> ~ safe p /\ ~ typed p a.
Proof. intros G. split; intros H; [|apply safety in H]; exact (safe_never_goes_wrong _ H G). Qed.
