(* The value of an immediate phrase is the only outcome that any rule gives it. *)
From Typecert Require Export Tactics.

Definition held (v : value) := match v with VRef => Other | _ => Holds v end.
Definition value_of (a : exp) (e : scope) := held (immediate a e).

Lemma held_value v w : held v = Holds w -> v = w.
Proof. now destruct v; intros [= <-]. Qed.

Lemma value_of_test a e v :
  immediate a e = v -> negb (value_eqb v VRef) = true -> value_of a e = Holds v.
Proof. unfold value_of. intros ->. now destruct v. Qed.

Lemma immediate_evaluates s a e v : value_of a e = Holds v -> evaluates e s a (Returns v) s.
Proof.
  unfold value_of. intros H. pose proof (held_value _ _ H) as E. rewrite E in H.
  apply V_Immediate; [exact E|now destruct v].
Qed.

Lemma immediate_identifier id e v :
  value_of (EId id) e = Holds v -> exists st, fetch id Values e = Value st v.
Proof.
  replace (value_of (EId id) e) with (held (bound_value (fetch id Values e))) by now destruct id.
  destruct (fetch id Values e); try easy. intros <-%held_value. now eexists.
Qed.

Lemma immediate_application f a e v :
  value_of (EApp f a) e = Holds v ->
  exists g w, value_of f e = Holds g /\ value_of a e = Holds w /\ held (operation g w) = Holds v.
Proof.
  unfold value_of. cbn [immediate]. intros H. exists (immediate f e), (immediate a e).
  now destruct (immediate f e), (immediate a e).
Qed.

Lemma immediate_row_more l a rest e :
  immediate_row (ExpField l a rest) e = with_field l (immediate a e) (immediate_row rest e).
Proof.
  destruct rest as [|m b []]; try reflexivity. cbn [immediate_row].
  destruct (label_eqb_spec l (Index 1)) as [->|], (label_eqb_spec m (Index 2)) as [->|]; auto.
  now destruct (immediate a e), (immediate b e).
Qed.

Lemma immediate_field l a rest e v :
  value_of (ERecord (ExpField l a rest)) e = Holds v ->
  exists w fs, value_of a e = Holds w /\ value_of (ERecord rest) e = Holds (VRecord fs)
               /\ v = VRecord (add_value fs l w).
Proof.
  unfold value_of. change (immediate (ERecord ?r) e) with (immediate_row r e).
  rewrite immediate_row_more.
  destruct (immediate a e), (immediate_row rest e); try easy; intros [= <-]; now repeat eexists.
Qed.

(* Restates the side conditions of the short cuts. *)
Ltac read_immediates :=
  repeat match goal with
  | H : immediate _ _ = ?v, G : negb (value_eqb ?v VRef) = true |- _ =>
      apply (value_of_test _ _ _ H) in G; clear H
  | H : negb (value_eqb (immediate ?a ?e) VRef) = true |- _ =>
      apply (value_of_test a e _ eq_refl) in H;
      let v := fresh "v" in set (v := immediate a e) in *; clearbody v
  end.

(* Takes apart each immediate phrase. *)
Ltac immediate_parts :=
  repeat match goal with
  | H : value_of (EApp _ _) _ = Holds _ |- _ =>
      apply immediate_application in H as (? & ? & ? & ? & ?)
  | H : value_of (ERecord (ExpField _ _ _)) _ = Holds _ |- _ =>
      apply immediate_field in H as (? & ? & ? & ? & ?)
  | H : value_of (ERecord NoFields) _ = Holds _ |- _ => inv H
  | H : VRecord _ = VRecord _ |- _ => inv H
  | H : value_of (EConst _) _ = Holds _ |- _ => apply held_value in H; cbn [immediate] in H
  | H : value_of (EFn _ _) _ = Holds _ |- _ => inv H
  | H : value_of (EId _) _ = Holds _ |- _ => apply immediate_identifier in H as [? H]
  end; subst.

Lemma stateful_is_not_pure p v r :
  apply_primitive p v = Gives r -> match p with OpAssign | OpPrint _ => False | _ => True end.
Proof.
  destruct p; try easy; destruct v as [| |[|? u [|? v [|? w []]]]| | | | | | | |]; try easy.
  all: try (destruct u, v; try easy; now repeat match goal with s : scalar |- _ => destruct s end).
  all: destruct v as [[]| | | | | | | | | |]; try easy; now destruct w as [[]| | | | | | | | | |].
Qed.

Lemma operation_cases g w v :
  held (operation g w) = Holds v ->
  (exists t, g = VTag t /\ v = VTagged t w)
  \/ (exists p, g = VPrimitive p /\ apply_primitive p w = Gives (Returns v)).
Proof.
  intros H. destruct g as [| | |t| | | | |p| |]; try now destruct w.
  - left. exists t. now destruct w; inv H.
  - right. exists p.
    assert (P : held (primitive_value (apply_primitive p w)) = Holds v) by now destruct w.
    destruct (apply_primitive p w) as [|[]]; try easy. now apply held_value in P as <-.
Qed.

Lemma operation_applies s g w v : held (operation g w) = Holds v -> applies s g w (Returns v) s.
Proof. intros [(t & -> & ->)|(p & -> & P)]%operation_cases; now constructor. Qed.

Lemma operation_agrees s g w r s' v :
  applies s g w r s' -> held (operation g w) = Holds v -> r = Returns v /\ s' = s.
Proof.
  intros A [(t & -> & ->)|(p & -> & P)]%operation_cases; [now inv A|].
  pose proof (stateful_is_not_pure _ _ _ P). inv A; try easy. split; congruence.
Qed.

Lemma immediate_agrees e s a r s' :
  evaluates e s a r s' -> forall v, value_of a e = Holds v -> r = Returns v /\ s' = s.
Proof.
  induction 1; intros u I; try discriminate I; read_immediates; try (split; congruence).
  all: immediate_parts; try (split; congruence);
    repeat match goal with
    | IH : forall v, ?x = Holds v -> _, H : ?x = Holds _ |- _ =>
        let A := fresh in destruct (IH _ H) as [A ->]; clear IH; inv A
    | H : ?x = Holds _, G : ?x = Holds _ |- _ => rewrite H in G; inv G
    end; eauto using operation_agrees.
Qed.
