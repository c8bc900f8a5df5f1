"""Programs of a given size for the benchmarks."""

# One block of 60 lines. `@` becomes the block's number and `^` the previous block's. It ends
# with a semicolon, because Poly/ML is many times slower on one long top-level unit.
SML_BLOCK = """\
datatype 'a tree@ = Leaf@ | Node@ of 'a tree@ * string * 'a * 'a tree@
type account@ = {owner : string, balance : int, history : int list}
exception Missing@ of string
fun insert@ (Leaf@, k, v) = Node@ (Leaf@, k, v, Leaf@)
  | insert@ (Node@ (l, k', v', r), k, v) =
      if k < k' then Node@ (insert@ (l, k, v), k', v', r)
      else if k > k' then Node@ (l, k', v', insert@ (r, k, v))
      else Node@ (l, k, v, r)
fun find@ Leaf@ k = raise Missing@ k
  | find@ (Node@ (l, k', v, r)) k =
      case String.compare (k, k') of
          LESS => find@ l k
        | GREATER => find@ r k
        | EQUAL => v
fun fold@ f acc Leaf@ = acc
  | fold@ f acc (Node@ (l, k, v, r)) =
      fold@ f (f (k, v, fold@ f acc l)) r
val counter@ = ref @
fun tick@ () =
  let val n = !counter@
  in counter@ := n + 1; n end
fun deposit@ ({owner, balance, history} : account@) amount =
  {owner = owner,
   balance = balance + amount,
   history = amount :: history}
fun describe@ (a : account@) =
  #owner a ^^ ": " ^^ Int.toString (#balance a)
datatype shape@ =
    Circle@ of int
  | Box@ of {width : int, height : int}
  | Group@ of shape@ list
fun area@ (Circle@ r) = 3 * r * r
  | area@ (Box@ {width, height}) = width * height
  | area@ (Group@ shapes) = foldl (fn (s, sum) => sum + area@ s) 0 shapes
fun merge@ less ([], ys) = ys
  | merge@ less (xs, []) = xs
  | merge@ less (x :: xs, y :: ys) =
      if less (y, x) then y :: merge@ less (x :: xs, ys)
      else x :: merge@ less (xs, y :: ys)
fun split@ (a :: b :: rest) =
      let val (xs, ys) = split@ rest
      in (a :: xs, b :: ys) end
  | split@ short = (short, [])
fun sort@ less [] = []
  | sort@ less [x] = [x]
  | sort@ less items =
      let val (xs, ys) = split@ items
      in merge@ less (sort@ less xs, sort@ less ys) end
fun lookup@ key pairs =
  Option.map (fn (_, v) => v) (List.find (fn (k, _) => k = key) pairs)
structure Bank@ = struct
  val accounts : account@ tree@ ref = ref Leaf@
  fun enrol name = accounts := insert@ (!accounts, name, {owner = name, balance = 0, history = []})
  fun pay name amount =
    accounts := insert@ (!accounts, name, deposit@ (find@ (!accounts) name) amount)
    handle Missing@ _ => (enrol name; pay name amount)
  fun total () = fold@ (fn (_, a : account@, sum) => sum + #balance a) 0 (!accounts)
end
fun report@ () = (Bank@.pay "ada" (tick^ ()); map describe@ [] @@ [Int.toString (Bank@.total ())])
val check@ = area@ (Group@ [Circle@ 2, Box@ {width = tick^ (), height = 3}]);
"""


