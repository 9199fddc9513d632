"""The program of a worker process."""

import contextlib
import multiprocessing.connection
import os
import pickle
import signal
import sys
import threading
import traceback
from typing import Any

import cloudpickle

from ._generators import Generators
from ._replies import describe


def serve(handle: int) -> None:
    # The parent hears Ctrl-C, and ends us. Unlike ignoring the signal, a handler does not pass to the model's programs.
    signal.signal(signal.SIGINT, lambda *_: None)
    if sys.platform == "win32":
        os.set_handle_inheritable(handle, False)
        connection = multiprocessing.connection.PipeConnection(handle)
        _end_children_with_us()
    else:
        os.set_inheritable(handle, False)
        connection = multiprocessing.connection.Connection(handle)
    threading.Thread(target=_end_with_parent, args=(os.dup(0),), daemon=True).start()
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    model = _Model()
    with contextlib.suppress(EOFError, OSError):
        while request := connection.recv():
            connection.send(model.answer(*request))


class _Model:
    """The first request brings the model, and each later one a solution and a seed."""

    def __init__(self) -> None:
        self._loaded: tuple[Any, Generators] | None = None

    def answer(self, *request: Any) -> object:
        try:
            if self._loaded is None:
                self._load(*request)
                return None
            observe, generators = self._loaded
            numbers = observe(*request)
            return None if generators.part() else numbers
        except (Exception, KeyboardInterrupt) as error:
            try:
                pickled = cloudpickle.dumps(error)
            except Exception:
                pickled = b""
            return pickled, describe(error), traceback.format_exc()
        finally:
            # A timeout of a later call must not lose what this one printed.
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()

    def _load(self, arguments: list[str], model: bytes) -> None:
        sys.argv[:] = arguments
        observe, attributes, settings = pickle.loads(model)
        for apply in settings:
            apply()
        for owner, name, value in attributes:
            # The members of an enum are fixed.
            with contextlib.suppress(AttributeError):
                setattr(owner, name, value)
        self._loaded = observe, Generators()


def _end_with_parent(lifeline: int) -> None:
    """Nothing is written to this pipe, so the read returns only when the parent has gone."""
    os.read(lifeline, 1)
    if sys.platform != "win32":
        os.killpg(0, signal.SIGKILL)
    os._exit(1)


if sys.platform == "win32":

    def _end_children_with_us() -> None:
        """Joins a job whose only handle is ours, and which Windows ends when that closes."""
        import ctypes
        import struct

        kill_on_close, extended_limits = 0x2000, 9
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, in which only LimitFlags is set.
        limits = struct.pack("2qI2NIN2I6Q4N", 0, 0, kill_on_close, *[0] * 16)
        kernel.SetInformationJobObject(job, extended_limits, limits, len(limits))
        kernel.AssignProcessToJobObject(job, ctypes.c_void_p(-1))
