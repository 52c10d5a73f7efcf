"""The rate coefficients of many reactions at many times, in ppm and minutes."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from math import prod

import numpy as np

from reactivity.box.box import Box
from reactivity.chemistry.mechanism import AIR, WATER, Mechanism, Reaction
from reactivity.chemistry.photolysis import Absorber
from reactivity.chemistry.rates import (
    REFERENCE_TEMPERATURE,
    Arrhenius,
    Photolysis,
    Summed,
    Thermal,
    to_ppm_minutes,
)

Factors = Mapping[str, float]  # on rate constants, by a reaction's label or by "J(ABSORBER)"


def light_key(absorber: Absorber) -> str:
    return f"J({absorber.name})"


class RateColumns:
    """One column a reaction. Air, water and other fixed reactants are multiplied in."""

    def __init__(self, mechanism: Mechanism, reactions: Sequence[Reaction]) -> None:
        fixed = {**mechanism.fixed, **AIR}
        self.holders: list[Reaction] = []  # the reaction whose rate law each column uses
        self._keys: list[set[str]] = []
        self._by_law: dict[tuple[Thermal, int], list[int]] = defaultdict(list)
        self._by_absorber: dict[Absorber, list[int]] = defaultdict(list)
        self._by_water_order: dict[int, list[int]] = defaultdict(list)
        self._scale = np.ones(len(reactions))
        self._exponents = np.zeros((2, len(reactions)))  # of T/300, and of exp(-1/T)
        for i, reaction in enumerate(reactions):
            holder, factor = mechanism.lender(reaction)
            rate, order = holder.rate, len(reaction.reactants)
            self.holders.append(holder)
            self._keys.append({reaction.label, holder.label})
            if isinstance(rate, Arrhenius):
                factor *= rate.a * float(to_ppm_minutes(order, REFERENCE_TEMPERATURE))
                self._exponents[:, i] = rate.b + 1 - order, rate.c
            elif isinstance(rate, Photolysis):
                factor *= rate.factor
                self._by_absorber[rate.absorber].append(i)
                self._keys[i].add(light_key(rate.absorber))
            elif isinstance(rate, Summed):
                factor *= rate.factor
            elif isinstance(rate, Thermal):
                self._by_law[rate, order].append(i)
            if WATER in reaction.reactants:
                self._by_water_order[reaction.reactants.count(WATER)].append(i)
            self._scale[i] = factor * prod(fixed.get(name, 1.0) for name in reaction.reactants)

    def at(
        self, temperature: np.ndarray, water: np.ndarray, light: Callable[[Absorber], np.ndarray]
    ) -> np.ndarray:
        """(time, reaction), from temperature [K], water [ppm] and photolysis rates [1/min]."""
        powers, energies = self._exponents
        kelvin = temperature[:, None]
        k = self._scale * np.exp(
            np.log(kelvin / REFERENCE_TEMPERATURE) * powers - energies / kelvin
        )
        for (law, order), columns in self._by_law.items():
            k[:, columns] *= (law(temperature) * to_ppm_minutes(order, temperature))[:, None]
        for absorber, columns in self._by_absorber.items():
            k[:, columns] *= light(absorber)[:, None]
        for order, columns in self._by_water_order.items():
            k[:, columns] *= water[:, None] ** order
        return k

    def in_box(self, box: Box, t: np.ndarray, factors: Factors | None = None) -> np.ndarray:
        k = self.at(box.temperature(t), box.water(t), lambda absorber: box.light(absorber, t))
        if factors:
            k *= [prod(factors.get(key, 1.0) for key in sorted(keys)) for keys in self._keys]
        return k

    def in_the_dark(self, temperature: float = REFERENCE_TEMPERATURE) -> np.ndarray:
        """By reaction, in dry air."""
        return np.asarray(self.at(np.array([temperature]), np.zeros(1), lambda _: np.zeros(1))[0])
