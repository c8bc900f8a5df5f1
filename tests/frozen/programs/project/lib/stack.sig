infixr 5 ++
signature STACK =
sig
  type item
  type stack
  type depth = int and name = string
  val empty : stack
  val ++ : item * stack -> stack
  val depth : stack -> depth
end
