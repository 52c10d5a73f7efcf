"""Test compounds as guests of the base case, grouped by the chemistry that they need.

Most compounds need only the base case's species. Those that release chlorine, or bring
intermediates of their own, need a larger network, and each such network gets a party.
"""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from reactivity.box.box import ONE, Box
from reactivity.box.rate_columns import RateColumns
from reactivity.box.structure import (
    Structure,
    net_change,
    reachable,
    structure_of,
    varying_reactants,
)
from reactivity.chemistry.compound import Compound, with_reactions_of
from reactivity.chemistry.mechanism import Mechanism, Reaction
from reactivity.solver.guests import Channel, Guest, Party, pack

DILUTION, FIRST_REACTION = 2, 3  # columns of the guests' rate table, after NO_RATE and RELEASE


@dataclass(frozen=True)
class Visit:
    """How a compound enters a network: as a guest with these reactions, or straight into a row."""

    species: str
    channels: tuple[Reaction, ...] | None


@dataclass(frozen=True)
class Gathering:
    """The compounds that share a network."""

    members: np.ndarray  # their places in the roster
    reactions: tuple[Reaction, ...]  # what the box needs besides the mechanism
    seeds: frozenset[str]
    nonlinear: bool  # whether its own intermediates react with each other
    party: Party
    columns: RateColumns


def as_test(compound: Compound) -> Compound:
    """Under a name of its own, apart from any of the same compound in the scenario."""
    private = {compound.species: f"{compound.species} (test)"}
    return compound.renamed(private) if compound.reactions else compound


def own_losses(compound: Compound, mechanism: Mechanism) -> list[Reaction]:
    reactions = compound.reactions or mechanism.by_reactant.get(compound.species, ())
    return [reaction for reaction in reactions if compound.species in reaction.reactants]


def seat(visits: Sequence[Visit], structure: Structure) -> tuple[Party, RateColumns]:
    """The guests, and the rate constants of their channels."""
    row, size, mechanism = structure.row, structure.network.size, structure.mechanism
    guests: list[Guest] = []
    reactions: list[Reaction] = []
    for visit in visits:
        if visit.channels is None:
            guests.append(Guest({row[visit.species]: 1.0} if visit.species in row else {}, ()))
            continue
        channels = [Channel(row[ONE], DILUTION, {})]
        for reaction in visit.channels:
            partners = tuple(
                n for n in varying_reactants(mechanism, reaction) if n != visit.species
            )
            if all(name in row for name in partners):
                change = net_change((partners, reaction.products), row, size)
                column = FIRST_REACTION + len(reactions)
                channels.append(Channel(row[partners[0] if partners else ONE], column, change))
                reactions.append(reaction)
        guests.append(Guest({}, channels))
    return pack(guests), RateColumns(mechanism, reactions)


def _visit(
    compound: Compound, base: Structure, made: set[str]
) -> tuple[Visit, tuple[Reaction, ...]]:
    """The visit, and the reactions that the network must take over."""
    mechanism, name = base.mechanism, compound.species
    losses = own_losses(compound, mechanism)
    formed = name in made or any(name == p for r in compound.reactions for p, _ in r.products)
    others = {n for r in losses for n in varying_reactants(mechanism, r)} - {name}
    simple = all(r.reactants.count(name) == 1 for r in losses) and all(
        other in base.row or other not in base.present and other[0] != "[" for other in others
    )
    if name in base.present or formed or not simple:
        return Visit(name, None), compound.reactions
    return Visit(name, tuple(losses)), tuple(
        r for r in compound.reactions if name not in r.reactants
    )


@dataclass
class Roster:
    """The simulated compounds of a run. Scenarios with the same structure share its parties."""

    mechanism: Mechanism
    compounds: tuple[Compound, ...]
    _gatherings: dict[Structure, list[Gathering]] = field(default_factory=dict, repr=False)

    def gatherings(self, box: Box) -> list[Gathering]:
        base = structure_of(box, self.mechanism)
        with _gathering:
            if base not in self._gatherings:
                self._gatherings[base] = self._gather(box, base)
            return self._gatherings[base]

    def _gather(self, box: Box, base: Structure) -> list[Gathering]:
        mechanism = self.mechanism
        made = {name for reaction in mechanism.reactions for name, _ in reaction.products}
        made |= {term.species for terms in mechanism.sums.values() for term in terms}
        idle = [r for r in mechanism.reactions if not base.present.issuperset(r.reactants)]
        groups: dict[tuple[tuple[Reaction, ...], frozenset[str]], dict[int, Visit]] = {}
        for i, compound in enumerate(self.compounds):
            test = as_test(compound)
            visit, extra = _visit(test, base, made)
            seeds: frozenset[str] = frozenset()
            products = {name for r in visit.channels or () for name, _ in r.products}
            new = (products if visit.channels is not None else {test.species}) - base.present
            if extra or any(name in mechanism.by_reactant for name in new):
                possible = [(r.reactants, r.products) for r in (*idle, *test.reactions)]
                seeds = reachable({*base.present, test.species}, possible) - base.present
                reacting = {name for r in extra for name in r.reactants} | {*mechanism.by_reactant}
                seeds = seeds & reacting - ({test.species} if visit.channels is not None else set())
            groups.setdefault((extra, seeds), {})[i] = visit
        gatherings = []
        for (extra, seeds), visits in groups.items():
            reactions = with_reactions_of(box.reactions, extra, mechanism)
            watched = tuple(sorted(seeds))
            structure = structure_of(
                replace(box, reactions=reactions, watched=watched), mechanism, seeds
            )
            nonlinear = any(sum(n not in base.present for n in r.reactants) > 1 for r in extra)
            party, columns = seat(list(visits.values()), structure)
            gatherings.append(
                Gathering(np.array(list(visits)), reactions, seeds, nonlinear, party, columns)
            )
        return gatherings


_gathering = threading.Lock()
