"""Reads what a model returns."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ._errors import ModelError

Model = Callable[[dict[str, Any], int], Any]
Numbers = dict[str, float]

_LONGEST_ERROR = 1000
_LONGEST_UNUSED_LIST = 100


@dataclass(frozen=True)
class Replies:
    """What an experiment takes from a reply. Whether that is enough is for the launcher to judge."""

    first: str
    """The name of a number that comes without one."""
    needs_objective: bool
    """Whether a reply without a number as ``objective`` is a failure."""
    text: str
    """The experiment. A long list that it never names is a trace, and is left out."""

    @classmethod
    def of(cls, problem: Mapping[str, Any], text: str) -> "Replies":
        objectives, formulas, missing = (problem.get(key) or () for key in ("objectives", "formulas", "missing"))
        first = next((name for name in objectives if name not in formulas), "objective")
        return cls(first, not objectives and "objective" not in {*formulas, *missing}, text)

    def is_used(self, name: str) -> bool:
        """Whether a number may bear on the decision."""
        return name == self.first or name.partition("[")[0] in self.text

    def numbers_in(self, returned: Any) -> Numbers:
        """The numbers by name, the infinite ones too. What is NaN, masked or no number is left out, as unknown."""
        if type(returned) is float and not math.isnan(returned):
            return {self.first: returned}
        is_named = hasattr(returned, "items")
        reply = {str(name): value for name, value in returned.items()} if is_named else {self.first: returned}
        if isinstance(error := reply.get("error"), str) and error:
            raise ModelError(error)
        numbers = {}
        for name, value in reply.items():
            value = _unwrapped(value)
            if not isinstance(value, list | tuple):
                numbers[name] = _number(value)
            elif len(value) <= _LONGEST_UNUSED_LIST or name in self.text:
                numbers |= {f"{name}[{place}]": _number(_unwrapped(each)) for place, each in enumerate(value)}
        known = {name: number for name, number in numbers.items() if not math.isnan(number)}
        if returned is None or (self.needs_objective and self.first not in known):
            raise ModelError(
                f"The model returned {repr(returned)[:_LONGEST_ERROR]}, but must return"
                f" a number, or a dict with a number as {self.first!r}"
            )
        return known


def describe(error: BaseException) -> str:
    """An exception as the tables show it."""
    text = str(error)[:_LONGEST_ERROR]
    return text if isinstance(error, ModelError) and text else f"{type(error).__name__}: {text}".removesuffix(": ")


def _unwrapped(value: Any) -> Any:
    """An array as a list, with ``None`` where it is masked. A list of one is its element."""
    value = value.tolist() if hasattr(value, "tolist") else value
    while isinstance(value, list | tuple) and len(value) == 1:
        value = value[0].tolist() if hasattr(value[0], "tolist") else value[0]
    return value


def _number(value: Any) -> float:
    try:
        return math.nan if isinstance(value, str | bytes) else float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf
    except (TypeError, ValueError):
        return math.nan
