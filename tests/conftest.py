import os
import sys
import textwrap
from dataclasses import dataclass
from io import StringIO
from pathlib import Path

import pandas as pd
import pytest

from reactivity.cli.main import main

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    os.environ["REACTIVITY_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def shared():
    """The source data beside the checkout. Tests that need it skip without it."""
    folder = ROOT.parent / "shared"
    if not (folder / "METHOD.md").exists():
        pytest.skip("the source data is not beside the checkout")
    return folder


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    def table(self):
        assert self.code == 0, self.err
        return pd.read_csv(StringIO(self.out))


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run the program in this process: cli("scale", "--compound", "ethane")."""

    def run(*arguments):
        capsys.readouterr()
        monkeypatch.setattr(sys, "argv", ["reactivity", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    """Write a file in a fresh folder, without its common indent: write("a.yaml", text)."""

    def written(name, text):
        path = tmp_path / name
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return written
