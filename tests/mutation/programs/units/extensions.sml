structure Given = struct type t = int end
fun small (0 | 1) = true | small _ = false
val #[first, _] = #[1, 2]
val _ = #[raise Div] handle Div => #[1]
