"""Our files of uncertainty factors. A factor f means a lognormal whose sigma is ln f."""

from collections.abc import Iterable
from dataclasses import dataclass

from reactivity.box.rate_columns import light_key
from reactivity.chemistry.catalogue import catalogue
from reactivity.chemistry.mechanism import Reaction
from reactivity.chemistry.rates import Borrowed, Photolysis, Summed
from reactivity.errors import suggestion
from reactivity.files import PathLike
from reactivity.formats.absorbers import shipped_absorbers
from reactivity.formats.reaction_text import find_absorber
from reactivity.formats.yaml_nodes import read_document
from reactivity.inputs.library import Library

MAX_FACTOR = 10.0


@dataclass(frozen=True)
class Uncertainties:
    name: str
    illustrative: bool
    factors: dict[str, float]  # by a reaction's label, or by "J(ABSORBER)"


def read_uncertainties(
    path: PathLike, library: Library, own: Iterable[Reaction] | None
) -> Uncertainties:
    """`own` are the reactions that the run's compounds bring, or None without a run."""
    sections = ("reactions", "photolysis", "compound_reactions")
    fields = read_document(path, "uncertainty", (), ("name", "illustrative", *sections))
    if not fields.keys() & {*sections}:
        raise fields["format"].place.error(
            f"there is no factor. Add one of: {', '.join(sections)}."
        )
    brought = {reaction.label: reaction for reaction in own or ()}
    known = library.mechanism.by_label | brought
    factors = {}
    if each := fields.get("compound_reactions"):
        free = (label for label, r in brought.items() if not isinstance(r.rate, Borrowed | Summed))
        factors = dict.fromkeys(free, each.number(1, MAX_FACTOR))
    for label, node in fields["reactions"].entries().items() if "reactions" in fields else ():
        owner = label.partition(":")[0]
        elsewhere = library.compound(owner).reactions if owner in catalogue().entries else ()
        if label in known:
            factors[label] = node.number(1, MAX_FACTOR)
        elif own is None and ":" in label and not elsewhere:  # of a user's compound file
            node.number(1, MAX_FACTOR)
        elif label not in (reaction.label for reaction in elsewhere):
            raise node.place.error(
                f"there is no reaction {label!r}. {suggestion(label, known)} "
                "`reactivity sensitivity` shows the labels."
            )
    lit = (r.rate.absorber for r in known.values() if isinstance(r.rate, Photolysis))
    absorbers = {**shipped_absorbers(), **{absorber.name.upper(): absorber for absorber in lit}}
    for name, node in fields["photolysis"].entries().items() if "photolysis" in fields else ():
        factors[light_key(find_absorber(name, absorbers, node.place))] = node.number(1, MAX_FACTOR)
    return Uncertainties(
        fields["name"].text() if "name" in fields else str(path),
        "illustrative" in fields and fields["illustrative"].flag(),
        factors,
    )
