"""Atmospheric reactivity scales, recomputed from the chemistry.

The names below are the whole public interface. They load on first use, so that importing the
package does not load the solver.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reactivity.errors import InputError, ReactivityError, ReactivityWarning, SolverError
from reactivity.version import __version__

if TYPE_CHECKING:
    from reactivity.regulation.ofp import OfpResult, ozone_formation_potential
    from reactivity.regulation.product import ProductResult, product_reactivity

_HOMES: dict[str, str] = {
    "OfpResult": "regulation.ofp",
    "ProductResult": "regulation.product",
    "ozone_formation_potential": "regulation.ofp",
    "product_reactivity": "regulation.product",
}

__all__ = [
    "InputError",
    "OfpResult",
    "ProductResult",
    "ReactivityError",
    "ReactivityWarning",
    "SolverError",
    "__version__",
    "ozone_formation_potential",
    "product_reactivity",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'reactivity' has no attribute {name!r}")
    return getattr(import_module(f"reactivity.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
