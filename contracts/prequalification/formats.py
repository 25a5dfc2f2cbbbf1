"""Test recordings in (Schedule 5, Appendix B), and injection profiles out."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from contracts.prequalification.rules import profiles
from contracts.prequalification.rules.recording import Recording
from contracts.terms.windows import Floats
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table
from portal.kit.tables.frequencies import DEVIATION_NAMES
from portal.kit.tables.reader import headers
from portal.kit.tables.writer import write_csv

MAX_SITES = 100
MAX_SECONDS = 4e9
RESTART_S = 2 * profiles.MARGIN_S  # A clock that goes back by more than this has started again.
FEWEST_ROWS = 60
RECORDING = Layout(
    "test data",
    (
        Column("time", Kind.NUMBER, aliases=("t", "time s", "t s", "seconds", "elapsed", "elapsed time"), unit="s"),
        Column(
            "frequency",
            Kind.NUMBER,
            aliases=(
                "injected frequency",
                "measured frequency",
                "measred frequency",  # As the published sample spells it.
                "system frequency",
                "measured system frequency",
                "f",
                "f hz",
                "freq",
                "frequency hz",
                "injected frequency hz",
                "measured frequency hz",
                *DEVIATION_NAMES,
            ),
            unit="Hz",
        ),
    ),
    extra=Kind.NUMBER,
    sampled=True,
    extra_unit="MW",
)
# Appendix A allows other signals beside the power columns.
OTHER_SIGNAL = re.compile(
    r"(?<![a-z])(so[ce]|state of|relay|comments?|notes?|remarks?|expected|set ?point|baseline|reactive|[mk]var|[mk]wh|"
    r"volt\w*|temp\w*|freq\w*|time\w*|date|status|unnamed|index|id|row|test)(?![a-z])|%",
    re.IGNORECASE,
)
TOTAL = re.compile(r"\b(total|combined|sum|aggregated?)\b", re.IGNORECASE)
KILOWATTS = re.compile(r"(?<![a-z])kw(?![a-z])", re.IGNORECASE)
POWER = re.compile(r"^(meas\w+|active|test)? ?power", re.IGNORECASE)
POWER_WORDS = re.compile(r"power|[mk]w", re.IGNORECASE)
FIGURE = re.compile(r"[-+−]?[\d.,]+(e[-+]?\d+)?", re.IGNORECASE)
DEFAULTS = ReadOptions()


def read_recordings(source: Source, options: ReadOptions = DEFAULTS) -> list[Recording]:
    """Reads a file as one recording, or as several if its clock starts again for each sub-test."""
    table = read_table(source, _layout(source, options), options)
    t_s = table.array("time")
    f_hz = table.array("frequency")
    sites = _sites(table)
    _refuse_any(table, "frequency", np.abs(f_hz - 50) > 5, "a frequency near 50 Hz", cure="Give the frequency in Hz.")
    _refuse_any(
        table, "time", np.abs(t_s) > MAX_SECONDS, "a time in seconds", cure="Count seconds from the start of the test."
    )
    recordings = []
    for run in _runs(t_s):
        rows = _in_order(table, run, t_s, [f_hz, *sites.values()])
        sites_mw = {site: mw[rows] for site, mw in sites.items()}
        recordings.append(Recording(source.name, t_s[rows], f_hz[rows], sites_mw))
    return recordings


def _refuse_any(table: Table, column: str, is_wrong: NDArray[np.bool_], expected: str, *, cure: str) -> None:
    """Refuses the file at the first row that is wrong, if there is one."""
    if is_wrong.any():
        index = int(is_wrong.argmax())
        raise table.error(index, column, f"{table.array(column)[index]:g} is not {expected}.", cure=cure)


def _runs(t_s: Floats) -> list[np.ndarray]:
    """The file's rows, cut wherever its clock starts again. If any piece is very short, they are only out of order."""
    rows = np.arange(len(t_s))
    restarts = np.flatnonzero(np.diff(t_s) < -RESTART_S) + 1
    runs = np.split(rows, restarts)
    return runs if all(len(run) >= FEWEST_ROWS for run in runs) else [rows]


