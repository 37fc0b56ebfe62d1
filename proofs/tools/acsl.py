"""The syntax of ACSL's terms and predicates, as far as the contracts use it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

TOKEN = re.compile(r"\d+\.\d+|\\?\w+|<==>|==>|->|\.\.|[<>=!]=|&&|\|\||<<|>>|\S")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
QUANTIFIERS = ("\\forall", "\\exists")

# The operators that group to the left, from the loosest to the tightest.
LEVELS = (("||",), ("&&",), COMPARISONS, ("+", "-"), ("*", "/", "%"))


class Unsupported(Exception):
    """Valid ACSL, perhaps, that these tools cannot read or translate."""


@dataclass(frozen=True)
class Term:
    """An operator or function with its arguments; a name or a literal if it has none.

    *p has the head "[]", and p[i] is *(p + i). s.name has the head ".name".
    """

    head: str
    args: tuple[Term, ...] = ()

    def walk(self) -> Iterator[Term]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def names(self) -> set[str]:
        return {term.head for term in self.walk() if not term.args}

    def substitute(self, values: Mapping[str, Term]) -> Term:
        """Renames a bound variable where it would hide another."""
        if not self.args:
            return values.get(self.head, self)
        if self.head in QUANTIFIERS:
            bound = fresh = self.args[0].head
            taken = (self.names() - {bound}).union(*(value.names() for value in values.values()))
            while fresh in taken:
                fresh += "0"
            values = {**values, bound: Term(fresh)}
        return Term(self.head, tuple(arg.substitute(values) for arg in self.args))


def apply(head: str, *args: Term) -> Term:
    return Term(head, args)


def address_of(place: Term) -> Term:
    return place.args[0] if place.head == "[]" else apply("&", place)


class Parser:
    """Recursive descent. Local definitions are substituted, and chains of comparisons split."""

    def __init__(self, tokens: list[str]) -> None:
        self.tokens = tokens[::-1]

    def take(self, *wanted: str) -> str:
        return self.tokens.pop() if self.tokens and self.tokens[-1] in wanted else ""

    def stuck(self) -> Unsupported:
        return Unsupported(f"cannot read: {' '.join(self.tokens[::-1][:8])}")

    def expect(self, wanted: str) -> None:
        if not self.take(wanted):
            raise self.stuck()

    def word(self) -> str:
        if not self.tokens or not re.match(r"\\?\w", self.tokens[-1]):
            raise self.stuck()
        return self.tokens.pop()

    def terms(self, closing: str) -> tuple[Term, ...]:
        found = [self.term()]
        while self.take(","):
            found.append(self.term())
        self.expect(closing)
        return tuple(found)

    def term(self) -> Term:
        left = self.implication()
        if self.take("<==>"):
            right = self.implication()
            left = apply("&&", apply("==>", left, right), apply("==>", right, left))
        if self.take("?"):
            chosen = self.term()
            self.expect(":")
            return apply("?", left, chosen, self.term())
        return apply("..", left, self.term()) if self.take("..") else left

    def implication(self) -> Term:
        left = self.binary(0)
        return apply("==>", left, self.implication()) if self.take("==>") else left

    def binary(self, level: int) -> Term:
        if level == len(LEVELS):
            return self.prefixed()
        result = left = self.binary(level + 1)
        while operator := self.take(*LEVELS[level]):
            right = self.binary(level + 1)
            if operator in COMPARISONS and result is not left:
                result = apply("&&", result, apply(operator, left, right))
            else:
                result = apply(operator, result, right)
            left = right
        return result

    def quantified(self, quantifier: str) -> Term:
        variable = Term(self.word())
        if self.take(","):
            self.take("integer")
            return apply(quantifier, variable, self.quantified(quantifier))
        self.expect(";")
        return apply(quantifier, variable, self.term())

    def prefixed(self) -> Term:
        if self.take("\\let"):
            name = self.word()
            self.expect("=")
            (value,) = self.terms(";")
            return self.term().substitute({name: value})
        if quantifier := self.take(*QUANTIFIERS):
            if not self.take("integer"):
                raise Unsupported("a quantifier that is not over integers")
            return self.quantified(quantifier)
        if self.take("-"):
            return apply("-", Term("0"), self.prefixed())
        if self.take("&"):
            return address_of(self.prefixed())
        if operator := self.take("*", "!"):
            return apply("[]" if operator == "*" else "!", self.prefixed())
        return self.suffixed(self.atom())

    def suffixed(self, term: Term) -> Term:
        if self.take("["):
            return self.suffixed(apply("[]", apply("+", term, *self.terms("]"))))
        if operator := self.take(".", "->"):
            record = term if operator == "." else apply("[]", term)
            return self.suffixed(apply(f".{self.word()}", record))
        return term

    def atom(self) -> Term:
        if self.take("("):
            return self.terms(")")[0]
        name = self.word()
        if self.take("{"):
            label = self.word()
            self.expect("}")
            self.expect("(")
            call = Term(name, self.terms(")"))
            if label not in ("L", "Here", "Post"):
                raise Unsupported(f"the label {label}")
            return call
        if not self.take("("):
            return Term(name)
        args = self.terms(")")
        if name == "\\at" and args[-1].head in ("Pre", "Old"):
            return apply("\\old", args[0])
        return Term(name, args)
