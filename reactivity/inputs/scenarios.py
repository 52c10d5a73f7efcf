"""Scenarios from their ids, city names or files."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from reactivity.box.scenario import Scenario
from reactivity.chemistry.catalogue import shipped_rows
from reactivity.errors import InputError, Place, suggestion
from reactivity.files import PathLike, data_path
from reactivity.formats.scenario_file import read_scenario
from reactivity.inputs.doubts import doubt_scenario
from reactivity.inputs.library import Library
from reactivity.inputs.speciation import Speciation

AVERAGED = "AVGARB"
SUFFIXES = (".yaml", ".yml", ".inp")


@cache
def shipped_names() -> dict[str, str]:
    """The name of each shipped scenario, by id: the cities, then averaged conditions."""
    names = {}
    for path in sorted(
        data_path("scenarios").glob("*.yaml"), key=lambda p: (p.stem == AVERAGED, p)
    ):
        names[path.stem] = re.findall(r"(?m)^name: (.*)", path.read_text(encoding="utf-8"))[0]
    return names


def cities() -> list[str]:
    return [id for id in shipped_names() if id != AVERAGED]


@cache
def published_nox() -> dict[str, dict[str, float]]:
    """Carter's NOx levels [mmol/m2], by scenario and condition."""
    rows = shipped_rows("scales", "published_nox.csv")
    return {row.pop("scenario"): {key: float(cell) for key, cell in row.items()} for row in rows}


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", re.sub(r"^st[\W_]+", "saint", name.strip().casefold()))


def shipped_id(name: str) -> str | None:
    for id, full in shipped_names().items():
        spellings = (id, id.rstrip("1"), full, full.partition(",")[0])
        more = ("averaged", "average", "AVGEPA") if id == AVERAGED else ()
        if _key(name) in map(_key, (*spellings, *more)):
            return id
    return None


def _unknown(name: str) -> str:
    if name.lower().endswith(SUFFIXES):
        return f"there is no file {name}. Check the path."
    known = [*shipped_names(), *(full.partition(",")[0] for full in shipped_names().values())]
    return (
        f"unknown scenario {name!r}. {suggestion(name, known)} `reactivity scenarios` lists them."
    )


def _locate(name: str, place: Place) -> Path:
    if id := shipped_id(name):
        return data_path("scenarios", f"{id}.yaml")
    if not (path := Path(place.file).parent / name).is_file():
        raise place.error(_unknown(name))
    return path


def load_scenario(name: PathLike, library: Library) -> Scenario:
    speciation = Speciation(library)
    if id := name if name in shipped_names() else shipped_id(str(name)):
        path = data_path("scenarios", f"{id}.yaml")
        return replace(read_scenario(path, speciation, _locate), shipped=True)
    if not (path := Path(name)).is_file():
        raise InputError(_unknown(str(name)))
    if path.suffix.lower() == ".inp":
        from reactivity.formats.saprc_scenario import read_inp

        scenario = read_inp(path, speciation)
    else:
        scenario = read_scenario(path, speciation, _locate)
    doubt_scenario(scenario, path)
    return scenario


def load_scenarios(names: Sequence[PathLike], library: Library) -> list[Scenario]:
    """Each scenario once. A file whose id another scenario has goes by its path."""
    found: dict[str, Scenario] = {}
    loaded = [(name, load_scenario(name, library)) for name in dict.fromkeys(names)]
    taken = {"mean", *(scenario.id for _, scenario in loaded if scenario.shipped)}
    for name, scenario in loaded:
        if not scenario.shipped and (scenario.id in taken or scenario.id in found):
            scenario = replace(scenario, id=str(name))
        found[scenario.id] = scenario
    return list(found.values())
