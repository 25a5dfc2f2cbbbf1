"""A logger that is still writing leaves a last row with no line break, which may stop anywhere."""

from dataclasses import replace

import pytest

from portal.kit.errors import InputError
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, read_table

FLAGS = [Column(name, Kind.INTEGER, required=False, held=True) for name in ("availability", "armed")]
LOG = Layout("log", (Column("t", Kind.TIME), Column("p_mw", Kind.NUMBER), *FLAGS), sampled=True)


def log(header, cells, last):
    """Thirty rows that go round `cells`, and then row 32, which has no line break."""
    rows = [*(cells[n % len(cells)] for n in range(30)), last]
    return "\n".join([f"t,{header}", *(f"2026-03-02T15:00:{n:02}Z,{row}" for n, row in enumerate(rows))])


def read(text, layout=LOG, encoding="utf-8", **options):
    return read_table(Source.from_bytes("in.csv", text.encode(encoding)), layout, ReadOptions(**options))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        log("p_mw,availability,armed", ["1.5,63,63"], "1.5,63,6"),
        log("p_mw,availability,armed", ["1.5,63,63"], "1.5,6"),
        log("p_mw,availability,armed", ["1.5,63,63"], "1"),
        log("p_mw,armed", ["1.5,63"], "1.5,6").replace("\n", "\r\n"),
        log("p_mw", ["10.250", "9.871"], "1"),
        log("p_mw", ["10.250", "9.871"], "10.2"),
    ],
    ids=range(6),
)
def test_a_cut_row_is_named_and_can_be_taken_as_missing(text, encoding):
    with pytest.raises(InputError) as caught:
        read(text, encoding=encoding)
    cut, offer = caught.value.problems
    assert (cut.row, "cut off" in cut.message, offer.option) == (32, True, "skip_bad_rows")
    table = read(text, encoding=encoding, skip_bad_rows=True)
    assert (len(table), table.skipped) == (30, 1)


@pytest.mark.parametrize(
    ("text", "power"),
    [
        (log("p_mw,armed", ["1.5,63"], "2,63"), 2),
        (log("p_mw,armed", ["1.5,63"], "2,0"), 2),
        (log("p_mw,armed", ["1.5,63", "1.5"], "2"), 2),
        (log("p_mw,note", ["1.5,running"], "2,run"), 2),
        (log("p_mw", ["10.251", "9.871"], "10.2"), 10.2),
        (log("p_mw", ["10.250", "9.871"], "1.000"), 1),
        (log("p_mw", ["10", "20"], "1"), 1),
        (log("p_mw", ["10"], "1\n"), 1),
        (log("p_mw", ["10"], "1\nEnd of file"), 1),
    ],
    ids=range(9),
)
def test_a_whole_row_needs_no_line_break(text, power):
    table = read(text)
    assert (len(table), table.values("p_mw")[-1]) == (31, power)


def test_a_table_that_people_type_is_taken_at_its_word():
    assert read(log("p_mw", ["10"], "1"), replace(LOG, sampled=False)).values("p_mw")[-1] == 1
