"""Answers the launcher's requests with calls of the model, in this process or in several others."""

import functools
import queue
import threading
from dataclasses import dataclass
from typing import Any

from ._control import Control
from ._errors import PlumblineError
from ._experiment import Experiment
from ._launcher import Launcher, Message
from ._replies import Model, Numbers, describe
from ._worker import Observe, Worker


@dataclass(frozen=True)
class Observer:
    """The model, as a function from the launcher's values to numbers."""

    model: Model
    experiment: Experiment

    def __call__(self, solution: dict[str, Any], seed: int) -> Numbers:
        return self.experiment.replies.numbers_in(self.model(self.experiment.decode(solution), seed))


class Calls:
    """Makes each call on the caller's thread, where a debugger and the model's side effects work as usual."""

    def __init__(self, launcher: Launcher, observe: Observe, retries: int) -> None:
        self._launcher = launcher
        self._observe = observe
        self._retries = retries
        self.failure: tuple[Exception, Message] | None = None
        """The first exception that the model raised on every try, with its request."""
        self.refusal: PlumblineError | None = None
        self.interrupted = False
        self.succeeded = False

    def take(self, request: Message) -> None:
        self._answer(request, self._observe)

    def close(self) -> None:
        """Gives up the calls in flight."""

    def _answer(self, request: Message, observe: Observe) -> None:
        for tries_left in range(self._retries, -1, -1):
            try:
                reply = {"id": request["id"], "numbers": observe(request["solution"], request["seed"])}
                self.succeeded = True
                break
            except Exception as error:
                if not tries_left:
                    self.failure = self.failure or (error, request)
                    reply = {"id": request["id"], "error": describe(error)}
        self._launcher.send(reply)


class _Closed(BaseException):
    """Ends a call whose worker we killed, which says nothing about its solution."""


class PooledCalls(Calls):
    """Makes the calls in worker processes. A thread waits for each, so that the caller can go on reading requests."""

    def __init__(
        self, launcher: Launcher, observe: Observer, retries: int, model: bytes, count: int, timeout: float | None
    ) -> None:
        super().__init__(launcher, observe, retries)
        self._model = model
        self._timeout = timeout
        self._control = Control(observe, observe.experiment.replies.is_used, model, timeout)
        self._requests: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        self._lock = threading.Lock()
        self._closed = False
        self._workers: list[Worker] = []
        self._busy: set[Worker] = set()
        self._threads: list[threading.Thread] = []
        try:
            for _ in range(count):
                self._workers.append(Worker(model))
            self._workers[0].load()
            for place in range(count):
                thread = threading.Thread(target=self._work, args=(place,), name="plumbline-worker", daemon=True)
                thread.start()
                self._threads.append(thread)
        except BaseException:
            self.close()
            raise

    def take(self, request: Message) -> None:
        self._requests.put(request)

    def close(self) -> None:
        with self._lock:
            self._closed = self._control.stopped = True
            for worker in self._busy:
                worker.kill()
        for _ in self._threads:
            self._requests.put(None)
        for thread in self._threads:
            thread.join()
        for worker in self._workers:
            worker.release()
        while self._workers:
            self._workers.pop().close()

    def _work(self, place: int) -> None:
        try:
            while request := self._requests.get():
                self._answer(request, functools.partial(self._observe_at, place))
        except KeyboardInterrupt:
            self.interrupted = True
            self._launcher.send({"stop": True})
        except _Closed:
            pass

    def _observe_at(self, place: int, solution: dict[str, Any], seed: int) -> Numbers:
        with self._lock:
            if self._closed:
                raise _Closed
            if not self._workers[place].usable:
                ended, self._workers[place] = self._workers[place], Worker(self._model)
                ended.close()
            worker = self._workers[place]
            self._busy.add(worker)
        try:
            numbers = worker.observe(solution, seed, self._timeout)
        except Exception:
            if self._closed:
                raise _Closed from None
            raise
        finally:
            with self._lock:
                self._busy.remove(worker)
        if not self._control.passes(solution, seed, numbers):
            self.refusal = self._control.refusal
            raise KeyboardInterrupt
        return numbers
