(* A phrase has at most one outcome in a state. *)
From Typecert Require Export Immediates.

Scheme evaluates_mut := Minimality for evaluates Sort Prop
  with applies_mut := Minimality for applies Sort Prop
  with selects_mut := Minimality for selects Sort Prop
  with dec_evaluates_mut := Minimality for dec_evaluates Sort Prop
  with decs_evaluate_mut := Minimality for decs_evaluate Sort Prop
  with valbinds_evaluate_mut := Minimality for valbinds_evaluate Sort Prop.
Combined Scheme core_run_induction from evaluates_mut, applies_mut, selects_mut, dec_evaluates_mut,
  decs_evaluate_mut, valbinds_evaluate_mut.

Scheme strexp_evaluates_mut := Minimality for strexp_evaluates Sort Prop
  with strdec_evaluates_mut := Minimality for strdec_evaluates Sort Prop
  with strdecs_evaluate_mut := Minimality for strdecs_evaluate Sort Prop
  with strbinds_evaluate_mut := Minimality for strbinds_evaluate Sort Prop.
Combined Scheme structure_run_induction from strexp_evaluates_mut, strdec_evaluates_mut,
  strdecs_evaluate_mut, strbinds_evaluate_mut.

Scheme topdec_evaluates_mut := Minimality for topdec_evaluates Sort Prop
  with topdecs_evaluate_mut := Minimality for topdecs_evaluate Sort Prop.
Combined Scheme top_run_induction from topdec_evaluates_mut, topdecs_evaluate_mut.

Definition only {A B} (P : A -> B -> Prop) a b := forall a' b', P a' b' -> a' = a /\ b' = b.
Definition only3 {A B C} (P : A -> B -> C -> Prop) a b c :=
  forall a' b' c', P a' b' c' -> a' = a /\ b' = b /\ c' = c.

(* Compares a second derivation with the first, premise by premise. *)
Ltac compare_runs :=
  intros; repeat match goal with _ : only ?P _ _, H : ?P _ _ |- _ => clear H
                               | _ : only3 ?P _ _ _, H : ?P _ _ _ |- _ => clear H end;
  repeat intro; match goal with H : _ |- _ => inv H end; read_immediates;
  repeat match goal with
  | IH : only ?P _ _, H : ?P _ _ |- _ =>
      let A := fresh in let B := fresh in
      destruct (IH _ _ H) as [A B]; clear IH H; try discriminate A; try injection A as A; subst
  | IH : only3 ?P _ _ _, H : ?P _ _ _ |- _ =>
      let A := fresh in
      destruct (IH _ _ _ H) as (A & ? & ?); clear IH H; try discriminate A; try injection A as A;
        subst
  | H : ?x = _, G : ?x = _ |- _ => rewrite H in G; inv G
  | H : ?x = true, G : negb ?x = true |- _ => rewrite H in G; discriminate G
  | H : apply_primitive OpAssign _ = _ |- _ => now apply stateful_is_not_pure in H
  | IH : only (evaluates ?e ?s ?a) _ _, H : value_of ?a ?e = Holds _ |- _ =>
      apply (immediate_evaluates s) in H
  | H : value_of ?a ?e = Holds _, G : evaluates ?e _ ?a _ _ |- _ =>
      let A := fresh in destruct (immediate_agrees _ _ _ _ _ G _ H) as [A ->]; clear G; inv A
  | IH : only (applies ?s ?g ?v) _ _, H : held (operation ?g ?v) = _ |- _ =>
      apply (operation_applies s) in H
  | H : value_of _ _ = Holds _ |- _ => progress immediate_parts
  end; try discriminate; auto.

Lemma core_deterministic :
  (forall e s x r s', evaluates e s x r s' -> only (evaluates e s x) r s')
  /\ (forall s f v r s', applies s f v r s' -> only (applies s f v) r s')
  /\ (forall e s m v x r s', selects e s m v x r s' -> only (selects e s m v x) r s')
  /\ (forall e s d r s', dec_evaluates e s d r s' -> only (dec_evaluates e s d) r s')
  /\ (forall e s ds old r s', decs_evaluate e s ds old r s' -> only (decs_evaluate e s ds old) r s')
  /\ (forall e s bs old r s', valbinds_evaluate e s bs old r s' ->
         only (valbinds_evaluate e s bs old) r s').
Proof.
  apply core_run_induction; try solve [repeat intro; eauto using immediate_agrees, value_of_test];
    compare_runs.
Qed.

Lemma structures_deterministic :
  (forall e s x r s', strexp_evaluates e s x r s' -> only (strexp_evaluates e s x) r s')
  /\ (forall e s d r s', strdec_evaluates e s d r s' -> only (strdec_evaluates e s d) r s')
  /\ (forall e s ds old r s', strdecs_evaluate e s ds old r s' ->
         only (strdecs_evaluate e s ds old) r s')
  /\ (forall e s bs old r s', strbinds_evaluate e s bs old r s' ->
         only (strbinds_evaluate e s bs old) r s').
Proof.
  apply structure_run_induction; intros;
    try match goal with H : dec_evaluates _ _ _ _ _ |- _ => apply core_deterministic in H end;
    compare_runs.
Qed.

Lemma topdecs_deterministic :
  (forall e s d units r s' later,
     topdec_evaluates e s d units r s' later -> only3 (topdec_evaluates e s d units) r s' later)
  /\ (forall e s ds units old r s' later,
     topdecs_evaluate e s ds units old r s' later ->
     only3 (topdecs_evaluate e s ds units old) r s' later).
Proof.
  apply top_run_induction; intros;
    try match goal with H :
      strdec_evaluates _ _ _ _ _ |- _ => apply structures_deterministic in H end;
    compare_runs.
Qed.

Lemma program_deterministic p calls d s :
  program_runs p calls d s -> only (program_runs p calls) d s.
Proof.
  intros H. inv H;
    repeat match goal with H :
      topdecs_evaluate _ _ _ _ _ _ _ _ |- _ => apply topdecs_deterministic in H end;
    compare_runs.
Qed.