def _layout(source: Source, options: ReadOptions) -> Layout:
    """The file's layout, in which signals other than power are text, so that they are neither refused nor summed."""
    names = dict.fromkeys(headers(source, RECORDING, options))
    others = [name for name in names if OTHER_SIGNAL.search(name) and not POWER.match(name)]
    if unclear := [name for name in names if name not in others and not POWER_WORDS.search(name)]:
        # A column with a name of its own is a site if it holds figures, and a remark if it does not.
        table = read_table(source, replace(_with_text(unclear), extra=None), options)
        for bound in table.bound.values():
            if bound.column.kind is Kind.TEXT and not _has_figures(table.values(bound.column.name)):
                others.append(bound.header)
    return _with_text(others)


def _has_figures(cells: list[str | None]) -> bool:
    return any(FIGURE.fullmatch(cell) for cell in cells if cell)


def _with_text(names: list[str]) -> Layout:
    """The layout of a recording, with a column of text for each of these headers."""
    columns = [
        Column(f"other {number}", required=False, blank=True, aliases=(name,)) for number, name in enumerate(names)
    ]
    return replace(RECORDING, columns=(*RECORDING.columns, *columns))


def _in_mw(table: Table, name: str) -> Floats:
    """
    A power column in MW. The reader converts a unit that ends a header, but not one inside it, as in `kW, site 2`.
    """
    is_unconverted = KILOWATTS.search(name) and not table.bound[name].written_unit
    return table.array(name) / 1000 if is_unconverted else table.array(name)


def _sites(table: Table) -> dict[str, Floats]:
    """Each site's power in MW, by its header. A column of their total is checked, and then left out."""
    numeric = [name for name, bound in table.bound.items() if bound.column.kind is Kind.NUMBER]
    names = [name for name in numeric if name not in ("time", "frequency")]
    if not 0 < len(names) <= MAX_SITES:
        cure = f'Give 1 to {MAX_SITES} power columns after the frequency, with headers such as "Measured Power/MW".'
        raise InputError(f"It has {len(names)} power columns.", cure=cure, file=table.file)
    sites = {name: _in_mw(table, name) for name in names}
    for name, mw in sites.items():
        wrong = np.abs(mw) > 100_000
        if wrong.any():
            raise table.error(int(wrong.argmax()), name, "This is not a power in MW.", cure="Give it in MW.")
    totals = [name for name in sites if TOTAL.search(name)]
    if len(totals) == 1 and len(sites) > 1:  # Part 3, Appendix E asks for the total beside its parts.
        total = sites.pop(totals[0])
        rounding_mw = 0.01 * (len(sites) + 1)
        wrong = np.abs(total - np.sum(list(sites.values()), axis=0)) > rounding_mw
        if wrong.any():
            message = f"It is not the sum of {', '.join(map(quoted, sites))}."
            raise table.error(int(wrong.argmax()), totals[0], message, cure="Correct it, or keep only the sites.")
    return sites


def _in_order(table: Table, run: np.ndarray, t_s: Floats, signals: list[Floats]) -> np.ndarray:
    """A run's rows in order of time, with each repeated sample once."""
    order = run[np.argsort(t_s[run], kind="stable")]
    repeated = np.diff(t_s[order]) == 0
    differs = np.any([np.diff(signal[order]) != 0 for signal in signals], axis=0)
    clashes = np.flatnonzero(repeated & differs)
    if len(clashes):
        first = order[clashes[0]]
        second = order[clashes[0] + 1]
        message = f"Row {table.rows[first]} has the same time but other values."
        raise table.error(int(second), "time", message, cure="Give each sample its own time, with enough decimals.")
    return order[np.append(True, ~repeated)]


def injection_csv(service: str, test: str) -> bytes:
    t_s, f_hz = profiles.injection(service, test)
    return write_csv(
        ["Time/s", "Injected Frequency/Hz"], zip(t_s.round(2).tolist(), f_hz.round(3).tolist(), strict=True)
    )


def recording_csv(recording: Recording) -> bytes:
    columns = [column.tolist() for column in (recording.t_s, recording.f_hz, *recording.sites_mw.values())]
    return write_csv(["Time/s", "Frequency/Hz", *recording.sites_mw], zip(*columns, strict=True))
