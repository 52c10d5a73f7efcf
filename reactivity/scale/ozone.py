"""The two ozone metrics, the peak and the highest 8-hour mean, and their derivatives.

Within a step, ozone is the parabola that has the step's two end values and its integral. It finds
a peak between steps, and keeps the corners where a schedule breaks.
"""

from dataclasses import dataclass

import numpy as np

from reactivity.box.model import Model
from reactivity.box.scenario import OZONE, OZONE_INTEGRAL, Scenario
from reactivity.solver.adjoint import Gradient, differentiate
from reactivity.solver.integrate import Trajectory
from reactivity.solver.lanes import LANES

WINDOW = 480.0  # [min]


def ozone_rows(model: Model) -> list[int]:
    return [model.row[OZONE], model.row[OZONE_INTEGRAL]]


@dataclass(frozen=True)
class Ozone:
    """Ozone [ppm] and its integral [ppm min] through a run. Later axes are cases."""

    scenario: Scenario
    times: np.ndarray
    values: np.ndarray  # (time, 2, ...)

    @staticmethod
    def of(scenario: Scenario, model: Model, run: Trajectory) -> "Ozone":
        return Ozone(scenario, run.times, run.states[:, ozone_rows(model), : run.cases])

    def _step_peaks(self) -> tuple[int, np.ndarray, np.ndarray]:
        """The first scored step; then for each step, its peak and how far through it that is."""
        first = int(np.searchsorted(self.times, self.scenario.scored_from - 1e-6))
        ozone, integral = self.values[first:, 0], self.values[first:, 1]
        widths = np.diff(self.times[first:]).reshape(-1, *[1] * (ozone.ndim - 1))
        rise = np.diff(ozone, axis=0)
        bulge = 6 * (np.diff(integral, axis=0) / widths - ozone[:-1]) - 3 * rise
        x = (0.5 + rise / (2 * np.maximum(bulge, 1e-200))).clip(0, 1)
        return first, ozone[:-1] + x * (rise + bulge * (1 - x)), x

    def _windows(self) -> tuple[np.ndarray, np.ndarray]:
        """The indices of the times at which each 8-hour window opens and closes, hour by hour."""
        opens = np.arange(self.scenario.scored_from, self.times[-1] - WINDOW + 1e-6, 60.0) - 1e-6
        return np.searchsorted(self.times, opens), np.searchsorted(self.times, opens + WINDOW)

    def metrics(self) -> np.ndarray:
        """(..., metric) [ppm]. A run shorter than 8 hours has NaN for that mean."""
        peak = self._step_peaks()[1].max(axis=0)
        opens, closes = self._windows()
        means = (self.values[closes, 1] - self.values[opens, 1]) / WINDOW
        return np.stack([peak, means.max(axis=0) if len(opens) else peak * np.nan], axis=-1)

    def peak_times(self) -> np.ndarray:
        """By case [min]."""
        first, peaks, x = self._step_peaks()
        step = peaks.argmax(axis=0)
        at = first + step + x[step, np.arange(len(step))]
        return np.asarray(np.interp(at, np.arange(len(self.times)), self.times))

    def weights(self) -> np.ndarray:
        """(time, 2, metric, case): the derivative of each metric by `values`."""
        first, peaks, x = self._step_peaks()
        cases, step = np.arange(peaks.shape[1]), peaks.argmax(axis=0)
        x, step = x[step, cases], first + step
        bend, width = x * (1 - x), np.diff(self.times)[step]
        weights = np.zeros((len(self.times), 2, 2, len(cases)))
        weights[step, 0, 0, cases] = 1 - x - 3 * bend
        weights[step + 1, 0, 0, cases] = x - 3 * bend
        weights[step, 1, 0, cases] = -6 * bend / width
        weights[step + 1, 1, 0, cases] = 6 * bend / width
        opens, closes = self._windows()
        if len(opens):
            best = (self.values[closes, 1] - self.values[opens, 1]).argmax(axis=0)
            weights[opens[best], 1, 1, cases] = -1 / WINDOW
            weights[closes[best], 1, 1, cases] = 1 / WINDOW
        return weights


def ozone_gradient(ozone: Ozone, model: Model, run: Trajectory, metrics: int) -> Gradient:
    """Metric m of case c is in lane m x cases + c."""
    weights = np.zeros((len(run.times), 2, LANES))
    chosen = ozone.weights()[:, :, :metrics]
    weights[:, :, : metrics * run.cases] = chosen.reshape(len(run.times), 2, -1)
    return differentiate(run, ozone_rows(model), weights)
