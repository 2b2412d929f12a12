"""The tree of an expression. Every node knows its place in the text, and its value if it is constant."""

from typing import NamedTuple

from hensel_lab.errors import Span


class Number(NamedTuple):
    span: Span
    value: int


class Variable(NamedTuple):
    span: Span
    name: str
    value: None = None


class Sum(NamedTuple):
    """``terms`` are (sign, node) pairs. A negation is a sum of one term."""

    span: Span
    terms: tuple[tuple[int, "Node"], ...]
    value: int | None


class Product(NamedTuple):
    span: Span
    factors: tuple["Node", ...]
    value: int | None


class Power(NamedTuple):
    span: Span
    base: "Node"
    exponent: int
    value: int | None


Node = Number | Variable | Sum | Product | Power


def known_factors(node: Node) -> list[tuple[int, int]]:
    """A constant's absolute value as the (base, exponent) pairs in which it was typed."""
    found, pending = [], [(node, 1)]
    while pending:
        node, exponent = pending.pop()
        if isinstance(node, Product):
            pending += [(factor, exponent) for factor in reversed(node.factors)]
        elif isinstance(node, Power):
            pending += [(node.base, exponent * node.exponent)] if node.exponent else []
        elif isinstance(node, Sum) and len(node.terms) == 1:
            pending.append((node.terms[0][1], exponent))
        else:
            assert node.value is not None
            found.append((abs(node.value), exponent))
    return found
