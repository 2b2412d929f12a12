"""Generated congruences, each with its roots from brute force or from how it was built."""

from functools import reduce
from random import Random

import sympy

from tests.support import brute_roots, planted, smooth_modulus, times

LARGE_PRIMES = [sympy.nextprime(2**bits) for bits in (17, 31, 61, 90)]


def _small(random):
    n, p = smooth_modulus(random, 1500)
    if random.random() < 0.3:
        n = random.randrange(1, 1500)
    kind = random.randrange(5)
    if kind == 0:
        f = [random.randrange(-n, n + 1) for _ in range(random.randrange(9))]
    elif kind == 1:
        f = [random.randrange(-9, 99), *[0] * random.randrange(24), random.randrange(1, 5)]
    else:
        f = list(planted(random, p))
    return f, n, brute_roots(f, n)


def _large(random):
    """Roots that differ mod p, times a quadratic that has none: by Hensel's lemma those are all."""
    p = random.choice(LARGE_PRIMES)
    n = p ** random.randrange(1, 5)
    roots = sorted({(x := random.randrange(n)) % p: x for _ in range(random.randrange(6))}.values())
    non_square = next(z for z in range(2, p) if pow(z, p // 2, p) != 1)
    return list(reduce(times, [(-x, 1) for x in roots], (-non_square, 0, 1))), n, roots


def congruences(count, seed):
    """(coefficients, modulus, roots)."""
    random = Random(seed)
    return [(_small if i % 20 else _large)(random) for i in range(count)]
