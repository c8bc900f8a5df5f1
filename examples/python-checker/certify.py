#!/usr/bin/env python3
"""A type checker for the simply typed calculus that writes certificates without typecert's help.

It follows docs/certificate-format.md and schemas/stlc-1/main.rules. Programs are S-expressions
over that file's constructors:

    ./certify.py '(Lambda x Int (Plus x 1))' | typecert-check -
"""
import re
import sys
import xml.etree.ElementTree as ET
from typing import Any

# An integer, a string, or a tuple of a constructor's name and its arguments.
Term = Any

INT, BOOL, EMPTY = ("Int",), ("Bool",), ("Empty",)
OPERATORS = {"Plus": INT, "Minus": INT, "Mult": INT, "Equal": BOOL, "Greater": BOOL}


class Certificate:
    def __init__(self) -> None:
        self.root = ET.Element("certificate", format="1", calculus="stlc", version="1")
        self.terms: dict[Term, str] = {}
        self.steps = 0

    def term(self, term: Term) -> str:
        """Write a term, unless it has been written, and return its number."""
        if term not in self.terms:
            if isinstance(term, tuple):
                tag, fields = "term", {"con": term[0], "args": " ".join(map(self.term, term[1:]))}
            else:
                tag, fields = "int" if isinstance(term, int) else "string", {"value": str(term)}
            self.terms[term] = str(len(self.terms))
            ET.SubElement(self.root, tag, fields, id=self.terms[term])
        return self.terms[term]

    def step(self, rule: str, premises: list[str], *conclusion: Term) -> str:
        """Write one rule application and return its number."""
        terms = " ".join(map(self.term, conclusion))
        number, self.steps = str(self.steps), self.steps + 1
        ET.SubElement(
            self.root, "step", id=number, rule=rule, premises=" ".join(premises), conclusion=terms
        )
        return number


def lookup(context: Term, name: str) -> Term:
    if context == EMPTY:
        sys.exit(f"{name} is not bound")
    return context[2] if context[1] == name else lookup(context[3], name)


def result_type(form: str, operands: list[Term]) -> Term:
    first, *rest = operands or [EMPTY]
    if form == "App" and first[0] == "Arrow" and rest == [first[1]]:
        return first[2]
    if form == "Fix" and first[0] == "Arrow" and first[1] == first[2]:
        return first[2]
    if form == "Ite" and first == BOOL and len(rest) == 2 and rest[0] == rest[1]:
        return rest[0]
    if form in OPERATORS and operands == [INT, INT]:
        return OPERATORS[form]
    sys.exit(f"{form} cannot take operands of the types {operands}")


def infer(out: Certificate, context: Term, term: Term) -> tuple[Term, str]:
    """Return a term's type and the step that concludes it."""
    premises: list[tuple[Term, str]] = []
    match term:
        case "Ident", name:
            type_ = lookup(context, name)
        case "NVal", _:
            type_ = INT
        case "BVal", _:
            type_ = BOOL
        case "Lambda", name, parameter, body:
            premises = [infer(out, ("Bind", name, parameter, context), body)]
            type_ = ("Arrow", parameter, premises[0][0])
        case _:
            premises = [infer(out, context, operand) for operand in term[1:]]
            type_ = result_type(term[0], [found for found, _ in premises])
    return type_, out.step(f"T_{term[0]}", [step for _, step in premises], context, term, type_)


def parse(tokens: list[str]) -> Term:
    """Take one S-expression from the front of `tokens`."""
    token = tokens.pop(0)
    if token == "(":
        items = [tokens.pop(0)]
        if items == ["Lambda"]:
            items.append(tokens.pop(0))
        while tokens[0] != ")":
            items.append(parse(tokens))
        tokens.pop(0)
        return tuple(items)
    if token in ("Int", "Bool"):
        return (token,)
    if token in ("true", "false"):
        return ("BVal", (token,))
    return ("NVal", int(token)) if token.isdecimal() else ("Ident", token)


def main() -> None:
    tokens = re.findall(r"[()]|\w+", " ".join(sys.argv[1:]))
    try:
        program = parse(tokens)
    except IndexError:
        program = None
    if program is None or tokens:
        sys.exit("usage: certify.py S-EXPRESSION")
    out = Certificate()
    type_, step = infer(out, EMPTY, program)
    ET.SubElement(out.root, "claim", step=out.step("Typed", [step], program, type_))
    ET.indent(out.root)
    ET.ElementTree(out.root).write(sys.stdout.buffer, encoding="UTF-8", xml_declaration=True)


if __name__ == "__main__":
    main()
