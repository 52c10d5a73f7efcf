"""The errors and warnings that users see."""

import difflib
import warnings
from collections.abc import Iterable
from dataclasses import dataclass

QUOTE_LENGTH = 160  # characters of the offending text that a message repeats


class ReactivityError(Exception):
    """Any failure that the package can explain."""


class InputError(ReactivityError):
    """An argument or a file is wrong. The message gives the place, the text and the remedy."""


class SolverError(ReactivityError):
    """An integration failed. No number is returned for it."""


class ReactivityWarning(UserWarning):
    """A result stands, but the user should know something about it."""


@dataclass(frozen=True)
class Place:
    """A line of a file."""

    file: str
    line: int = 0
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}" if self.line else self.file

    def error(self, message: str) -> InputError:
        text = " ".join(self.text.split())
        if len(text) > QUOTE_LENGTH:
            text = text[:QUOTE_LENGTH] + "..."
        return InputError(f"{self}: {message}" + (f"\n    {text}" if text else ""))


def warn(message: str) -> None:
    warnings.warn(message, ReactivityWarning, stacklevel=3)


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the known words nearest to `word`, or lists them if they are few."""
    by_case = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word.casefold()[:QUOTE_LENGTH], by_case, n=3)
    if near:
        return "Did you mean " + " or ".join(repr(by_case[name]) for name in near) + "?"
    if 0 < len(by_case) <= 25:
        return "Use one of: " + ", ".join(by_case.values()) + "."
    return "Check the spelling."
