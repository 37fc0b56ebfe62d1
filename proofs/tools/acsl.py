"""Reads the subset of ACSL that the logic in spec/ and the contracts in headers use."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# In the order of their dependence.
LOGIC_FILES = ("complex", "heun", "basis", "fractions", "kerr", "roots")

TOKEN = re.compile(r"\d+\.\d+|\\?\w+|==>|\.\.|[<>=!]=|&&|\S")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
POINTERS = ("acb", "disc", "mag")

# A vector is read as the pointer that it was made from.
SYNONYMS = {"slong": "integer", "constants": "acb", "coefficients": "disc"}
VECTORS = ("Constants", "Coefficients")


@dataclass(frozen=True)
class Term:
    """An operator or function with its arguments; a name or a literal if it has none."""

    head: str
    args: tuple[Term, ...] = ()

    def walk(self) -> Iterator[Term]:
        yield self
        for arg in self.args:
            yield from arg.walk()


@dataclass(frozen=True)
class Definition:
    name: str
    kind: str
    parameters: dict[str, str]
    body: Term

    def recursive_calls(self) -> set[Term]:
        return {term for term in self.body.walk() if term.head == self.name and term.args}


@dataclass(frozen=True)
class Contract:
    header: str
    name: str
    result: str
    declarations: str
    parameters: dict[str, str]
    requires: list[tuple[str, Term]]
    assigns: list[Term]
    ensures: list[tuple[str, Term]]


def kind_of_type(name: str) -> str:
    """One of POINTERS, integer, cplx, real or predicate."""
    return next((kind for kind in POINTERS if kind in name), SYNONYMS.get(name, name))


def parameters_of(text: str) -> dict[str, str]:
    pairs = (item.split()[-2:] for item in text.split(","))
    return {name: kind_of_type(kind) for kind, name in pairs}


class Parser:
    """Recursive descent. Local definitions are substituted, and chains of comparisons split."""

    def __init__(self, text: str) -> None:
        self.tokens = TOKEN.findall(text)[::-1]
        self.local: dict[str, Term] = {}

    def take(self, *wanted: str) -> str:
        return self.tokens.pop() if self.tokens and self.tokens[-1] in wanted else ""

    def expect(self, wanted: str) -> None:
        if not self.take(wanted):
            raise SyntaxError(f"expected {wanted} before: {' '.join(self.tokens[::-1][:12])}")

    def term(self) -> Term:
        if self.take("\\let"):
            name = self.tokens.pop()
            self.expect("=")
            self.local[name] = self.term()
            self.expect(";")
            return self.term()
        if self.take("\\forall"):
            self.expect("integer")
            variable = Term(self.tokens.pop())
            self.expect(";")
            return Term("\\forall", (variable, self.term()))
        left = self.comparison()
        while self.take("&&"):
            left = Term("&&", (left, self.comparison()))
        if self.take("?"):
            chosen = self.term()
            self.expect(":")
            return Term("?", (left, chosen, self.term()))
        operator = self.take("==>", "..")
        return Term(operator, (left, self.term())) if operator else left

    def comparison(self) -> Term:
        result = left = self.sum()
        while operator := self.take(*COMPARISONS):
            link = Term(operator, (left, self.sum()))
            result = link if result is left else Term("&&", (result, link))
            left = link.args[1]
        return result

    def sum(self) -> Term:
        left = self.product()
        while operator := self.take("+", "-"):
            left = Term(operator, (left, self.product()))
        return left

    def product(self) -> Term:
        left = self.atom()
        while operator := self.take("*", "/"):
            left = Term(operator, (left, self.atom()))
        return left

    def atom(self) -> Term:
        """A location *p or p[i] is read as its address."""
        if self.take("-"):
            return Term("-", (Term("0"), self.atom()))
        if self.take("*"):
            return self.atom()
        if self.take("("):
            return self.terms(")")[0]
        name = self.tokens.pop()
        if self.take("["):
            return Term("+", (Term(name), *self.terms("]")))
        if self.take("("):
            args = self.terms(")")
            if name == "term":
                return Term("VAL", (Term("+", args),))
            return args[0] if name in VECTORS else Term(name, args)
        return self.local.get(name, Term(name))

    def terms(self, closing: str) -> tuple[Term, ...]:
        found = [self.term()]
        while self.take(","):
            found.append(self.term())
        self.expect(closing)
        return tuple(found)


def check_termination(definition: Definition) -> None:
    """Frama-C would accept a definition that never ends, and prove anything from it."""
    calls = definition.recursive_calls()
    *fixed, count = map(Term, definition.parameters)
    smaller = Term(definition.name, (*fixed, Term("-", (count, Term("1")))))
    body = definition.body
    if calls and not (
        calls == {smaller}
        and body.head == "?"
        and body.args[0] == Term("<=", (count, Term("0")))
        and smaller not in body.args[1].walk()
    ):
        raise SyntaxError(f"{definition.name} must be n <= 0 ? base : step({definition.name}(n-1))")


def definitions() -> list[Definition]:
    found = []
    pattern = r"(?:logic (\w+)|predicate) (\w+)(?:\{L\})?\(([^)]*)\) ="
    for name in LOGIC_FILES:
        text = re.sub(r"//.*", "", (ROOT / "spec" / f"{name}.acsl").read_text(encoding="utf-8"))
        for match in re.finditer(pattern, text):
            (body,) = Parser(text[match.end() :]).terms(";")
            kind = match[1] or "predicate"
            found.append(Definition(match[2], kind, parameters_of(match[3]), body))
            check_termination(found[-1])
    return found


def read_contract(header: str, match: re.Match[str]) -> Contract:
    text, result, name, declarations = match.groups()
    contract = Contract(header, name, result, declarations, parameters_of(declarations), [], [], [])
    parser = Parser(text)
    while parser.tokens:
        keyword = parser.tokens.pop()
        if keyword == "assigns":
            contract.assigns.extend(t for t in parser.terms(";") if t.head != "\\nothing")
        else:
            clauses = {"requires": contract.requires, "ensures": contract.ensures}[keyword]
            label = parser.tokens.pop()
            parser.expect(":")
            clauses.append((label, parser.terms(";")[0]))
    return contract


def contracts() -> Iterator[Contract]:
    """Those in the headers of src/."""
    for path in sorted(ROOT.glob("src/core/*/*.h")):
        text = path.read_text(encoding="utf-8")
        for match in re.finditer(r"/\*@(.*?)\*/\s*(\w+) (\w+)\(([^)]*)\);", text, re.DOTALL):
            yield read_contract(str(path.relative_to(ROOT / "src")), match)
