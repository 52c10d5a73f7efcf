import pytest


@pytest.fixture
def sheet(tmp_path):
    """Write lines as a CSV file: sheet("name,wt%", "toluene,100")."""

    def write(*lines, name="input.csv"):
        path = tmp_path / name
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    return write
