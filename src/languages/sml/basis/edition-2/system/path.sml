signature OS_PATH =
sig
  exception Path
  exception InvalidArc
  val parentArc : string
  val currentArc : string
  val fromString : string -> {isAbs : bool, vol : string, arcs : string list}
  val toString : {isAbs : bool, vol : string, arcs : string list} -> string
  val validVolume : {isAbs : bool, vol : string} -> bool
  val getVolume : string -> string
  val getParent : string -> string
  val splitDirFile : string -> {dir : string, file : string}
  val joinDirFile : {dir : string, file : string} -> string
  val dir : string -> string
  val file : string -> string
  val splitBaseExt : string -> {base : string, ext : string option}
  val joinBaseExt : {base : string, ext : string option} -> string
  val base : string -> string
  val ext : string -> string option
  val mkCanonical : string -> string
  val isCanonical : string -> bool
  val mkAbsolute : {path : string, relativeTo : string} -> string
  val mkRelative : {path : string, relativeTo : string} -> string
  val isAbsolute : string -> bool
  val isRelative : string -> bool
  val isRoot : string -> bool
  val concat : string * string -> string
  val fromUnixPath : string -> string
  val toUnixPath : string -> string
end

(* OS.Path, for Unix. *)
structure _Path : OS_PATH =
struct
  val parentArc = ".."
  val currentArc = "."
  fun isAbsolute path = String.isPrefix "/" path
  fun isRelative path = not (isAbsolute path)
  fun isRoot path = path = "/"
  fun getVolume _ = ""
  fun validVolume {isAbs = _, vol} = vol = ""
  fun fromUnixPath path = path
  fun toUnixPath path = path

  fun arcsOf "" = []
    | arcsOf path =
        case String.fields (fn c => c = #"/") path of "" :: arcs => arcs | arcs => arcs
  fun valid arc = if Char.contains arc #"/" then raise InvalidArc else arc
  fun joined (isAbs, arcs) = (if isAbs then "/" else "") ^ String.concatWith "/" arcs
  fun fromString path = {isAbs = isAbsolute path, vol = "", arcs = arcsOf path}
  fun toString {isAbs = false, arcs = "" :: _, ...} = raise Path
    | toString {isAbs, vol = "", arcs} = joined (isAbs, map valid arcs)
    | toString {isAbs = _, vol = _, arcs = _} = raise Path

  fun concat (path, more) =
    if isAbsolute more then raise Path
    else if more = "" then path
    else if path = "" orelse String.isSuffix "/" path then path ^ more
    else path ^ "/" ^ more

  (* ~1 if there is none. *)
  fun lastOf (c, path) =
    let fun go i = if i < 0 orelse _sub (path, i) = c then i else go (i - 1)
    in go (_size path - 1) end
  fun splitDirFile path =
    case lastOf (#"/", path) of
      i => {dir = _slice (path, 0, if i <= 0 then i + 1 else i),
            file = String.extract (path, i + 1, NONE)}
  fun joinDirFile {dir, file} =
    if dir = "" orelse dir = "/" then dir ^ valid file else dir ^ "/" ^ valid file
  fun dir path = #dir (splitDirFile path)
  fun file path = #file (splitDirFile path)
  fun getParent "/" = "/"
    | getParent path =
        case splitDirFile path of
          {file = "", ...} => path ^ ".."
        | {file = ".", ...} => path ^ "."
        | {file = "..", ...} => path ^ "/.."
        | {dir = "", ...} => "."
        | {dir, ...} => dir

  fun splitBaseExt path =
    case lastOf (#".", path) of
      i =>
        if i > lastOf (#"/", path) + 1 andalso i < _size path - 1
        then {base = _slice (path, 0, i), ext = SOME (String.extract (path, i + 1, NONE))}
        else {base = path, ext = NONE}
  fun joinBaseExt {base, ext} = case getOpt (ext, "") of "" => base | ext => base ^ "." ^ ext
  fun base path = #base (splitBaseExt path)
  fun ext path = #ext (splitBaseExt path)

  fun canonicalArcs path =
    let
      fun add ("", arcs) = arcs
        | add (".", arcs) = arcs
        | add ("..", []) = if isAbsolute path then [] else [".."]
        | add ("..", arcs as last :: others) = if last = ".." then ".." :: arcs else others
        | add (arc, arcs) = arc :: arcs
    in
      rev (foldl add [] (arcsOf path))
    end
  fun mkCanonical path =
    case joined (isAbsolute path, canonicalArcs path) of "" => "." | canonical => canonical
  fun isCanonical path = mkCanonical path = path

  fun mkAbsolute {path, relativeTo} =
    if isRelative relativeTo then raise Path
    else if isAbsolute path then path
    else mkCanonical (concat (relativeTo, path))
  fun mkRelative {path, relativeTo} =
    let
      fun apart (to as a :: rest, from as b :: others) =
            if a = b then apart (rest, others) else (to, from)
        | apart ends = ends
    in
      if isRelative relativeTo then raise Path
      else if isRelative path then path
      else
        case apart (if path = "/" then [] else arcsOf path, canonicalArcs relativeTo) of
          ([], []) => "."
        | (to as "" :: _, []) => joined (false, "." :: to)
        | (to, from) => joined (false, map (fn _ => "..") from @ to)
    end
end
