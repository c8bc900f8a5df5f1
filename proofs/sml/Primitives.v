(* Every primitive, given a value of its argument type, gives a result of its result type. *)
From Typecert Require Export Values.
Local Open Scope Z_scope.

(** * Equality *)

Lemma tag_admits W c a d : tag_has W c (Arrow a d) -> admits d = true -> admits a = true.
Proof.
  destruct c as [[]|]; simpl; intros H D; unpack; try discriminate;
    try (inv H; simpl in *; unpack; now rewrite ?H).
  apply H0 in H1. now apply H1.
Qed.

Lemma comparable_has W v t : has W v t -> admits t = true -> comparable v = true.
Proof.
  revert v t.
  apply (has_induction W (fun v t => admits t = true -> comparable v = true)
                         (fun fs r => admits_row r = true -> comparable_fields fs = true)
                         (fun es t => admits t = true -> comparable_elements es = true));
    simpl; intros; unpack; eauto using tag_admits with bool.
  - now destruct s.
  - now rewrite H0, H2, H4.
Qed.

(** * Lists and vectors *)

Notation list_type t := (Con List (Tys t NoTys)).
Notation cons_value v rest :=
  (VTagged (BuiltIn ConsTag)
      (VRecord (FieldValue (Index 1) v (FieldValue (Index 2) rest NoValues)))).

Lemma list_form W v t :
  has W v (list_type t) ->
  v = VTag (BuiltIn NilTag)
  \/ exists x rest, v = cons_value x rest /\ has W x t /\ has W rest (list_type t).
Proof.
  intros H. inv H; destruct c as [[]|]; simpl in *; unpack; auto; try discriminate;
    try match goal with C : constructor_types ?P, H : ?P _ |- _ => now apply C in H end.
  inv H. apply pair_form in H1 as (x0 & y & -> & ? & ?). eauto 6.
Qed.

Lemma prepend_has W t es : each_has W es t -> forall v, has W v t -> each_has W (prepend es v) t.
Proof. induction 1; intros; simpl; repeat constructor; auto. Qed.

Lemma vector_of_has W t : forall v,
  has W v (list_type t) -> is_list v = true /\ exists n es, vector_of v = VVector n es
    /\ each_has W es t.
Proof.
  set (P := fun v =>
      is_list v = true /\ exists n es, vector_of v = VVector n es /\ each_has W es t).
  assert (step : forall x rest, has W x t -> P rest -> P (cons_value x rest)).
  { intros x rest X (L & n & es & E & H). split; auto. simpl. rewrite E. simpl.
    eauto using prepend_has. }
  fix IH 1. intros v H. apply list_form in H as [->|H].
  - split; auto. repeat econstructor.
  - destruct v as [| | | |c [| |[|l x [|m rest fs]]| | | | | | | |]| | | | | |];
      try (exfalso; destruct H as (? & ? & ? & _); discriminate).
    specialize (IH rest). destruct H as (? & ? & E & X & R). inv E. now apply step, IH.
Qed.

Lemma list_of_has W es t : each_has W es t -> has W (list_of (in_sequence es)) (list_type t).
Proof.
  pose (every := fix every vs :=
          match vs with values_nil => True | values_cons v rest => has W v t /\ every rest end).
  assert (M : forall a b, every a -> every b -> every (interleaved a b)).
  { induction a; intros [] A B; simpl in *; unpack; auto. }
  intros H. assert (E : every (in_sequence es)).
  { clear - H M. induction es; inv H; simpl; auto. }
  clear M H. induction (in_sequence es); simpl in *; unpack.
  - apply has_tag. now exists t.
  - eapply has_tagged; [now exists t|]. apply has_record.
    repeat apply have_more; [exact H|now apply IHv|apply have_none].
Qed.

(** * Application *)

Definition gives_a (W : store_typing) (a : applied_result) (t : ty) :=
  exists r, a = Gives r /\ result_has W r t.

Lemma gives_has W v t : has W v t -> gives_a W (gives v) t.
Proof. now exists (Returns v). Qed.

Lemma throws_has W x t : gives_a W (throws x) t.
Proof. eexists. split; [reflexivity|apply failure_has]. Qed.

Lemma gives_bool_has W b : gives_a W (gives_bool b) (Con Bool NoTys).
Proof. destruct b; apply gives_has, has_tag; now exists unit_type. Qed.

Lemma gives_number_has W s n : is_number s -> gives_a W (gives_number s n) (Con (Scalar s) NoTys).
Proof.
  intros N. destruct s; cbn [gives_number]; try destruct (fits_integer _ _);
    first [apply throws_has|now apply gives_has, has_number].
