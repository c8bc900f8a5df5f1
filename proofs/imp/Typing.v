(** Facts about types and the typing of terms: lemma 2 of the report. *)
From Coq Require Import Ascii Lia.
From Typecert Require Import Rules Maps.

(** * Well-formed types have distinct labels *)

Lemma precedes_irreflexive s : Builtins.precedes s s = false.
Proof. induction s; cbn; [|rewrite Ascii.eqb_refl]; auto. Qed.

Lemma precedes_transitive s : forall t u,
  Builtins.precedes s t = true -> Builtins.precedes t u = true -> Builtins.precedes s u = true.
Proof.
  induction s as [|a s IH]; intros [|b t] [|c u]; cbn; try congruence.
  destruct (Ascii.eqb_spec a b), (Ascii.eqb_spec b c), (Ascii.eqb_spec a c);
    subst; try congruence; eauto; rewrite ?Z.ltb_lt; lia.
Qed.

Lemma later_labels cs : forall l m γ,
  well_formed (Object cs) -> label_before l cs = true ->
  component_of (Object cs) m = HasType γ -> Builtins.precedes l m = true.
Proof.
  induction cs as [|[k β] cs IH]; intros l m γ formed before; [discriminate|].
  rewrite component_of_cons. inversion_clear formed.
  destruct (String.eqb_spec m k) as [->|]; eauto using precedes_transitive.
Qed.

Lemma has_components_cons α l β cs :
  has_components α (components_cons (Component l β) cs) = true <->
  component_of α l = HasType β /\ has_components α cs = true.
Proof. cbn [has_components]. now rewrite Bool.andb_true_iff, found_type_eqb_eq. Qed.

(** No component of a well-formed type is hidden by an earlier one. *)
Lemma has_own_components cs : well_formed (Object cs) -> has_components (Object cs) cs = true.
Proof.
  enough (general : forall α, well_formed (Object cs) ->
    (forall l β, component_of (Object cs) l = HasType β -> component_of α l = HasType β) ->
    has_components α cs = true) by auto.
  induction cs as [|[l β] cs IH]; intros α formed included; [reflexivity|].
  inversion_clear formed. apply has_components_cons. split.
  - apply included. now rewrite component_of_cons, String.eqb_refl.
  - apply IH; [assumption|]. intros m γ found. apply included. rewrite component_of_cons.
    destruct (String.eqb_spec m l) as [->|]; [|assumption].
    apply (later_labels _ l) in found; auto. now rewrite precedes_irreflexive in found.
Qed.

Lemma component_formed α l β : well_formed α -> component_of α l = HasType β -> well_formed β.
Proof.
  induction 1 as [|m]; [discriminate|]. rewrite component_of_cons.
  destruct (String.eqb l m); [congruence|assumption].
Qed.

(** * Subtyping *)

Lemma subtype_formed α β : subtype α β -> well_formed α /\ well_formed β.
Proof. induction 1; tauto. Qed.

(** A subtype has each component of its supertype, at the same type. *)
Lemma subtype_component α β l γ :
  subtype α β -> component_of β l = HasType γ -> component_of α l = HasType γ.
Proof.
  induction 1 as [|α cs has _ _|]; auto.
  induction cs as [|[m β] cs IH]; [discriminate|]. apply has_components_cons in has as [].
  rewrite component_of_cons. destruct (String.eqb_spec l m); [congruence|auto].
Qed.

(** * Generation *)

Lemma type_formed e a α : has_type e a α -> well_formed α.
Proof. induction 1; eauto using component_formed. eapply subtype_formed; eassumption. Qed.

(** The premises of the one rule, other than subsumption, that can give [a] the type [α]. *)
Definition premises (e : environment) (a : term) (α : ty) : Prop :=
  match a with
  | Var x => type_of e x = HasType α
  | Obj ds => exists cs, α = Object cs /\ methods_typed e α ds cs
  | Select a l => exists β, has_type e a β /\ component_of β l = HasType α
  | Update a l m => exists β, has_type e a α /\ component_of α l = HasType β /\ method_typed e α m β
  | Clone a => has_type e a α
  | Let x a b => exists β, has_type e a β /\ has_type (declare e x β) b α
  end.

Lemma generation e a α : has_type e a α -> exists γ, subtype γ α /\ premises e a γ.
Proof.
  intro typing. pose proof (Sub_Refl _ (type_formed _ _ _ typing)) as same.
  induction typing; try solve [eexists; split; [exact same|cbn [premises]; eauto]].
  destruct IHtyping as (γ & ? & ?); eauto using Sub_Refl, Sub_Trans, type_formed.
Qed.

(** * Bound weakening *)

