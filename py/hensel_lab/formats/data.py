"""A lesson as JSON for programs: the answer's values, with integers as decimal strings."""

import json
from collections.abc import Mapping

from hensel_lab.digits import to_decimal
from hensel_lab.formats.unicode_math import plain
from hensel_lab.lessons.model import Data, Lesson


def to_json(lesson: Lesson) -> str:
    words = {"question": plain(lesson.reading), "answer": plain(lesson.headline)}
    steps = [plain(caption) for caption in lesson.captions]
    return json.dumps(_exact({**words, **lesson.data, "steps": steps}), indent=2) + "\n"


def _exact(value: Data) -> Data:
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int):
        return to_decimal(value)
    if isinstance(value, Mapping):
        return {key: _exact(item) for key, item in value.items()}
    return [_exact(item) for item in value]
