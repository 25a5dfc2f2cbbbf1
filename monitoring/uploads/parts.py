"""Files that hold only some of a unit's signals, and are joined with those that were sent with them."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from monitoring.uploads.kinds import FileKind, kinds
from portal.kit.errors import InputError
from portal.kit.tables import Layout, ReadOptions, Source, Table, read_pieces
from portal.kit.tables.joining import is_part
from portal.kit.tables.reader import columns_in, read_signals
from portal.kit.tables.signals import loosened
from portal.web.forms import read_options

SEND_TOGETHER = "If its other signals are in another file, send the files together: in one drop, request or zip."


def joining_kind() -> FileKind:
    return next(kind for kind in kinds.values() if kind.is_joined_on_time)


def is_a_part(source: Source, answers: Mapping[str, Any]) -> bool:
    with suppress(InputError):
        return is_part(source, joining_kind().layouts[0], read_options(answers))
    return False


def options_of(source: Source, options: ReadOptions) -> ReadOptions:
    """The options of a join, as they hold for one of its files."""
    return replace(options, columns=options.columns_by_file.get(source.name, options.columns))


def tables_of(source: Source, layout: Layout, options: ReadOptions) -> Iterable[Table]:
    """A whole file's pieces, or a table for each signal of a file that is only a part."""
    options = options_of(source, options)
    if not (layout.is_time_series and is_part(source, layout, options)):
        return read_pieces(source, layout, options)
    found = columns_in(source, loosened(layout), options)
    own = {ours: theirs for ours, theirs in options.columns.items() if ours in found}
    return read_signals(source, layout, replace(options, columns=own)).values()
