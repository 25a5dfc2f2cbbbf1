"""The base of commands that only compute: no database, a readable table or `--json`, one clear error."""

import json
import sys
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser, OutputWrapper

from portal.kit.calendar import iso
from portal.kit.errors import InputError, Refused, Unavailable
from portal.kit.tables import ReadOptions, Source, unpack

UNBOUNDED_WIDTH = 240  # For output to a file or a pipe.


class ComputeCommand(BaseCommand):
    """Subclasses add their arguments after calling `super()`, and implement `compute`."""

    requires_system_checks: Any = []
    suppressed_base_arguments = {"--version", "--verbosity", "--settings", "--pythonpath", "--traceback"}

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--json", action="store_true", help="Print JSON instead of a table.")
        group = parser.add_argument_group("reading files")
        group.add_argument("--map", action="append", default=[], metavar="OURS=THEIRS", help="Name a column.")
        group.add_argument("--date-order", choices=["day-first", "month-first"], default="")
        group.add_argument("--decimal-mark", choices=["point", "comma"], default="")
        group.add_argument("--timezone", choices=["UTC", "Europe/London"], default="", help="Of times without one.")
        group.add_argument("--encoding", default="", help="Of text without a byte-order mark, such as cp1250.")
        group.add_argument("--power-unit", choices=["MW", "kW", "W"], default="", help="Of power without a unit.")
        group.add_argument("--skip-bad-rows", action="store_true", help="Take unreadable samples as missing data.")
        group.add_argument(
            "--good-quality",
            action="append",
            default=[],
            metavar="CODE[,CODE]",
            help="The codes or words with which a column of quality marks a good reading.",
        )

    def compute(self, options: dict[str, Any]) -> None:
        raise NotImplementedError

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            self.compute(options)
        except InputError as error:
            flags = dict.fromkeys(_flag_for(problem.option) for problem in error.problems if problem.option)
            hint = f"\nSee {' and '.join(flags)}." if flags else ""
            raise CommandError(f"{error}{hint}") from None
        except (Refused, Unavailable) as error:
            raise CommandError(str(error)) from None

    def run_standalone(self, options: dict[str, Any]) -> int:
        """Runs without Django's settings, and returns the exit status."""
        self.stderr = OutputWrapper(sys.stderr)
        try:
            self.handle(**options)
        except CommandError as error:
            self.stderr.write(f"Error: {error}")
            return error.returncode
        return 0

    def read_options(self, options: dict[str, Any]) -> ReadOptions:
        if any("=" not in pair for pair in options["map"]):
            raise Refused("--map takes our name for a column and the file's, such as --map p_mw=Output.")
        return ReadOptions(
            columns=dict(pair.split("=", 1) for pair in options["map"]),
            power_unit=options.get("power_unit", ""),
            good_quality=tuple(code.strip() for codes in options.get("good_quality", ()) for code in codes.split(",")),
            **{name: options[name] for name in ("date_order", "decimal_mark", "timezone", "encoding", "skip_bad_rows")},
        )

    def sources(self, paths: Iterable[str | Path]) -> list[Source]:
        """The files behind the paths, with archives opened."""
        return [source for path in paths for source in unpack(Source.from_path(path))]

    def print_json(self, value: Any) -> None:
        self.stdout.write(json.dumps(value, indent=2, default=plain))

    def print_table(
        self, headers: Sequence[str], rows: Iterable[Sequence[object]], *, right: Sequence[str] = ()
    ) -> None:
        """`right` names the headers of the columns that hold figures."""
        width = None if self.stdout.isatty() else UNBOUNDED_WIDTH
        self.stdout.write(table_text(headers, rows, right=right, width=width))


def _flag_for(option: str) -> str:
    """The command line's way to give a read option."""
    if option == "columns":
        return "--map OURS=THEIRS"
    return "--" + option.replace("_", "-")


def table_text(
    headers: Sequence[str],
    rows: Iterable[Sequence[object]],
    *,
    right: Sequence[str] = (),
    width: int | None = UNBOUNDED_WIDTH,
) -> str:
    """A table for a terminal. With no `width`, it takes the terminal's."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for header in headers:
        table.add_column(header, justify="right" if header in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text("" if cell is None else str(cell)) for cell in row))
    console = Console(width=width, color_system=None)
    with console.capture() as captured:
        console.print(table)
    return "\n".join(line.rstrip() for line in captured.get().splitlines())


def plain(value: object) -> str:
    """JSON's form of money and of time."""
    if isinstance(value, datetime):
        return iso(value)
    if isinstance(value, date | Decimal):
        return str(value)
    raise TypeError(f"{type(value).__name__} has no JSON form")