Inductive free (x : string) : term -> Prop :=
  | free_var : free x (Var x)
  | free_first l m ds : free_method x m -> free x (Obj (definitions_cons (Define l m) ds))
  | free_rest d ds : free x (Obj ds) -> free x (Obj (definitions_cons d ds))
  | free_select a l : free x a -> free x (Select a l)
  | free_updated a l m : free x a -> free x (Update a l m)
  | free_update a l m : free_method x m -> free x (Update a l m)
  | free_clone a : free x a -> free x (Clone a)
  | free_bound y a b : free x a -> free x (Let y a b)
  | free_body y a b : x <> y -> free x b -> free x (Let y a b)
with free_method (x : string) : method -> Prop :=
  | free_sigma y note b : x <> y -> free x b -> free_method x (Sigma y note b).

Lemma closed_free xs a x : closed xs a -> free x a -> has_name xs x = true.
Proof.
  assert (outer : forall xs y, x <> y -> has_name (add_name xs y) x = true -> has_name xs x = true).
  { intros ? y. rewrite has_add_name. now destruct (String.eqb_spec x y). }
  induction 1; inversion 1; subst; eauto.
  all: match goal with H : free_method _ _ |- _ => inversion_clear H; eauto end.
Qed.

(** On the variables of [P], the types of [e'] are those of [e] or smaller. *)
Definition refines (P : string -> Prop) (e' e : environment) : Prop :=
  forall x α, P x -> type_of e x = HasType α ->
  exists α', type_of e' x = HasType α' /\ (α' = α \/ subtype α' α).

Lemma refines_declare (P Q : string -> Prop) e' e x α' α :
  refines P e' e -> α' = α \/ subtype α' α -> (forall y, y <> x -> Q y -> P y) ->
  refines Q (declare e' x α') (declare e x α).
Proof.
  intros outer smaller within y β needed. rewrite !type_of_declare.
  destruct (String.eqb_spec y x); [injection 1 as <-|]; eauto.
Qed.

Lemma refines_part (P Q : string -> Prop) e' e :
  refines P e' e -> (forall x, Q x -> P x) -> refines Q e' e.
Proof. unfold refines. auto. Qed.

Scheme has_type_mutual := Minimality for has_type Sort Prop
  with method_typed_mutual := Minimality for method_typed Sort Prop
  with methods_typed_mutual := Minimality for methods_typed Sort Prop.

(** Typing depends only on the free variables, and survives making their types smaller. *)
Lemma refinement e a α :
  has_type e a α -> forall e', refines (fun x => free x a) e' e -> has_type e' a α.
Proof.
  revert e a α.
  apply (has_type_mutual
    (fun e a α => forall e', refines (fun x => free x a) e' e -> has_type e' a α)
    (fun e α m β => forall e', refines (fun x => free_method x m) e' e -> method_typed e' α m β)
    (fun e α ds cs => forall e', refines (fun x => free x (Obj ds)) e' e ->
                                 methods_typed e' α ds cs)).
  2: { intros e x α declared formed e' refined.
       destruct (refined x α (free_var x) declared) as (α' & ? & [->|smaller]).
       - now apply Val_Var.
       - apply Val_Sub with α'; [apply Val_Var|]; auto. now apply subtype_formed in smaller. }
  all: intros.
  all: [> eapply Val_Sub | apply Val_Obj | eapply Val_Select | eapply Val_Update | apply Val_Clone
       | eapply Val_Let | apply Val_Method | apply Val_Methods_Nil | apply Val_Methods_Cons ].
  all: try match goal with IH : forall _, refines _ _ _ -> _ |- _ => apply IH end; try eassumption.
  all: first [ eapply refines_declare; [eassumption|now left|] | eapply refines_part; [eassumption|] ].
  all: cbn beta; eauto using free, free_method.
Qed.

Corollary bound_weakening e x α' α b β :
  has_type (declare e x α) b β -> subtype α' α -> has_type (declare e x α') b β.
Proof.
  intros typing smaller. apply (refinement _ _ _ typing).
  apply refines_declare with (P := fun _ => True); auto. intros y γ _ ?. eauto.
Qed.

Lemma free_declared y e a α : has_type e a α -> free y a -> type_of e y <> NoType.
Proof.
  assert (outer : forall e x α,
    y <> x -> type_of (declare e x α) y <> NoType -> type_of e y <> NoType).
  { intros ? x ?. rewrite type_of_declare. now destruct (String.eqb_spec y x). }
  revert e a α.
  apply (has_type_mutual
    (fun e a _ => free y a -> type_of e y <> NoType)
    (fun e _ m _ => free_method y m -> type_of e y <> NoType)
    (fun e _ ds _ => free y (Obj ds) -> type_of e y <> NoType)); intros; auto.
  all: match goal with
       | H : free _ _ |- _ => inversion H
       | H : free_method _ _ |- _ => inversion H
       end; subst; eauto; congruence.
Qed.
