"""Carter's standard dose: enough of the compound that about 0.5 ppb of it reacts."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from reactivity.box.box import ONE, Box
from reactivity.box.model import Model
from reactivity.box.rate_columns import Factors, RateColumns
from reactivity.box.scenario import Scenario
from reactivity.box.structure import varying_reactants
from reactivity.chemistry.compound import Compound
from reactivity.chemistry.mechanism import Mechanism
from reactivity.scale.parties import DILUTION, FIRST_REACTION, own_losses
from reactivity.solver.guests import Channel, Guest, Party, pack
from reactivity.solver.integrate import Trajectory
from reactivity.solver.rate_table import RateTable, sample_times, tabulate
from reactivity.solver.response import respond

REACTED = 0.0005  # [ppm]
TRACER_RATES = np.array([3e2, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5])  # [1/ppm/min] with OH
HYDROXYL = "OH"


def guest_rates(scenario: Scenario, box: Box, k: np.ndarray) -> RateTable:
    """The guests' rate table, from their rate constants at the box's sample times."""
    t = sample_times(box.edges)
    first = [np.zeros(len(t)), scenario.mixed_in(scenario.test.rate)(t), box.dilution(t)]
    return tabulate(box.edges, np.column_stack([*first, k]))


def channel_rates(
    scenario: Scenario, box: Box, columns: RateColumns, factors: Factors | None
) -> RateTable:
    return guest_rates(scenario, box, columns.in_box(box, sample_times(box.edges), factors))


@lru_cache
def _tracers(one: int, hydroxyl: int) -> Party:
    diluted = Channel(one, DILUTION, {})
    reacting = (Channel(hydroxyl, FIRST_REACTION + i, {}) for i in range(len(TRACER_RATES)))
    return pack([Guest({}, [diluted]), *(Guest({}, [diluted, channel]) for channel in reacting)])


def run_tracers(scenario: Scenario, model: Model, base: Trajectory) -> tuple[float, np.ndarray]:
    """An inert tracer's final ppm per mmol/m2, and the (case, tracer) fractions that react."""
    k = np.tile(TRACER_RATES, (len(sample_times(model.box.edges)), 1))
    party = _tracers(model.row[ONE], model.row[HYDROXYL])
    start = scenario.starting_ppm(scenario.test)
    remaining = respond(base, party, guest_rates(scenario, model.box, k), start).remaining
    return float(remaining[0, 0]), 1 - remaining[:, 1:] / remaining[:, :1]


def two_figures(values: np.ndarray) -> np.ndarray:
    unit = 10.0 ** (np.floor(np.log10(values)) - 1)
    return np.asarray(np.round(values / unit) * unit)


class Losses:
    """How each compound is consumed, for the estimate of the fraction that reacts."""

    def __init__(self, mechanism: Mechanism, compounds: Sequence[Compound]) -> None:
        losses = [(i, r) for i, c in enumerate(compounds) for r in own_losses(c, mechanism)]
        self._owner = np.array([i for i, _ in losses], int)
        self._columns = RateColumns(mechanism, [reaction for _, reaction in losses])
        partners = [
            next((n for n in varying_reactants(mechanism, r) if n != compounds[i].species), "")
            if r.reactants.count(compounds[i].species) == 1
            else "itself"
            for i, r in losses
        ]
        self._partners, self._partner = np.unique(np.array(partners, str), return_inverse=True)
        self._by_hydroxyl = np.array(partners, str) == HYDROXYL
        self._factors = np.array([c.reacted_factor or np.nan for c in compounds])
        self.hydroxyl_rates = self._total(self._columns.in_the_dark() * self._by_hydroxyl)

    def _total(self, by_reaction: np.ndarray) -> np.ndarray:
        return np.bincount(self._owner, by_reaction, len(self._factors))

    def _mostly_hydroxyl(self, model: Model, base: Trajectory) -> np.ndarray:
        """(case, compound)"""
        t, steps = model.box.stops, np.searchsorted(base.times, model.box.stops)
        levels = np.zeros((base.cases, len(t), len(self._partners)))
        for j, name in enumerate(self._partners):
            if (row := model.row.get(name or ONE)) is not None:
                levels[:, :, j] = base.history(row)[steps].T
        k = self._columns.in_box(model.box, t) * np.gradient(t)[:, None]
        lost = (levels[:, :, self._partner] * k).sum(axis=1) * np.where(self._by_hydroxyl, 1, -1)
        return np.array([self._total(case) > 0 for case in lost])

    def doses(
        self, model: Model, base: Trajectory, tracer: float, reacted: np.ndarray
    ) -> np.ndarray:
        """(case, compound) [mmol/m2]"""
        exposures = -np.log1p(-reacted.clip(0, 1 - 1e-12)) / TRACER_RATES
        k = self.hydroxyl_rates
        estimate = np.array([-np.expm1(-k * np.interp(k, TRACER_RATES, x)) for x in exposures])
        stated = np.isfinite(self._factors)
        fraction = np.where(stated, np.minimum(estimate * self._factors, 1), estimate)
        usable = (stated | self._mostly_hydroxyl(model, base)) & (fraction > 0)
        return two_figures(REACTED / (tracer * np.where(usable, fraction, 1)))
