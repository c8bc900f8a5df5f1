(* Heaps whose right spine is the shortest, so that merging along it takes logarithmic time. *)
functor LeftistHeap (Item : ORDERED) :> HEAP where type Item.t = Item.t =
struct
  structure Item = Item
  datatype heap = Leaf | Node of {rank : int, least : Item.t, left : heap, right : heap}

  val empty = Leaf

  fun rank Leaf = 0
    | rank (Node {rank, ...}) = rank

  fun node (least, a, b) =
    if rank a < rank b then node (least, b, a)
    else Node {rank = rank b + 1, least = least, left = a, right = b}

  fun merge (Leaf, heap) = heap
    | merge (heap, Leaf) = heap
    | merge (a as Node {least, left, right, ...}, b as Node other) =
        if Item.compare (least, #least other) = GREATER then merge (b, a)
        else node (least, left, merge (right, b))

  fun insert (item, heap) = merge (node (item, Leaf, Leaf), heap)

  fun takeLeast Leaf = NONE
    | takeLeast (Node {least, left, right, ...}) = SOME (least, merge (left, right))
end
