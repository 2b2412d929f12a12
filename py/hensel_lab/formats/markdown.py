"""A lesson as Markdown with ``$`` mathematics. The figures are embedded, at the end of the file."""

import re
from base64 import b64encode
from collections.abc import Sequence

from hensel_lab.figures.scene import Scene
from hensel_lab.figures.svg import standalone_svg
from hensel_lab.formats.document import Writer
from hensel_lab.formats.prose import IN_TABLE, IN_TEXT, shorten
from hensel_lab.lessons.model import Figure, Lesson, Table, Text


def _portable(prose: str, longest: int = IN_TEXT) -> str:
    """Without our own macro, and without the commands that some renderers lack."""
    return re.sub(r"\\tint\{\d+\}|\\allowbreak", "", shorten(prose, longest))


class _MarkdownWriter(Writer):
    def __init__(self) -> None:
        self.images: list[str] = []

    def heading(self, prose: str, level: int) -> str:
        return f"{'#' * level} {_portable(prose)}"

    def paragraph(self, text: Text) -> str:
        return ("> " if text.voice == "remark" else "") + _portable(text.text)

    def formula(self, tex: str) -> str:
        return f"$$\n{_portable(tex)}\n$$"

    def table(self, table: Table) -> str:
        width = len(table.head)
        lines = [table.head, ["---:"] * width, *(row.cells for row in table.rows)]
        padded = [[*line, *[""] * (width - len(line))] for line in lines]
        return "\n".join(f"| {_portable(' | '.join(line), IN_TABLE)} |" for line in padded)

    def figures(self, figures: Sequence[Figure], legend: Sequence[tuple[Scene, str]]) -> str:
        links = []
        for figure in figures:
            svg = standalone_svg(figure.scene, figure.kind, figure.description)
            name = f"figure-{len(self.images) + 1}"
            self.images.append(f"[{name}]: data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}")
            links.append(f"![{figure.description}][{name}]")
        return "\n".join(links)

    def whole_number(self, digits: str) -> str:
        return f"    {digits}"


def to_markdown(lesson: Lesson) -> str:
    writer = _MarkdownWriter()
    return "\n".join([writer.body(lesson), *writer.images, ""])
