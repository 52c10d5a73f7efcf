"""A mechanism from its name or its file."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from reactivity.chemistry.mechanism import Mechanism
from reactivity.chemistry.photolysis import Absorber
from reactivity.errors import InputError, warn
from reactivity.files import PathLike, data_path
from reactivity.formats.absorbers import read_phf, shipped_absorbers
from reactivity.formats.mechanism_file import mechanism_text, read_mechanism
from reactivity.inputs.doubts import doubt_mechanism

DEFAULT_MECHANISM = "saprc07"
SHIPPED = ("saprc07", "saprc11")


def shipped_name(name: PathLike) -> str | None:
    plain = str(name).lower().replace("-", "").replace("_", "").replace(" ", "")
    return plain if plain in SHIPPED else None


@cache
def _shipped(name: str) -> Mechanism:
    return read_mechanism(data_path("mechanisms", f"{name}.yaml"))


def load_mechanism(name: PathLike = DEFAULT_MECHANISM) -> Mechanism:
    """A shipped mechanism, a file, a folder of .RXN files, or .RXN files joined by commas."""
    if shipped := shipped_name(name):
        return _shipped(shipped)
    mechanism, originals = _read(name), [_shipped(each) for each in SHIPPED]
    doubt_mechanism(mechanism, (species for each in originals for species in each.species))
    if any(each.name == mechanism.name and each.digest != mechanism.digest for each in originals):
        return replace(mechanism, name=f"{mechanism.name} as changed in {Path(name).name}")
    return mechanism


def _read(name: PathLike) -> Mechanism:
    paths = [Path(name)] if Path(name).exists() else [Path(p.strip()) for p in str(name).split(",")]
    if paths[0].is_dir():
        paths = sorted(path for path in paths[0].iterdir() if path.suffix.lower() == ".rxn")
    if not paths or not all(path.is_file() for path in paths):
        raise InputError(
            f"there is no mechanism {str(name)!r}. Use {' or '.join(SHIPPED)}, or the path of a "
            ".yaml, .MEC or .RXN file."
        )
    suffixes = {path.suffix.lower() for path in paths}
    if len(paths) > 1 and suffixes != {".rxn"}:
        raise InputError(f"{name}: only .RXN files can be joined. Name one file.")
    if not suffixes & {".rxn", ".mec"}:
        return read_mechanism(paths[0])

    from reactivity.formats.cmaq import read_mec
    from reactivity.formats.saprc_rxn import read_rxn

    absorbers, beside = dict(shipped_absorbers()), sorted(paths[0].parent.iterdir())
    others = [path.name for path in beside if path.suffix.lower() == ".rxn" and path not in paths]
    if others and suffixes == {".rxn"} and len(paths) == 1:
        warn(f"{name} is read without {', '.join(others)}. To join them, name their folder.")
    for path in beside:
        if path.suffix.lower() == ".phf" and path.stem.upper() not in absorbers:
            absorbers[path.stem.upper()] = Absorber(path.stem, spectrum=read_phf(path))
    return read_rxn(paths, absorbers) if ".rxn" in suffixes else read_mec(paths[0], absorbers)


def convert_mechanism(mechanism: PathLike, to: str = "yaml") -> str:
    """The text of a mechanism in our format ("yaml") or in KPP's ("kpp")."""
    from reactivity.formats.kpp import kpp_text

    writers = {"yaml": mechanism_text, "kpp": kpp_text}
    if to.lower() not in writers:
        raise InputError(f"unknown format {to!r}. Use {' or '.join(writers)}.")
    return writers[to.lower()](load_mechanism(mechanism))
