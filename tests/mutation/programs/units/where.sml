signature HAS = sig structure A : sig type t end end
structure Given = struct type t = int end
structure Has : HAS where A = Given = struct structure A = Given end
