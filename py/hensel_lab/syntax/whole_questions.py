"""Reads a whole question that was typed into the box for one of its numbers."""

import re

from hensel_lab.errors import InputError, Offer
from hensel_lab.syntax.reading import Integer, blanked, read_equation, read_integer, read_modulus
from hensel_lab.syntax.scanner import check_length

_RADICAL = re.compile(r"^[\s$]*(?:√|\\?sqrt)(?=\s*[({]?\s*[-−]?\d+\s*[)}]?\s*(?:[$\s]*$|\(?\s*\\?[pb]?mod))")
_CONGRUENCE = re.compile(r"mod|[^\W\d²](?:\^|²|\*\*)", re.I)
_SYMBOL = re.compile(r"(?:\\left)?\(?(?:\\d?frac\{([^{}]+)\}\{([^{}]+)\}|([^()/|]+)[/|]([^()/|]+?))(?:\\right)?\)?")


def read_square_root(a: str, n: str) -> tuple[int, Integer]:
    """From the fields a and n. The first may hold "√2", "2 mod 7" or "x² ≡ 2 (mod 7)"."""
    check_length(a, "a")
    a = blanked(_RADICAL, a)
    if not _CONGRUENCE.search(a):
        return read_integer(a, "number", "a").value, read_modulus(n, "n")
    equation = read_equation(a, n, ("a", "n"))
    constant, *rest = equation.f or (0,)
    if not equation.variables and equation.statement.right is None:
        return constant, equation.modulus
    if rest != [0, 1]:
        offer = Offer("Open it in Solve", {"f": a, "n": "" if equation.statement.modulus else n}, "solve")
        raise InputError("This is not a number, nor of the form x² ≡ a.", field="a", offer=offer)
    return -constant, equation.modulus


def read_top(text: str) -> int:
    """From the field a. A whole symbol gets the offer to move its bottom to the field n."""
    if len(text) < 200 and (whole := _SYMBOL.fullmatch(text.strip(" $"))):
        top, bottom = (part.strip() for part in whole.groups() if part)
        offer = Offer(f"Use {top} and {bottom}", {"a": top, "n": bottom})
        raise InputError("This box takes only the top of the symbol.", field="a", offer=offer)
    return read_integer(text, "top", "a").value
