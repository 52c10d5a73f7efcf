"""The model beside the measurements of the three reports."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from reactivity import list_chamber_runs, simulate_chamber
from reactivity.aerosol.particles import DENSITY
from reactivity.box.schedule import Schedule
from reactivity.chamber.bench import Bench
from reactivity.chamber.runs import find_run, shipped_runs
from reactivity.chamber.tables import relative_difference


def oxidant(table, minute):
    return table[(table.quantity == "d_o3_no_ppb") & (table.minute == minute)]


def test_methyl_iodide_runs_of_table_6():
    comparison = simulate_chamber(compound="iodomethane").comparison
    for minute, limit in ((120, 7), (360, 27)):
        rows = oxidant(comparison, minute)
        assert len(rows) == 8
        assert (rows.model - rows.measured).abs().max() < limit


def test_styrene_runs():
    result = simulate_chamber(compound="styrene")
    rows = oxidant(result.comparison.merge(result.runs, on="run"), 360)
    full = rows[rows.group == "full surrogate"]
    assert len(full) == 8
    assert full.model.to_numpy() == approx(full.measured, rel=0.12)
    pairs = oxidant(result.reactivity, 360).set_index("run")
    assert len(pairs) == 6
    assert (pairs.model_change < 0).all()
    assert pairs.measured_per_ppm["CTC246A"] == approx((300 - 530) / 0.51)
    assert pairs.model_per_ppm.to_numpy(float) == approx(
        ((pairs.model_test - pairs.model_base) / pairs.added_ppm).to_numpy(float)
    )


@pytest.fixture(scope="module")
def aerosol():
    """The runs that the 2012 report modelled with the mechanism's own OH, and m-xylene's H2O2."""
    runs = list_chamber_runs()
    unadjusted = runs.compound.str.contains("^benzene|cresol|dimethyl ?phenol")
    chosen = runs[unadjusted | ((runs.compound == "m-xylene") & (runs.group == "H2O2"))]
    return simulate_chamber(chosen.run[chosen.group.isin(["H2O2", "NOx"])])


def test_particle_volume_is_low_by_the_density_and_mass_gives_table_13(aerosol):
    table = aerosol.comparison.merge(aerosol.runs, on="run")
    table["volume"] = relative_difference(table.model, table.measured)
    table["mass"] = relative_difference(DENSITY * table.model, table.measured)
    groups = table.groupby(["compound", "group"])
    statistics = aerosol.statistics.set_index(["compound", "group"])
    assert len(statistics) == 11
    assert statistics.bias_percent.to_numpy() == approx(groups.volume.mean())
    published = statistics.published_bias_percent
    assert groups.mass.mean().to_numpy() == approx(published, abs=4)
    errors = groups.mass.agg(lambda each: each.abs().mean())
    assert errors.to_numpy() == approx(statistics.published_error_percent, abs=6)
    fitted = statistics[published.abs() < 10]
    assert fitted.bias_percent.between(-35, -25).all()
    assert (fitted.error_percent < 60).all()


def test_fitted_oh_restores_most_of_the_missing_particles():
    free, held = (simulate_chamber("EPA1098B", fitted_oh=x).comparison.iloc[0] for x in (0, 1))
    assert free.model < 0.1 * free.measured
    assert held.model == approx(held.measured, rel=0.25)


@pytest.mark.parametrize("id", ["EPA758B", "EPA1135B", "EPA1314A"])
def test_abrupt_changes_of_fitted_oh_are_followed(id):
    levels = Schedule((0, 60, 134, 200), (2.7e-7, 3.6e-7, 0, 1e-8), linear=False)
    run = replace(find_run(id), fitted_oh=levels)
    columns = Bench(fitted_oh=True).trial(run).simulate(10, 1e-3)
    assert columns["int_oh_ppt_min"][-1] == approx(1e6 * levels.integral(0, run.duration), rel=1e-4)


def test_every_shipped_run_can_be_set_up_and_is_measured_within_its_length():
    runs = shipped_runs()
    assert len(runs) == 349
    bench = Bench()
    for run in runs:
        assert bench.trial(run).uncompared() == ([], 0), run.id


def test_rows_do_not_change_the_result():
    fine, coarse = (simulate_chamber("EPA1141A", every_minutes=m).series for m in (1, 1440))
    assert list(coarse.minute) == [*range(0, 477, 60), 477]
    for column in ("pm_corrected_um3_cm3", "int_oh_ppt_min"):
        values = np.interp(coarse.minute, fine.minute, fine[column])
        assert coarse[column].to_numpy() == approx(values, abs=0.005 * values[-1])


@pytest.mark.filterwarnings("ignore:.*SDADJ")
def test_carters_own_files(shared):
    folder = shared / "saprc/chamber/examples"
    for path in sorted(folder.glob("*.INP")):
        result = simulate_chamber(path, mechanism="saprc11", fitted_oh=True)
        toluene = result.comparison[result.comparison.quantity == "toluene_ppb"]
        assert toluene.model.mean() == approx(toluene.measured.mean(), rel=0.05), path.name
    theirs = simulate_chamber(folder / "EPA1098A.INP", mechanism="saprc11").series
    ours = simulate_chamber("EPA1098A").series
    for column in ("o3_ppb", "pm_corrected_um3_cm3"):
        assert ours[column].iloc[-1] == approx(theirs[column].iloc[-1], rel=0.01)
