"""Hashes of content, which key the caches and identify the inputs in results."""

import hashlib
from functools import cache
from pathlib import Path


def digest(*records: object) -> str:
    """A hash of plain records, whose `repr` must hold all their content."""
    return hashlib.sha256(repr(records).encode()).hexdigest()[:16]


@cache
def program_digest() -> str:
    """A hash of the source and the sunlight table, so that no cache outlives a change in them."""
    from reactivity.files import data_path

    paths = [
        *sorted(Path(__file__).parent.rglob("*.py")),
        data_path("mechanisms", "actinic_flux.csv"),
    ]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
