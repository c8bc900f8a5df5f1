"""Seeded, well-typed, terminating Standard ML programs that print what they compute.

A type is a tuple: ("int",), ("list", t), ("record", (label, t), ...), ("fn", t, u) and so on.
Only `tree` is recursive, and no reference holds a function, so every program ends.
"""

import random

INT, BOOL, STRING, CHAR, UNIT = ("int",), ("bool",), ("string",), ("char",), ("record",)
VARIABLE = ("'a",)

PREAMBLE = """
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
exception Plain and Carrying of int
fun items Leaf = [] | items (Node (l, x, r)) = items l @ x :: items r
fun join xs = "[" ^ String.concatWith "," xs ^ "]"
fun say s x = (print s; x)
val () = print "START\\n"
"""


def written(t):
    if t[0] == "record":
        return "{" + ", ".join(f"{label} : {written(u)}" for label, u in t[1:]) + "}"
    if t[0] == "fn":
        return f"({written(t[1])} -> {written(t[2])})"
    return t[0] if len(t) == 1 else f"{written(t[1])} {t[0]}"


def substitute(t, actual):
    if t == VARIABLE:
        return actual
    if t[0] == "record":
        return ("record", *((label, substitute(u, actual)) for label, u in t[1:]))
    return (t[0], *(substitute(u, actual) for u in t[1:]))


