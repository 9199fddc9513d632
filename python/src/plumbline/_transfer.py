"""Pickles a model for a worker, which is a new interpreter."""

import ctypes
import functools
import inspect
import io
import sys
import threading
import types
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import cloudpickle

from ._errors import InputError

Attribute = tuple[Any, str, Any]

_CACHE: Any = type(functools.cache(id))
_LOCKS = {type(kind()): kind for kind in (threading.Lock, threading.RLock)}


def pickled(observe: object, modules: Iterable[str]) -> bytes:
    """The model, with the present values in the user's ``modules``, which the caller may have set since their import.

    A module's value that cannot be pickled is left to the worker's own import.
    """
    loaded = [sys.modules[name] for name in modules if name in sys.modules]
    attributes = [each for module in loaded for each in _attributes(module) if _can_pickle(each)]
    # A module that is calling us would do so again if a worker imported it.
    names = {call.frame.f_globals.get("__name__") for call in inspect.stack(0) if call.function == "<module>"}
    callers = [sys.modules[name] for name in names - cloudpickle.list_registry_pickle_by_value() if name in sys.modules]
    try:
        for module in callers:
            cloudpickle.register_pickle_by_value(module)
        return _dumps((observe, attributes, _error_handling()))
    except Exception as error:
        raise InputError(
            f"With workers or a timeout the model runs in new processes, but cannot be sent there: {error}.\n"
            "Make that object inside the model, or in a module that the model imports."
        ) from error
    finally:
        for module in callers:
            cloudpickle.unregister_pickle_by_value(module)


def _error_handling() -> list[functools.partial[Any]]:
    """Calls that make a worker raise where the caller would. One call of the model could not show a lack of them."""
    filters: Any = warnings.filters
    calls: list[functools.partial[Any]] = [
        functools.partial(warnings.filterwarnings, action, _pattern(text), kind, _pattern(module), line)
        for action, text, kind, module, line in reversed(filters)
        if kind.__module__ == "builtins"
    ]
    if numpy := sys.modules.get("numpy"):
        calls.append(functools.partial(numpy.seterr, **numpy.geterr()))
        calls.append(functools.partial(numpy.seterrcall, numpy.geterrcall()))
    return calls


def _pattern(given: Any) -> str:
    return str(getattr(given, "pattern", given or ""))


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """A compiled library is loaded again, and a lock or a cache starts afresh."""

    def reducer_override(self, value: Any) -> Any:
        if type(value) in _LOCKS:
            return _lock, (type(value).__name__,)
        if isinstance(value, ctypes.CDLL):
            functions = {name: each for name, each in vars(value).items() if isinstance(each, value._FuncPtr)}
            return _library, (type(value), value._name, functions)
        if type(value).__qualname__ == "CDLL.__init__.<locals>._FuncPtr":
            (library,) = (each for each in value._objects.values() if isinstance(each, ctypes.CDLL))
            return _function, (type(library), library._name, value.__name__, value.argtypes, value.restype)
        if type(value) is _CACHE and (value.__module__ == "__main__" or "<locals>" in value.__qualname__):
            return _cached, (value.__wrapped__, value.cache_parameters())
        return super().reducer_override(value)


def _dumps(value: object) -> bytes:
    _Pickler(out := io.BytesIO()).dump(value)
    return out.getvalue()


def _can_pickle(value: object) -> bool:
    try:
        return bool(_dumps(value))
    except Exception:
        return False


def _attributes(owner: Any) -> Iterator[Attribute]:
    """Those of a module, of the classes that it defines, and the defaults of its functions, which may be the same."""
    home = owner.__name__ if isinstance(owner, types.ModuleType) else owner.__module__
    for name, value in list(vars(owner).items()):
        if name.startswith("__") and not inspect.isfunction(value):
            continue
        if isinstance(value, type | types.FunctionType) and (value.__module__, value.__name__) == (home, name):
            if isinstance(value, type):
                yield from _attributes(value)
            else:
                yield from ((value, key, getattr(value, key)) for key in ("__defaults__", "__kwdefaults__"))
        elif not (isinstance(owner, type) and (name.startswith("_abc") or hasattr(value, "__get__"))):
            yield owner, name, value


def _lock(name: str) -> object:
    return next(make() for kind, make in _LOCKS.items() if kind.__name__ == name)


def _library(kind: type, file: str, functions: dict[str, object]) -> object:
    library = kind(file)
    vars(library).update(functions)
    return library


def _function(kind: type, file: str, name: str, arguments: object, result: object) -> object:
    function = kind(file)[name]
    function.restype = result
    if arguments is not None:
        function.argtypes = arguments
    return function


def _cached(function: Any, parameters: dict[str, Any]) -> object:
    return functools.lru_cache(**parameters)(function)
