"""An explicit SIMD vector of doubles for numba. LLVM lowers it for any processor.

A C-ordered array of shape (..., LANES) is a sequence of vectors: `load(array, i)` and
`store(array, i, vector)` move the i-th one. Vectors mix with scalars in + - * / and `abs`.
"""

import operator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

from reactivity.solver.compiling import part

LANES = 16
CACHE_LINE = 8  # doubles

_VECTOR = ir.VectorType(ir.DoubleType(), LANES)
_INT32 = ir.IntType(32)


class _VectorType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="lanes")


_vector = _VectorType()


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, front_type: Any) -> None:
        super().__init__(manager, front_type, _VECTOR)


def _widen(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if kind == _vector:
        return value
    scalar = context.cast(builder, value, kind, types.float64)
    first = builder.insert_element(ir.Constant(_VECTOR, ir.Undefined), scalar, _INT32(0))
    return builder.shuffle_vector(first, first, ir.Constant(ir.VectorType(_INT32, LANES), None))


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    row = context.cast(builder, arguments[1], signature.args[1], types.intp)
    return builder.gep(builder.bitcast(data, _VECTOR.as_pointer()), [row], inbounds=True)


def _holds_vectors(array: Any) -> bool:
    return isinstance(array, types.Array) and array.layout == "C" and array.dtype == types.float64


@intrinsic
def load(typing: Any, array: Any, row: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_address(context, builder, signature, arguments), align=8)

    return (_vector(array, row), build) if _holds_vectors(array) else None


@intrinsic
def store(typing: Any, array: Any, row: Any, value: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[2], _address(context, builder, signature, arguments), align=8)

    return (types.void(array, row, _vector), build) if _holds_vectors(array) else None


@intrinsic
def splat(typing: Any, scalar: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _widen(context, builder, arguments[0], signature.args[0])

    return _vector(types.float64), build


@intrinsic
def _magnitude(typing: Any, value: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        kind = ir.FunctionType(_VECTOR, [_VECTOR])
        fabs = cgutils.get_or_insert_function(builder.module, kind, f"llvm.fabs.v{LANES}f64")
        return builder.call(fabs, arguments)

    return _vector(_vector), build


@overload(abs)
def _abs(value: Any) -> Any:
    def implementation(value: Any) -> Any:
        return _magnitude(value)

    return implementation if value == _vector else None


def _define(instruction: str, *operators: Any) -> None:
    @intrinsic
    def apply(typing: Any, left: Any, right: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            pairs = zip(arguments, signature.args, strict=True)
            operands = [_widen(context, builder, *pair) for pair in pairs]
            return getattr(builder, instruction)(*operands, flags=["contract"])

        return _vector(left, right), build

    def implementation(left: Any, right: Any) -> Any:
        return apply(left, right)

    def choose(left: Any, right: Any) -> Any:
        return implementation if _vector in (left, right) else None

    for each in operators:
        overload(each)(choose)


_define("fadd", operator.add, operator.iadd)
_define("fsub", operator.sub, operator.isub)
_define("fmul", operator.mul, operator.imul)
_define("fdiv", operator.truediv)


def vectors(*shape: int) -> np.ndarray:
    """Zeroed vectors that start on a cache line."""
    size = int(np.prod(shape)) * LANES
    memory = np.zeros(size + CACHE_LINE)
    skip = -memory.ctypes.data // 8 % CACHE_LINE
    return memory[skip : skip + size].reshape(*shape, LANES)


@part
def copy(target: np.ndarray, source: np.ndarray) -> None:
    for i in range(source.size // LANES):
        store(target, i, load(source, i))
