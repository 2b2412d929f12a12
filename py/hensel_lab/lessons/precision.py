"""The figure of a number's base-p digits settling as it is lifted. Several topics use it."""

from collections.abc import Sequence

from hensel_lab.core.excerpt import Excerpt
from hensel_lab.core.integers import base_digits
from hensel_lab.figures.scene import Scene
from hensel_lab.figures.sheet import Cell, SheetLine, sheet_scene
from hensel_lab.lessons import labels


def digits_scene(lifts: Sequence[tuple[int, int, int]], p: int, tone: str, narrow: bool) -> Scene:
    """One line for each (exponent, value, step). The digits that a line adds are filled."""
    room = max((9 if narrow else 14) * 2 // (1 + min(len(labels.number(p - 1, 5)), 5)), 2)
    columns = min(lifts[-1][0], room)
    units = columns + 1
    lines, known = [], 0
    for _, (j, value, step), hidden in Excerpt(lifts, 9):
        if hidden:
            lines.append(SheetLine({0: Cell("⋮", "muted text")}, step))
        cells = {0: Cell(f"mod {labels.power(p, j, 5)}")}
        for e, digit in enumerate(base_digits(value, p, min(j, columns))):
            cells[units - e] = Cell(labels.number(digit, 5), f"{tone} {'solid' if e >= known else 'wash'}")
        if j > columns:
            cells[1] = Cell(f"+{j - columns}", "muted text")
        lines.append(SheetLine(cells, step))
        known = j
    return sheet_scene(lines, padding=14)
