"""A SimPy model with a requirement, reached in each way."""

import json
import random
import statistics
import sys
from pathlib import Path

import pytest

import counter
import plumbline
from conftest import command, rows

VARIABLES = {"servers": range(1, 21), "speed": plumbline.Real(0.5, 2), "trained": [False, True]}
KEYS: plumbline.Keys = {"requirements": ["wait <= 2"], "budget": 200, "evaluation": 40, "seed": 5}
TABLES = ("runs", "observations", "visited", "progress", "summary")

EXPERIMENT = """
problems.model {
  type = command
  command = %s
  variables {
    servers { min = 1, max = 20 }
    speed { type = real, min = 0.5, max = 2 }
    trained { values = [false, true] }
  }
  requirements = ["wait <= 2"]
}
budget.observations = 200
evaluation.final = 40
seed = 5
"""


@pytest.fixture(scope="module")
def result() -> plumbline.Result:
    return plumbline.optimize(counter.model, VARIABLES, **KEYS)


def test_the_recommendation_is_cheap_and_near_or_within_its_limit(result: plumbline.Result) -> None:
    fresh = [counter.model(result.solution, seed) for seed in range(200)]
    waits = [each["wait"] for each in fresh]
    assert statistics.mean(waits) < 2 + 4 * statistics.stdev(waits) / len(waits) ** 0.5
    # Eight plain servers meet the limit at a cost of 24; the mean setting costs 44.
    assert result.estimate == pytest.approx(fresh[0]["objective"])
    assert fresh[0]["objective"] < 30
    assert result.verdicts == {"wait <= 2": result.verdict}
    # One verdict may err by chance, but it never goes against the mean that it rests on.
    assert result.verdict in ("undecided", "met" if result.responses["wait"] <= 2 else "not-met")
    assert list(result.tables["runs"]["requirements"]) == [result.verdict]
    assert list(result.tables["runs"]["response.wait"]) == [result.responses["wait"]]


def test_a_command_gives_the_same_rows(result: plumbline.Result) -> None:
    Path("counter.conf").write_text(EXPERIMENT % json.dumps([sys.executable, counter.__file__]))
    command("run", "counter.conf", "--out", "out", "--threads", "2", "--quiet")
    for table in TABLES:
        assert rows("out", table) == rows(result.folder, table), table


def test_answers_in_any_order_and_portions_give_the_same_rows(result: plumbline.Result) -> None:
    shuffle = random.Random(1)
    with plumbline.Study(VARIABLES, out="out", **KEYS) as study:
        while requests := study.ask():
            portion = shuffle.sample(requests, max(len(requests) * 9 // 10, min(len(requests), 4)))
            study.tell_all({request: counter.model(request.solution, request.seed) for request in portion})
        assert study.result().solution == result.solution
    for table in TABLES:
        assert rows("out", table) == rows(result.folder, table), table


def test_worker_processes_give_the_same_rows(result: plumbline.Result) -> None:
    plumbline.optimize(counter.model, VARIABLES, out="out", workers=3, **KEYS)
    for table in TABLES:
        assert rows("out", table) == rows(result.folder, table), table
