"""A self-contained HTML page from sections of plain blocks. All text is escaped."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.resources import files

from jinja2 import Environment, StrictUndefined
from matplotlib.figure import Figure

from reactivity.report.figures import svg_text


@dataclass(frozen=True)
class Text:
    text: str
    caution: bool = False  # set off, to be read first


@dataclass(frozen=True)
class Table:
    caption: str
    headings: Sequence[str]  # with units; none for a list of topics
    rows: Sequence[Sequence[str]]
    text_columns: int = 1  # the leading ones; the rest hold numbers
    groups: Sequence[tuple[str, int]] = ()  # headings above the headings, and their spans
    totals: int = 0  # leading rows in bold


@dataclass(frozen=True)
class Plot:
    caption: str
    figure: Figure


Block = Text | Table | Plot


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]  # a section with none is left out


def page_html(title: str, subtitle: str, sections: Sequence[Section]) -> str:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"svg": svg_text, "kind": lambda block: type(block).__name__}
    template = environment.from_string(files(__package__).joinpath("page.html").read_text("utf-8"))
    shown = [section for section in sections if section.blocks]
    return template.render(title=title, subtitle=subtitle, sections=shown)
