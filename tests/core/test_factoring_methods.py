from math import isqrt, prod
from random import Random

import pytest
import sympy

from hensel_lab import quadratic_sieve
from hensel_lab.core.dixon import dixon
from hensel_lab.core.fermat import fermat
from hensel_lab.core.floyd import floyd_rho
from hensel_lab.core.plain_sieve import plain_sieve
from hensel_lab.core.product_lifting import lift_product
from hensel_lab.core.progress import listening
from hensel_lab.core.siqs import split_by_sieve
from hensel_lab.core.siqs.batch import leading_factors, sieve_batch
from tests.support import semiprime

ODD_COMPOSITES = [n for n in range(9, 1500, 2) if not sympy.isprime(n)]


def splits(n):
    divisor = quadratic_sieve(n)
    return 1 < divisor < n and n % divisor == 0


def test_the_sieve_splits_every_composite_below_20000():
    assert [n for n in range(4, 20_000) if not sympy.isprime(n) and not splits(n)] == []


@pytest.mark.parametrize("digits", range(6, 37))
def test_the_sieve_splits_semiprimes(digits):
    assert all(splits(semiprime(digits, seed)) for seed in range(20 if digits < 16 else 2))


@pytest.mark.parametrize(
    "n", [180, 2**90, 1000003**3, 1000003**2 * 1000033, 9804659461513846514, 1009 * (2**89 - 1), 50021 * (2**61 - 1)]
)
def test_the_sieve_splits_awkward_numbers(n):
    assert splits(n)


def test_a_batch_depends_on_the_plan_alone_and_its_hits_are_relations():
    n = semiprime(28, 0)
    plan = split_by_sieve(n).plan
    choices = leading_factors(plan, 5)
    first, second = next(choices), next(choices)
    found = list(sieve_batch(plan, first))
    list(sieve_batch(plan, second))
    assert list(sieve_batch(plan, first)) == found
    hits = [hit for _, hits in found for hit in hits]
    assert len(hits) > 20
    for u, v, large in hits:
        assert (u * u - v) % n == 0
        assert set(sympy.factorint(abs(v) // large)) <= set(plan.primes)


def test_progress_counts_relations_against_those_needed():
    reports = []
    with listening(lambda *report: reports.append(report)):
        needed = split_by_sieve(semiprime(30, 0)).plan.needed
    assert {(stage, total) for stage, _, total in reports} == {("relations", needed)}
    done = [count for _, count, _ in reports]
    assert done == sorted(done) and done[-1] > needed // 2


def test_fermat_finds_the_closest_factors():
    for n in ODD_COMPOSITES:
        a, _, b = fermat(n).last
        assert a - b == max(d for d in range(1, isqrt(n) + 1) if n % d == 0)


def test_rho_follows_its_walk():
    for n in ODD_COMPOSITES:
        c, strides, _ = floyd_rho(n, 1)
        walk = [2]
        for _ in range(2 * strides.length):
            walk.append((walk[-1] ** 2 + c) % n)
        assert all(stride[:2] == (walk[i + 1], walk[2 * i + 2]) for i, stride, _ in strides)
        assert strides.last.gcd > 1 and n % strides.last.gcd == 0


def test_lifting_a_product_ends_in_two_factors():
    for n in ODD_COMPOSITES:
        path = lift_product(n, 2).path
        assert prod(path[-1]) == n and min(path[-1]) > 1
        assert all((x * y - n) % 2**j == 0 for j, (x, y) in enumerate(path, 1))


def test_the_plain_sieve_and_dixon_match_trial_division():
    random, primes = Random(0), list(sympy.primerange(40))
    for _ in range(25):
        n = sympy.nextprime(random.randrange(41, 200)) * sympy.nextprime(random.randrange(300, 900))
        factors = [sympy.factorint((x + isqrt(n) + 1) ** 2 - n) for x in range(80)]
        smooth = [x for x, found in enumerate(factors) if set(found) <= set(primes)]
        run = plain_sieve(n, primes, 80, with_powers=True)
        assert list(run.smooth) == smooth
        square_free = [x for x in smooth if set(factors[x].values()) <= {1}]
        assert list(plain_sieve(n, primes, 80, with_powers=False).smooth) == square_free
        for found in (run.combination, dixon(n, [-1, *primes], 200).combination):
            assert all((u * u - v) % n == 0 for u, v, _ in found.relations)
            assert all(y * y == prod(found.relations[i].v for i in rows) for rows, _, y, _ in found.dependencies)
