"""TeX → plain Unicode, for terminals and programs."""

import re

from hensel_lab.formats.prose import convert
from hensel_lab.formats.tex_tree import Tex, read_tex

_SCRIPTS = {
    "^": dict(zip("0123456789+−()ijkn", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏⁿ", strict=True)),
    "_": dict(zip("0123456789+−ijk", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖ", strict=True)),
}


def plain(prose: str) -> str:
    r"""
    >>> plain(r"So $x^{2} \equiv -1 \pmod{5^{3}}$.")
    'So x² ≡ −1 (mod 5³).'
    """
    return convert(prose, str, unicode_math)


def unicode_math(tex: str) -> str:
    return re.sub(" +", " ", _write(read_tex(tex))).strip()


def _write(node: Tex) -> str:
    if node.kind == "row":
        visible = [part for part in node.parts if part != Tex("row")]
        return "".join(_spaced(part, visible[i - 1] if i else None) for i, part in enumerate(visible))
    parts = [_write(part) for part in node.parts]
    if node.kind in ("^", "_"):
        script, table = parts[1].replace(" ", ""), _SCRIPTS[node.kind]
        small = all(c in table for c in script)
        return parts[0] + ("".join(table[c] for c in script) if small else node.kind + _tight(script))
    if node.kind == "frac":
        return f"{_tight(parts[0])}/{_tight(parts[1])}"
    if node.kind == "sqrt":
        return f"√{_tight(parts[0])}"
    if node.kind == "pmod":
        return f" (mod {parts[0]})"
    if node.kind == "fenced":
        return f"({parts[0]})"
    return parts[1] if node.kind == "tint" else node.text


def _spaced(node: Tex, before: Tex | None) -> str:
    text = _write(node)
    is_unary = before is None or before.kind in ("relation", "binary", "space") or before.text in ("(", ",", "{")
    if node.kind == "relation" or (node.kind == "binary" and not is_unary and text != "·"):
        return f" {text} "
    if before and ((before.kind == "name" and node.text != "(") or (node.kind == "name" and before.kind == "letter")):
        return f" {text}"
    return f"{text} " if text in (",", "∑", "∏") else text


def _tight(text: str) -> str:
    text = text.strip()
    return text if re.fullmatch(r"−?[\w…]+", text) else f"({text})"
