structure WideChar : CHAR =
struct
  type char = _char32
  type string = _string32
end

structure WideString : STRING =
struct
  type string = _string32
  type char = _char32
end
