(* Compiles a project with Poly/ML, scoping names as its build files do. Written by typecert. *)
structure TypecertLoader =
struct
  datatype dec =
      Use of string
    | Source of string
    | Hide of dec list * dec list
    | Name of string * dec list
    | Open of string
    | Rename of string * (string * string) list
    | Define of string * dec list
    | Import of string

  local
    structure N = PolyML.NameSpace

    (* A basis lists its bindings, the latest first, each under a name space and a name. *)
    datatype entry =
        Value of N.Values.value
      | Type of N.TypeConstrs.typeConstr
      | Fixity of N.Infixes.fixity
      | Structure of N.Structures.structureVal
      | Signature of N.Signatures.signatureVal
      | Functor of N.Functors.functorVal
      | Basis of basis
    withtype basis = ((string * string) * entry) list

    val global = PolyML.globalNameSpace

    fun all space wrap list = map (fn (name, x) => ((space, name), wrap x)) (list ())
    val library =
      all "val" Value (#allVal global) @ all "type" Type (#allType global)
      @ all "infix" Fixity (#allFix global) @ all "structure" Structure (#allStruct global)
      @ all "signature" Signature (#allSig global) @ all "functor" Functor (#allFunct global)

    fun enter ((_, name), Value x) = #enterVal global (name, x)
      | enter ((_, name), Type x) = #enterType global (name, x)
      | enter ((_, name), Fixity x) = #enterFix global (name, x)
      | enter ((_, name), Structure x) = #enterStruct global (name, x)
      | enter ((_, name), Signature x) = #enterSig global (name, x)
      | enter ((_, name), Functor x) = #enterFunct global (name, x)
      | enter (_, Basis _) = ()

    fun table (basis : basis) =
      let val bindings = HashArray.hash 256
          fun add (binding as ((space, name), _)) =
            HashArray.update (bindings, space ^ " " ^ name, binding)
      in app add (rev basis); bindings end
    fun distinct basis = HashArray.fold (fn (_, binding, rest) => binding :: rest) [] (table basis)

    fun find (basis : basis) (key as (space, name)) =
      case List.find (fn (other, _) => other = key) basis of
        SOME (_, entry) => entry
      | NONE => raise Fail ("Poly/ML has no " ^ space ^ " " ^ name)

    fun compile visible path =
      let
        val bindings = table visible
        val bound = ref []
        fun get space unwrap name =
          Option.mapPartial (unwrap o #2) (HashArray.sub (bindings, space ^ " " ^ name))
        fun put space wrap (name, x) =
          (bound := ((space, name), wrap x) :: !bound;
           HashArray.update (bindings, space ^ " " ^ name, hd (!bound)))
        fun none () = []
        val scope =
          {lookupVal = get "val" (fn Value x => SOME x | _ => NONE),
           lookupType = get "type" (fn Type x => SOME x | _ => NONE),
           lookupFix = get "infix" (fn Fixity x => SOME x | _ => NONE),
           lookupStruct = get "structure" (fn Structure x => SOME x | _ => NONE),
           lookupSig = get "signature" (fn Signature x => SOME x | _ => NONE),
           lookupFunct = get "functor" (fn Functor x => SOME x | _ => NONE),
           enterVal = put "val" Value, enterType = put "type" Type, enterFix = put "infix" Fixity,
           enterStruct = put "structure" Structure, enterSig = put "signature" Signature,
           enterFunct = put "functor" Functor,
           allVal = none, allType = none, allFix = none, allStruct = none, allSig = none,
           allFunct = none}
        val file = TextIO.openIn path
        val line = ref 1
        fun next () =
          case TextIO.input1 file of
            SOME #"\n" => (line := !line + 1; SOME #"\n")
          | other => other
        val options =
          let open PolyML.Compiler
          in [CPNameSpace scope, CPFileName path, CPLineNo (fn () => FixedInt.fromInt (!line))] end
      in
        while not (TextIO.endOfStream file) do PolyML.compiler (next, options) ();
        TextIO.closeIn file;
        !bound
      end

    val units : basis HashArray.hash = HashArray.hash 64

    fun declare _ (Use path) = (PolyML.use path; [])
      | declare visible (Source path) = compile visible path
      | declare visible (Hide (hidden, body)) = sequence (sequence visible hidden @ visible) body
      | declare visible (Name (name, body)) = [(("basis", name), Basis (sequence visible body))]
      | declare visible (Open name) =
          (case find visible ("basis", name) of Basis basis => basis | _ => [])
      | declare visible (Rename (space, pairs)) =
          map (fn (new, old) => ((space, new), find visible (space, old))) pairs
      | declare _ (Define (name, body)) =
          let val basis = distinct (sequence [] body)
          in HashArray.update (units, name, basis); basis end
      | declare _ (Import name) = getOpt (HashArray.sub (units, name), library)
    and sequence visible decs =
      foldl (fn (dec, bound) => declare (bound @ visible) dec @ bound) [] decs
  in
    (* The folder is the one in which typecert looked for the files of `use`. *)
    fun load folder decs =
      let val start = OS.FileSys.getDir ()
      in
        OS.FileSys.chDir folder;
        app (fn dec => app enter (rev (declare [] dec))) decs;
        OS.FileSys.chDir start
      end
  end
end;
