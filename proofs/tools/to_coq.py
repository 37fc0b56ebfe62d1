"""Prints the logic that proofs/coq mentions as Coq definitions, so that both provers read one text.

Fails if any recursive definition, mentioned or not, may never end: Frama-C would accept it, and
prove anything from it.
"""

import re
import sys

from acsl import ROOT, Term, Unsupported
from annotations import Definition, callee, definition_of, definitions

TYPES = {
    "integer": "Z",
    "real": "R",
    "cplx": "cplx",
    "predicate": "Prop",
    **dict.fromkeys(("vector", "acb*", "disc*"), "vector"),
}
# Numbers.v gives these their meanings.
FUNCTIONS = {"num", "add", "sub", "mul", "div", "neg", "times_i", "principal_sqrt"}
FUNCTIONS |= {"Vector", "Constant", "With"}
RECURSIONS = {"cplx": "recursion", "vector": "vector_recursion"}
ARITHMETIC = {sign: sign for sign in "+-*"}
TESTS = {"==": "=?", "<": "<?", "<=": "<=?", ">": ">?", ">=": ">=?"}
RELATIONS = {"==": "=", "!=": "<>", "&&": "/\\", "||": "\\/", "==>": "->"} | {
    sign: sign for sign in ("<", "<=", ">", ">=")
}


def is_real(definition: Definition) -> bool:
    return set(definition.parameters.values()) == {"real"}


def address(term: Term, scope: Definition) -> tuple[str, Term] | None:
    """The vector and the index, if the term is a pointer."""
    if not term.args and scope.parameters.get(term.head, "").endswith("*"):
        return term.head, Term("0")
    if term.head in ("+", "-") and (start := address(term.args[0], scope)):
        vector, index = start
        if index == Term("0") and term.head == "+":
            return vector, term.args[1]
        return vector, Term(term.head, (index, term.args[1]))
    return None


def translate(term: Term, scope: Definition, relations: dict[str, str] = RELATIONS) -> str:
    if not term.args:
        return term.head
    if scope.is_called_by(term):
        if [arg.head for arg in term.args[:-1]] != list(scope.parameters)[:-1]:
            raise Unsupported("a recursion that changes more than its count")
        return "previous"
    if place := address(term.args[0] if term.head == "VAL" else term, scope):
        read = "" if term.head == "VAL" else "offset "
        return f"({read}{place[0]} {translate(place[1], scope)})"
    if term.head == "?":
        chosen, other = (translate(arg, scope) for arg in term.args[1:])
        return f"(if {translate(term.args[0], scope, TESTS)} then {chosen} else {other})"
    args = [translate(arg, scope) for arg in term.args]
    if operator := (ARITHMETIC | relations).get(term.head):
        return f"({args[0]} {operator} {args[1]})"
    if term.head == "/" and is_real(scope):
        return f"({args[0]} / {args[1]})"
    if term.head == "\\forall":
        return f"(forall {args[0]} : Z, {args[1]})"
    if term.head == "term":
        return f"({args[0]} {args[1]})"
    if term.head not in FUNCTIONS:
        definition_of(term)
    return f"({term.head} {' '.join(args)})"


def define(definition: Definition) -> str:
    if unknown := {definition.kind, *definition.parameters.values()} - TYPES.keys():
        raise Unsupported(f"the type {min(unknown)}")
    if "real" in (definition.kind, *definition.parameters.values()) and not is_real(definition):
        raise Unsupported("real numbers among others")
    binders = " ".join(f"({name} : {TYPES[kind]})" for name, kind in definition.parameters.items())
    head = f"Definition {definition.name} {binders} : {TYPES[definition.kind]} :=\n "
    if not definition.is_recursive:
        body = translate(definition.body, definition) + "%R" * is_real(definition)
        return f"{head} {body}.\n#[export] Hint Unfold {definition.name} : spec.\n"
    if definition.kind not in RECURSIONS:
        raise Unsupported("a recursion whose value is neither a complex number nor a vector")
    *_, count = definition.parameters
    base, step = (translate(term, definition) for term in definition.body.args[1:])
    return (
        f"{head} {RECURSIONS[definition.kind]} {base} (fun {count} previous => {step}) {count}.\n"
    )


def include(definition: Definition, texts: dict[str, str]) -> None:
    """Adds a definition after those that it uses."""
    text = define(definition)
    if definition.name not in texts:
        for used in map(callee, definition.body.walk()):
            if used and used != definition:
                include(used, texts)
    if texts.setdefault(definition.name, text) != text:
        sys.exit(f"{definition.name} is overloaded, so Coq cannot tell which is meant")


def check_termination() -> None:
    for definition in definitions():
        name = definition.name
        try:
            if not definition.terminates():
                sys.exit(f"{name} must be n <= 0 ? base : step({name}(..., n - 1))")
        except Unsupported as reason:
            sys.exit(f"cannot tell that {name} ends: {reason}")


def main() -> None:
    check_termination()
    proofs = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("proofs/coq/*.v"))
    texts: dict[str, str] = {}
    print("From Kerrball Require Export Numbers.\nLocal Open Scope Z_scope.\n")
    mentioned = set(re.findall(r"\w+", re.sub(r"\(\*.*?\*\)", "", proofs, flags=re.DOTALL)))
    for definition in (each for each in definitions() if each.name in mentioned):
        try:
            include(definition, texts)
        except Unsupported as reason:
            # It may be only a local name there. If it is not, Coq will miss it.
            print(f"{definition.name} is left out of Coq: {reason}", file=sys.stderr)
    print("\n".join(texts.values()))


if __name__ == "__main__":
    main()
