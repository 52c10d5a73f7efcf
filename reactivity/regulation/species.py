"""The factor and the weight of something that was measured: a compound, or co-eluting ones."""

from dataclasses import dataclass
from statistics import fmean

from reactivity.formats.compound_columns import Identity
from reactivity.regulation.factors import FactorTable


@dataclass(frozen=True)
class Species:
    identity: Identity
    compound: str  # catalogue ids, joined by +; empty if it is unknown
    cas: str
    factor: float | None  # [g O3/g]
    source: str
    molecular_weight: float | None  # [g/mol]; the one that the factor rests on
    carbons: float | None
    note: str


def match_species(identity: Identity, factors: FactorTable) -> Species:
    """Compounds that are reported together are taken to be there in equal moles."""
    entries = identity.entries
    compound = "+".join(sorted(entry.id for entry in entries))
    cas = identity.cas or (entries[0].cas if len(entries) == 1 else "")
    weights = [entry.molecular_weight or 0 for entry in entries]
    weight = fmean(weights) if weights and all(weights) else None
    counts = [entry.carbons or 0 for entry in entries]
    carbons = fmean(counts) if counts and all(counts) else None
    value, source, note = None, "", identity.note
    parts = [factor for entry in entries if (factor := factors.of_entry(entry))]
    if any(entry.carbons == 0 for entry in entries):
        note = "Not an organic compound."
    elif own := factors.listed(identity):
        value, source, weight = own.value, own.source, own.molecular_weight or weight
        compound = compound or own.id or own.name
    elif entries and len(parts) == len(entries):
        value = fmean([part.value for part in parts], weights if weight else None)
        source = "; ".join(dict.fromkeys(part.source for part in parts))
        listed = " and ".join(f"{part.name} ({part.value:.4g})" for part in parts)
        note = f"Taken as equal parts of {listed}. {note}".strip()
    return Species(identity, compound, cas, value, source, weight, carbons, note)