def shower(t):
    """A function from the type to strings."""
    simple = {INT: "Int.toString", BOOL: "Bool.toString", STRING: "(fn s => s)", CHAR: "str"}
    if t in simple:
        return simple[t]
    if t[0] == "record":
        fields = ", ".join(f"{shower(u)} (#{label} r)" for label, u in t[1:])
        return f"(fn (r : {written(t)}) => join [{fields}])"
    inner = shower(t[1])
    return {
        "list": f"(join o map {inner})",
        "tree": f"(join o map {inner} o items)",
        "option": f'(fn NONE => "-" | SOME x => {inner} x)',
        "ref": f"({inner} o !)",
        "array": f"(join o map {inner} o Array.foldr op :: [])",
    }[t[0]]


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.names = 0
        self.polymorphic = []  # (name, t) for a function of type 'a -> t -> 'a

    def fresh(self, stem="x"):
        self.names += 1
        return f"{stem}{self.names}"

    def data_type(self, depth=2):
        if depth == 0 or self.random.random() < 0.5:
            return self.random.choice([INT, INT, INT, BOOL, STRING, CHAR])
        kind = self.random.choice(["list", "tree", "option", "ref", "array", "record", "record"])
        if kind != "record":
            return (kind, self.data_type(depth - 1))
        labels = self.random.choice([[], ["1", "2"], ["a"], ["a", "b", "c"], ["10", "9", "z"]])
        return ("record", *((label, self.data_type(depth - 1)) for label in labels))

    def any_type(self):
        if self.random.random() < 0.2:
            return ("fn", self.data_type(1), self.any_type())
        return self.data_type()

    def constant(self, t):
        return self.random.choice({
            INT: ["0", "1", "2", "3", "~1", "7", "0x10", "2147483648", "4611686018427387903"],
            BOOL: ["true", "false"],
            STRING: ['""', '"a"', '"ab"', '"\\065b"'],
            CHAR: ['#"a"', '#"b"', '#"Z"'],
        }[t])  # fmt: skip

    def pattern(self, t, bound, depth=2):
        """Appends the pattern's variables to `bound`."""
        roll = self.random.random()
        if roll < 0.1:
            return "_"
        if roll < 0.45 or depth == 0 or t[0] in ("fn", "array", "'a"):
            bound.append((self.fresh(), t))
            name = bound[-1][0]
            return f"({name} as {self.pattern(t, bound, depth)})" if roll < 0.15 else name

        def part(u):
            return self.pattern(u, bound, depth - 1)

        if t[0] == "record":
            fields = self.random.sample(t[1:], self.random.randint(0, len(t) - 1))
            rows = [f"{label} = {part(u)}" for label, u in fields]
            return f"({{{', '.join(rows + ['...'] * (len(rows) < len(t) - 1))}}} : {written(t)})"
        if len(t) == 1:
            return self.constant(t)
        return self.random.choice({
            "list": [lambda: "[]", lambda: f"[{part(t[1])}]",
                     lambda: f"({part(t[1])} :: {part(t)})"],
            "tree": [lambda: "Leaf", lambda: f"(Node ({part(t)}, {part(t[1])}, {part(t)}))"],
            "option": [lambda: "NONE", lambda: f"(SOME {part(t[1])})"],
            "ref": [lambda: f"(ref {part(t[1])})"],
        }[t[0]])()  # fmt: skip

    def match(self, subject, t, scope, depth):
        rules = []
        for _ in range(self.random.randint(1, 2)):
            bound = []
            pattern = self.pattern(subject, bound)
            rules.append(f"{pattern} => {self.exp(t, scope + bound, depth - 1)}")
        if self.random.random() < 0.9:
            rules.append(f"_ => {self.exp(t, scope, 0)}")
        return " | ".join(rules)

    def exp(self, t, scope, depth):
        """An atomic expression, whose type is written out so that none is left open."""
        names = [name for name, u in scope if u == t]
        if names and (self.random.random() < (0.8 if depth <= 0 else 0.15)):
            return self.random.choice(names)
        if t == VARIABLE and depth <= 0:
            return self.random.choice(names)
        forms = self.introductions(t, scope, depth)
        if depth > 0:
            forms = forms + self.operations(t, scope, depth) * 2 + self.controls(t, scope, depth)
        return f"(({self.random.choice(forms)()}) : {written(t)})"

    def introductions(self, t, scope, depth):
        def e(u):
            return self.exp(u, scope, depth - 1)

        if t[0] == "record":
            fields = self.random.sample(t[1:], len(t) - 1)
            return [lambda: "{" + ", ".join(f"{label} = {e(u)}" for label, u in fields) + "}"]
        if t[0] == "fn":
            return [lambda: f"fn {self.match(t[1], t[2], scope, depth)}"]
        if len(t) == 1:
            return [] if t == VARIABLE else [lambda: self.constant(t)]
        item, rest = t[1], (lambda: e(t)) if depth > 0 else (lambda: "Leaf")
        return {
            "list": [lambda: "[]", lambda: f"[{e(item)}, {e(item)}]"],
            "tree": [lambda: "Leaf", lambda: f"Node ({rest()}, {e(item)}, {rest()})"],
            "option": [lambda: "NONE", lambda: f"SOME {e(item)}"],
            "ref": [lambda: f"ref {e(item)}"],
            "array": [lambda: f"Array.array (3, {e(item)})"],
        }[t[0]]

    def operations(self, t, scope, depth):
        def e(u):
            return self.exp(u, scope, depth - 1)

        def binary(operators, u):
            return lambda: f"{e(u)} {self.random.choice(operators.split())} {e(u)}"

        u = self.data_type(1)
        if t == INT:
            return [binary("+ - * div mod", INT)] * 3 + [
                lambda: f"~ {e(INT)}",
                lambda: f"size {e(STRING)} + length {e(('list', u))} - ord {e(CHAR)}",
            ]
        if t == BOOL:
            ordered = self.random.choice([INT, STRING, CHAR])
            return [binary("= <>", u), binary("< <= > >=", ordered), binary("andalso orelse", BOOL)]
        if t == STRING:
            return [binary("^", STRING), lambda: f"{shower(u)} {e(u)}"]
        if t == CHAR:
            return [lambda: f"String.sub ({e(STRING)}, {e(INT)} mod 2)"]
        if t[0] == "list":
            return [binary("@", t), lambda: f"map {e(('fn', u, t[1]))} {e(('list', u))}"]
        return []

    def controls(self, t, scope, depth):
        def e(u, more=()):
            return self.exp(u, scope + list(more), depth - 1)

        u, v, x, y = self.data_type(), self.any_type(), self.fresh(), self.fresh()
        stored = [entry for entry in scope if entry[1][0] in ("ref", "array")]
        callable_ = [entry for entry in scope if entry[1][0] == "fn" and entry[1][2] == t]
        forms = [
            lambda: f"if {e(BOOL)} then {e(t)} else {e(t)}",
            lambda: f"case {e(u)} of {self.match(u, t, scope, depth)}",
            lambda: f"let val {x} = {e(v)} in {e(t, [(x, v)])} end",
            lambda: f"{e(('fn', u, t))} {e(u)}",
            lambda: f'say "{x} " {e(t)}',
            lambda: f"#b {{c = {e(u)}, b = {e(t)}, a = {e(INT)}}}",
            lambda: f"foldl (fn ({x}, {y}) => {e(t, [(x, u), (y, t)])}) {e(t)} {e(('list', u))}",
            lambda: f"{e(t)} handle Carrying {x} => {e(t, [(x, INT)])} | Overflow => {e(t)}",
            lambda: f"(if {e(BOOL)} then raise Carrying {e(INT)} else {e(t)}) handle Div => {e(t)}",
            lambda: f"let exception Plain val {x} = fn () => raise Plain in"
            f" (let exception Plain in {x} () handle Plain => {e(t)} end)"
            f" handle Plain => {e(t)} end",
            lambda: f"let val {x} = ref 0 in while !{x} < 2 do ({x} := !{x} + 1; {e(u)});"
            f" {e(t)} end",
        ]
        if stored:
            cell, kind = self.random.choice(stored)
            write = "{} := {}" if kind[0] == "ref" else "Array.update ({}, 1, {})"
            forms += [lambda: f"({write.format(cell, e(kind[1]))}; {e(t)})"] * 3
        if callable_:
            function, arrow = self.random.choice(callable_)
            forms += [lambda: f"{function} {e(arrow[1])}"] * 3
        if self.polymorphic and t[0] != "fn":
            name, argument = self.random.choice(self.polymorphic)
            forms += [lambda: f"{name} {e(t)} {e(substitute(argument, t))}"] * 2
        return forms

    def value(self, scope):
        """A declaration that cannot fail, and what it binds."""
        name, t = self.fresh("v"), self.any_type()
        recover = f'(print (exnName e ^ "!"); {self.exp(t, [], 0)})'
        return f"val {name} = {self.exp(t, scope, 3)} handle e => {recover}\n", (name, t)

    def polymorphic_function(self, scope):
        name = self.fresh("p")
        argument = (self.random.choice(["list", "tree", "option", "ref"]), VARIABLE)
        rules = self.match(argument, VARIABLE, scope + [("d", VARIABLE)], 3)
        self.polymorphic.append((name, argument))
        return f"fun {name} (d : 'a) : {written(argument)} -> 'a = fn {rules}\n"

    def modules(self, scope):
        """A structure behind a signature, and two applications of a functor with its own state."""
        text, (name, t) = self.value(scope)
        functor, first, second = self.fresh("F"), self.fresh("A"), self.fresh("B")
        seal, result = self.random.choice([":", ":>"]), self.data_type()
        body = self.exp(result, scope + [("(X.get X.it)", t), ("count", ("ref", INT))], 3)
        argument = f"type t = {written(t)} option\n{text}val it = SOME {name} val get = valOf"
        text = (
            f"functor {functor} (X : sig type t val it : t val get : t -> {written(t)} end)\n"
            f"{seal} sig val run : unit -> {written(result)} end =\n"
            f"struct val count = ref 0 fun run () = (count := !count + 1; {body}) end\n"
            f"structure {first} = {functor} ({argument})\n"
            f"structure {second} = {functor} (struct {argument} end)\n"
        )
        return text, [(f"{s}.run", ("fn", UNIT, result)) for s in (first, second)]

    def program(self, declarations):
        text, scope = PREAMBLE, []
        for _ in range(declarations):
            roll = self.random.random()
            if roll < 0.15:
                text += self.polymorphic_function(scope)
            elif roll < 0.25:
                more, bound = self.modules(scope)
                text, scope = text + more, scope + bound
            else:
                more, entry = self.value(scope)
                text, scope = text + more, scope + [entry]
        for name, t in scope:
            while t[0] == "fn":
                name, t = f"({name} {self.exp(t[1], [], 0)})", t[2]
            text += f'val () = print (({shower(t)} {name} handle e => exnName e) ^ "\\n")\n'
        return text


def program(seed, declarations=12):
    """Its output starts with the line START, after any of the compiler's warnings."""
    return Generator(seed).program(declarations)
