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
  val not = not
  fun toString true = "true"
    | toString false = "false"

  fun scan getc source =
    let val start = StringCvt.skipWS getc source
    in
      case (_Scan.word ("true", getc, start), _Scan.word ("false", getc, start)) of
        (SOME rest, _) => SOME (true, rest)
      | (_, SOME rest) => SOME (false, rest)
      | _ => NONE
    end
  fun fromString s = StringCvt.scanString scan s
end
