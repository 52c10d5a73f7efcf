"""Commands as whole processes.

A child's peak memory starts from its parent's, so this imports nothing heavy, and runs first.
"""

import csv
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from time import perf_counter
from typing import NamedTuple

from benchmarks.markdown import table, verdict

REPEATS, PATIENCE = 3, 8.0  # a command is repeated unless its runs have taken this long [s]
RSS_UNIT = 1 if sys.platform == "darwin" else 1024  # [bytes]
ONE_COMPOUND = "scale --compound methyl_iodide"
TABLE_MEMORY = 1000  # [MB]
GROWTH, GROWTH_LIMIT = 10, 11  # so many times the compounds may take so many times as long


class Cost(NamedTuple):
    seconds: float  # [s] wall time
    memory: float  # [MB] peak resident

    def cells(self) -> list[str]:
        return [f"{self.seconds:.2f}", f"{self.memory:.0f}"]


def run(command: str, folder: Path, **variables: str) -> Cost:
    """In `folder`, where it leaves stdout, and by default with an empty result cache."""
    print(f"reactivity {command}", file=sys.stderr)
    environment = {**os.environ, "REACTIVITY_CACHE": mkdtemp(dir=folder), **variables}
    arguments = [sys.executable, "-P", "-m", "reactivity", *command.split()]
    with open(folder / "stdout", "w") as out, open(folder / "stderr", "w") as err:
        started = perf_counter()
        child = subprocess.Popen(arguments, stdout=out, stderr=err, cwd=folder, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = perf_counter() - started
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise SystemExit(f"error: `{command}` failed.\n{(folder / 'stderr').read_text()}")
    return Cost(seconds, usage.ru_maxrss * RSS_UNIT / 1e6)


def best(command: str, folder: Path, **variables: str) -> Cost:
    costs: list[Cost] = []
    while len(costs) < REPEATS and sum(cost.seconds for cost in costs) < PATIENCE:
        costs.append(run(command, folder, **variables))
    return min(costs)


def row(command: str, cost: Cost, limit: float, note: str = "", memory: float = 0) -> list[str]:
    """`limit` [s] and `memory` [MB] are the targets."""
    met = cost.seconds <= limit and (not memory or cost.memory <= memory)
    target = f"{limit:g} s" + (f" and {memory:g} MB" if memory else "")
    return [f"`{command}`{note}", *cost.cells(), verdict(target, met)]


def one_compound(folder: Path) -> list[list[str]]:
    kept = mkdtemp(dir=folder)
    compiling = run(ONE_COMPOUND, folder, NUMBA_CACHE_DIR=mkdtemp(dir=folder))
    run(ONE_COMPOUND, folder, REACTIVITY_CACHE=kept)  # fills the usual cache of kernels too
    first = best(ONE_COMPOUND, folder)
    again = best(ONE_COMPOUND, folder, REACTIVITY_CACHE=kept)
    return [
        row(ONE_COMPOUND, compiling, 30, ", compiling the solver"),
        row(ONE_COMPOUND, first, 2.5),
        row(ONE_COMPOUND, again, 2.5, ", again"),
    ]


def whole_table(folder: Path) -> list[list[str]]:
    rows = []
    for command, limit, aim, memory in (
        ("table", 30, 5, TABLE_MEMORY),
        ("table --method derivative", 5, 1, 0),
    ):
        cost = best(command, folder)
        rows.append(row(command, cost, limit, memory=memory))
        rows[-1][-1] += "; " + verdict(f"the aim of {aim} s", cost.seconds <= aim)
    return rows


def growth(folder: Path) -> list[list[str]]:
    """The compounds that have their own mechanism, against an even sample of them."""
    run("table --scenario AVGARB --format csv", folder)
    with open(folder / "stdout", encoding="utf-8") as file:
        own = (each for each in csv.DictReader(file) if each["basis"] == "own mechanism")
        names = list(dict.fromkeys(each["compound"] for each in own))
    many = names[: len(names) - len(names) % GROWTH]
    rows, seconds = [], []
    for chosen in many[::GROWTH], many:
        (folder / "list.txt").write_text("\n".join(chosen), encoding="utf-8")
        cost = best("table --compounds list.txt", folder)
        rows.append([f"`table --compounds`, {len(chosen)} compounds", *cost.cells(), ""])
        seconds.append(cost.seconds)
    ratio = seconds[1] / seconds[0]
    rows[1][0] += f": {ratio:.1f} times as long"
    rows[1][-1] = verdict(f"{GROWTH_LIMIT} times", ratio <= GROWTH_LIMIT)
    return rows


def report() -> str:
    others = {
        "scenarios --scenario all --nox-levels computed": 10,
        "isopleth --points 40 --plot isopleth.png": 3,
        "uncertainty --compound methyl_iodide --samples 200": 60,
        "--help": 0.5,
        "compounds toluene": 1,
    }  # [s]
    with TemporaryDirectory() as name:
        folder = Path(name)
        rows = [*one_compound(folder), *whole_table(folder), *growth(folder)]
        rows += [row(command, best(command, folder), limit) for command, limit in others.items()]
    return table(["Command", "Wall time, s", "Peak memory, MB", "Target"], rows)
