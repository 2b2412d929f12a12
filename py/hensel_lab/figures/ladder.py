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


def ladder_scene(rungs: Sequence[Rung], tone: str) -> Scene:
    names = max(text_width(rung.name, 14) for rung in rungs)
    left = names + (12 if names else 2)
    column = max(pill_width(rung.value) for rung in rungs) + 8
    x, width = left + column / 2, left + column
    marks = []
    for i, rung in enumerate(rungs):
        y = 16 + _PITCH * i
        if i:
            via = Label(x + 10, y - _PITCH / 2, rung.via, "muted text", 13, "start")
            marks.append(Mark((*arrow((x, y - _PITCH + 13), (x, y - 13), tone), via), rung.step, role="edge"))
            width = max(width, x + 10 + text_width(rung.via, 13))
        name = [Label(names + 2, y, rung.name, "ink text", 14, "end")] if rung.name else []
        style = f"{tone} {'solid' if i == len(rungs) - 1 else 'soft'}"
        marks.append(Mark((*pill(x, y, rung.value, style, column), *name), rung.step, rung.key))
    return Scene(width + 4, _PITCH * len(rungs) - 16, tuple(marks))
