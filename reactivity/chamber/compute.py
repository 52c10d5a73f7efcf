"""Simulating chamber runs."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import pandas as pd

from reactivity.chamber import tables
from reactivity.chamber.contents import Contents
from reactivity.chamber.quantities import PM, PM_CORRECTED
from reactivity.chamber.reactor import Columns, Reactor
from reactivity.chamber.run import Run
from reactivity.chamber.runs import (
    ALL,
    base_of,
    find_run,
    find_runs,
    mechanism_of,
    run_table,
    runs_of,
)
from reactivity.chamber.trial import Trial
from reactivity.chemistry.compound import Compound
from reactivity.errors import InputError, warn
from reactivity.files import PathLike
from reactivity.formats.measurements import measurements_for, read_measurements
from reactivity.formats.table_reader import TableSource
from reactivity.inputs.library import Library
from reactivity.inputs.mechanisms import load_mechanism
from reactivity.scale.terms import TOLERANCE, TOLERANCES, Names, check_range
from reactivity.scale.workers import Progress, Workers

INTERVALS = (1, 1440)  # [min]


@dataclass(frozen=True, eq=False)
class ChamberResult:
    """Tables whose columns are those of `reactivity chamber --table NAME --format csv`."""

    runs: pd.DataFrame  # what was simulated
    series: pd.DataFrame  # each run through time
    comparison: pd.DataFrame  # each measurement, and the model's value
    reactivity: pd.DataFrame  # the effect of the added compound, in each pair of runs
    statistics: pd.DataFrame  # bias and error, by compound and kind of run


@dataclass
class Bench:
    """Prepares runs, loading each mechanism and compound file once."""

    mechanism: PathLike | None = None  # instead of each run's own
    compound_files: Sequence[PathLike] = ()
    fitted_oh: bool = False
    species: Sequence[str] = ()
    _loaded: dict[str, tuple[Library, list[Compound]]] = field(default_factory=dict)

    def trial(self, run: Run, mechanism: str) -> Trial:
        if mechanism not in self._loaded:
            library = Library(load_mechanism(mechanism))
            self._loaded[mechanism] = library, [library.read(f) for f in self.compound_files]
        contents = Contents(run, *self._loaded[mechanism])
        return Trial(Reactor(run, contents, self.fitted_oh), self.species)

    def pair(self, run: Run, base: Run | None = None) -> Trial:
        """The run, with its base under the same mechanism."""
        mechanism = str(self.mechanism or mechanism_of(run))
        trial = self.trial(run, mechanism)
        if base := base or base_of(run):
            if os.path.realpath(base.place.file) == os.path.realpath(run.place.file):
                raise run.place.error("the run is its own base. Name the run without the compound.")
            trial.base = replace(self.trial(base, mechanism), wanted=())
        return trial

    def those_possible(self, runs: Sequence[Run]) -> list[Trial]:
        """Shipped runs, less those that the mechanism or --fitted-oh rules out."""
        trials, errors = [], {}
        for run in runs:
            try:
                trials.append(self.pair(run))
            except InputError as error:
                errors[run.id] = error
        if errors:
            first = next(iter(errors.values()))
            if not trials:
                raise first
            ids = ", ".join(list(errors)[:20]) + ", ..." * (len(errors) > 20)
            warn(f"{len(errors)} runs are left out ({ids}). The first because of {first}")
        return trials

    def check_all_used(self, trials: Sequence[Trial]) -> None:
        used = [c for trial in trials for c in trial.reactor.contents.own_used]
        for i, file in enumerate(self.compound_files):
            mine = [compounds[i] for _, compounds in self._loaded.values()]
            if not any(compound is other for compound in mine for other in used):
                raise InputError(
                    f"{file}: no run starts with {mine[0].name}, so the file would have no effect. "
                    "Give the compound the name or CAS number that the run has for it."
                )


def _as_list(names: Names) -> list[PathLike]:
    return [names] if isinstance(names, str | os.PathLike) else list(names)


def _with_measurements(runs: list[Run], source: TableSource) -> list[Run]:
    by_run = read_measurements(source)
    name = str(source) if isinstance(source, str | os.PathLike) else "the DataFrame"
    if "" in by_run and len(runs) > 1:
        raise InputError(f"{name}: there are several runs. Add a `run` column, or name one run.")
    return [
        replace(run, measured=measurements_for(run.id, by_run, name), measured_in=name)
        for run in runs
    ]


def _trials(
    bench: Bench,
    names: list[PathLike],
    compound: str | None,
    base: PathLike | None,
    measurements: "TableSource | None",
) -> list[Trial]:
    sets = [run for name in names if str(name).lower() == ALL for run in find_runs(name)]
    sets += runs_of(compound) if compound is not None else []
    runs = [run for name in names if str(name).lower() != ALL for run in find_runs(name)]
    if not runs and not sets:
        raise InputError("no run is named. Give an id such as EPA734A, a file, or a compound.")
    if sets and (base or measurements is not None):
        raise InputError("a base or measurements go with runs that are named. Give ids or files.")
    by_file = {os.path.realpath(run.place.file): run for run in runs}
    runs, other = list(by_file.values()), find_run(base) if base else None
    if measurements is not None:
        runs = _with_measurements(runs, measurements)
    bases = dict(zip(by_file, runs, strict=True))

    def named_too(run: Run | None) -> Run | None:
        return run and bases.get(os.path.realpath(run.place.file), run)

    trials = [bench.pair(run, named_too(other or base_of(run))) for run in runs]
    rest = [run for run in dict.fromkeys(sets) if os.path.realpath(run.place.file) not in by_file]
    trials += bench.those_possible(rest)
    seen: dict[str, Run] = {}
    for run in (trial.run for trial in trials):
        if (first := seen.setdefault(run.id.upper(), run)) is not run:
            raise run.place.error(f"{first.place} also has the id {run.id}. Change one.")
    return trials


def remarks(trial: Trial) -> list[str]:
    """What a reader of the run's results should know."""
    run, (names, outside) = trial.run, trial.uncompared()
    said = [run.note]
    if inert := trial.reactor.contents.inert:
        said.append(f"Taken as unreactive: {', '.join(inert)}.")
    if run.fitted_oh:
        held = trial.reactor.fitted_oh
        said.append(
            "OH is held at the fitted levels."
            if held
            else "OH is computed: the fitted levels (OHFIT) are used only with --fitted-oh."
        )
    if run.measured_in:
        said.append(f"Measurements: {run.measured_in}.")
    if names:
        said.append(f"Measured, and not in the model or not within the run: {', '.join(names)}.")
    if {PM, PM_CORRECTED} & {*names} and not trial.reactor.has_particles:
        said.append("Particles need --mechanism saprc11.")
    if outside:
        said.append(f"{outside} readings fall before or after the run.")
    return [sentence for sentence in said if sentence]


