"""Generated questions for every topic and mode."""

from random import Random

import sympy

from hensel_lab.errors import InputError
from hensel_lab.lessons.catalogue import TOPIC_NAMES, teach, topic_named
from tests.support import as_text, cases, planted, smooth_modulus

SMALL_PRIMES = [2, 2, 3, 3, 5, 5, 7, 11, 13, 17, 37, 41, 97, 257, 3331]
PRIMES = [*SMALL_PRIMES, 65537, 2**61 - 1]


def examples():
    found = [(name, dict(example.params)) for name in TOPIC_NAMES for example in topic_named(name).examples]
    return found + [("solve", {"f": case["polynomial"], "n": case["modulus"]}) for case in cases("congruences")]


def _number(random):
    return random.randrange(10 ** random.choice([1, 2, 2, 3, 4, 7, 14]))


def _composite(random):
    size = 10 ** random.choice([1, 2, 2, 3, 4])
    return sympy.nextprime(random.randrange(size)) * random.choice(
        [_number(random) % size | 1, sympy.nextprime(size // 2)]
    )


def _polynomial(random, p):
    return as_text(
        planted(random, p) if random.random() < 0.5 else [random.randrange(-9, 10) for _ in range(random.randrange(9))]
    )


def _solve(random):
    n, p = smooth_modulus(random, 10 ** random.choice([2, 3, 5, 9]))
    if random.random() < 0.3:
        p = random.choice(PRIMES)
        n = f"{p}^{random.choice([1, 2, 3, 9, 40])}*{random.choice([1, 1, 6])}"
    binomial = f"x^{random.randrange(3, 13)} - {random.choice([1, 2, 64])}"
    return {"f": binomial if random.random() < 0.15 else as_text(planted(random, p)), "n": n}


def _linear(random):
    if random.random() < 0.3:
        return {"mode": "inverse", "a": _number(random) - 5, "n": f"{random.choice(PRIMES)}^{random.randrange(1, 30)}"}
    x = _number(random)
    lines = []
    for _ in range(random.choice([1, 2, 3, 9])):
        a = random.choice([1, 1, _number(random) - 3])
        lines.append(f"{a}x = {a * x + (random.random() < 0.15)} (mod {_number(random) + 1})")
    return {"system": "\n".join(lines)}


def _sqrt(random):
    n = random.choice([smooth_modulus(random, 10**6)[0], f"{random.choice(PRIMES)}^{random.randrange(1, 12)}"])
    a = random.choice([_number(random) ** 2, _number(random) - 20, _number(random) ** 2 + 8 * 9 * 25 * 49])
    return {"a": a, "n": n, "method": random.choice(["auto", "power", "tonelli", "cipolla", "cantor"])}


def _symbols(random):
    mode = random.choice(["chain", "chain", "lattice", "map"])
    a = _number(random) | 1 if mode == "lattice" else _number(random) - 30
    return {"mode": mode, "a": a, "n": _number(random) | 1}


def _prime(random):
    mode = random.choice(["test", "test", "liars", "wilson", "search"])
    n = random.choice([_number(random), _number(random) | 1, random.choice(PRIMES)])
    sizes = {"digits": random.randrange(1, 25), "runs": random.choice([1, 2, 30]), "rounds": random.choice([1, 5, 30])}
    return {"mode": mode, "n": n % 500 if mode == "wilson" else n, **sizes}


def _factor(random):
    method = random.choice(["auto", "fermat", "rho", "dixon", "sieve", "sieve", "siqs", "lifting"])
    yes_or_no = {name: random.choice(["yes", "no"]) for name in ("powers", "signs")}
    n = _composite(random) * (1_000_003 if method == "siqs" else 1)
    return {
        "method": method,
        "n": n,
        "bound": random.choice(["", "", 7, 30]),
        "p": random.choice([2, 3, 7]),
        **yes_or_no,
    }


def _poly(random):
    mode = random.choice(["factor", "lift", "lift", "divide", "gcd", "function", "taylor", "roots", "wilson"])
    p = random.choice(SMALL_PRIMES[:-2] if mode == "wilson" else PRIMES)
    polynomials = {"f": _polynomial(random, p), "g": _polynomial(random, p)}
    return {
        "mode": mode,
        "p": p,
        "k": random.choice([1, 2, 5, 20]),
        "a": _number(random) - 5,
        "n": _number(random) + 1,
        **polynomials,
    }


def _several(random):
    names = "xyzw"[: random.randrange(1, 5)]
    terms = [
        f"{random.randrange(-5, 6)}" + "".join(f"{name}^{random.choice([0, 0, 0, 1, 2, 7])}" for name in names)
        for _ in range(random.randrange(1, 5))
    ]
    return {"f": " + ".join(terms), "p": random.choice([2, 3, 5, 7, 11, 3331, 2**61 - 1])}


GENERATORS = dict(zip(TOPIC_NAMES, [_solve, _linear, _sqrt, _symbols, _prime, _factor, _poly, _several], strict=True))


def _picks(lesson):
    return [mark.pick for figure in lesson.figures for mark in figure.scene.marks if mark.pick]


def lessons(name, count, seed=0):
    """(params, lesson) pairs: the topic's examples, generated questions, and those again with parts picked."""
    random = Random(seed)
    asked = [params for topic, params in examples() if topic == name]
    asked += [{key: str(value) for key, value in GENERATORS[name](random).items()} for _ in range(count)]
    for params in asked:
        narrow = random.random() < 0.3
        try:
            lesson = teach(name, params, narrow)
        except InputError:
            continue
        yield params, lesson
        for _ in range(2 if _picks(lesson) else 0):
            params = {**params, **random.choice(_picks(lesson))}
            yield params, (lesson := teach(name, params, narrow))
