import pytest

from reactivity import simulate_chamber

DARK = {
    "format": "reactivity chamber 1",
    "duration": "2 h",
    "lamp": "ITCUSE",
    "k1": "0 1/min",
    "walls": "none",
    "temperature": "300 K",
    "water": "0 ppm",
    "initial": "{O3: 100 ppb}",
}


@pytest.fixture
def run_file(tmp_path):
    """A function that writes a dark run of ozone, with some keys changed (None removes one)."""

    def write(name="run.yaml", **changes):
        fields = {key: text for key, text in (DARK | changes).items() if text is not None}
        lines = (f"{key}: {text}".replace("\n", "\n  ") for key, text in fields.items())
        (path := tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    return write


@pytest.fixture
def series(run_file):
    """A function that simulates such a run closely, and gives its time series."""

    def simulate(species=(), fitted=False, **changes):
        path = run_file(**changes)
        return simulate_chamber(path, species=species, fitted_oh=fitted, tolerance=1e-6).series

    return simulate
