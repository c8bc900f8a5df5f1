(* At run time each type name and each type variable stands for a type. An interpretation says for
   which. A typing derivation is never rewritten; only its interpretation changes. *)
From Typecert Require Export Lookups.
Local Open Scope Z_scope.

Record interpretation := Interpretation {
  named : tyname -> tys -> ty;
  freed : Z -> Z -> kind -> ty }.

(* Types for the bound variables of a scheme or a type function. *)
Definition valuation := Z -> kind -> ty.

Definition meaning (I : interpretation) (n : tyname) (us : tys) :=
  match n with Declared _ _ _ _ _ | Parameter_ _ _ => named I n us | _ => Con n us end.

Fixpoint den (I : interpretation) (B : valuation) (t : ty) : ty :=
  match t with
  | Free l i k => freed I l i k
  | Bound i k => B i k
  | Undetermined _ _ => t
  | Con n ts => meaning I n (den_tys I B ts)
  | Arrow a b => Arrow (den I B a) (den I B b)
  | Record r => Record (den_row I B r)
  end
with den_tys I B (ts : tys) : tys :=
  match ts with NoTys => NoTys | Tys t rest => Tys (den I B t) (den_tys I B rest) end
with den_row I B (r : row) : row :=
  match r with NoRow => NoRow | Row l t rest => Row l (den I B t) (den_row I B rest) end.

Definition kinded (B : valuation) := forall i k, fits (B i k) k = true.

Definition defaults : valuation :=
  fun _ k => scalar_type (match k with Reals => RealType 64 | _ => IntType 0 end).

(* The meaning of a type that is not a scheme. *)
Notation mono I := (den I defaults).

Definition at_args (ts : args) : valuation := fun i _ => arg ts i.

(* The meaning of a type function. *)
Definition fn (I : interpretation) (f : ty) (us : tys) := den I (at_args (args_of us)) f.

Definition valid_frees (rho : Z -> Z -> kind -> ty) := forall l i, admits (rho l i Eq) = true.

(* What claims equality has it. *)
Definition valid (I : interpretation) :=
  (forall s i k x us, admits_tys us = true -> admits (named I (Declared s i k true x) us) = true)
  /\ valid_frees (freed I).

(* Each name stands for itself. *)
Definition literal := Interpretation Con Free.

Lemma valid_literal : valid literal.
Proof. now split. Qed.

Lemma kinded_defaults : kinded defaults.
Proof. now intros i []. Qed.
Global Hint Resolve valid_literal kinded_defaults : core.

(** * Equal interpretations *)

Definition same (I J : interpretation) :=
  (forall n us, meaning I n us = meaning J n us) /\ (forall l i k, freed I l i k = freed J l i k).

Lemma same_sym I J : same I J -> same J I.
Proof. intros [N F]. split; auto. Qed.

Lemma den_same I J B C t : same I J -> (forall i k, B i k = C i k) -> den I B t = den J C t.
Proof.
  intros [N F] V. revert t.
  apply (type_induction (fun t => den I B t = den J C t) (fun t => den_tys I B t = den_tys J C t)
                        (fun t => den_row I B t = den_row J C t));
    simpl; intros; rewrite ?N; auto; congruence.
Qed.

(** * Instances *)

Fixpoint den_args I B (ts : args) :=
  match ts with
  | NoArgs => NoArgs
  | Args t odd even => Args (den I B t) (den_args I B odd) (den_args I B even)
  end.

Ltac by_position ts :=
  induction ts; intros; simpl; auto; destruct (_ =? 0); auto; destruct (_ mod 2 =? 1); auto.

Lemma arg_den I B ts : forall i, arg (den_args I B ts) i = den I B (arg ts i).
Proof. by_position ts. Qed.

Lemma arg_realise phi ts : forall i, arg (realise_args ts phi) i = realise (arg ts i) phi.
Proof. by_position ts. Qed.

Lemma den_instance I B ts t : den I B (instance t ts) = den I (at_args (den_args I B ts)) t.
Proof.
  set (C := at_args (den_args I B ts)). revert t.
  apply (type_induction (fun t => den I B (instance t ts) = den I C t)
                        (fun t => den_tys I B (instance_tys t ts) = den_tys I C t)
                        (fun t => den_row I B (instance_row t ts) = den_row I C t));
    simpl; intros; try congruence.
  symmetry. apply arg_den.
Qed.

