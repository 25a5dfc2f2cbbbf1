"""How Deadband says no: to a file that it cannot take, to a request that the rules forbid, or for now."""

from dataclasses import asdict, dataclass
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Problem:
    """One fault in a file. `row` counts from 1 as a spreadsheet does; `option` names a read option that cures it."""

    message: str
    cure: str = ""
    file: str = ""
    row: int | None = None
    column: str = ""
    option: str = ""

    def __str__(self) -> str:
        parts = [self.file, f"row {self.row}" if self.row else "", f'column "{self.column}"' if self.column else ""]
        place = ", ".join(part for part in parts if part)
        words = f"{self.message} {self.cure}".strip()
        return f"{place}: {words}" if place else words

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


class InputError(Exception):
    """A file cannot be taken as it is. Give the fields of one `Problem`, or a list of them to `of`."""

    def __init__(
        self,
        message: str,
        *,
        cure: str = "",
        file: str = "",
        row: int | None = None,
        column: str = "",
        option: str = "",
    ) -> None:
        super().__init__(message)
        self.problems = [Problem(message=message, cure=cure, file=file, row=row, column=column, option=option)]

    @classmethod
    def of(cls, problems: list[Problem]) -> "InputError":
        error = cls(problems[0].message)
        error.problems = list(problems)
        return error

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Refused(Exception):
    """The rules forbid a request. `field` names the input at fault, and `url` the page of a record in the way."""

    def __init__(self, message: str, *, field: str | None = None, url: str = "") -> None:
        super().__init__(message)
        self.field = field
        self.url = url


class Unavailable(Exception):
    """Something that Deadband depends on is failing. Nothing was changed, and the request may be repeated."""


def quoted(value: object) -> str:
    """A user's value, short and printable enough to stand in a message."""
    text = "".join(c if c.isprintable() else "?" for c in str(value)[:61])
    return f'"{text[:60]}…"' if len(text) > 60 else f'"{text}"'


def one_line(text: str) -> str:
    """A user's text for a header or a title, which may hold no line break or control character."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())
