"""How kernels are compiled and cached."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
from numba import njit
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

# Numba notices changes only in a function's own file. Naming each cached kernel after the
# content of the whole package means that a stale kernel is never loaded.
SOURCE_DIGEST = hashlib.sha256(
    b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
).hexdigest()[:12]

# Kernels allocate nothing, so they need no reference counts, which would cost more than the sums.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False}


QUICK_LOADING = ("0.68.",)  # the versions of numba that _QuickCache is tested with


class _QuickCache(FunctionCache):
    """Loads a kernel without first loading all of numba's compiler, which takes 0.3 s."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)


def kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    """A compiled function that Python calls, cached on disk where there is a place for it."""
    function.__qualname__ += f"_{SOURCE_DIGEST}"
    try:
        compiled = njit(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # neither the package folder nor the user's cache is writable
        return njit(**_OPTIONS)(function)
    if numba.__version__.startswith(QUICK_LOADING):
        compiled._cache = _QuickCache(function)
    return compiled


def part(function: Callable[..., Any]) -> Callable[..., Any]:
    """A compiled function that only kernels call."""
    return njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)(function)
