"""A chain of values down the page, each arrow labelled with what leads to the next."""

from collections.abc import Sequence
from typing import NamedTuple

from hensel_lab.figures.scene import Label, Mark, Scene, arrow, pill, pill_width, text_width


class Rung(NamedTuple):
    """``via`` labels the arrow that arrives. ``name`` stands on the left."""

    value: str
    via: str = ""
    step: int = 0
    name: str = ""
    key: str = ""


_PITCH = 48


def ladder_scene(rungs: Sequence[Rung], tone: str, most_rows: int | None = None) -> Scene:
    """Past ``most_rows``, it goes on in another column, which starts with a faint copy of the last rung."""
    arrows = len(rungs) - 1
    columns = -(-arrows // (most_rows - 1)) if most_rows and arrows else 1
    per_column = -(-arrows // columns)
    marks: list[Mark] = []
    left = 0.0
    for index in range(columns):
        part = rungs[index * per_column : (index + 1) * per_column + 1]
        styles = [f"{tone} soft"] * len(part)
        if index:
            styles[0] = "muted ghost"
            part = [part[0]._replace(step=part[1].step, key=""), *part[1:]]
        if index == columns - 1:
            styles[-1] = f"{tone} solid"
        column, left = _column(part, styles, tone, left)
        marks += column
    return Scene(left, _PITCH * (per_column + 1) - 16, tuple(marks))


def _column(rungs: Sequence[Rung], styles: Sequence[str], tone: str, start: float) -> tuple[list[Mark], float]:
    """The marks, and where they end on the right."""
    names = max(text_width(rung.name, 14) for rung in rungs)
    left = start + names + (12 if names else 2)
    column = max(pill_width(rung.value) for rung in rungs) + 8
    x, right = left + column / 2, left + column
    marks = []
    for i, (rung, style) in enumerate(zip(rungs, styles, strict=True)):
        y = 16 + _PITCH * i
        if i:
            via = Label(x + 10, y - _PITCH / 2, rung.via, "muted text", 13, "start")
            marks.append(Mark((*arrow((x, y - _PITCH + 13), (x, y - 13), tone), via), rung.step, role="edge"))
            right = max(right, x + 10 + text_width(rung.via, 13))
        name = [Label(start + names + 2, y, rung.name, "ink text", 14, "end")] if rung.name else []
        marks.append(Mark((*pill(x, y, rung.value, style, column), *name), rung.step, rung.key))
    return marks, right + 4
