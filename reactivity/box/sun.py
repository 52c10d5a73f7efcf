"""Where the sun is."""

import math
from dataclasses import dataclass
from datetime import date

import numpy as np

from reactivity.chemistry.photolysis import MINUTES_PER_DAY, Absorber


@dataclass(frozen=True)
class Sun:
    latitude: float  # [deg north]
    declination: float  # [deg]
    solar_offset: float  # [min] solar time less clock time

    def _terms(self) -> tuple[float, float]:
        latitude, declination = math.radians(self.latitude), math.radians(self.declination)
        return (
            math.sin(latitude) * math.sin(declination),
            math.cos(latitude) * math.cos(declination),
        )

    def cosine(self, t: np.ndarray) -> np.ndarray:
        """Of the zenith angle, at clock times [min]."""
        mean, swing = self._terms()
        return mean - swing * np.cos(2 * np.pi * (t + self.solar_offset) / MINUTES_PER_DAY)

    def photolysis(self, absorber: Absorber, t: np.ndarray) -> np.ndarray:
        """[1/min]"""
        return absorber.in_sunlight(self.cosine(t))

    def crossings(self, start: float, end: float) -> np.ndarray:
        """The times of sunrise and sunset between two clock times [min]."""
        mean, swing = self._terms()
        if abs(mean) >= swing:
            return np.zeros(0)
        half_night = math.acos(mean / swing) * MINUTES_PER_DAY / (2 * math.pi)
        midnights = MINUTES_PER_DAY * np.arange(-1, end // MINUTES_PER_DAY + 3) - self.solar_offset
        times = np.concatenate([midnights - half_night, midnights + half_night]).round(2)
        return times[(times > start) & (times < end)]


def declination_and_equation_of_time(day: date) -> tuple[float, float]:
    """[deg] and [min] at noon UTC: the Astronomical Almanac's low-precision formulas."""
    n = (day - date(2000, 1, 1)).days
    mean_longitude = math.radians(280.460 + 0.9856474 * n)
    anomaly = math.radians(357.528 + 0.9856003 * n)
    centre = math.radians(1.915 * math.sin(anomaly) + 0.020 * math.sin(2 * anomaly))
    longitude, tilt = mean_longitude + centre, math.radians(23.439)
    ascension = math.atan2(math.cos(tilt) * math.sin(longitude), math.cos(longitude))
    lead = math.remainder(mean_longitude - ascension, 2 * math.pi)
    return math.degrees(math.asin(math.sin(tilt) * math.sin(longitude))), 4 * math.degrees(lead)
