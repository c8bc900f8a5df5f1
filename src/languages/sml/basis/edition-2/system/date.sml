signature DATE =
sig
  datatype weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  datatype month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec
  type date
  exception Date
  val date : {year : int, month : month, day : int, hour : int, minute : int, second : int,
              offset : Time.time option} -> date
  val year : date -> int
  val month : date -> month
  val day : date -> int
  val hour : date -> int
  val minute : date -> int
  val second : date -> int
  val weekDay : date -> weekday
  val yearDay : date -> int
  val offset : date -> Time.time option
  val isDst : date -> bool option
  val localOffset : unit -> Time.time
  val fromTimeLocal : Time.time -> date
  val fromTimeUniv : Time.time -> date
  val toTime : date -> Time.time
  val compare : date * date -> order
  val fmt : string -> date -> string
  val toString : date -> string
  val scan : (char, 'a) StringCvt.reader -> (date, 'a) StringCvt.reader
  val fromString : string -> date option
end

(* The Gregorian calendar, for all years. A run does not know the local time zone. *)
structure Date : DATE =
struct
  (* Months count from 0, and so do the days of the week, from Monday. *)
  datatype date =
    _Date of {year : int, month : int, day : int, hour : int, minute : int, second : int,
              weekDay : int, offset : Time.time option}
  | _NoEquality of exn

  val months = [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]
  val monthNames = ["January", "February", "March", "April", "May", "June", "July", "August",
                    "September", "October", "November", "December"]
  val dayNames = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
  fun short name = _slice (name, 0, 3)
  fun indexOf (x, y :: rest) = if x = y then 0 else 1 + indexOf (x, rest)
    | indexOf _ = raise Date

  val large : int -> _large = fn n => _convert (0, n)
  val small : _large -> int = fn n => _convert (0, n) handle Overflow => raise Date

  (* The days from 1 January 1970 to the start of a month. Counting a year from March puts the leap
     day last, and the months' lengths repeat after five months of 153 days. *)
  fun daysBefore (year : _large, month) =
    let val y = if month < 2 then year - 1 else year
    in
      365 * y + y div 4 - y div 100 + y div 400 + large ((153 * ((month + 10) mod 12) + 2) div 5)
      - 719468
    end
  fun seconds (year, month, day, hour, minute, second) =
    ((daysBefore (large year, month) + large day - 1) * 24 + large hour) * 3600
    + large minute * 60 + large second

  fun ofSeconds (total, offset) =
    let
      val (days, time) = (total div 86400, small (total mod 86400))
      fun yearFrom y = if daysBefore (y, 0) > days then yearFrom (y - 1) else y
      val year = yearFrom (1971 + days * 400 div 146097)
      fun monthFrom m = if daysBefore (year, m) > days then monthFrom (m - 1) else m
      val month = monthFrom 11
    in
      _Date {year = small year, month = month, day = small (days - daysBefore (year, month)) + 1,
             hour = time div 3600, minute = time div 60 mod 60, second = time mod 60,
             weekDay = small ((days + 3) mod 7), offset = offset}
    end

  (* Whole days move from the offset to the date. *)
  fun date {year, month, day, hour, minute, second, offset} =
    let
      val spare = case offset of SOME t => _quot (Time.toSeconds t, 86400) * 86400 | NONE => 0
    in
      ofSeconds (seconds (year, indexOf (month, months), day, hour, minute, second) + spare,
                 Option.map (fn t => Time.- (t, Time.fromSeconds spare)) offset)
    end
  fun fromTimeUniv t = ofSeconds (Time.toNanoseconds t div 1000000000, SOME Time.zeroTime)
  fun clock (_Date {year, month, day, hour, minute, second, ...}) =
    seconds (year, month, day, hour, minute, second)
  fun toTime (d as _Date {offset = SOME west, ...}) = Time.+ (Time.fromSeconds (clock d), west)
    | toTime _ = _unsupported "Date.toTime"
  fun compare (a, b) =
    if clock a < clock b then LESS else if clock a = clock b then EQUAL else GREATER

  fun year (_Date d) = #year d
  fun month (_Date d) = List.nth (months, #month d)
  fun day (_Date d) = #day d
  fun hour (_Date d) = #hour d
  fun minute (_Date d) = #minute d
  fun second (_Date d) = #second d
  fun weekDay (_Date d) = List.nth ([Mon, Tue, Wed, Thu, Fri, Sat, Sun], #weekDay d)
  fun yearDay (_Date {year, month, day, ...}) =
    small (daysBefore (large year, month) - daysBefore (large year, 0)) + day - 1
  fun offset (_Date d) = #offset d
  fun isDst (_Date d) = Option.map (fn _ => false) (#offset d)

  (* As C's `strftime` in the "C" locale. *)
  fun fmt format (date as _Date d) =
    let
      fun padded (filler, width, n) = StringCvt.padLeft filler width (_Digits.signed (large n, 10))
      fun two n = padded (#"0", 2, n)
      fun week firstDay = two ((yearDay date + 7 - (#weekDay d - firstDay) mod 7) div 7)
      fun field #"A" = List.nth (dayNames, #weekDay d)
        | field #"a" = short (field #"A")
        | field #"B" = List.nth (monthNames, #month d)
        | field #"b" = short (field #"B")
        | field #"c" = fmt "%a %b " date ^ padded (#" ", 2, #day d) ^ fmt " %X %Y" date
        | field #"d" = two (#day d)
        | field #"H" = two (#hour d)
        | field #"I" = two ((#hour d + 11) mod 12 + 1)
        | field #"j" = padded (#"0", 3, yearDay date + 1)
        | field #"m" = two (#month d + 1)
        | field #"M" = two (#minute d)
        | field #"p" = if #hour d < 12 then "AM" else "PM"
        | field #"S" = two (#second d)
        | field #"U" = week 6
        | field #"w" = _Digits.digit ((#weekDay d + 1) mod 7)
        | field #"W" = week 0
        | field #"x" = fmt "%m/%d/%y" date
        | field #"X" = fmt "%H:%M:%S" date
        | field #"y" = two (#year d mod 100)
        | field #"Y" = padded (#"0", 1, #year d)
        | field #"Z" = ""
        | field c = _str c
      fun go (#"%" :: c :: rest) = field c :: go rest
        | go (c :: rest) = _str c :: go rest
        | go [] = []
    in
      concat (go (explode format))
    end
  fun toString d = fmt "%a %b %d %X %Y" d

  (* The 24 characters that `toString` gives. `Date` stands for any flaw in them. *)
  fun scan getc source =
    let
      fun read (0, chars, rest) = (implode (rev chars), rest)
        | read (n, chars, source) =
            case getc source of
              SOME (c, rest) => read (n - 1, c :: chars, rest)
            | NONE => raise Date
      val (text, rest) = read (24, [], StringCvt.skipWS getc source)
      fun named (at, names) = indexOf (_slice (text, at, 3), map short names)
      fun digit at = case _Scan.value (_sub (text, at)) of d => if d < 10 then d else raise Date
      fun two at = 10 * digit at + digit (at + 1)
    in
      if map (fn at => _sub (text, at)) [3, 7, 10, 13, 16, 19] <> explode "   :: " then NONE
      else
        SOME (_Date {weekDay = named (0, dayNames), month = named (4, monthNames),
                     day = if _sub (text, 8) = #" " then digit 9 else two 8,
                     hour = two 11, minute = two 14, second = two 17,
                     year = 100 * two 20 + two 22, offset = NONE}, rest)
    end
    handle Date => NONE
  fun fromString s = StringCvt.scanString scan s
end
