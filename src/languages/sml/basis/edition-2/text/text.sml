structure ${Wide}Text =
struct
  structure Char = ${Wide}Char
  structure String = ${Wide}String
  structure Substring = ${Wide}Substring
  structure CharVector = ${Wide}CharVector
  structure CharArray = ${Wide}CharArray
  structure CharVectorSlice = ${Wide}CharVectorSlice
  structure CharArraySlice = ${Wide}CharArraySlice
end
