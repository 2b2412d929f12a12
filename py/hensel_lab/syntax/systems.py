"""Reads a system of linear congruences: one a line, or parted by semicolons, commas or "and"."""

import re

from hensel_lab import limits
from hensel_lab.errors import InputError, LimitError, Offer, Span
from hensel_lab.syntax.reading import Equation, blanked, read_equation
from hensel_lab.syntax.scanner import check_length

MOST_CONGRUENCES = 200

_WRAPPER = re.compile(r"\\(?:begin|end)\{[a-z]+\*?\}")
_LABEL = re.compile(r"^[ \t]*(?:\(?(?:[a-h]|i+v?)\)|\d{1,3}[.)]|•)(?=[ \t]+[^\s=≡+*])", re.M)
# "(2) x" could be a product, so these are labels only in a list that starts with (1).
_BRACKETED_LABEL = re.compile(r"^[ \t]*\(\d{1,3}\)(?=[ \t])", re.M)
# A comma inside a number has a digit before it and just three digits after it.
_SEPARATOR = re.compile(r"(?<!\\);|\n|\\\\|\band\b|(?<![\\{\d]),|(?<=\d),(?!\d{3}(?!\d))")
_MODULUS_NEXT = re.compile(r"[ \t]*\(?\s*\\?[pb]?mod", re.I)


def read_system(text: str, field: str) -> list[Equation]:
    check_length(text, field)
    text = blanked(_LABEL, blanked(_WRAPPER, text))
    if text.lstrip().startswith("(1) "):
        text = blanked(_BRACKETED_LABEL, text)
    cuts = [m.span() for m in _SEPARATOR.finditer(text) if m[0] != "," or not _MODULUS_NEXT.match(text, m.end())]
    edges = [0, *(edge for cut in cuts for edge in cut), len(text)]
    spans = [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if text[a:b].strip(" \t\r$.")]
    if not spans:
        raise InputError("There is no congruence yet. Write one a line, such as 3x = 2 (mod 7).", field=field)
    if len(spans) > MOST_CONGRUENCES:
        raise LimitError(f"There are {len(spans)} congruences; the limit is {MOST_CONGRUENCES}.", field=field)
    equations, letters, bits = [], set[str](), 0
    for span in spans:
        equations.append(_read_one(text, span, field))
        letters |= set(equations[-1].variables)
        bits += equations[-1].modulus.value.bit_length() - 1
        if len(letters) > 1:
            raise InputError("All the congruences must be in the same one letter.", span=span, field=field)
        if bits >= limits.TOO_LARGE.bit_length():
            raise LimitError(f"The moduli’s product is past the limit of {limits.DIGITS:,} digits.", field=field)
    return equations


def _read_one(text: str, span: Span, field: str) -> Equation:
    line = text[span[0] : span[1]]
    try:
        equation = read_equation(line, "", (field, "modulus"))
    except InputError as error:
        if error.field == "modulus":
            raise InputError("This congruence has no modulus yet: add (mod n).", span=span, field=field) from None
        error.span = (span[0] + error.span[0], span[0] + error.span[1]) if error.span else span
        error.offer = None
        raise
    if not equation.variables and equation.statement.right is None:
        # A class written on its own, as "2 mod 3".
        return equation._replace(terms={0: -equation.terms.get(0, 0), 1: 1})
    if len(equation.f) > 2:
        offer = Offer("Open it in Solve", {"f": line.strip(), "n": ""}, "solve")
        message = f"This congruence has degree {len(equation.f) - 1}, so it is not linear."
        raise InputError(message, span=span, field=field, offer=offer)
    return equation
