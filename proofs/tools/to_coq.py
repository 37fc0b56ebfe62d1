"""Prints the logic of spec/*.acsl as Coq definitions, so that both provers read one text."""

from acsl import POINTERS, Definition, Term, definitions

TYPES = {"integer": "Z", "cplx": "cplx", "acb": "vector", "disc": "vector"}
OPERATORS = {
    "+": "+",
    "-": "-",
    "*": "*",
    "==": "=?",
    "<": "<?",
    "<=": "<=?",
    ">": ">?",
    ">=": ">=?",
}


def address(term: Term, scope: Definition) -> tuple[str, Term] | None:
    """The vector and the index, if the term is a pointer."""
    if scope.parameters.get(term.head) in POINTERS:
        return term.head, Term("0")
    if term.head in ("+", "-") and (start := address(term.args[0], scope)):
        vector, index = start
        if index == Term("0") and term.head == "+":
            return vector, term.args[1]
        return vector, Term(term.head, (index, term.args[1]))
    return None


def translate(term: Term, scope: Definition) -> str:
    if not term.args:
        return term.head
    if term.head == scope.name:
        return "previous"
    if place := address(term.args[0] if term.head == "VAL" else term, scope):
        read = "" if term.head == "VAL" else "offset "
        return f"({read}{place[0]} {translate(place[1], scope)})"
    args = [translate(arg, scope) for arg in term.args]
    if term.head == "?":
        return f"(if {args[0]} then {args[1]} else {args[2]})"
    if term.head in OPERATORS:
        return f"({args[0]} {OPERATORS[term.head]} {args[1]})"
    return f"({term.head} {' '.join(args)})"


def define(definition: Definition) -> str:
    binders = " ".join(f"({name} : {TYPES[kind]})" for name, kind in definition.parameters.items())
    head = f"Definition {definition.name} {binders} : {TYPES[definition.kind]} :=\n "
    if not definition.recursive_calls():
        body = translate(definition.body, definition)
        return f"{head} {body}.\n#[export] Hint Unfold {definition.name} : spec.\n"
    *_, count = definition.parameters
    base, step = (translate(term, definition) for term in definition.body.args[1:])
    return f"{head} recursion {base} (fun {count} previous => {step}) {count}.\n"


def main() -> None:
    print("From Kerrball Require Export Numbers.\nLocal Open Scope Z_scope.\n")
    for definition in definitions():
        if definition.kind in TYPES:
            print(define(definition))


if __name__ == "__main__":
    main()
