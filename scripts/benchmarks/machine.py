"""The machine that the figures are for."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

CORES = 2  # the targets are for so many


def limit_cores() -> int:
    """Keep this process and its children to CORES where the system can. Returns how many it has."""
    if not hasattr(os, "sched_setaffinity"):
        return os.cpu_count() or 1
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    return len(os.sched_getaffinity(0))


def describe(cores: int) -> str:
    info = Path("/proc/cpuinfo")
    text = info.read_text() if info.exists() else ""
    model = re.search(r"model name\s*: (.+)", text)
    processor = model[1] if model else platform.machine()
    vectors = " with AVX-512" if "avx512f" in text else " with AVX2" if "avx2" in text else ""
    return (
        f"Measured on {cores} cores of {processor}{vectors}, under {platform.system()}, "
        f"Python {platform.python_version()} and numba {version('numba')}.\n"
    )
