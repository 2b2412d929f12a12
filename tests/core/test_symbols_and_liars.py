from collections import Counter
from math import factorial, gcd, prod

import pytest
import sympy

from hensel_lab.core.eisenstein import points_below
from hensel_lab.core.factoring import factorize
from hensel_lab.core.jacobi import jacobi
from hensel_lab.core.prime_search import search_primes
from hensel_lab.core.reciprocity import chain
from hensel_lab.core.residue_map import residue_counts, residue_kind
from hensel_lab.core.solovay_strassen import euler_check, is_carmichael, passing_bases, solovay_strassen
from hensel_lab.core.wilson import factorials, falling_products


def by_definition(a, n):
    def legendre(p):
        return 0 if a % p == 0 else 1 if any((x * x - a) % p == 0 for x in range(p)) else -1

    return prod(legendre(p) ** k for p, k in sympy.factorint(n).items())


def test_jacobi_matches_its_definition():
    for n in range(1, 100, 2):
        assert [jacobi(a, n) for a in range(-20, 110)] == [by_definition(a, n) for a in range(-20, 110)]


@pytest.mark.parametrize("by_factoring", [True, False])
def test_every_link_of_a_chain_keeps_the_value(by_factoring):
    for n in range(1, 130, 2):
        for a in range(-30, 140):
            links = list(chain(a, n, by_factoring))
            assert {link.sign * prod(jacobi(*each) for each in link.left) for link in links} == {jacobi(a, n)}
            assert not links[-1].left


def test_lattice_points_match_a_count():
    for n in range(1, 60, 2):
        for a in range(1, 60):
            assert points_below(a, n) == sum(n * y <= a * x for x in range(1, n // 2 + 1) for y in range(1, a))


def test_the_map_of_residues_matches_squaring():
    for n in range(3, 250, 2):
        powers, squares = factorize([(n, 1)]).powers, {x * x % n for x in range(n)}
        names = {0: "shared", 1: "pretender", -1: "non-square"}
        kinds = ["square" if a in squares and gcd(a, n) == 1 else names[jacobi(a, n)] for a in range(n)]
        assert [residue_kind(a, powers) for a in range(n)] == kinds
        tally = Counter(kinds)
        assert residue_counts(powers) == (n - tally["shared"], tally["square"], tally["non-square"], tally["pretender"])


def test_monier_and_korselt_match_trying_every_base():
    for n in [*range(3, 700, 2), 1105, 1729]:
        powers = factorize([(n, 1)]).powers
        assert passing_bases(n, powers) == sum(euler_check(a, n).passes for a in range(n)), n
        fools_fermat = all(pow(a, n - 1, n) == 1 for a in range(n) if gcd(a, n) == 1)
        assert is_carmichael(n, powers) == (fools_fermat and not sympy.isprime(n))


def test_solovay_strassen_finds_a_witness_for_composites_alone():
    for n in range(5, 2000, 2):
        assert solovay_strassen(n, 30, n)[-1].passes == sympy.isprime(n)


@pytest.mark.parametrize(("digits", "runs"), [(1, 30), (3, 30), (20, 10), (300, 1)])
def test_a_search_finds_primes_of_its_length(digits, runs):
    found = search_primes(digits, runs, 0)
    assert [(len(str(p)), sympy.isprime(p)) for p, _ in found] == [(digits, True)] * runs
    assert found == search_primes(digits, runs, 0)


def test_wilson_s_products():
    assert list(factorials(30)) == [factorial(a) % 30 for a in range(1, 30)]
    for p in sympy.primerange(60):
        assert list(falling_products(p))[-1] == (p - 1, *[0] * (p - 2), 1)