Lemma den_args_of I B ts : den_args I B (args_of ts) = args_of (den_tys I B ts).
Proof.
  induction ts as [|t rest IH]; simpl; auto. rewrite <- IH. clear.
  revert t. induction (args_of rest); intros; simpl; congruence.
Qed.

Lemma den_apply I B f ts : den I B (apply_function f ts) = fn I f (den_tys I B ts).
Proof. unfold apply_function, fn. now rewrite den_instance, den_args_of. Qed.

(* The first [k] arguments. *)
Definition trim (k : Z) (us : tys) := instance_tys (formals k) (args_of us).

Lemma formals_induction (P : tys -> Prop) :
  P NoTys -> (forall i rest, P rest -> P (Tys (Bound i Any) rest)) -> forall k, P (formals k).
Proof.
  intros N C k. unfold formals. destruct (k =? 0); auto.
  generalize enough 0 k NoTys N. clear k.
  induction t; intros i k rest H; simpl; auto. destruct (k <=? i), (k =? i + 1); auto.
Qed.
Global Opaque formals.

Lemma den_formals I us k : den_tys I (at_args (args_of us)) (formals k) = trim k us.
Proof. unfold trim. apply formals_induction with (k := k); simpl; intros; now rewrite ?H. Qed.

Lemma fn_name I n k us : fn I (Con n (formals k)) us = meaning I n (trim k us).
Proof. unfold fn. simpl. now rewrite den_formals. Qed.

Lemma fn_arity I f k us : has_arity f k = true -> fn I f us = fn I f (trim k us).
Proof.
  unfold has_arity. intros H. unpack. unfold fn at 1. rewrite <- H at 1.
  now rewrite den_apply, den_formals.
Qed.

(** * Equality and kinds *)

Lemma admits_meaning I n us ts :
  valid I -> admits (Con n ts) = true -> (admits_tys ts = true -> admits_tys us = true) ->
  admits (meaning I n us) = true.
Proof.
  intros [V _] H A.
  assert (admits (Con n us) = true).
  { simpl in *. destruct (equality_of n); simpl in *; auto. }
  destruct n as [| | | | | | | |s i k [] x| |]; simpl in *; auto; discriminate.
Qed.

Lemma admits_den I B t : valid I -> kinded B -> admits t = true -> admits (den I B t) = true.
Proof.
  intros V K. revert t.
  apply (type_induction (fun t => admits t = true -> admits (den I B t) = true)
                        (fun t => admits_tys t = true -> admits_tys (den_tys I B t) = true)
                        (fun t => admits_row t = true -> admits_row (den_row I B t) = true));
    try (intros; eapply admits_meaning; eassumption);
    simpl; intros; unpack; subst; auto with bool.
  - apply V.
  - specialize (K z Eq). now destruct (B z Eq) as [| | |[] []| |].
Qed.

Lemma fits_any t : fits t Any = true.
Proof. now destruct t as [| | |[] []| |]. Qed.

Lemma fits_eq t : fits t Eq = admits t.
Proof. now destruct t as [| | |[] []| |]. Qed.

Lemma fits_scalar t k :
  fits t k = true -> k <> Any -> k <> Eq -> exists s, t = scalar_type s /\ is_in s k = true.
Proof.
  intros H A E. destruct k; try congruence;
    destruct t as [| | |[] []| |]; try discriminate; eexists; (split; [reflexivity|exact H]).
Qed.

Lemma fits_den I B t k : valid I -> kinded B -> fits t k = true -> fits (den I B t) k = true.
Proof.
  intros V K H. destruct k; rewrite ?fits_any, ?fits_eq in *; auto using admits_den;
    destruct (fits_scalar _ _ H) as (s & -> & _); easy.
Qed.

Lemma admits_arg us i : admits_tys us = true -> admits (arg (args_of us) i) = true.
Proof.
  set (every := fix every ts :=
         match ts with NoArgs => True | Args t a b => admits t = true /\ every a /\ every b end).
  intros H. assert (A : every (args_of us)).
  { induction us as [|t rest IH]; simpl in *; unpack; auto.
    specialize (IH H0). clear H0. revert t H. induction (args_of rest); simpl in *; intuition. }
  revert i A. generalize (args_of us). intros ts.
  induction ts; intros; simpl in *; unpack; auto.
  destruct (_ =? 0); auto. destruct (_ mod 2 =? 1); auto.
