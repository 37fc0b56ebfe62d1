"""Usage: to_checks.py FOLDER

Turns the contracts in the headers into C wrappers that check each clause at run time. Writes
FOLDER/wrappers.c, and FOLDER/wrappers.flags, with which the linker sends calls through them.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations, product
from pathlib import Path

from acsl import COMPARISONS, POINTERS, Contract, Definition, Term, contracts, definitions

C_TYPES = {
    "integer": "slong",
    "predicate": "int",
    "cplx": "number",
    "real": "number",
    "acb": "acb_srcptr",
    "disc": "kb_disc_srcptr",
    "mag": "mag_srcptr",
}
ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div"}
DEFINED = {definition.name: definition for definition in definitions()}


@dataclass(frozen=True)
class Scope:
    kinds: dict[str, str]
    state: str

    def kind(self, term: Term) -> str:
        if not term.args:
            return self.kinds.get(term.head, "real" if "." in term.head else "integer")
        if term.head in ARITHMETIC:
            left, right = map(self.kind, term.args)
            return right if left == "integer" else left
        if term.head in ("?", "\\old"):
            return self.kind(term.args[-1])
        if term.head in DEFINED:
            return DEFINED[term.head].kind
        return "real" if term.head in ("MAG", "ABS") else "cplx"

    def number(self, term: Term) -> str:
        code = self.expression(term)
        return f"logic_num(check_, {code})" if self.kind(term) == "integer" else code

    def operation(self, term: Term) -> str:
        left, right = term.args
        if term.head == "&&" or not {self.kind(left), self.kind(right)} & {"real", "cplx"}:
            return f"({self.expression(left)} {term.head} {self.expression(right)})"
        if term.head in ARITHMETIC:
            operands = f"{self.number(left)}, {self.number(right)}"
            return f"logic_{ARITHMETIC[term.head]}(check_, {operands})"
        if term.head == "==" and left.head == "VAL":
            (ball,) = left.args
            return f"{self.kind(ball)}_encloses({self.expression(ball)}, {self.number(right)})"
        low, high = {"<": (left, right), ">": (right, left)}[term.head[0]]
        return f"is_below({self.number(low)}, {self.number(high)}, {int('=' in term.head)})"

    def regions(self, term: Term) -> list[str]:
        if term.head == "\\union":
            return [region for arg in term.args for region in self.regions(arg)]
        if term.head == "+" and term.args[1].head == "..":
            parts = (term.args[0], *term.args[1].args)
        else:
            parts = (term, Term("0"), Term("0"))
        return [f"REGION({', '.join(map(self.expression, parts))})"]

    def memory(self, term: Term) -> str:
        sets = [self.regions(arg) for arg in term.args]
        if term.head != "\\separated":
            return f"region_is_valid({sets[0][0]})"
        pairs = (pair for two in combinations(sets, 2) for pair in product(*two))
        return " && ".join(f"regions_are_apart({r}, {s})" for r, s in pairs)

    def expression(self, term: Term) -> str:
        head = term.head
        if not term.args:
            return f"logic_real(check_, {head})" if "." in head else head.replace("\\", "")
        if head == "\\old":
            return replace(self, state="BEFORE").expression(term.args[0])
        if head in ("\\valid", "\\valid_read", "\\separated"):
            return self.memory(term)
        if head in (*ARITHMETIC, *COMPARISONS, "&&"):
            return self.operation(term)
        args = [self.expression(arg) for arg in term.args]
        if head == "?":
            return f"({args[0]} ? {args[1]} : {args[2]})"
        if head in ("VAL", "MAG", "FINITE"):
            point = f"point_of_{self.kind(term.args[0])}(check_, {self.state}, {args[0]})"
            return f"acb_is_finite({point})" if head == "FINITE" else point
        state = [self.state] if head in DEFINED else []
        return f"logic_{head}({', '.join(['check_', *state, *args])})"

    def statement(self, clause: str, term: Term) -> str:
        if term.head == "==>":
            return f"if ({self.expression(term.args[0])}) {self.statement(clause, term.args[1])}"
        if term.head == "\\forall":
            variable, implication = term.args
            bounds, body = implication.args
            lower, upper = bounds.args
            if (lower.head, lower.args[1]) != ("<=", variable):
                raise SyntaxError(f"{clause}: a quantifier needs the range first <= i < end")
            name, first = variable.head, self.expression(lower.args[0])
            loop = f"for (slong {name} = {first}; {self.expression(upper)}; {name}++)"
            return f"{loop} {self.statement(clause, body)}"
        return f'check_clause(check_, "{clause}", {self.expression(term)});'


def logic_function(definition: Definition) -> Iterator[str]:
    name, kinds = f"logic_{definition.name}", definition.parameters
    parameters = ", ".join(f"{C_TYPES[kind]} {parameter}" for parameter, kind in kinds.items())
    value = Scope(kinds, "when_").expression(definition.body)
    yield f"static inline {C_TYPES[definition.kind]}"
    yield f"{name}(check *check_, state when_, {parameters})\n{{"
    yield "    (void) check_, (void) when_;"
    if definition.recursive_calls():
        words = ", ".join(f"(intptr_t) {word}" for word in (name, "when_", *kinds))
        yield f"    memo_key key_ = {{{{{words}}}}};\n    number known_ = recall(check_, key_);"
        yield f"    if (known_ == NULL)\n        known_ = descend(check_, {list(kinds)[-1]});"
        value = f"known_ != NULL ? known_ : remember(check_, key_, {value})"
    yield f"    return {value};\n}}\n"


def wrapper(contract: Contract) -> Iterator[str]:
    name, result = contract.name, contract.result
    before, after = (Scope(contract.parameters, state) for state in ("BEFORE", "AFTER"))
    prec = "prec" if "prec" in contract.parameters else "MAG_BITS"
    yield f"__typeof__({name}) __real_{name}, __wrap_{name};\n"
    yield f"{result}\n__wrap_{name}({contract.declarations})\n{{"
    yield f'    check check_[1];\n\n    check_begin(check_, "{name}", {prec});'
    for label, term in contract.requires:
        yield "    " + before.statement(f"requires {label}", term)
    for place in contract.assigns:
        kind, (region,) = before.kind(place), before.regions(place)
        assert kind in POINTERS
        yield f"    for ({C_TYPES[kind]} p_ = (const void *) {region}.start;"
        yield f"         (const char *) p_ < {region}.end; p_++)"
        yield f"        point_of_{kind}(check_, BEFORE, p_);"
    call = f"__real_{name}({', '.join(contract.parameters)});"
    yield f"    {call}" if result == "void" else f"    {result} result = {call}"
    for label, term in contract.ensures:
        yield "    " + after.statement(f"ensures {label}", term)
    yield "    check_end(check_);"
    yield "}\n" if result == "void" else "    return result;\n}\n"


def main(folder: Path) -> None:
    found = list(contracts())
    lines = [f'#include "{header}"' for header in ["checks.h", *sorted({c.header for c in found})]]
    lines += [line for definition in DEFINED.values() for line in logic_function(definition)]
    lines += [line for contract in found for line in wrapper(contract)]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "wrappers.c").write_text("\n".join(lines))
    (folder / "wrappers.flags").write_text("".join(f"--wrap={c.name}\n" for c in found))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
