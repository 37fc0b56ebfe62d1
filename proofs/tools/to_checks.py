"""Usage: to_checks.py FOLDER

Turns the contracts in the headers into C wrappers that check each clause at run time. Writes
FOLDER/wrappers.c; FOLDER/wrappers.flags, with which the linker sends calls through them; and
FOLDER/skipped.txt, which lists all that cannot be evaluated. Fails unless each postcondition that
proofs/runtime/required.txt names is checked in full.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from acsl import ROOT, Term, Unsupported, address_of, apply
from annotations import (
    Clause,
    Contract,
    callee,
    contracts,
    parameters_of,
    parse,
    types,
)
from to_c import Scope, unfolded

REQUIRED = ROOT / "proofs" / "runtime" / "required.txt"
PROTOTYPE = re.compile(r"(?:[A-Z_]+\s+)?((?:const )?\w+[\s*]+)(\w+)\(([^()]*)\);")

# A clause may say what the compiler knows, such as that an enumeration is not negative.
ALLOW_TRUISMS = '#pragma GCC diagnostic ignored "-Wtype-limits"\n'


def hypotheses(term: Term) -> Iterator[Term]:
    """The conjuncts that guard a claim."""
    if term.head == "\\forall":
        yield from hypotheses(term.args[1])
    elif term.head == "==>":
        yield from conjuncts(term.args[0])
        yield from hypotheses(term.args[1])


def conjuncts(term: Term) -> list[Term]:
    return [part for arg in term.args for part in conjuncts(arg)] if term.head == "&&" else [term]


def limit(scope: Scope, variable: Term, body: Term, side: int) -> str:
    """A bound on a quantified variable: the lower for side 0, and the upper for side 1."""
    for guard in hypotheses(body):
        if guard.head in ("<", "<=") and guard.args[1 - side] == variable:
            bound = apply("+-"[side], guard.args[side], Term(str(int(guard.head == "<"))))
            if variable.head not in bound.names() and scope.is_exact(bound):
                return scope.value(bound).code
    raise Unsupported("a quantifier without a finite range")


def components(equation: Term) -> list[Term]:
    """If a vector of balls is on the left, an equation for each of them."""
    left, right = equation.args
    while (found := callee(left)) and found.kind == "vector" and not found.is_recursive:
        left = found.unfold(left.args)
    terms = enumerate(left.args if left.head == "Vector" else ())
    return [apply("==", x, apply("term", right, Term(str(i)))) for i, x in terms if x.head == "VAL"]


@dataclass
class Assertions:
    """The C statements that check a clause, and the reason for each part that they leave out."""

    clause: str
    reasons: list[str] = field(default_factory=list)

    def of(self, scope: Scope, term: Term, in_predicate: bool = False) -> list[str]:
        try:
            plain = unfolded(term)
            return self.by_form(scope, plain, in_predicate or plain is not term)
        except Unsupported as reason:
            self.reasons.append(str(reason))
            return []

    def by_form(self, scope: Scope, term: Term, in_predicate: bool) -> list[str]:
        def each(*parts: Term, scope: Scope = scope) -> list[str]:
            return [line for part in parts for line in self.of(scope, part, in_predicate)]

        def block(opening: str, lines: list[str]) -> list[str]:
            return [opening, "{", *(f"    {line}" for line in lines), "}"] if lines else []

        head, args = term.head, term.args
        if head == "&&":
            return each(*args)
        if head == "\\old":
            return each(args[0], scope=scope.before(term))
        if head == "==>":
            return block(f"if ({scope.condition(args[0])})", each(args[1]))
        if head == "?":
            return each(apply("==>", *args[:2]), apply("==>", apply("!", args[0]), args[2]))
        if head == "||":
            exact, other = args if scope.is_exact(args[0]) else args[::-1]
            return each(apply("==>", apply("!", exact), other))
        if head == "\\forall":
            first, last = (limit(scope, args[0], args[1], side) for side in (0, 1))
            if in_predicate:  # These run over the levels of a fraction.
                last = f"FLINT_MIN({last}, {first} + MAX_LEVELS)"
            i = f"{args[0].head}_"
            inner = replace(scope, kinds={**scope.kinds, args[0].head: "integer"})
            loop = f"for (slong {i} = {first}; {i} <= {last}; {i}++)"
            return block(loop, each(args[1], scope=inner))
        if head == "==" and (parts := components(term)):
            return each(*parts)
        return [f'check_clause(c, "{self.clause}", {scope.may_hold(term)});']


@dataclass
class Wrappers:
    functions: dict[str, str] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    headers: set[str] = field(default_factory=set)
    checked: list[tuple[str, Clause]] = field(default_factory=list)
    skipped: list[tuple[str, str, str]] = field(default_factory=list)

    def assertions(self, name: str, scope: Scope, clauses: list[Clause]) -> list[str]:
        lines = []
        for clause in clauses:
            found, some = Assertions(clause.name), []
            try:
                some = found.of(scope, parse(clause.text)[0])
            except Unsupported as reason:
                found.reasons.append(str(reason))
            if found.reasons:
                what = f"part of {clause.name}" if some else clause.name
                self.skipped.append((name, what, "; ".join(dict.fromkeys(found.reasons))))
            else:
                self.checked.append((name, clause))
            lines += some
        return lines

    def add(self, contract: Contract) -> None:
        match = PROTOTYPE.fullmatch(contract.declaration)
        if match is None or contract.header.endswith("_template.h"):
            what = " ".join(contract.declaration.rstrip("{;").split())
            self.skipped.append((contract.header, what, "the linker cannot wrap it"))
            return
        result, name, declarations = match[1].strip(), match[2], match[3]
        kinds = parameters_of(declarations)
        by_keyword = {
            keyword: [clause for clause in contract.clauses if clause.keyword == keyword]
            for keyword in ("requires", "assigns", "ensures")
        }
        self.skipped += [
            (name, clause.name, "it is in a behavior")
            for clause in contract.behaviors
            if clause.keyword in ("requires", "ensures")
        ]
        before = Scope(kinds, "BEFORE", "BEFORE", self.functions)
        kept, lost = keep_old_values(before, by_keyword["assigns"])
        returned = {"\\result": types().kinds.get(result, "opaque")}
        after = Scope(kinds | returned, "AFTER", "AFTER", self.functions, lost)
        requires = self.assertions(name, before, by_keyword["requires"])
        ensures = self.assertions(name, after, by_keyword["ensures"])
        if not requires and not ensures:
            return
        call = f"__real_{name}({', '.join(f'{parameter}_' for parameter in kinds)});"
        body = [
            "check c[1];",
            f'check_begin(c, "{name}", {precision(before)});',
            *requires,
            *(kept if any("BEFORE" in line for line in ensures) else []),
            call if result == "void" else f"{result} result = {call}",
            *ensures,
            "check_end(c);",
            *([] if result == "void" else ["return result;"]),
        ]
        renamed = re.sub(r"\w+", lambda word: word[0] + "_" * (word[0] in kinds), declarations)
        self.headers.add(contract.header)
        self.texts[name] = (
            f"__typeof__({name}) __real_{name}, __wrap_{name};\n\n"
            f"{result}\n__wrap_{name}({renamed})\n{{\n"
            + "".join(f"    {line}\n" for line in body)
            + "}\n"
        )

    def missing(self) -> Iterator[str]:
        """What required.txt asks for and is not checked in full."""
        labels = {
            (name, clause.label) for name, clause in self.checked if clause.keyword == "ensures"
        }
        for line in REQUIRED.read_text(encoding="utf-8").splitlines():
            name, *wanted = line.partition("#")[0].split() or [""]
            yield from (f"{name}: ensures {x}" for x in wanted if (name, x) not in labels)


def precision(scope: Scope) -> str:
    return "prec_" if scope.kinds.get("prec") == "integer" else "MAG_BITS"


def keep_old_values(scope: Scope, assigns: list[Clause]) -> tuple[list[str], frozenset[str]]:
    """Statements that read the balls which the call may change, and the parameters they miss."""
    pointers = {name for name, kind in scope.kinds.items() if kind != "integer"}
    lines, lost = [], set() if assigns else pointers
    try:
        places = [place for clause in assigns for place in parse(clause.text)]
    except Unsupported:
        return [], frozenset(pointers)
    for place in places:
        try:
            regions = scope.regions(address_of(place))
            lines += [f"KEEP(c, {region.ball()}, {region.code});" for region in regions]
        except Unsupported:
            lost |= place.names() & pointers
    return lines, frozenset(lost)


def main(folder: Path) -> None:
    wrappers = Wrappers()
    for contract in contracts():
        wrappers.add(contract)
    skipped = "".join(f"{name}: {what}: {reason}\n" for name, what, reason in wrappers.skipped)
    if missing := list(wrappers.missing()):
        sys.exit(f"{skipped}\nNot checked, though {REQUIRED} asks for it:\n" + "\n".join(missing))
    includes = [f'#include "{header}"' for header in ["checks.h", *sorted(wrappers.headers)]]
    parts = [*includes, ALLOW_TRUISMS, *wrappers.functions.values(), *wrappers.texts.values()]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "skipped.txt").write_text(skipped, encoding="utf-8")
    (folder / "wrappers.c").write_text("\n".join(parts), encoding="utf-8")
    (folder / "wrappers.flags").write_text("".join(f"--wrap={name}\n" for name in wrappers.texts))
    print(
        f"{len(wrappers.checked)} clauses of {len(wrappers.texts)} functions are checked in full; "
        f"{folder / 'skipped.txt'} lists {len(wrappers.skipped)} omissions"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