Qed.

Lemma admits_fn I f us :
  valid I -> admits (instance f NoArgs) = true -> admits_tys us = true -> admits (fn I f us) = true.
Proof.
  intros V H U. unfold fn. set (B := at_args (args_of us)). revert f H.
  apply (type_induction
    (fun t => admits (instance t NoArgs) = true -> admits (den I B t) = true)
    (fun t => admits_tys (instance_tys t NoArgs) = true -> admits_tys (den_tys I B t) = true)
    (fun t => admits_row (instance_row t NoArgs) = true -> admits_row (den_row I B t) = true));
    try (intros n ts IH H; eapply admits_meaning; [exact V|exact H|exact IH]);
    simpl; intros; unpack; subst; auto with bool.
  - apply V.
  - now apply admits_arg.
Qed.

(* An instance that respects the kinds is one of the scheme's meanings. *)
Lemma respectful_instance I B s ts :
  valid I -> kinded B -> respects s ts = true ->
  exists C, kinded C /\ den I B (instance s ts) = den I C s.
Proof.
  intros V K R.
  set (C := fun i k => if fits (den I B (arg ts i)) k then den I B (arg ts i) else defaults i k).
  exists C. split.
  - intros i k. unfold C. destruct (fits (den I B (arg ts i)) k) eqn:F; auto using kinded_defaults.
  - revert s R.
    apply (type_induction
      (fun t => respects t ts = true -> den I B (instance t ts) = den I C t)
      (fun t => respects_tys t ts = true -> den_tys I B (instance_tys t ts) = den_tys I C t)
      (fun t => respects_row t ts = true -> den_row I B (instance_row t ts) = den_row I C t));
      simpl; intros; unpack; try (f_equal; now auto).
    unfold C. now rewrite fits_den.
Qed.

Lemma generalises_den I B s t :
  valid I -> kinded B -> generalises s t = true -> exists C, kinded C /\ den I B t = den I C s.
Proof.
  unfold generalises, instantiates. intros V K H. apply orb_true_iff in H as [H|H]; unpack.
  - subst. eauto.
  - rewrite <- H. now apply respectful_instance.
Qed.

(** * Realisations *)

Definition unit_type := Record NoRow.

Definition compose (I : interpretation) (phi : realisation) :=
  Interpretation
    (fun n us =>
       match n, phi with
       | Declared _ _ _ _ _, Maps found =>
           match image_of found n with Image f => fn I f us | NoImage => named I n us end
       | Declared s i k e x, Hides old new made =>
           if (s =? old) && ty_eqb (renamed (slot_of made i) old i)
                                   (Con (Declared old i k e x) (formals k))
           then named I (Declared new i k false x) us else named I n us
       | Declared _ _ _ _ _, Arguments _ => unit_type
       | Parameter_ i _, Arguments fs => fn I (arg fs i) us
       | _, _ => named I n us
       end)
    (freed I).

Lemma den_realise I B phi t : den I B (realise t phi) = den (compose I phi) B t.
Proof.
  revert t.
  apply (type_induction (fun t => den I B (realise t phi) = den (compose I phi) B t)
                        (fun t => den_tys I B (realise_tys t phi) = den_tys (compose I phi) B t)
                        (fun t => den_row I B (realise_row t phi) = den_row (compose I phi) B t));
    try (simpl; intros; congruence).
  intros n ts IH.
  change (den I B (realise_name n phi (realise_tys ts phi))
          = meaning (compose I phi) n (den_tys (compose I phi) B ts)).
  rewrite <- IH. destruct n, phi; try reflexivity; cbn [realise_name meaning compose named].
  - destruct (image_of _ _); [reflexivity|apply den_apply].
  - now destruct (_ && _).
  - apply den_apply.
Qed.

Lemma same_compose I J phi : same I J -> same (compose I phi) (compose J phi).
Proof.
  intros S. assert (F : forall f us, fn I f us = fn J f us) by (intros; now apply den_same).
  destruct S as [N R]. split; auto. intros n us. pose proof (N n us) as H.
  destruct n, phi; cbn [meaning compose named] in *; auto.
  - destruct (image_of _ _); auto.
  - destruct (_ && _); auto. apply (N (Declared _ _ _ _ _)).
Qed.

Lemma same_realised_arguments I fs phi :
  same (compose I (Arguments (realise_args fs phi))) (compose (compose I phi) (Arguments fs)).
Proof.
  split; auto. intros [] us; auto. cbn [meaning compose named]. unfold fn at 1.
  now rewrite arg_realise, den_realise.
Qed.

(** * Interpretations that a context cannot tell apart *)

Definition near (level : Z) (used : stamps) (I J : interpretation) :=
  valid J
  /\ (forall s i k e x us, in_use used s ->
        named J (Declared s i k e x) us = named I (Declared s i k e x) us)
  /\ (forall l i k, 1 <= l <= level -> freed J l i k = freed I l i k).

Lemma near_refl level used I : valid I -> near level used I I.
Proof. now split. Qed.

Lemma near_valid level used I J : near level used I J -> valid J.
Proof. now intros []. Qed.

Lemma near_trans level before used I J K :
  grows before used -> near level before I J -> near level used J K -> near level before I K.
Proof.
  intros G (_ & N & F) (V & M & H). split; [exact V|]. split; intros.
  - rewrite M; eauto using grows_in_use.
  - rewrite H; auto.
Qed.

Lemma near_level level lower used I J :
  lower <= level -> near level used I J -> near lower used I J.
Proof. intros L (V & N & F). split; [exact V|]. split; auto. intros. apply F. lia. Qed.
Global Hint Resolve near_refl near_valid grows_refl : core.

Lemma declared_in_use s i k e x used :
  is_declared (Declared s i k e x) used = true -> in_use used s.
Proof. unfold in_use. simpl. now destruct (block_at used s s). Qed.

Lemma den_within level used I J bound B C t :
  near level used I J -> (bound = true -> B = C) ->
  within t level used bound = true -> den J B t = den I C t.
Proof.
  intros (_ & N & F) E. revert t.
  apply (type_induction (fun t => within t level used bound = true -> den J B t = den I C t)
    (fun t => within_tys t level used bound = true -> den_tys J B t = den_tys I C t)
    (fun t => within_row t level used bound = true -> den_row J B t = den_row I C t));
    simpl; intros; unpack; try (f_equal; now auto).
  - apply F. lia.
  - now rewrite E.
  - rewrite H by assumption. destruct t; try easy. apply N. eapply declared_in_use; eassumption.
Qed.

Lemma mono_within level used I J B t :
  near level used I J -> within t level used false = true -> den J B t = mono I t.
Proof. intros N. now apply den_within. Qed.

Lemma scheme_within level used I J B t :
  near level used I J -> within t level used true = true -> den J B t = den I B t.
Proof. intros N. now apply den_within. Qed.

(** * Generalisation *)

Definition at_level (I : interpretation) (level : Z) (B : valuation) :=
  Interpretation (named I) (fun l i k => if l =? level then B i k else freed I l i k).

Lemma den_generalise I level B t : den I B (generalise t level) = den (at_level I level B) B t.
Proof.
  set (J := at_level I level B). revert t.
  apply (type_induction (fun t => den I B (generalise t level) = den J B t)
                        (fun t => den_tys I B (generalise_tys t level) = den_tys J B t)
                        (fun t => den_row I B (generalise_row t level) = den_row J B t));
    simpl; intros; try congruence.
  - now destruct (_ =? _).
  - rewrite H. now destruct t.
Qed.

Lemma near_at_level level used I J B :
  kinded B -> near (level - 1) used I J -> near (level - 1) used I (at_level J level B).
Proof.
  intros K ([V R] & N & F). repeat split; auto; simpl.
  - intros l i. destruct (l =? level); auto. rewrite <- fits_eq. apply K.
  - intros l i k L. destruct (Z.eqb_spec l level); [lia|auto].
Qed.

(** * New names *)

Definition at_stamp (I : interpretation) (stamp : Z) (f : Z -> Z -> bool -> string -> tys -> ty) :=
  Interpretation
    (fun n us => match n with
                 | Declared s i k e x => if s =? stamp then f i k e x us else named I n us
                 | _ => named I n us
                 end)
    (freed I).

Lemma near_at_stamp level used I stamp f :
  valid I -> is_unused used stamp = true ->
  (forall i k x us, admits_tys us = true -> admits (f i k true x us) = true) ->
  near level used I (at_stamp I stamp f).
Proof.
  intros [V R] U A. repeat split; auto; simpl; intros s **; destruct (Z.eqb_spec s stamp); auto.
  edestruct unused_differs; eauto.
Qed.
