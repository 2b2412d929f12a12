"""The values that a first course works out, as the lessons give them. PARI/GP or brute force computed them."""

import json

import pytest

from hensel_lab import InputError, explain
from hensel_lab.lessons.catalogue import teach

SIEVE = {"n": 15347, "method": "sieve", "bound": 29, "interval": 100}
QUARTIC = "x^4 - 7x^3 + 2x^2 + 2x + 1"


def factors(*polynomials):
    return {"factors": [{"coefficients": g, "multiplicity": 1} for g in polynomials]}


@pytest.mark.parametrize(
    ("topic", "fields", "expected"),
    [
        *(("solve", {"f": "x^3 + 2", "n": 5**k}, {"roots": [x]}) for k, x in enumerate([2, 22, 72, 322, 947], 1)),
        *(("solve", {"f": QUARTIC, "n": 3**k}, {"count": count}) for k, count in enumerate([1, 3, 6, 6], 1)),
        ("linear", {"system": "x=899 mod 935; x=66 mod 867; x=15 mod 61"}, {"residue": 883539, "modulus": 2908785}),
        ("linear", {"mode": "inverse", "a": 8, "n": 5}, {"inverse": 2}),
        ("linear", {"mode": "inverse", "a": 8, "n": 25}, {"inverse": 22}),
        *(
            ("sqrt", {"a": a, "n": p, "method": method}, {"roots": [x, p - x]})
            for a, p, x in [(2, 113, 51), (5, 41, 13), (2021, 3331, 534), (3, 11, 5), (3, 121, 27)]
            for method in ("auto", "tonelli", "cipolla", "cantor")
        ),
        ("sqrt", {"a": 2021, "n": 3331, "method": "power"}, {"roots": [534, 2797]}),
        ("sqrt", {"a": 7, "n": 49}, {"count": 0}),
        ("sqrt", {"a": 49, "n": 343}, {"count": 14}),
        ("sqrt", {"a": -25, "n": "5^3*13^4*17"}, {"count": 40}),
        ("symbols", {"a": 2021, "n": 3331}, {"symbol": 1}),
        ("symbols", {"a": 0, "n": 1}, {"symbol": 1}),
        ("symbols", {"a": -1, "n": 7}, {"symbol": -1}),
        ("symbols", {"mode": "lattice", "a": 7, "n": 11}, {"below": 7, "above": 8, "symbol": -1, "reciprocal": 1}),
        ("symbols", {"mode": "map", "n": 2021}, {"non_squares_with_symbol_1": 483}),
        ("prime", {"mode": "liars", "n": 561}, {"liars": 80, "units": 320, "carmichael": True}),
        ("prime", {"mode": "liars", "n": 1729}, {"liars": 648, "units": 1296, "carmichael": True}),
        ("prime", {"mode": "liars", "n": 2021}, {"liars": 2, "units": 1932, "carmichael": False}),
        *(("prime", {"n": n}, {"prime": n in (2, 3, 5)}) for n in (0, 1, 2, 3, 4, 5, 9, 2007193456621)),
        ("factor", {**SIEVE}, {"divisor": 103}),
        ("poly", {"mode": "divide", "f": "x^5+x^2+x+1", "g": "x^2+x", "p": 2}, {"quotient": (0, 1, 1, 1)}),
        ("poly", {"mode": "divide", "f": "x^5+x^2+x+1", "g": "x^2+x", "p": 2}, {"remainder": (1, 1)}),
        (
            "poly",
            {"mode": "function", "f": "x^5+x+1", "g": "2x+1", "p": 3},
            {"equal_as_polynomials": False, "equal_as_functions": True},
        ),
        ("poly", {"f": "x^5+x+1", "p": 2}, factors((1, 1, 1), (1, 0, 1, 1))),
        ("poly", {"mode": "lift", "f": "x^4+1", "p": 3, "k": 4}, factors((80, 22, 1), (80, 59, 1))),
        ("several", {"f": "x^2+y^2+z^2", "p": 7}, {"count": 49, "hypothesis": True}),
        ("several", {"f": "x^2+2y^2+3z^2-1", "p": 5}, {"count": 30, "hypothesis": True}),
        ("several", {"f": "x^2+y^2", "p": 7}, {"count": 1, "hypothesis": False, "zero": None}),
    ],
)
def test_answers(topic, fields, expected):
    data = explain(topic, **fields).data
    assert {key: data[key] for key in expected} == expected


