"""``factor`` on balanced semiprimes, beside SymPy and PARI/GP."""

from functools import partial
from statistics import median

import sympy

from hensel_lab import factor
from tests.bench.measuring import figure, in_page, in_pari, in_python, open_page, row, table
from tests.support import semiprime

PATIENCE = 60
SEEDS = range(3)


def report():
    table("Digits", "Ours, s", "SymPy, s", "PARI, s", "SymPy ÷ ours", "In the page, s", "Page’s peak, MB")
    for digits in (30, 40, 50):
        numbers = [semiprime(digits, seed) for seed in SEEDS]
        ours = [in_python(partial(factor, n), 600) for n in numbers]
        theirs = [in_python(partial(sympy.factorint, n), PATIENCE) for n in numbers]
        pari = [in_pari(f"factor({n})[, 1]~") for n in numbers]
        with open_page() as page:
            lessons = [in_page(page, "factor", {"n": str(n)}, runs=1) for n in numbers]
        for own, *peers, lesson in zip(ours, theirs, pari, lessons, strict=True):
            assert all(sorted(peer.answer) == list(own.answer) for peer in peers if peer)
            assert all(str(p) in lesson.answer["headline"] for p in own.answer)
        own, peer, in_gp, in_browser = (
            median(each.seconds if each else PATIENCE for each in runs) for runs in (ours, theirs, pari, lessons)
        )
        over = "over " * (peer >= PATIENCE)
        peak = figure(lessons[-1].peak_bytes / 1e6)
        row(
            digits, figure(own), over + figure(peer), figure(in_gp), over + figure(peer / own), figure(in_browser), peak
        )
