"""A lamp's spectrum, and how strongly it photolyses each absorber."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from reactivity.chemistry.photolysis import Absorber

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)  # exact for the product of two lines


@dataclass(frozen=True, eq=False)
class Lamp:
    name: str
    wavelengths: np.ndarray  # [nm]; one that is repeated marks a step
    photons: np.ndarray  # per nm, on any scale; linear between wavelengths, and zero beyond


@lru_cache(maxsize=2048)
def overlap(lamp: Lamp, absorber: Absorber) -> float:
    """The integral of photons x cross section x quantum yield, on the lamp's own scale."""
    wavelengths, action = absorber.action()
    grid = np.union1d(wavelengths, lamp.wavelengths)
    widths = np.diff(grid)[:, None]
    points = grid[:-1, None] + widths * _GAUSS
    light = np.interp(points, lamp.wavelengths, lamp.photons, left=0, right=0)
    return float((light * np.interp(points, wavelengths, action, 0, 0) * widths).sum() / 2)
