(* A structure has a package if it agrees with the template for some meaning of the bound names.
   Matching and packing establish that; unpacking gives the meanings to new names. *)
From Typecert Require Export Enrichment.
Local Open Scope Z_scope.

(* The meanings of type functions, by number. *)
Definition functions := Z -> tys -> ty.
Definition no_functions : functions := fun _ _ => unit_type.

(* [P] gives the parameter's arguments, and [G] the bound names. *)
Definition arguments (I : interpretation) (P G : functions) (made : slots) : functions :=
  fun i us =>
  match slot_of made i with
  | Fixed f => fn I f us
  | Flexible (Declared _ _ k _ _) => G i (trim k us)
  | Flexible _ => unit_type
  | Passed j => P j us
  end.

Definition filled (A : functions) (rho : Z -> Z -> kind -> ty) :=
  Interpretation (fun n us => match n with Parameter_ i _ => A i us | _ => unit_type end) rho.

Definition slots_in (p : package) := let (_, made) := p in made.

Definition package_ok R (I : interpretation) (P G : functions) (p : package) (s : scope) :=
  (forall i stamp j k x us, slot_of (slots_in p) i = Flexible (Declared stamp j k true x) ->
     admits_tys us = true -> admits (G i us) = true)
  /\ forall rho, valid_frees rho ->
     all (core R (filled (arguments I P G (slots_in p)) rho)) (template p) s.

Lemma same_filled I fs A :
  (forall i us, fn I (arg fs i) us = A i us) ->
  same (compose I (Arguments fs)) (filled A (freed I)).
Proof. intros H. split; auto. intros [] us; auto. apply H. Qed.

Definition with_frees (I : interpretation) rho := Interpretation (named I) rho.

Lemma near_frees used I rho : valid I -> valid_frees rho -> near 0 used I (with_frees I rho).
Proof. intros [V _] F. repeat split; auto. lia. Qed.

Lemma fn_within used I J f us :
  near 0 used I J -> within f 0 used true = true -> fn J f us = fn I f us.
Proof. apply scheme_within. Qed.

Ltac at_position i := destruct (i =? 0); auto; destruct (i mod 2 =? 1); auto.

(** * Matching *)

Lemma fills_at used fs : forall made i,
  all_fill fs made used = true -> fills (arg fs i) (slot_of made i) used = true.
Proof.
  induction fs; intros [] i H; try easy. simpl in H. unpack. cbn [arg slot_of]. at_position i.
Qed.

Lemma matched_arguments used I J fs made i us :
  all_fill fs made used = true -> near 0 used I J ->
  fn J (arg fs i) us = arguments I no_functions (fun i => fn I (arg fs i)) made i us.
Proof.
  intros F N. apply (fills_at _ _ _ i) in F. unfold arguments.
  destruct (slot_of made i) as [f|[]|]; try discriminate; cbn [fills] in F; unpack.
  - subst f. eapply fn_within; eassumption.
  - rewrite <- fn_arity by assumption. eapply fn_within; eassumption.
Qed.

Lemma match_instance R used I actual t made fs whole i :
  matches used actual (Package t made) fs -> bound_ok (core R) 0 used I actual whole ->
  all shaped t i ->
  bound_ok (core R) 0 used I (instance_of t fs) (cut i whole).
Proof. intros M B S J N. inv M. eapply enrichment_sound; eauto using shaped_instance. Qed.

Lemma match_package R used I actual p fs whole i :
  valid I -> matches used actual p fs -> bound_ok (core R) 0 used I actual whole ->
  all shaped (template p) i ->
  package_ok R I no_functions (fun i => fn I (arg fs i)) p (cut i whole).
Proof.
  destruct p as [t made]. intros V M B S. assert (F : all_fill fs made used = true) by now inv M.
  split.
  - intros n stamp j k x us E U. apply (fills_at _ _ _ n) in F. simpl in E. rewrite E in F.
    cbn [fills] in F. unpack. now apply admits_fn.
  - intros rho Q. pose proof (near_frees used _ _ V Q) as N.
    eapply all_same; [auto|apply (same_filled (with_frees I rho) fs)|].
    + intros. eapply matched_arguments; eassumption.
    + apply all_instance; auto. eapply match_instance; eassumption.
Qed.

(** * Unpacking *)

Lemma arg_generated made stamp i : arg (generated made stamp) i = renamed (slot_of made i) stamp i.
Proof.
  assert (H : forall first step j, arg (renamed_from made stamp first step) j
                                   = renamed (slot_of made j) stamp (first + step * j)).
  { induction made; intros; [reflexivity|]. cbn [renamed_from arg slot_of].
    pose proof (Z_div_mod_eq_full j 2) as D. pose proof (Z.mod_pos_bound j 2 eq_refl).
    destruct (Z.eqb_spec j 0); [f_equal; nia|]. set (q := j / 2) in *.
    destruct (Z.eqb_spec (j mod 2) 1); rewrite ?IHmade1, ?IHmade2; f_equal;
      [replace j with (2 * q + 1) by lia|replace j with (2 * q) by lia]; ring. }
  unfold generated. rewrite H. f_equal. lia.
Qed.

Lemma fixed_at used made : forall i f,
  fixed_within made used = true -> slot_of made i = Fixed f -> within f 0 used true = true.
Proof.
  induction made as [|s odd IHo even IHe]; intros i f H; [now intros [= <-]|]. cbn [slot_of].
  destruct (i =? 0); [intros ->; simpl in H; now unpack|].
  destruct s; simpl in H; unpack; destruct (i mod 2 =? 1); eauto.
Qed.

(* The new names under [stamp] have the meanings [G]. *)
Definition names_mean (J : interpretation) (stamp : Z) (made : slots) (G : functions) :=
  forall i k e x us, describes (slot_of made i) k e x = true ->
  named J (Declared stamp i k e x) us = G i us.

Lemma described s k e x :
  describes s k e x = true <-> exists stamp j, s = Flexible (Declared stamp j k e x).
Proof.
  split.
  - destruct s as [|[]|]; try easy. simpl. intros. unpack. subst. eauto.
  - intros (stamp & j & ->). simpl. now rewrite Z.eqb_refl, eqb_reflx, String.eqb_refl.
Qed.

Lemma unpack_sound R I G before p stamp a used s :
  valid I -> unpacks before p stamp a used -> package_ok R I no_functions G p s ->
  grows before used /\ exists J, near 0 before I J /\ bound_ok (core R) 0 used J a s
                                 /\ names_mean J stamp (slots_in p) G.
Proof.
  intros V U [K A]. inv U. simpl in *. split; [now apply grows_with|].
  set (J := at_stamp I stamp (fun i k e x us =>
      if describes (slot_of made i) k e x then G i us else unit_type)).
  assert (N : near 0 before I J).
  { apply near_at_stamp; auto. intros i k x us Q. destruct (describes _ _ _ _) eqn:D; auto.
    apply described in D as (? & ? & ?). eauto. }
  assert (M : names_mean J stamp made G) by (intros i k e x us D; simpl; now rewrite Z.eqb_refl, D).
  exists J. splits; auto. intros L Near. apply all_instance; auto.
  eapply all_same; [auto|apply same_sym, same_filled|apply A, Near].
  intros i us. rewrite arg_generated. unfold arguments.
  destruct (slot_of made i) as [f|[]|] eqn:S; try reflexivity; cbn [renamed].
  - eapply fn_within; eauto using fixed_at, near_trans, grows_with.
  - rewrite fn_name. destruct Near as (_ & E & _). cbn [meaning]. rewrite E by apply in_use_with.
    apply M, described. eauto.
Qed.

(** * Functor results *)

Lemma slot_passed made fs : forall i, slot_of (passed made fs) i = passed_slot (slot_of made i) fs.
Proof. induction made; intros i; auto. cbn [passed slot_of]. at_position i. Qed.

Lemma pass_package R I P G t made fs s :
  (forall j us, fn I (arg fs j) us = P j us) ->
  package_ok R I P G (Package t made) s ->
  package_ok R I no_functions G (Package t (passed made fs)) s.
Proof.
  intros E [K A]. split; simpl in *.
  - intros i stamp j k x us. rewrite slot_passed. destruct (slot_of made i) eqn:S; try easy.
    simpl. intros [= ->]. eauto.
  - intros rho V. eapply all_same; [auto| |apply (A rho V)]. split; auto. intros [] us; auto.
    simpl. unfold arguments. rewrite slot_passed. destruct (slot_of made z); simpl; auto.
Qed.

Lemma slot_for_at ns outside parameter : forall i,
  slot_of (slots_for ns outside parameter) i = slot_for (arg ns i) outside parameter.
Proof. induction ns; intros i; auto. cbn [slots_for slot_of arg]. at_position i. Qed.

Lemma declared_at used ns : forall i, all_declared ns used = true ->
  arg ns i = unit_type
  \/ exists s j k e x, arg ns i = Con (Declared s j k e x) (formals k)
                       /\ is_declared (Declared s j k e x) used = true.
Proof.
  induction ns as [|f odd IHo even IHe]; intros i H; auto. cbn [all_declared arg] in *. unpack.
  at_position i; right; destruct f as [| | |[]| |]; try easy; cbn [is_declared_name] in H; unpack;
    subst; eauto 8.
Qed.

(* [I] interprets the names outside the functor, [J] those of its parameter too, and [K] all. *)
Lemma pack_sound R I J K G outside stamp made a used ns p s (middle :=
    with_stamp outside stamp made) :
  packs outside (FormalStamp stamp) a used ns p -> grows outside middle -> grows middle used ->
  near 0 outside I J -> names_mean J stamp made G -> near 0 middle J K ->
  bound_ok (core R) 0 used K a s ->
  exists H, package_ok R I (arguments I no_functions G made) H p s.
Proof.
  intros P Outer Inner IJ M JK B. inv P. unpack. pose proof (near_valid _ _ _ _ JK) as V.
  exists (fun i => meaning K (head_name (arg ns i))). split; cbn [slots_in template].
  - intros i st j k x us. rewrite slot_for_at.
    destruct (declared_at _ _ i H) as [->|(? & ? & ? & ? & ? & -> & _)]; [easy|]. cbn [slot_for].
    destruct (negb _); [easy|]. destruct (formal_eqb _ _); [easy|]. intros [= -> -> -> -> ->].
    apply V.
  - intros rho Q. specialize (B _ (near_frees used _ _ V Q)). rewrite <- H1 in B.
    apply all_realise in B; auto. revert B. apply all_same; auto.
    apply (same_filled (with_frees K rho)). intros i us. unfold arguments at 1. rewrite slot_for_at.
    destruct (declared_at _ _ i H) as [->|(st & j & k & e & x & -> & D)]; [reflexivity|].
    rewrite fn_name. cbn [slot_for]. destruct (unused_spec outside st) as [_|U]; cbn [negb].
    + destruct (formal_eqb_spec (FormalStamp stamp) (FormalStamp st)) as [[= <-]|]; [|reflexivity].
      cbn [is_declared] in D. rewrite Inner in D by apply in_use_with. unfold middle in D.
      rewrite block_with in D. cbn [block_has] in D. unpack. cbn [meaning with_frees named].
      destruct JK as (_ & -> & _); [|apply in_use_with]. rewrite M by assumption.
      unfold arguments. now apply described in H2 as (? & ? & ->).
    + rewrite fn_name. now apply (near_trans _ _ _ _ _ _ Outer IJ JK).
Qed.
