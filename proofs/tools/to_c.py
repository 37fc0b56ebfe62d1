"""Translates ACSL to C that evaluates it, with the functions of proofs/runtime/checks.h.

Every name from ACSL gains an underscore, so that it hides none of those.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations, product

from acsl import COMPARISONS, Term, Unsupported, apply
from annotations import BALLS, Definition, callee, definition_of, types

C_TYPES = {
    "integer": "slong",
    "cplx": "number",
    "real": "number",
    "vector": "vector",
    "acb*": "acb_srcptr",
    "disc*": "kb_disc_srcptr",
    "mag*": "mag_srcptr",
}
ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div"}

# The kind of the result, and of each argument.
BUILT_IN = {
    "num": ("cplx", "integer"),
    **dict.fromkeys(ARITHMETIC.values(), ("cplx", "cplx", "cplx")),
    **dict.fromkeys(("neg", "times_i", "principal_sqrt"), ("cplx", "cplx")),
    **dict.fromkeys(("ABS", "modulus", "real_part", "imaginary_part"), ("real", "cplx")),
    "of_real": ("cplx", "real"),
    "Near": ("cplx", "cplx", "real", "integer"),
    "RATIONAL": ("real", "fmpq*"),
    "Vector": ("vector", *["cplx"] * 8),
    "term": ("cplx", "vector", "integer"),
}
MEMO_ARGUMENTS = 8


@dataclass(frozen=True)
class Value:
    code: str
    kind: str

    def of_kind(self, kind: str) -> str:
        if (self.kind, kind) == ("integer", "real"):
            return f"logic_num(c, {self.code})"
        if self.kind != kind:
            raise Unsupported(f"{self.kind} where {kind} is needed")
        return self.code

    def pointee(self) -> str:
        if not self.kind.endswith("*"):
            raise Unsupported(f"{self.kind} where a pointer is needed")
        return self.kind[:-1]

    def ball(self) -> str:
        if self.pointee() not in BALLS:
            raise Unsupported(f"the value of {self.kind}")
        return self.pointee()


def unfolded(term: Term) -> Term:
    """Predicates are expanded where they are used."""
    definition = callee(term)
    if definition is None or definition.kind != "predicate":
        return term
    if definition.is_recursive:
        raise Unsupported(f"{term.head} is a recursive predicate")
    return unfolded(definition.unfold(term.args))


@dataclass(frozen=True)
class Scope:
    """The variables, the state that is read, and the C functions that have been needed so far.

    Now is the state in which the code runs. Lost holds the parameters that lead to memory
    whose old contents were not kept.
    """

    kinds: dict[str, str]
    state: str
    now: str
    functions: dict[str, str] = field(default_factory=dict)
    lost: frozenset[str] = frozenset()

    def before(self, term: Term) -> Scope:
        if lost := term.names() & self.lost:
            raise Unsupported(f"the old contents of {min(lost)}")
        return replace(self, state="BEFORE")

    def leaf(self, name: str) -> Value:
        if name in self.kinds:
            return Value("result" if name == "\\result" else f"{name}_", self.kinds[name])
        if name.isdigit():
            return Value(f"WORD({name})", "integer")
        if name in types().enumerators:
            return Value(f"(slong) {name}", "integer")
        if re.fullmatch(r"\d+\.\d+", name):
            return Value(f"logic_real(c, {name})", "real")
        return self.call(definition_of(Term(name)), [])

    def arithmetic(self, operator: str, left: Value, right: Value) -> Value:
        if right.kind == "integer" and (left.kind == "integer" or left.kind.endswith("*")):
            return Value(f"({left.code} {operator} {right.code})", left.kind)
        if operator not in ARITHMETIC:
            raise Unsupported(f"{operator} on {left.kind}")
        operands = f"{left.of_kind('real')}, {right.of_kind('real')}"
        return Value(f"logic_{ARITHMETIC[operator]}(c, {operands})", "real")

    def point(self, pointer: Term) -> str:
        place = self.value(pointer)
        return f"point_of_{place.ball()}(c, {self.state}, {place.code})"

    def call(self, definition: Definition, args: list[Value]) -> Value:
        """Frama-C does not tell a disc from a ball, so there is a C function for each use."""
        kinds = {
            name: arg.kind if kind.endswith("*") else kind
            for (name, kind), arg in zip(definition.parameters.items(), args, strict=True)
        }
        pointees = [kind[:-1] for kind in kinds.values() if kind.endswith("*")]
        name = "_".join([definition.name, str(len(args)), *pointees])
        if name not in self.functions:
            self.functions[name] = ""  # for a recursive call to find
            try:
                text = Scope(kinds, "when", "", self.functions).function(name, definition)
            finally:
                del self.functions[name]
            self.functions[name] = text
        codes = [arg.of_kind(kind) for arg, kind in zip(args, kinds.values(), strict=True)]
        return Value(f"{name}({', '.join(['c', self.state, *codes])})", definition.kind)

    def function(self, name: str, definition: Definition) -> str:
        """A vector is remembered too, so that a recursion on it finds its earlier values."""
        if unknown := {definition.kind, *self.kinds.values()} - C_TYPES.keys():
            raise Unsupported(f"{definition.name} has the type {min(unknown)}")
        result = C_TYPES[definition.kind]
        parameters = "".join(f", {C_TYPES[kind]} {each}_" for each, kind in self.kinds.items())
        value = self.value(definition.body).of_kind(definition.kind)
        lines = ["(void) c, (void) when" + "".join(f", (void) {p}_" for p in self.kinds) + ";"]
        fits = len(self.kinds) <= MEMO_ARGUMENTS
        if definition.is_recursive and not (result == "number" and fits):
            raise Unsupported(f"the recursion of {definition.name}")
        if definition.is_recursive or (result == "vector" and fits):
            words = (name, "when", *(f"{each}_" for each in self.kinds))
            lines += [f"memo_key key = {{{{{', '.join(f'(intptr_t) {w}' for w in words)}}}}};"]
            lines += [f"{result} known = recall(c, key);"]
            if definition.is_recursive:
                lines += [f"if (known == NULL) known = descend(c, {words[-1]});"]
            value = f"known != NULL ? known : remember(c, key, {value})"
        body = "".join(f"    {line}\n" for line in [*lines, f"return {value};"])
        return f"static inline {result}\n{name}(check *c, state when{parameters})\n{{\n{body}}}\n"

    def value(self, term: Term) -> Value:
        head = term.head
        if not term.args:
            return self.leaf(head)
        if head == "\\old":
            return self.before(term).value(term.args[0])
        if head in ("VAL", "MAG"):
            return Value(self.point(term.args[0]), "cplx" if head == "VAL" else "real")
        if head == "?":
            chosen, other = map(self.value, term.args[1:])
            kind = other.kind if chosen.kind == "integer" else chosen.kind
            test = self.condition(term.args[0])
            return Value(f"({test} ? {chosen.of_kind(kind)} : {other.of_kind(kind)})", kind)
        if head == ".." or head in (*COMPARISONS, "&&", "||", "!", "==>", "\\forall", "\\exists"):
            raise Unsupported(f"{head} within a term")
        if head in (*ARITHMETIC, "%"):
            return self.arithmetic(head, *map(self.value, term.args))
        if head in BUILT_IN:
            kind, *wanted = BUILT_IN[head]
            codes = [self.value(arg).of_kind(k) for arg, k in zip(term.args, wanted, strict=True)]
            return Value(f"logic_{head}(c, {', '.join(codes)})", kind)
        if head in ("[]", "&") or head.startswith("."):
            return self.memory(head, self.value(term.args[0]))
        definition = definition_of(term)
        if not definition.is_recursive and set(definition.parameters.values()) - C_TYPES.keys():
            return self.value(definition.unfold(term.args))
        return self.call(definition, list(map(self.value, term.args)))

    def memory(self, operator: str, operand: Value) -> Value:
        if operator == "[]":
            return Value(f"(*{operand.code})", operand.pointee())
        if operator == "&":
            return Value(f"(&{operand.code})", operand.kind + "*")
        if kind := types().fields.get(operand.kind, {}).get(operator[1:]):
            return Value(operand.code + operator, kind)
        raise Unsupported(f"the field {operator[1:]}")

    def regions(self, term: Term) -> Iterator[Value]:
        """Each with the kind of its pointer."""
        if term.head == "\\union":
            for arg in term.args:
                yield from self.regions(arg)
            return
        start, ends = term, (Term("0"), Term("0"))
        if term.head == "+" and term.args[1].head == "..":
            start, ends = term.args[0], (term.args[1].args[0], term.args[1].args[1])
        pointer = self.value(start)
        first, last = (self.value(end).of_kind("integer") for end in ends)
        yield Value(f"REGION({pointer.code}, {first}, {last})", pointer.pointee() + "*")

    def is_exact(self, term: Term) -> bool:
        try:
            self.condition(term)
        except Unsupported:
            return False
        return True

    def condition(self, term: Term) -> str:
        """A predicate that is decided exactly, and so may stand as a hypothesis."""
        term = unfolded(term)
        head, args = term.head, term.args
        if head in ("\\true", "\\false"):
            return str(int(head == "\\true"))
        if head == "\\old":
            return self.before(term).condition(args[0])
        if head == "!":
            return f"(!{self.condition(args[0])})"
        if head == "==>":
            return self.condition(apply("||", apply("!", args[0]), args[1]))
        if head in ("&&", "||"):
            return f"({self.condition(args[0])} {head} {self.condition(args[1])})"
        if head in ("FINITE", "BOUNDED"):
            return f"acb_is_finite({self.point(args[0])})"
        if head == "EXACT" and self.state == self.now:
            return f"acb_is_exact({self.value(args[0]).of_kind('acb*')})"
        if head == "\\separated":
            sets = [list(self.regions(arg)) for arg in args]
            pairs = (pair for two in combinations(sets, 2) for pair in product(*two))
            return f"({' && '.join(f'regions_are_apart({r.code}, {s.code})' for r, s in pairs)})"
        if head not in COMPARISONS:
            return f"({self.value(term).of_kind('integer')} != 0)"
        if args[1] == Term("\\null") and self.value(args[0]).pointee():
            return f"((intptr_t) {self.value(args[0]).code} {head} 0)"
        left, right = map(self.value, args)
        if left.kind != right.kind or not (left.kind == "integer" or left.kind.endswith("*")):
            raise Unsupported("a hypothesis on numbers that are only enclosed")
        return f"({left.code} {head} {right.code})"

    def may_hold(self, term: Term) -> str:
        """A predicate without connectives. The code gives 0 only if it is certainly false."""
        if term.head in ("\\valid", "\\valid_read"):
            return " && ".join(f"region_is_valid({r.code})" for r in self.regions(term.args[0]))
        if term.head not in COMPARISONS or self.is_exact(term):
            return self.condition(term)
        left, right = map(self.value, term.args)
        if term.head == "!=":
            kind = "cplx" if left.kind == "cplx" else "real"
            return f"may_differ({left.of_kind(kind)}, {right.of_kind(kind)})"
        if term.head != "==":
            low, high = (left, right) if "<" in term.head else (right, left)
            return f"is_below({low.of_kind('real')}, {high.of_kind('real')}, {len(term.head) - 1})"
        # The points are chosen freely, so they obey only the equations by which a call computes.
        if term.args[0].head != "VAL" or self.state != "AFTER":
            raise Unsupported("an equation that does not give the value of an output")
        ball = self.value(term.args[0].args[0])
        return f"{ball.ball()}_encloses({ball.code}, {right.of_kind('cplx')})"
