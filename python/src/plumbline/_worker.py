"""One process in which the model runs, as its parent sees it."""

import contextlib
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any

from ._errors import InputError, ModelError
from ._replies import Numbers

Observe = Callable[[dict[str, Any], int], Numbers]

_SECONDS_TO_EXIT = 2
_PROGRAM = "import sys; sys.path[:] = sys.argv[2:]; from plumbline._serve import serve; serve(int(sys.argv[1]))"


class WorkerTraceback(Exception):
    """Where an exception came from in a worker process."""


class Worker:
    """A new interpreter. A fork would inherit the locks of OpenMP's threads, and the script is never run again."""

    def __init__(self, model: bytes, hash_seed: str = "0") -> None:
        self._model: bytes | None = model
        self._connection, theirs = multiprocessing.Pipe()
        with theirs:
            if sys.platform == "win32":
                os.set_handle_inheritable(theirs.fileno(), True)
                passed = {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [theirs.fileno()]})}
            else:
                passed: dict[str, Any] = {"pass_fds": [theirs.fileno()], "start_new_session": True}
            command = [sys.executable, "-c", _PROGRAM, str(theirs.fileno()), *map(str, sys.path)]
            # The order of a set may shape a model's draws, so it must be the same in every worker.
            environment = {"PYTHONHASHSEED": hash_seed, **os.environ}
            self._process = subprocess.Popen(command, stdin=subprocess.PIPE, env=environment, **passed)
        self.usable = True
        # What the model has forked would hold the pipe open after a crash.
        self._watch = threading.Thread(target=self._outlive, name="plumbline-watch", daemon=True)
        self._watch.start()

    def load(self) -> None:
        """Hands over the model, unless it has it. This takes none of a call's timeout."""
        if self._model is not None:
            model, self._model = self._model, None
            try:
                self._ask((sys.argv, model), None)
            except Exception as error:
                self.kill()
                raise InputError(f"A worker process could not load the model: {error}") from error

    def observe(self, solution: dict[str, Any], seed: int, timeout: float | None) -> Numbers:
        """Raises the model's exception, or a :class:`ModelError` after which the process is no longer usable."""
        self.load()
        while (numbers := self._ask((solution, seed), timeout)) is None:
            pass  # The call drew what other workers draw. It will not again.
        return numbers

    def kill(self) -> None:
        """Ends the process, and whatever the model has started."""
        if self.usable:
            self.usable = False
            if sys.platform != "win32":
                with contextlib.suppress(OSError):
                    os.killpg(self._process.pid, signal.SIGKILL)
            self._process.kill()

    def release(self) -> None:
        """Lets an idle process end by itself."""
        with contextlib.suppress(OSError):
            self._connection.send(None)

    def close(self) -> None:
        """A released process gets a moment to flush what it has written."""
        self._watch.join(_SECONDS_TO_EXIT)
        self.kill()
        self._watch.join()
        self._connection.close()
        assert self._process.stdin
        self._process.stdin.close()

    def _outlive(self) -> None:
        self._process.wait()
        self.kill()

    def _ask(self, request: object, timeout: float | None) -> Numbers | None:
        try:
            self._connection.send(request)
            if timeout is not None and not self._connection.poll(timeout):
                self.kill()
                raise ModelError(f"The model took longer than the timeout of {timeout:g} s")
            answer: Numbers | tuple[bytes, str, str] | None = self._connection.recv()
        except (EOFError, OSError):
            self._watch.join(_SECONDS_TO_EXIT)
            self.kill()
            raise ModelError(f"The model's process ended with status {self._process.wait()}") from None
        if not isinstance(answer, tuple):
            return answer
        pickled, description, trace = answer
        try:
            error = pickle.loads(pickled)
        except Exception:
            error = ModelError(description)
        raise error from WorkerTraceback(f"\n{trace}")
