"""Prints the axioms of spec/discs.acsl as one Coq proposition, which proofs/coq/Discs.v proves."""

import re

from acsl import COMPARISONS, ROOT, Term
from annotations import annotations_of, parse
from to_coq import ARITHMETIC, RELATIONS, TYPES

BINDER = re.compile(r"\\forall (\w+) ([^;]*);")


def translate(term: Term, integers: set[str]) -> str:
    """Coq reads a function's arguments in the scope of their type. Only comparisons need one."""
    if not term.args:
        return term.head
    args = [translate(arg, integers) for arg in term.args]
    if operator := (ARITHMETIC | RELATIONS).get(term.head):
        variables = {name for name in term.names() if not name.isdigit()}
        is_plain = all(not arg.args for arg in term.args)
        scope = "%Z" if is_plain and variables <= integers else "%R"
        return f"({args[0]} {operator} {args[1]}){scope * (term.head in COMPARISONS)}"
    function = "Rabs" if term.head == "\\abs" else term.head
    return f"({function} {' '.join(args)})"


def statement(text: str) -> str:
    groups = [(kind, re.findall(r"\w+", names)) for kind, names in BINDER.findall(text)]
    integers = {name for kind, names in groups if kind == "integer" for name in names}
    binders = " ".join(f"({' '.join(names)} : {TYPES[kind]})" for kind, names in groups)
    return f"forall {binders}, {translate(parse(BINDER.sub('', text))[0], integers)}"


def main() -> None:
    text = "".join(text for text, _ in annotations_of(ROOT / "spec" / "discs.acsl"))
    axioms = [item.partition(":")[::2] for item in re.split(r"\baxiom\s+", text)[1:]]
    print("From Kerrball Require Export Distances.\nLocal Coercion IZR : Z >-> R.\n")
    for name, body in axioms:
        print(f"Definition {name} : Prop :=\n  {statement(body.partition('}')[0])}.\n")
    print("Definition disc_axioms : Prop :=", " /\\ ".join(name for name, _ in axioms) + ".")


if __name__ == "__main__":
    main()
