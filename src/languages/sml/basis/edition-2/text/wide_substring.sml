structure WideSubstring : SUBSTRING =
struct
  type substring = WideCharVectorSlice.slice
  type char = _char32
  type string = _string32
end
