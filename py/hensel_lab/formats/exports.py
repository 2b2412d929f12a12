"""The documents that a lesson can be saved as."""

from collections.abc import Callable

from hensel_lab.formats.data import to_json
from hensel_lab.formats.html import to_html
from hensel_lab.formats.latex import to_latex
from hensel_lab.formats.markdown import to_markdown
from hensel_lab.formats.text import to_text
from hensel_lab.lessons.model import Lesson

EXPORTS: dict[str, Callable[[Lesson], str]] = {
    "text": to_text,
    "json": to_json,
    "markdown": to_markdown,
    "latex": to_latex,
    "html": to_html,
}
