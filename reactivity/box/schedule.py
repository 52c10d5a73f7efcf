"""Quantities that change through a run."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reactivity.chemistry.photolysis import MINUTES_PER_DAY

Curve = Callable[[np.ndarray], np.ndarray]  # of time [min]


def constant(value: float) -> Curve:
    return lambda t: np.full(len(t), value)


@dataclass(frozen=True)
class Schedule:
    """Linear between its points and flat beyond them; or held until the next, and zero before."""

    times: tuple[float, ...]  # [min]
    values: tuple[float, ...]
    linear: bool = True

    def __call__(self, t: np.ndarray) -> np.ndarray:
        if self.linear:
            return np.interp(t, self.times, self.values)
        return np.array((0.0, *self.values))[np.searchsorted(self.times, t, side="right")]

    def slope(self, t: np.ndarray) -> np.ndarray:
        slopes = np.concatenate([[0], np.diff(self.values) / np.diff(self.times), [0]])
        return slopes[np.searchsorted(self.times, t, side="right")]

    def integral(self, start: float, end: float) -> float:
        edges = np.union1d(np.clip(self.times, start, end), [start, end])
        return float(self((edges[1:] + edges[:-1]) / 2) @ np.diff(edges))

    def __add__(self, other: "Schedule") -> "Schedule":
        times = np.union1d(self.times, other.times)
        values = self(times) + other(times)
        return Schedule(tuple(times.tolist()), tuple(values.tolist()), self.linear)

    @property
    def is_one_day(self) -> bool:
        return self.times[-1] - self.times[0] <= MINUTES_PER_DAY

    def repeated(self, days: int) -> "Schedule":
        """The same on each day, unless it spans more than a day itself."""
        if days == 1 or not self.is_one_day:
            return self
        points = {
            time + day * MINUTES_PER_DAY: value
            for day in range(days)
            for time, value in zip(self.times, self.values, strict=True)
        }
        return Schedule(tuple(points), tuple(points.values()), self.linear)
