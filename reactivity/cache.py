"""Arrays kept on disk under a hash of all that they depend on. Losing them only costs time."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from reactivity.digests import digest, program_digest
from reactivity.errors import InputError
from reactivity.files import cache_path, replacing


def entry(kind: str, *inputs: object) -> Path:
    return cache_path(kind, digest(program_digest(), *inputs))


def recall(path: Path) -> dict[str, np.ndarray] | None:
    try:
        with np.load(path.with_suffix(".npz"), allow_pickle=False) as file:
            return dict(file)
    except Exception:  # whatever is wrong with an entry, the remedy is to compute it again
        return None


def keep(path: Path, arrays: Mapping[str, Any]) -> bool:
    """Whether it could be written."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path.with_suffix(".npz")) as temporary:
            np.savez(temporary, **arrays)
    except (OSError, InputError):
        return False
    return True