@pytest.mark.parametrize(
    ("topic", "fields", "phrases"),
    [
        (
            "solve",
            {"f": "x^2+x+7", "n": 27},
            ["any 1, 4, 7 3 lifts", "1 0 1 0·t ≡ 2 none no lift", "any 4, 13, 22 3 lifts", "7 0 7 0·t ≡ 2 none"],
        ),
        ("solve", {"f": "x^2+x+5", "n": 77}, ["7 11 2 22", "11 7 8 56", "2·2 = 4", "more solutions than the degree"]),
        ("solve", {"f": "x^3+2", "n": "5^5"}, ["947 = 2 + 4·5 + 2·5² + 2·5³ + 1·5⁴"]),
        ("linear", {"system": "x=1 mod 4; x=2 mod 3; x=2 mod 6"}, ["Congruences 1 and 3 conflict"]),
        ("sqrt", {"a": 3, "n": 121}, ["11 5 11² 2 27", "5¹¹·3⁵⁰"]),
        ("sqrt", {"a": 17, "n": 32}, ["y² + y − 4 ≡ 0", "2 0 2² 0 0 2³ 1 4", "x ≡ 9, 23, 25, 7"]),
        ("sqrt", {"a": 4, "n": 15, "method": "tonelli"}, ["needs an odd prime"]),
        ("symbols", {"mode": "map", "n": 2021}, ["5, 19, 20, 22, 26"]),
        ("prime", {"n": 2007193456621}, ["1001797·2003593"]),
        ("prime", {"n": "2^64 + 13"}, ["is a probable prime"]),
        ("prime", {"n": "2^64 - 59"}, ["is prime"]),
        ("factor", {"n": 1649, "method": "fermat"}, ["57² − 40²", "17·97"]),
        (
            "factor",
            {"n": 1649, "method": "dixon", "bound": 5},
            ["41 32", "42 115", "43 200", "114² ≡ 80²", "gcd(114 − 80, 1649) = 17"],
        ),
        ("factor", {"n": 1513, "method": "dixon", "bound": 7}, ["A trivial dependency", "17·89"]),
        (
            "factor",
            SIEVE,
            ["{2, 17, 23, 29}", "2 1 17 3, 4 23 2, 3 29 0, 13", "x = 0, 3, 71", "3070860² ≡ 22678²", "= 103"],
        ),
        ("factor", {**SIEVE, "powers": "yes"}, ["23² 2, 279", "x = 0, 2, 3", "529 = 23²"]),
        ("factor", {**SIEVE, "bound": 3}, ["No factor yet", "too small"]),
        ("factor", {"n": 3331, "method": "siqs"}, ["3331 is prime"]),
        ("factor", {"n": 9804659461513846514}, ["2·13·595021279·633762691"]),
        ("factor", {"n": 304951, "method": "lifting"}, ["(5, 3)", "(13, 19)", "467·653"]),
        ("poly", {"f": "(x+124)^2-15347", "p": 23}, ["(x − 3)(x − 2)"]),
        ("poly", {"mode": "lift", "f": "(x+124)^2-15347", "p": 23, "k": 2}, ["(x − 279)(x − 2)"]),
        ("several", {"f": "x^2+y^2+z^2", "p": "2^61-1"}, ["divides the number of zeros", "One zero is"]),
    ],
)
def test_working(topic, fields, phrases):
    text = " ".join(explain(topic, **fields).to("text").split())
    assert [phrase for phrase in phrases if phrase not in text] == []


@pytest.mark.parametrize(
    ("topic", "fields", "cause"),
    [
        ("sqrt", {"a": "2", "n": "113", "method": "power"}, "needs p ≡ 3"),
        ("symbols", {"mode": "lattice", "a": "4", "n": "7"}, "odd"),
        ("linear", {"mode": "inverse", "a": "5", "n": "12"}, "one prime"),
        ("prime", {"mode": "liars", "n": "10"}, "odd"),
        ("poly", {"f": "x^2+1", "p": "15"}, "must be prime"),
        ("poly", {"mode": "lift", "f": "x^2+1", "p": "2", "k": "3"}, "not coprime"),
        ("factor", {"n": "10^30+1", "method": "sieve"}, "limit"),
        ("solve", {"f": "x^2+y^2", "n": "7"}, "two variables"),
    ],
)
def test_outside_its_domain_a_method_says_why_and_offers_one_that_works(topic, fields, cause):
    with pytest.raises(InputError, match=cause) as caught:
        teach(topic, fields)
    offer = caught.value.offer
    assert teach(offer.topic or topic, offer.params if offer.topic else {**fields, **offer.params}).headline


def test_division_by_zero_is_refused():
    with pytest.raises(InputError, match="divided by zero"):
        explain("poly", mode="divide", f="x", g="7x", p=7)


@pytest.mark.parametrize(
    ("topic", "fields", "true", "false"),
    [
        ("factor", {"n": 1649, "method": "sieve"}, "there is no relation", "none is smooth"),
        ("prime", {"n": 1296005097246682578520326409, "rounds": 1}, "and n fails it", "A witness proves"),
        ("prime", {"n": "3*(10^25+1)", "seed": 1}, "shares the factor 3", "no factor in sight"),
        ("solve", {"f": "x^101 + x^2 - x", "n": "101^2"}, "just one root", "double"),
        ("several", {"f": "x^2 + 1", "p": 1000003}, "no non-zero solution", "does not prove"),
        ("poly", {"mode": "lift", "f": "2x^2 + 1", "p": 3, "k": 3}, "f₁ ≡ (x + 16)(x + 11)", "f ≡ (x + 16)"),
    ],
)
def test_the_words_are_true_of_this_very_input(topic, fields, true, false):
    lesson = explain(topic, **fields)
    words = " ".join([*lesson.to("text").split(), *json.loads(lesson.to("json"))["steps"]])
    assert true in words
    assert false not in words
