"""Makes sure that the workers run the model that the caller has."""

import contextvars
import math
import queue
import threading
import time
import warnings
from collections.abc import Callable
from typing import Any

from ._errors import PlumblineError
from ._replies import Numbers, describe
from ._worker import Observe, Worker

_ROUNDS = 5
"""A model that ignores its seed and has two replies keeps one here and the other there once in 2,000 times."""
_GLANCE = 0.05


class Control:
    """Repeats one call of a worker in the caller's process, since what was set inside a library cannot be pickled.

    That call has returned in time, so it is as safe here as it was there.
    """

    def __init__(self, observe: Observe, is_used: Callable[[str], bool], model: bytes, timeout: float | None) -> None:
        self._observe = observe
        self._is_used = is_used
        self._model = model
        self._timeout = timeout
        # NumPy and decimal keep their settings by context.
        self._context = contextvars.copy_context()
        self._lock = threading.Lock()
        self._done = False
        self.stopped = False
        self.refusal: PlumblineError | None = None

    def passes(self, solution: dict[str, Any], seed: int, numbers: Numbers) -> bool:
        """Only the first answer is tested, and the others wait for it."""
        with self._lock:
            if not self._done:
                self._done = True
                try:
                    self.refusal = self._test(solution, seed, numbers)
                except Exception as error:
                    if not self.stopped:
                        warnings.warn(
                            f"A call that worked in a worker failed when it was repeated: {describe(error)}."
                            " What you have set inside installed libraries does not reach the workers.",
                            stacklevel=1,
                        )
        return self.refusal is None

    def _test(self, solution: dict[str, Any], seed: int, there: Numbers) -> PlumblineError | None:
        here = self._here(solution, seed)
        names = set(filter(self._is_used, _differing(here, there)))
        for _ in range(_ROUNDS):
            if names:
                names -= _differing(here, self._here(solution, seed))
            if names:
                names -= _differing(there, self._in_new_worker(solution, seed))
        if not names:
            return None
        name = min(names)
        return PlumblineError(
            f"At {solution} with seed {seed}, {name} is {here.get(name)} in this process, but {there.get(name)} in a"
            " worker. Something that was set inside an installed library does not reach the workers.\n"
            "Set it inside the model, or in a module that the model imports; or leave out workers and timeout."
        )

    def _here(self, solution: dict[str, Any], seed: int) -> Numbers:
        """On a thread that can be left behind."""
        outcome: queue.SimpleQueue[Numbers | Exception] = queue.SimpleQueue()

        def call() -> None:
            try:
                outcome.put(self._context.run(self._observe, solution, seed))
            except BaseException as error:
                outcome.put(error if isinstance(error, Exception) else RuntimeError(describe(error)))

        thread = threading.Thread(target=call, name="plumbline-control", daemon=True)
        thread.start()
        deadline = time.monotonic() + (self._timeout or math.inf)
        while thread.is_alive():
            if self.stopped or time.monotonic() > deadline:
                raise TimeoutError("it took too long")
            thread.join(_GLANCE)
        if isinstance(answer := outcome.get(), Exception):
            raise answer
        return answer

    def _in_new_worker(self, solution: dict[str, Any], seed: int) -> Numbers:
        """The order of its sets is its own, as that of the caller's is."""
        worker = Worker(self._model, hash_seed="random")
        try:
            return worker.observe(solution, seed, self._timeout)
        finally:
            worker.release()
            worker.close()


def _differing(one: Numbers, other: Numbers) -> set[str]:
    return {name for name in {*one, *other} if not math.isclose(one.get(name, math.nan), other.get(name, math.nan))}
