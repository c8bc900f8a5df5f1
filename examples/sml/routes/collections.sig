signature ORDERED =
sig
  type t
  val compare : t * t -> order
end

signature MAP =
sig
  type key
  type 'a map
  val empty : 'a map
  val insert : 'a map * key * 'a -> 'a map
  val find : 'a map * key -> 'a option
  val toList : 'a map -> (key * 'a) list
end

signature HEAP =
sig
  structure Item : ORDERED
  type heap
  val empty : heap
  val insert : Item.t * heap -> heap
  val takeLeast : heap -> (Item.t * heap) option
end
