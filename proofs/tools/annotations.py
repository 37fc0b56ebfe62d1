"""Finds the logic, the contracts, and the C types and macros that they mention.

A term is parsed only when it is asked for, so one that is Unsupported spoils no other.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from pathlib import Path

from acsl import ROOT, TOKEN, Parser, Term, Unsupported

HEADERS = sorted(ROOT.glob("src/core/*/*.h"))
LOGIC = [*sorted(ROOT.glob("spec/*.acsl")), *sorted(ROOT.glob("proofs/stand-in/**/*.h")), *HEADERS]

# The stand-ins' macros that each translator gives a meaning of its own.
PRIMITIVES = ("VAL", "BOUNDED", "EXACT", "ABS", "MAG", "FINITE", "REAL", "RATIONAL")
CLAUSE = re.compile(
    r"(?:^|(?<=[;:]))\s*(requires|ensures|assigns|terminates|decreases|allocates|frees|exits"
    r"|behavior|assumes|complete|disjoint)\b"
)

# A kind is integer, real, cplx, vector, predicate, one of BALLS, fmpq, a struct's name or
# opaque, with a star for each pointer or dimension.
BALLS = ("acb", "disc", "mag")
BASIC_KINDS = {
    **dict.fromkeys(("integer", "slong", "int", "char"), "integer"),
    **dict.fromkeys(("vector", "constants", "coefficients"), "vector"),
    **{name: name for name in ("real", "cplx", "predicate")},
    **{
        f"{prefix}_{suffix}": kind + ("" if suffix == "struct" else "*")
        for prefix, kind in zip(("acb", "kb_disc", "mag"), BALLS, strict=True)
        for suffix in ("struct", "t", "ptr", "srcptr")
    },
    "fmpq_t": "fmpq*",
    **dict.fromkeys(("arb_t", "arf_t", "fmpz_t"), "opaque*"),
}


def code_of(path: Path) -> str:
    text = path.read_text(encoding="utf-8").replace("\\\n", " ")
    return re.sub(r"/\*.*?\*/|//[^\n]*", " ", text, flags=re.DOTALL)


def annotations_of(path: Path) -> Iterator[tuple[str, str]]:
    """Each annotation, and the code after it up to a body or a semicolon."""
    text = path.read_text(encoding="utf-8")
    for match in re.finditer(r"/\*@(.*?)\*/(?=([^;{]*.?))", text, re.DOTALL):
        yield re.sub(r"//.*", "", match[1]).strip(), match[2].strip()


def declared(text: str, kinds: dict[str, str]) -> dict[str, str]:
    """The kind of each name in one C declaration."""
    base, *rest = re.sub(r"\b(const|struct)\b", "", text).replace("*", " *").split(None, 1) or [""]
    found = {}
    for item in "".join(rest).split(","):
        if match := re.fullmatch(r"[\s*]*(\w+)\s*(\[.*\]\s*)?", item):
            stars = "*" * (item.partition("[")[0].count("*") + item.count("["))
            found[match[1]] = kinds[base] + stars if base in kinds else "opaque"
    return found


@dataclass(frozen=True)
class Types:
    kinds: dict[str, str]
    fields: dict[str, dict[str, str]]
    enumerators: set[str]


@cache
def types() -> Types:
    found = Types(dict(BASIC_KINDS), {}, set())
    code = "".join(map(code_of, HEADERS))
    for body, name in re.findall(r"\benum\s*\w*\s*\{([^}]*)\}\s*(\w*)", code):
        found.enumerators.update(re.findall(r"(?:^|,)\s*(\w+)", body))
        found.kinds[name] = "integer"
    structs = re.findall(r"typedef struct\s*\w*\s*\{([^{}]*)\}\s*((\w+)[^;]*);", code)
    for _, names, first in structs:
        found.kinds.update(declared(f"{first} {names}", {first: first}) | BASIC_KINDS)
    for text in re.findall(r"typedef ([^;{(]*);", code):
        found.kinds.update(declared(text, found.kinds) | found.kinds)
    for body, _, first in structs:
        members = (declared(text, found.kinds) for text in body.split(";"))
        found.fields[first] = {name: kind for some in members for name, kind in some.items()}
    return found


def parameters_of(text: str) -> dict[str, str]:
    items = (declared(item, types().kinds) for item in text.split(","))
    return {name: kind for item in items for name, kind in item.items()}


@cache
def macros() -> dict[str, tuple[tuple[str, ...], str]]:
    """The parameters and body of each. Those that a template binds in several ways are left out."""
    meanings: dict[str, set[tuple[tuple[str, ...], str]]] = {}
    pattern = re.compile(r"^#\s*define (\w+)(?:\(([^)]*)\))?(.*)", re.MULTILINE)
    for name, parameters, body in pattern.findall("\n".join(map(code_of, LOGIC))):
        meanings.setdefault(name, set()).add((tuple(re.findall(r"\w+", parameters)), body.strip()))
    return {name: m.pop() for name, m in meanings.items() if len(m) == 1 and name not in PRIMITIVES}


def take_arguments(tokens: Iterator[str]) -> list[list[str]]:
    """Those of a macro, from just after its opening parenthesis."""
    arguments: list[list[str]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token == "(") - (token == ")")
        if depth < 0:
            break
        if token == "," and depth == 0:
            arguments.append([])
        else:
            arguments[-1].append(token)
    return arguments


def expand(tokens: list[str], active: tuple[str, ...] = ()) -> list[str]:
    result = []
    rest = iter(tokens)
    for token in rest:
        if token not in macros() or token in active:
            result.append(token)
            continue
        parameters, body = macros()[token]
        if parameters and (following := next(rest, ";")) != "(":
            result += [token, following]
            continue
        arguments = [expand(each, active) for each in take_arguments(rest)] if parameters else []
        values = dict(zip(parameters, arguments, strict=False))
        replaced = [new for old in TOKEN.findall(body) for new in values.get(old, [old])]
        result += expand(replaced, (*active, token))
    return result


@cache
def parse(text: str) -> tuple[Term, ...]:
    """The terms up to the semicolon that ends them."""
    return Parser(expand(TOKEN.findall(text))).terms(";")


@dataclass(frozen=True)
class Definition:
    name: str
    kind: str
    parameters: dict[str, str]
    text: str

    @property
    def body(self) -> Term:
        return parse(self.text)[0]

    @property
    def is_recursive(self) -> bool:
        return bool(re.search(rf"\b{self.name}\b", self.text) and self.recursive_calls())

    def is_called_by(self, term: Term) -> bool:
        return term.head == self.name and len(term.args) == len(self.parameters)

    def recursive_calls(self) -> set[Term]:
        return set(filter(self.is_called_by, self.body.walk()))

    def unfold(self, args: tuple[Term, ...]) -> Term:
        return self.body.substitute(dict(zip(self.parameters, args, strict=True)))

    def terminates(self) -> bool:
        """Whether it is n <= 0 ? base : step, where only the step calls it, and with n - 1."""
        if not self.is_recursive:
            return True
        *_, count = self.parameters
        body, calls = self.body, self.recursive_calls()
        return (
            body.head == "?"
            and body.args[0] == parse(f"{count} <= 0;")[0]
            and calls.isdisjoint(body.args[1].walk())
            and all(call.args[-1] == parse(f"{count} - 1;")[0] for call in calls)
            and all(term.args[0].head != count for term in body.walk() if term.head == "\\forall")
        )


@cache
def definitions() -> list[Definition]:
    """The functions and predicates that have a body."""
    found = []
    head = re.compile(
        r"(?s)(?:logic\s+(\w+)|predicate)\s+(\w+)(?:\{\w+\})?(?:\(([^)]*)\))?\s*=(.*)"
    )
    for text in (text for path in LOGIC for text, _ in annotations_of(path)):
        for item in re.split(r"(?=\b(?:logic|predicate|lemma|axiom|axiomatic)\s)", text):
            if match := head.match(item):
                kind = types().kinds.get(match[1] or "predicate", "opaque")
                found.append(Definition(match[2], kind, parameters_of(match[3] or ""), match[4]))
    return found


def callee(term: Term) -> Definition | None:
    """A name may be overloaded, by the number of its parameters."""
    found = [definition for definition in definitions() if definition.is_called_by(term)]
    if len(found) > 1:
        raise Unsupported(f"{term.head} has several formulas")
    return found[0] if found else None


def definition_of(term: Term) -> Definition:
    if definition := callee(term):
        return definition
    raise Unsupported(f"{term.head} has no formula")


@dataclass(frozen=True)
class Clause:
    keyword: str
    label: str
    text: str

    @property
    def name(self) -> str:
        return f"{self.keyword} {self.label}".strip()


@dataclass(frozen=True)
class Contract:
    header: str
    declaration: str
    clauses: list[Clause]
    behaviors: list[Clause]


def read_clause(keyword: str, text: str) -> Clause:
    match = re.match(r"\s*(\w+)\s*:", text)
    return Clause(keyword, match[1], text[match.end() :]) if match else Clause(keyword, "", text)


def contracts() -> Iterator[Contract]:
    """Those in the headers of the core. All that follows a behavior's name is set apart."""
    for path in HEADERS:
        for text, declaration in annotations_of(path):
            if CLAUSE.match(text):
                _, *parts = CLAUSE.split(text)
                clauses = list(map(read_clause, parts[::2], parts[1::2]))
                plain = list(takewhile(lambda clause: clause.keyword != "behavior", clauses))
                header = str(path.relative_to(ROOT / "src"))
                yield Contract(header, declaration, plain, clauses[len(plain) :])
