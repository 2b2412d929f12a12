from random import Random

import pytest
import sympy

from hensel_lab.core.crt import intersect
from hensel_lab.core.factoring import factorize
from hensel_lab.core.integers import integer_root
from hensel_lab.core.primality import is_prime
from hensel_lab.core.residue_classes import ResidueClass
from hensel_lab.errors import LimitError


def test_is_prime_matches_a_sieve():
    assert [n for n in range(-5, 150_000) if is_prime(n)] == list(sympy.primerange(150_000))


@pytest.mark.parametrize(
    "n", [1093**2, 3511**2, 3215031751, 2152302898747, 3825123056546413051, 318665857834031151167461]
)
def test_strong_pseudoprimes_are_composite(n):
    assert not is_prime(n)


def test_is_prime_matches_sympy_on_large_numbers():
    random = Random(0)
    for n in [2**2203 - 1, 2**2207 - 1, *(random.getrandbits(90) | 1 for _ in range(3000))]:
        assert is_prime(n) == sympy.isprime(n)


def test_factorize_matches_sympy():
    random = Random(0)
    hard = [32771**2, 32771**3 * 32779, (2**61 - 1) ** 6, 65537**2 * 65539**2, 2007193456621]
    for n in [*range(1, 2000), *hard, *(random.getrandbits(56) + 1 for _ in range(150))]:
        assert dict(factorize([(n, 1)]).powers) == sympy.factorint(n)


def test_a_typed_product_is_not_factored_again():
    p, q = 2**127 - 1, 2**255 - 19
    assert factorize([(p, 2), (q, 1)]) == (((p, 2), (q, 1)), ())
    with pytest.raises(LimitError, match="as a product"):
        factorize([(p * q, 1)])


def test_integer_roots_are_exact_at_the_boundary():
    for e in (2, 3, 5, 97):
        for r in (2, 3, 10**6, 7**90):
            assert [integer_root(r**e + d, e) for d in (-1, 0, 1)] == [r - 1, r, r]


def test_intersect_matches_brute_force():
    classes = [ResidueClass(a, m) for m in range(1, 13) for a in range(m)]
    for first in classes:
        for second in classes:
            common = sorted(set(range(first[0], 300, first[1])) & set(range(second[0], 300, second[1])))
            assert intersect(first, second) == ((common[0], common[1] - common[0]) if common else None)
