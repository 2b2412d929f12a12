"""TeX → MathML, which browsers and notebooks typeset with no script."""

from html import escape

from hensel_lab.figures import palette
from hensel_lab.formats.tex_tree import Tex, read_tex

_TAGS = {"^": "msup", "_": "msub", "frac": "mfrac", "sqrt": "msqrt", "row": "mrow"}
_LEAVES = {"number": "mn", "letter": "mi", "name": "mi", "words": "mtext", "space": "mtext"}


def mathml(tex: str) -> str:
    """One element for each run between signs, because browsers do not break a line inside MathML."""
    runs: list[list[Tex]] = [[]]
    for part in read_tex(tex).parts:
        breaks = part.kind in ("relation", "pmod") or part.text in ("+", "·") or part == Tex("row")
        if breaks and runs[-1]:
            runs.append([Tex("row")])
        runs[-1].append(part)
    return "<wbr>".join(f"<math>{_row(tuple(run))}</math>" for run in runs)


def _row(parts: tuple[Tex, ...]) -> str:
    written = []
    for i, part in enumerate(parts):
        is_unary = i > 0 and (parts[i - 1].kind in ("relation", "space") or parts[i - 1].text in ("(", ","))
        written.append(f'<mo form="prefix">{part.text}</mo>' if part.kind == "binary" and is_unary else _write(part))
        if part.kind == "name" and i + 1 < len(parts) and parts[i + 1].text != "(":
            written.append('<mspace width="0.17em"></mspace>')
    return "".join(written)


def _write(node: Tex) -> str:
    if node.kind in _TAGS:
        inside = _row(node.parts) if node.kind == "row" else "".join(map(_write, node.parts))
        return f"<{_TAGS[node.kind]}>{inside}</{_TAGS[node.kind]}>"
    if node.kind == "tint":
        colour = palette.colour(palette.tone(int(node.parts[0].parts[0].text)), "strong")
        return f'<mrow mathcolor="{colour}">{_write(node.parts[1])}</mrow>'
    if node.kind == "pmod":
        return f"<mtext>&#160;(mod&#160;</mtext>{_write(node.parts[0])}<mtext>)</mtext>"
    if node.kind == "fenced":
        return f"<mrow><mo>(</mo>{_write(node.parts[0])}<mo>)</mo></mrow>"
    if node.kind in _LEAVES:
        tag = _LEAVES[node.kind]
        return f"<{tag}>{escape(node.text).replace(' ', '&#160;')}</{tag}>"
    tight = ' lspace="0" rspace="0"' if node.text in ("/", "′", "…") else ""
    return f'<mo stretchy="false"{tight}>{escape(node.text)}</mo>'
