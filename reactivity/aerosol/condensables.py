"""The species of Carter's 2012 aromatic mechanism that can condense."""

from dataclasses import dataclass
from functools import cache

from reactivity.chemistry.catalogue import shipped_rows


@dataclass(frozen=True)
class Condensable:
    """A product that divides between the gas and the organic particles."""

    species: str
    molecular_weight: float  # g/mol
    kp: float  # m3/ug, the partitioning constant; infinity for a non-volatile species


@cache
def condensables() -> tuple[Condensable, ...]:
    """The four products of aromatics, and CNDW, which forms only in a chamber."""
    return tuple(
        Condensable(row["species"], float(row["molecular_weight"]), float(row["kp"]))
        for row in shipped_rows("mechanisms", "condensables.csv")
    )