def sml_declarations(lines: int) -> str:
    """Many top-level names, datatypes, records, polymorphic functions and references."""
    blocks = []
    for n in range(lines // 60):
        text = SML_BLOCK.replace("^^", "\1").replace("@@", "\2")
        text = text.replace("@", str(n)).replace("^", str(max(n - 1, 0)))
        blocks.append(text.replace("\1", "^").replace("\2", "@"))
    return "".join(blocks)


def sml_run(rounds: int) -> str:
    """Sorting, searching and bookkeeping in references; about 11,000 steps a round."""
    return sml_declarations(60) + f"""\
fun numbers 0 _ = [] | numbers n x = x :: numbers (n - 1) ((x * 1103 + 12345) mod 65536)
fun rounds 0 = ()
  | rounds n =
      (Bank0.pay (Int.toString (n mod 50)) (hd (sort0 op < (numbers 20 n))); rounds (n - 1))
val total = (rounds {rounds}; Bank0.total ())
"""


def sml_lets(depth: int) -> str:
    lets = "".join(f"let val x{i + 1} = (fn y => y) x{i} + x0 in\n" for i in range(depth))
    return f"val it = let val x0 = 1 in\n{lets}x{depth}\n" + "end\n" * (depth + 1)


def sml_store(cells: int) -> str:
    return f"val cells = List.tabulate ({cells}, fn i => ref (i, [i]))\n"


def sml_structures(count: int) -> str:
    head = "signature S = sig type t val x : t end\n"
    body = "structure A{0} :> S = struct type t = int val x = {0} end\n"
    return head + "".join(map(body.format, range(count)))


def sml_signature(count: int) -> str:
    specs = "".join(f"val f{i} : int -> int\n" for i in range(count))
    functions = "".join(f"fun f{i} x = x + {i}\n" for i in range(count))
    return f"structure A :> sig\n{specs}end = struct\n{functions}end\n"


def sml_group(count: int) -> str:
    """One group of mutually recursive functions, each of which is called."""
    functions = "".join(f"and f{i + 1} x = f{i} x\n" for i in range(count))
    return f"fun f0 x = x + 1\n{functions}val it = f{count} 0\n"


def sml_sharing(count: int) -> str:
    """Substructures of 100 values each, chained by `sharing`."""
    values = "".join(f"val f{i} : t -> t\n" for i in range(100))
    parts = "".join(f"structure A{i} : S\n" for i in range(count))
    chain = "".join(f"sharing A{i} = A{i + 1}\n" for i in range(count - 1))
    return f"signature S = sig type t\n{values}end\nsignature T = sig\n{parts}{chain}end\n"


def sml_refinements(count: int) -> str:
    specs = "".join(f"type t{i} val x{i} : t{i}\n" for i in range(count))
    clauses = "".join(f"where type t{i} = int\n" for i in range(count))
    return f"signature S = sig\n{specs}end\nsignature T = S\n{clauses}"


def sml_opens(count: int) -> str:
    """A structure with this many members, opened as many times."""
    members = "".join(f"val x{i} = {i}\n" for i in range(count))
    uses = "".join(f"local open A in val y{i} = x{i} end\n" for i in range(count))
    return f"structure A = struct\n{members}end\n{uses}"


def sml_tuple(count: int) -> str:
    """A function with a type variable for each component of its result."""
    return "fun f _ = (" + ", ".join(["[]"] * count) + ")\n"


def sml_passes(count: int) -> str:
    """A compiler's shape: each pass is a functor over one large signature, which it re-exports."""
    parts = range(20)
    operations = "".join(f"val f{i} : t * int -> t list\n" for i in range(50))
    functions = "".join(f"fun f{i} (x : t, _ : int) = [x]\n" for i in range(50))
    text = f"signature PART = sig type t\n{operations}end\n"
    text += "signature IR = sig\n" + "".join(f"structure P{i} : PART\n" for i in parts) + "end\n"
    text += f"functor Part () :> PART = struct type t = int\n{functions}end\n"
    text += "structure Ir0 = struct\n" + "".join(f"structure P{i} = Part ()\n" for i in parts) + "end\n"
    for n in range(count):
        text += f"""\
functor Pass{n} (S : IR) : sig include IR val run : P0.t -> P0.t list end =
struct open S fun run x = P0.f{n % 50} (x, {n}) end
structure Ir{n + 1} = Pass{n} (Ir{n})
"""
    return text


def stlc_lets(depth: int) -> str:
    opened = "".join(f"(\\x{i + 1}:Int.\n" for i in range(depth))
    closed = "".join(f") (x{i} + x0)\n" for i in reversed(range(depth)))
    return f"\\x0:Int. {opened}x{depth}{closed}"


def stlc_run(count: int) -> str:
    return f"fix (\\f:Int -> Int. \\x:Int. if x > 0 then (\\y:Int. f y) (x - 1) else 0) {count}\n"


def stlc_pending(count: int) -> str:
    """Each reduction happens under all the additions that wait for it."""
    return f"fix (\\f:Int -> Int. \\x:Int. if x > 0 then 1 + f (x - 1) else 0) {count}\n"


def miniml_lets(depth: int) -> str:
    lets = "".join(f"let f{i + 1} = \\x. f{i} (f0 x) in\n" for i in range(depth))
    return f"let f0 = \\x. x in\n{lets}f{depth}\n"


def miniml_run(count: int) -> str:
    """Applies the Church numeral for `count`, built by successors."""
    numeral = "s (" * count + "z" + ")" * count
    return f"let s = \\n. \\f. \\x. f (n f x) in let z = \\f. \\x. x in ({numeral}) (\\x. x) 0\n"


def imp_lets(depth: int) -> str:
    """Each `let` clones an object, so the store grows too."""
    lets = "".join(f"let o{i + 1} = clone(o{i}).l <- sigma(s) o0.m in\n" for i in range(depth))
    return f"let o0 = [l = sigma(s) [], m = sigma(s) []] in\n{lets}o{depth}.l\n"


def imp_run(calls: int) -> str:
    """Each method calls the one before it ten times. The first updates the object."""
    levels = len(str(calls)) - 1
    methods = ["m0 = sigma(s) let o = clone(s).l <- sigma(t) [] in []"]
    for i in range(levels):
        methods.append(f"m{i + 1} = sigma(s) " + f"let x = s.m{i} in " * 10 + "[]")
    return f"[l = sigma(s) [], {', '.join(methods)}].m{levels}\n"
