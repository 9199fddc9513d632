"""What reaches a worker process. Each script hands its ``model`` to two of them, and prints their answers."""

import decimal
import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

import pytest

import plumbline

DRIVER = """
import json
from plumbline._survey import Survey
from plumbline._transfer import pickled
from plumbline._worker import Worker

sent = pickled(lambda x, seed: {"value": model(x, seed)}, Survey(model, ()).sources.modules)
workers = [Worker(sent), Worker(sent)]
print(json.dumps([worker.observe({}, seed, 60)["value"] for worker in workers for seed in (1, 2)]))
"""


def answers(script: str, start: tuple[str, ...] = ("script.py",), **modules: str) -> Any:
    for name, text in {**modules, "script": script + DRIVER}.items():
        Path(f"{name}.py").write_text(text)
    return json.loads(subprocess.run([sys.executable, *start], stdout=subprocess.PIPE, check=True, timeout=90).stdout)


@pytest.mark.parametrize("start", [("script.py",), ("-c", "import script")])
def test_a_closure_arrives_from_a_script_without_a_guard(start: tuple[str, ...]) -> None:
    script = """
import functools, threading
open("starts", "a").write("x")
lock = threading.Lock()

def make(scale):
    @functools.cache
    def factorial(n):
        return n * factorial(n - 1) if n else 1
    def model(x, seed):
        with lock:
            return scale * factorial(seed + 1)
    return model

model = make(10)
"""
    assert answers(script, start) == [20, 60, 20, 60]
    assert Path("starts").read_text() == "x"


def test_a_module_has_the_values_that_the_caller_has_set() -> None:
    shop = """
import enum, sqlite3
RATE, PRICES, UNSET = 1, {"a": 1}, object()
database = sqlite3.connect(":memory:")

class Kind(enum.Enum):
    A = 1

class Hours:
    open = 1

def cost(prices=PRICES, extra=UNSET):
    assert extra is UNSET and Kind(1) is Kind.A
    return [RATE, prices["a"], PRICES["seed"], Hours.open, database.execute("select 6").fetchone()[0]]
"""
    script = """
import shop
from shop import PRICES
shop.RATE, PRICES["a"], shop.Hours.open = 3, 4, 5

def model(x, seed):
    PRICES["seed"] = seed
    return shop.cost()
"""
    assert answers(script, shop=shop) == [[3, 4, 1, 5, 6], [3, 4, 2, 5, 6]] * 2


def test_workers_draw_different_numbers_but_a_template_stays() -> None:
    noise = "import numpy, random\nrandom.seed(1)\nnumpy.random.seed(1)\nold = numpy.random.RandomState(1)"
    script = """
import numpy, random, noise
new, own, template = numpy.random.default_rng(), random.Random(1), numpy.random.PCG64(1)

def model(x, seed):
    late = own.random() if seed == 2 else random.random()
    draws = [new.random(), noise.old.rand(), numpy.random.rand(), late]
    return draws, int(template.jumped(seed).random_raw()) + hash("text")
"""
    said = answers(script, noise=noise)
    assert len({draw for draws, _ in said for draw in draws}) == 16
    assert said[0][1] == said[2][1] != said[1][1] == said[3][1]


@pytest.mark.skipif(not shutil.which("gcc"), reason="It compiles a library")
def test_a_library_that_has_used_openmp_still_works() -> None:
    Path("sum.c").write_text("""
double total(double each) {
  double sum = 0;
  #pragma omp parallel reduction(+:sum) num_threads(3)
  sum += each;
  return sum;
}""")
    subprocess.run(["gcc", "-shared", "-fPIC", "-fopenmp", "sum.c", "-o", "sum.so"], check=True)
    script = """
import ctypes
library = ctypes.CDLL("./sum.so")
library.total.restype, library.total.argtypes = ctypes.c_double, [ctypes.c_double]
model = lambda x, seed: library.total(seed)
model({}, 0)
"""
    assert answers(script) == [3, 6, 3, 6]


def test_what_cannot_be_sent_is_named(capfd: pytest.CaptureFixture[str]) -> None:
    with pytest.raises(subprocess.CalledProcessError):
        answers("import sqlite3\nbase = sqlite3.connect(':memory:')\nmodel = lambda x, seed: base.total_changes")
    assert "cannot be sent there: cannot pickle 'sqlite3.Connection'" in capfd.readouterr().err


def test_a_worker_raises_where_the_caller_would() -> None:
    script = """
import numpy, warnings
numpy.seterr(divide="raise")
warnings.simplefilter("error", UserWarning)

def model(x, seed):
    try:
        return float(numpy.float64(1) / 0) if seed == 1 else warnings.warn("late")
    except (FloatingPointError, UserWarning):
        return 7
"""
    assert answers(script) == [7] * 4


def test_a_setting_inside_a_library_that_misses_the_workers_is_refused() -> None:
    def model(x: dict[str, int], seed: int) -> float:
        return float(decimal.Decimal(x["n"]) / 7)

    with decimal.localcontext(decimal.Context(prec=2)), pytest.raises(plumbline.PlumblineError) as refusal:
        plumbline.optimize(model, {"n": range(1, 4)}, start={"n": 1}, budget=4, workers=2, out="out")
    assert "does not reach the workers" in str(refusal.value)
    assert len(Path("out/observations.csv").read_text().splitlines()) == 1
