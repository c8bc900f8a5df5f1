signature CHAR =
sig
  eqtype char
  eqtype string
  val minChar : char
  val maxChar : char
  val maxOrd : int
  val ord : char -> int
  val chr : int -> char
  val succ : char -> char
  val pred : char -> char
  val compare : char * char -> order
  val < : char * char -> bool
  val <= : char * char -> bool
  val > : char * char -> bool
  val >= : char * char -> bool
  val contains : string -> char -> bool
  val notContains : string -> char -> bool
  val isAscii : char -> bool
  val toLower : char -> char
  val toUpper : char -> char
  val isAlpha : char -> bool
  val isAlphaNum : char -> bool
  val isCntrl : char -> bool
  val isDigit : char -> bool
  val isGraph : char -> bool
  val isHexDigit : char -> bool
  val isLower : char -> bool
  val isPrint : char -> bool
  val isSpace : char -> bool
  val isPunct : char -> bool
  val isUpper : char -> bool
  val toString : char -> _string8
  val scan : (_char8, 'a) StringCvt.reader -> (char, 'a) StringCvt.reader
  val fromString : _string8 -> char option
  val toCString : char -> _string8
  val fromCString : _string8 -> char option
end

structure Char : CHAR =
struct
  type char = char
  type string = string
  val minChar = #"\000"
  val maxChar = #"\255"
  val maxOrd = 255
  val ord = _ord
  val chr = _chr
  fun succ c = _chr (_ord c + 1)
  fun pred c = _chr (_ord c - 1)
  fun compare (a : char, b) = if a < b then LESS else if a = b then EQUAL else GREATER

  fun contains s c =
    let fun go ~1 = false | go i = _sub (s, i) = c orelse go (i - 1) in go (_size s - 1) end
  fun notContains s c = not (contains s c)

  fun isAscii c = c < #"\128"
  fun isLower c = c >= #"a" andalso c <= #"z"
  fun isUpper c = c <= #"Z" andalso c >= #"A"
  fun isDigit c = c <= #"9" andalso c >= #"0"
  fun isAlpha c = if c >= #"a" then c <= #"z" else c >= #"A" andalso c <= #"Z"
  fun isAlphaNum c = isAlpha c orelse isDigit c
  fun isHexDigit c = _Scan.value c < 16
  fun isCntrl c = c < #" " orelse c = #"\127"
  fun isGraph c = c > #" " andalso c <= #"~"
  fun isPrint c = c >= #" " andalso c <= #"~"
  fun isSpace c = c <= #" " andalso (c = #" " orelse c >= #"\t" andalso c <= #"\r")
  fun isPunct c = isGraph c andalso not (isAlphaNum c)
  fun toLower c = if isUpper c then _chr (_ord c + 32) else c
  fun toUpper c = if isLower c then _chr (_ord c - 32) else c

  val toString = _Escapes.toML
  val toCString = _Escapes.toC
  val scan = _Escapes.scanML
  fun fromString s = StringCvt.scanString scan s
  fun fromCString s = StringCvt.scanString _Escapes.scanC s

  val op < : char * char -> bool = op <
  val op <= : char * char -> bool = op <=
  val op > : char * char -> bool = op >
  val op >= : char * char -> bool = op >=
end
