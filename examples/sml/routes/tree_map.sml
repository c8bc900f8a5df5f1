(* Maps as binary search trees. *)
functor TreeMap (Key : ORDERED) :> MAP where type key = Key.t =
struct
  type key = Key.t
  datatype 'a map = Leaf | Node of 'a map * key * 'a * 'a map

  val empty = Leaf

  fun insert (Leaf, key, x) = Node (Leaf, key, x, Leaf)
    | insert (Node (left, k, y, right), key, x) =
        case Key.compare (key, k) of
          LESS => Node (insert (left, key, x), k, y, right)
        | EQUAL => Node (left, key, x, right)
        | GREATER => Node (left, k, y, insert (right, key, x))

  fun find (Leaf, _) = NONE
    | find (Node (left, k, x, right), key) =
        case Key.compare (key, k) of
          LESS => find (left, key)
        | EQUAL => SOME x
        | GREATER => find (right, key)

  fun toList Leaf = []
    | toList (Node (left, k, x, right)) = toList left @ (k, x) :: toList right
end
