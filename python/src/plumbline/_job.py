"""One task of the launcher's, during which it calls the model."""

import contextlib
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from ._calls import Calls, Observer, PooledCalls
from ._errors import InputError, PlumblineError
from ._experiment import AnyPath, Experiment
from ._folder import Folder
from ._identity import Identity
from ._launcher import Launcher, Message
from ._levels import Levels
from ._progress import Progress
from ._replies import Model
from ._result import Recommendation, Result, Setting
from ._survey import Survey


@dataclass(frozen=True)
class Job:
    """A model with its experiment, its folder and the way to call it."""

    model: Model
    experiment: Experiment
    folder: Folder
    workers: int
    timeout: float | None
    retries: int
    keep: bool
    version: str | None
    plugins: Iterable[AnyPath]
    progress: bool
    callback: Callable[[Recommendation], object] | None

    def run(self) -> Result:
        return self._perform({"task": "run"})

    def compare(self, settings: Sequence[Setting], neighbors: bool, observations: int) -> Result:
        return self._perform(self.experiment.comparison(settings, neighbors, observations))

    def _perform(self, task: Message) -> Result:
        try:
            return self._result(*self._work({**task, "workers": self.workers}))
        except BaseException as error:
            if self.folder.is_paid and not isinstance(error, InputError):
                _note(error, self.folder.keep())
            raise

    def _work(self, task: Message) -> tuple[Message, Calls]:
        observe = Observer(self.model, self.experiment)
        survey = self._survey()
        sources = survey.sources
        digests = sources.digests() if self.version is None else {"version": str(self.version)}
        identity = Identity(digests, self.folder.path, keep=self.keep)
        if identity.changes:
            task["kept"] = f"Results from before a change of the model were kept: {identity.changes}."
        with contextlib.ExitStack() as stack:
            stack.callback(self._offer, survey.state)
            earlier = [] if self.keep else self.folder.earlier(survey.state)
            launcher = stack.enter_context(
                Launcher(self.experiment, self.folder.path, self.keep, self.plugins, earlier)
            )
            calls = self._calls(launcher, observe, sources.modules)
            stack.callback(calls.close)
            progress = Progress(shown=self.progress)
            stack.callback(progress.clear)
            try:
                launcher.send(task)
                said = self._converse(launcher, calls, progress, identity)
            except KeyboardInterrupt:
                calls.interrupted = True
                calls.close()
                said = launcher.stop()
                if not said.get("decisions"):
                    raise
        return said, calls

    def _survey(self) -> Survey:
        levels = [
            level
            for each in self.experiment.variables.values()
            if isinstance(each.element, Levels)
            for level in each.element.objects
        ]
        return Survey(self.model, (levels, self.version))

    def _offer(self, before: str) -> None:
        if self.folder.is_paid and not self.keep:
            self.folder.offer(before, self._survey().state)

    def _calls(self, launcher: Launcher, observe: Observer, modules: Iterable[str]) -> Calls:
        if self.workers == 1 and self.timeout is None:
            return Calls(launcher, observe, self.retries)
        from ._transfer import pickled

        return PooledCalls(launcher, observe, self.retries, pickled(observe, modules), self.workers, self.timeout)

    def _converse(self, launcher: Launcher, calls: Calls, progress: Progress, identity: Identity) -> Message:
        share, count, opened, recorded = 0.0, 0, False, False
        while True:
            message = launcher.receive()
            opened = opened or "opened" in message
            if opened and not recorded and (calls.succeeded or identity.changes):
                identity.record()
                self.folder.is_paid = recorded = True
            if "done" in message:
                return dict(message["done"])
            if "id" in message:
                calls.take(message)
                count += 1
            elif "recommended" in message and self.callback:
                said = message["recommended"]
                if self.callback(Recommendation(**{**said, "solution": self.experiment.decode(said["solution"])})):
                    raise KeyboardInterrupt
            elif "progress" in message:
                share = message["progress"]
            elif "notice" in message:
                # The model's exception is about to say the same, with its traceback.
                if calls.failure is None or self.experiment.tolerates_failures:
                    progress.tell(launcher.in_python_terms(message["notice"]))
            if count:
                progress.show(share, count)

    def _result(self, said: Message, calls: Calls) -> Result:
        if calls.refusal:
            raise calls.refusal
        error = None
        if calls.failure:
            error, request = calls.failure
            if not self.experiment.tolerates_failures and not calls.interrupted:
                solution = self.experiment.decode(request["solution"])
                _note(error, f"The model was called with x = {solution} and seed = {request['seed']}.")
                raise error
        if "faults" in said:
            raise PlumblineError(said["faults"]) from error
        try:
            return Result(said, self.folder, self.experiment, self.compare, stopped=calls.interrupted)
        except PlumblineError as no_result:
            raise no_result from error


def _note(error: BaseException, text: str) -> None:
    if sys.version_info >= (3, 11):
        error.add_note(text)
    else:
        print(text, file=sys.stderr)
