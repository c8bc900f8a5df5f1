signature BOOL =
sig
  datatype bool = datatype bool
  val not : bool -> bool
  val toString : bool -> string
  val scan : (char, 'a) StringCvt.reader -> (bool, 'a) StringCvt.reader
  val fromString : string -> bool option
end

structure Bool : BOOL =
struct
  datatype bool = datatype bool
  val not = not
  fun toString true = "true"
    | toString false = "false"

  fun scan getc source =
    let
      fun spells (value, [], rest) = SOME (value, rest)
        | spells (value, letter :: letters, source) =
            case getc source of
              SOME (c, rest) =>
                if c = letter orelse ord c + 32 = ord letter then spells (value, letters, rest)
                else NONE
            | NONE => NONE
      val start = StringCvt.skipWS getc source
    in
      case spells (true, explode "true", start) of
        NONE => spells (false, explode "false", start)
      | found => found
    end
  fun fromString s = StringCvt.scanString scan s
end
