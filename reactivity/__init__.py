"""Atmospheric reactivity scales, recomputed from the chemistry.

The names below are the whole public interface. They load on first use, so that importing the
package does not load the solver.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reactivity.errors import InputError, ReactivityError, ReactivityWarning, SolverError
from reactivity.version import __version__

if TYPE_CHECKING:
    from reactivity.formats.hdf5 import read_results
    from reactivity.inputs.search import search_compounds
    from reactivity.regulation.ofp import OfpResult, ozone_formation_potential
    from reactivity.regulation.product import ProductResult, product_reactivity
    from reactivity.scale.compute import compute_scale, compute_table
    from reactivity.scale.conditions import list_scenarios, simulate
    from reactivity.scale.result import ScaleResult

_HOMES: dict[str, str] = {
    "OfpResult": "regulation.ofp",
    "ProductResult": "regulation.product",
    "ScaleResult": "scale.result",
    "compute_scale": "scale.compute",
    "compute_table": "scale.compute",
    "list_scenarios": "scale.conditions",
    "ozone_formation_potential": "regulation.ofp",
    "product_reactivity": "regulation.product",
    "read_results": "formats.hdf5",
    "search_compounds": "inputs.search",
    "simulate": "scale.conditions",
}

__all__ = [
    "InputError",
    "OfpResult",
    "ProductResult",
    "ReactivityError",
    "ReactivityWarning",
    "ScaleResult",
    "SolverError",
    "__version__",
    "compute_scale",
    "compute_table",
    "list_scenarios",
    "ozone_formation_potential",
    "product_reactivity",
    "read_results",
    "search_compounds",
    "simulate",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'reactivity' has no attribute {name!r}")
    return getattr(import_module(f"reactivity.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
