import json
import subprocess

import pytest

from hensel_lab import solve
from tests.long.congruences import congruences
from tests.support import ROOT
from tools.distribution import micropip_wheel, wheel
from tools.environment import node


@pytest.mark.parametrize("seed", range(10))
def test_ten_thousand_congruences(seed):
    for f, n, roots in congruences(10_000, seed):
        solved = solve(f, n)
        assert (solved.count, solved.roots()) == (len(roots), roots), (f, n)


def test_a_sample_inside_pyodide():
    sample = congruences(3000, "Pyodide")
    problems = json.dumps([[f, n] for f, n, _ in sample])
    program = f"import json, hensel_lab; json.dumps([hensel_lab.solve(*p).roots() for p in json.loads('{problems}')])"
    command = [node(), ROOT / "tests" / "stock_pyodide.mjs", micropip_wheel(), wheel()]
    output = subprocess.check_output(command, input=program, text=True)
    assert json.loads(output.splitlines()[-1]) == [roots for *_, roots in sample]