def _simulate(settings: tuple[float, float], trial: Trial) -> Columns:
    return trial.simulate(*settings)


def simulate_chamber(
    runs: Names = (),
    *,
    compound: str | None = None,
    base: PathLike | None = None,
    measurements: "TableSource | None" = None,
    compound_files: Names = (),
    mechanism: PathLike | None = None,
    fitted_oh: bool = False,
    species: Names = (),
    every_minutes: float = 10.0,
    tolerance: float = TOLERANCE,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> ChamberResult:
    """Simulate runs (ids, files or "all"), and the shipped runs that test `compound`.

    `base` is the run without the test compound. `compound_files` replace the compounds that they
    share a name or CAS number with. `species` adds columns to the time series.
    """
    check_range(every_minutes, INTERVALS, "the interval in minutes")
    check_range(tolerance, TOLERANCES, "the tolerance")
    workers = Workers(jobs, progress=progress)
    bench = Bench(mechanism, _as_list(compound_files), fitted_oh, [*map(str, _as_list(species))])
    trials = _trials(bench, _as_list(runs), compound, base, measurements)
    every = [*trials, *(trial.base for trial in trials if trial.base)]
    bench.check_all_used(every)
    results = workers.run(_simulate, (every_minutes, tolerance), every)
    for trial, columns in zip(every, results, strict=True):
        trial.columns = columns
    about = run_table([trial.run for trial in trials]).assign(
        base=[trial.base.run.id if trial.base else "" for trial in trials],
        mechanism=[trial.reactor.contents.mechanism.name for trial in trials],
        note=[" ".join(remarks(trial)) for trial in trials],
    )
    return ChamberResult(
        about,
        tables.series_table(trials, every_minutes),
        tables.comparison_table(trials),
        tables.reactivity_table(trials),
        tables.statistics_table(trials),
    )
