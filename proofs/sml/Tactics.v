(* Turning the rules' boolean side conditions into propositions. *)
From Coq Require Export Bool Lia.
From Typecert Require Export Rules.

Ltac inv H := inversion H; subst; clear H.

(* Splits conjunctions and existentials, and reads off each test for equality that came out true. *)
Ltac unpack :=
  repeat match goal with
  | H : _ /\ _ |- _ => destruct H
  | H : exists _, _ |- _ => destruct H
  | H : _ && _ = true |- _ => apply andb_true_iff in H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : (_ =? _)%Z = true |- _ => apply Z.eqb_eq in H
  | H : (_ <=? _)%Z = true |- _ => apply Z.leb_le in H
  | H : String.eqb _ _ = true |- _ => apply String.eqb_eq in H
  | H : Bool.eqb _ _ = true |- _ => apply eqb_prop in H
  | H : ty_eqb _ _ = true |- _ => apply ty_eqb_sound in H
  | H : tys_eqb _ _ = true |- _ => apply tys_eqb_sound in H
  | H : kind_eqb _ _ = true |- _ => apply kind_eqb_sound in H
  | H : env_eqb _ _ = true |- _ => apply env_eqb_sound in H
  | H : entry_eqb _ _ = true |- _ => apply entry_eqb_sound in H
  | H : image_eqb _ _ = true |- _ => apply image_eqb_sound in H
  | H : label_eqb _ _ = true |- _ => apply label_eqb_sound in H
  | H : status_eqb _ _ = true |- _ => apply status_eqb_sound in H
  end.

Ltac splits := repeat match goal with |- _ /\ _ => split end.

Scheme ty_mut := Induction for ty Sort Prop
  with tys_mut := Induction for tys Sort Prop
  with row_mut := Induction for row Sort Prop.
Combined Scheme type_induction from ty_mut, tys_mut, row_mut.

(* It does not look into signatures and functors. *)
Lemma env_induction (P : env -> Prop) (Q : entry -> Prop) :
  P Empty -> (forall k e rest, Q e -> P rest -> P (Bind k e rest)) ->
  (forall a rest, P a -> P rest -> P (Opened a rest)) -> (forall t fs, P t -> P (Instance t fs)) ->
  (forall k f cons, P cons -> Q (Type_ k f cons)) -> (forall a, P a -> Q (Str a)) ->
  (forall e, match e with Type_ _ _ _ | Str _ => False | _ => True end -> Q e) ->
  (forall a, P a) /\ (forall e, Q e).
Proof.
  intros H1 H2 H3 H4 H5 H6 H7.
  assert (H : forall a, P a).
  { fix IH 1. intros [|k e rest|a rest|t fs].
    - exact H1.
    - apply H2; [|apply IH]. destruct e; try (apply H7; exact I); [apply H5|apply H6]; apply IH.
    - apply H3; apply IH.
    - apply H4, IH. }
  split; [exact H|]. destruct e; try (apply H7; exact I); auto.
Qed.
