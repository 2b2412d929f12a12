"""Decimal text for integers of any size.

Python refuses ``str()`` and ``int()`` past a process-wide limit, which is the host program's to set.
These work in pieces below the lowest value that it allows.
"""

_PIECE = 600
_PIECE_BOUND: int = 10**_PIECE


def to_decimal(n: int) -> str:
    if -_PIECE_BOUND < n < _PIECE_BOUND:
        return str(n)
    rest, pieces = abs(n), []
    while rest >= _PIECE_BOUND:
        rest, low = divmod(rest, _PIECE_BOUND)
        pieces.append(str(low).zfill(_PIECE))
    return ("-" if n < 0 else "") + str(rest) + "".join(reversed(pieces))


def from_decimal(digits: str) -> int:
    """The value of a non-empty run of decimal digits."""
    head = len(digits) % _PIECE or _PIECE
    value = int(digits[:head])
    for start in range(head, len(digits), _PIECE):
        value = value * _PIECE_BOUND + int(digits[start : start + _PIECE])
    return value


def digit_count(n: int) -> int:
    return len(to_decimal(abs(n)))


def shortened(n: int, longest: int = 24) -> str:
    """``n`` in at most ``longest`` characters, its middle cut if need be.

    >>> shortened(2**100, 9)
    '1267…5376'
    """
    text = to_decimal(n)
    keep = (longest - 1) // 2
    return text if len(text) <= longest else f"{text[:keep]}…{text[-keep:]}"
