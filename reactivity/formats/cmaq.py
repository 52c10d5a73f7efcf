"""CMAQ's .MEC mechanism files."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from reactivity.chemistry.mechanism import AIR, WATER, Mechanism, Reaction, SumTerm
from reactivity.chemistry.photolysis import Absorber
from reactivity.chemistry.rates import (
    Arrhenius,
    Borrowed,
    Falloff,
    Photolysis,
    Pressure,
    Rate,
    Saturating,
    Summed,
)
from reactivity.errors import Place
from reactivity.files import PathLike, read_text
from reactivity.formats.numbers import NUMBER, number
from reactivity.formats.reaction_text import (
    MAX_REACTION_LENGTH,
    checked_rate,
    find_absorber,
    parse_terms,
    reactant_names,
    without_spaces,
)
from reactivity.formats.saprc_sums import parse_sum

# CMAQ shortens these names. The compounds and scenarios use SAPRC's own.
LONG_NAMES = {
    "FACD": "HCOOH",
    "AACD": "CCOOH",
    "PACD": "RCOOH",
    "PRD2": "PROD2",
    "ETHE": "ETHENE",
    "ISOP": "ISOPRENE",
    "ACYE": "ACETYLEN",
    "BENZ": "BENZENE",
}

_HEADING = re.compile(r"(SPECIAL|ELIMINATE)\s*=|(CONSTANTS)|(REAC)\w*\s*[(\[](\w+)[)\]]\s*=?", re.I)
_REACTION = re.compile(r"(?:<([^>]*)>)?([^=]*)=([^#%]*)(?:%(\w))?\s*#(.*)")
_ARRHENIUS = re.compile(rf"({NUMBER})(?:\^({NUMBER}))?(?:@({NUMBER}))?")


def _statements(path: PathLike) -> Iterator[tuple[str, str, Place]]:
    """(section, text, place) for each statement that ends in a semicolon."""
    section, text, first = "", "", 0
    for n, line in enumerate(read_text(path).split("\n"), 1):
        line = re.sub(r"\{[^}]*\}", "", line.partition("!")[0]).strip()
        if not text and re.fullmatch(r"END\b.*|ENDMECH", line, re.I):
            section = ""
        elif not text and (heading := _HEADING.fullmatch(line)):
            section = (heading[1] or heading[2] or heading[3]).upper()
            if section == "REAC" and heading[4].upper() != "CM":
                raise Place(str(path), n, line).error("only CM units are read. Convert the rates.")
        elif line and (section or ";" in line):
            first = first if text else n
            *finished, text = f"{text} {line}".split(";")
            text = text.strip()
            for statement in finished:
                yield section, statement.strip(), Place(str(path), first, statement)
            if len(text) > MAX_REACTION_LENGTH:
                break
    if text:
        raise Place(str(path), first, text).error("this statement has no end. Add a semicolon.")


def _rate(kind: str | None, text: str, absorbers: Mapping[str, Absorber], place: Place) -> Rate:
    text = without_spaces(text, place)
    if not kind:
        if match := re.fullmatch(rf"({NUMBER})/<(.+)>", text):
            return Photolysis(find_absorber(match[2], absorbers, place), number(match[1], place))
        if match := re.fullmatch(rf"({NUMBER})\*K<(.+)>", text):
            return Borrowed(match[2], number(match[1], place))
        if match := re.fullmatch(rf"(?:({NUMBER})[*?])?(?:'(\w+)'|([A-Za-z]\w*))", text):
            return Summed(match[2] or match[3], number(match[1] or "1", place))
    parts = [_ARRHENIUS.fullmatch(part) for part in text.split("&")]
    k = [Arrhenius(*(number(x or "0", place) for x in part.groups())) for part in parts if part]
    if all(parts):
        if not kind and len(k) <= 4:
            return k[0] if len(k) == 1 else Falloff(k[0], k[1], *(each.a for each in k[2:]))
        if (kind, len(k)) == ("2", 3):
            return Saturating(*k)
        if (kind, len(k)) == ("3", 2):
            return Pressure(*k)
    raise place.error(
        "this kind of rate is not read. Use A^B@C, k0&kinf&F&N, %2, %3, q/<set>, f*K<label> or "
        "a name from SPECIAL."
    )


def read_mec(path: PathLike, absorbers: Mapping[str, Absorber]) -> Mechanism:
    reactions: list[Reaction] = []
    sums: dict[str, tuple[SumTerm, ...]] = {}
    fixed = {}
    for section, text, place in _statements(path):
        name, _, value = (part.strip(" '") for part in text.partition("="))
        if section == "SPECIAL":
            sums[name] = parse_sum(text.partition("=")[2], sums, place)
        elif section == "CONSTANTS":
            species = name.rpartition("ATM_")[2].replace("AIR", "M")
            if species not in (*AIR, WATER):
                fixed[species] = number(value, place)
        elif section == "REAC" and (match := _REACTION.fullmatch(text)):
            label = (match[1] or f"R{len(reactions) + 1}").strip()
            reactants = reactant_names(parse_terms(match[2], place), place)
            products = parse_terms(re.sub(r"(?<=\w)\s+-\s*(?=[\d.])", " + -", match[3]), place)
            rate = _rate(match[4], match[5], absorbers, place)
            reactions.append(checked_rate(Reaction(label, reactants, products, rate, place)))
        elif section != "ELIMINATE":
            raise place.error("expected `<label> A + B = C # rate;` under REACTIONS(CM).")
    mechanism = Mechanism(Path(path).stem, tuple(reactions), sums, fixed)
    renames = {short: long for short, long in LONG_NAMES.items() if long not in mechanism.species}
    return mechanism.renamed(renames).checked()
