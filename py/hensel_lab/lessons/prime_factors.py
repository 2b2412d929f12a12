"""The words for how an integer was factored. Several topics use them."""

from hensel_lab.core.factoring import Factorization, Split
from hensel_lab.core.primality import PROVEN_BELOW
from hensel_lab.lessons.folding import folded_rows
from hensel_lab.lessons.model import Block, Row, Table, Text
from hensel_lab.lessons.tex import cells, joined, power, powers, tint

METHODS = {
    "trial": "trial division",
    "power": "a perfect power",
    "rho": "Pollard’s rho",
    "sieve": "the quadratic sieve",
}


def tinted_product(factorization: Factorization) -> str:
    return joined([tint(i, power(p, k)) for i, (p, k) in enumerate(factorization.powers)], r" \cdot ")


def how_it_split(factorization: Factorization) -> list[Block]:
    """Nothing, where trial division did it all."""
    blocks: list[Block] = []
    if any(split.method != "trial" for split in factorization.splits):
        blocks.append(splits_table(factorization))
    if any(p >= PROVEN_BELOW for p, _ in factorization.powers):
        note = "A factor above $2^{64}$ is a probable prime: it passes the Baillie–PSW test."
        blocks.append(Text(note, "remark"))
    return blocks


def splits_table(factorization: Factorization) -> Table:
    def row(_: int, split: Split) -> Row:
        return Row([*cells(split.number, powers(split.parts, 6)), METHODS[split.method]])

    return Table(["number", "splits as", "by"], folded_rows(factorization.splits, row, "splits"))