Qed.

Lemma operated_has W s o m n : is_number s -> gives_a W (operated s o m n) (Con (Scalar s) NoTys).
Proof.
  intros N. destruct s; cbn [operated]; try destruct (_ && _);
    first [apply throws_has|now apply gives_number_has].
Qed.

Lemma element_has W es t : each_has W es t -> forall i, gives_a W (element es i) t.
Proof.
  induction 1; intros i; cbn [element]; [apply throws_has|].
  destruct (i =? 0); [now apply gives_has|]. now destruct (_ =? 1).
Qed.

Lemma equal_has W v w t :
  has W v t -> has W w t -> admits t = true -> gives_a W (binary v w OpEqual) (Con Bool NoTys).
Proof.
  intros V X A.
  assert (E : gives_a W (equated OpEqual v w) (Con Bool NoTys)).
  { unfold equated. rewrite (comparable_has _ _ _ V A), (comparable_has _ _ _ X A).
    apply gives_bool_has. }
  destruct w; try (destruct v; exact E).
  - inv X. apply scalar_form in V.
    destruct s; try easy; destruct V as (m & ->); cbn [binary of_two_numbers];
      rewrite scalar_eqb_refl; apply gives_bool_has.
  - inv X. apply scalar_form in V as (m & ->). apply gives_bool_has.
Qed.

Local Opaque gives_number gives_bool throws gives operated in_order on_number shift_of log2 power
  real_of_ratio two_to element.

(* Finds the scalar type that an overloaded variable stands for. *)
Ltac overloaded K B :=
  repeat match goal with
  | H : context [B ?i ?k] |- _ =>
      lazymatch k with Any => fail | Eq => fail | _ => idtac end;
      let s := fresh "s" in let E := fresh "E" in let M := fresh "M" in
      destruct (fits_scalar _ _ (K i k)) as (s & E & M); [easy|easy|];
      rewrite E in *; clear E; unfold scalar_type in *; destruct s; try discriminate M
  end.

Ltac forms :=
  repeat match goal with
  | H : has _ _ (Record _) |- _ => canonical H
  | H : have_row _ _ _ |- _ => inv H
  | H : has _ _ (Con (Scalar _) NoTys) |- _ => apply scalar_form in H; destruct H as (? & ->)
  | H : has _ _ (Con Vector _) |- _ => canonical H
  end.

Ltac answer :=
  simpl; rewrite ?Z.eqb_refl; simpl;
  repeat match goal with |- gives_a _ (if ?c then _ else _) _ => destruct c end;
  first [ apply throws_has | apply gives_bool_has | now apply gives_number_has
        | now apply operated_has | now apply element_has | apply gives_has, has_string
        | eexists; split; [reflexivity|exact I] ].

Lemma pure_primitive W p B a t v :
  kinded B -> den literal B (primitive_type p) = Arrow a t -> has W v a ->
  match p with OpAssign | OpPrint _ => True | _ => gives_a W (apply_primitive p v) t end.
Proof.
  intros K E V.
  destruct p as [[]|[]| | | | | | | | | | | | | | | | | | | | | | | |]; auto; simpl in E; inv E;
    try (overloaded K B; forms; now answer).
  - apply pair_form in V as (x & y & -> & X & Y). eapply equal_has; eauto. rewrite <- fits_eq.
    apply K.
  - destruct (constructed_form _ _ _ V I) as [(c & ->)|(c & w & ->)]; answer.
  - destruct (vector_of_has _ _ _ V) as (L & n & es & E & H).
    assert (apply_primitive OpVector v = if is_list v then gives (vector_of v) else Undefined) as ->
      by now destruct v.
    rewrite L, E. now apply gives_has, has_vector.
Qed.

Lemma primitive_sound n W s p v a t :
  good n W s -> has W (VPrimitive p) (Arrow a t) -> has W v a ->
  yields n W (applies s (VPrimitive p) v) t.
Proof.
  intros G P V. inv P. pose proof (pure_primitive _ _ _ _ _ _ H2 H3 V) as R.
  destruct p; try (destruct R as (r & R & T); now eapply yields_now; [apply A_Primitive, R|..]);
    simpl in H3; inv H3; destruct s.
  - apply pair_form in V as (x & y & -> & X & Y). canonical X.
    edestruct cell_has as (old & C & _); [exact G|eassumption|].
    eapply yields_now; [eapply A_Assign, C|eapply assign_good; eassumption|repeat constructor].
  - forms. eapply yields_now; [apply A_Print|exact G|repeat constructor].
Qed.
