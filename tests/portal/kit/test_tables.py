import gzip
import io
import zipfile
from datetime import UTC, date, datetime
from decimal import Decimal

import pyarrow as pa
import pytest
import xlsxwriter
from pyarrow import parquet

from portal.kit.errors import InputError
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, read_table, reader, recognise, unpack
from portal.kit.tables.writer import write_csv, write_xlsx

LAYOUT = Layout(
    "readings",
    (
        Column("site"),
        Column("t", Kind.TIME, aliases=("time",)),
        Column("p_mw", Kind.NUMBER, aliases=("power",), unit="MW"),
        Column("price", Kind.DECIMAL, required=False, blank=True),
    ),
    key=("site", "t"),
    sampled=True,
)
CLEAN = "site,t,p_mw,price\nCafé,2026-07-13T15:00:00.050Z,-1.25,1204.50\nB,2026-07-13T15:00:01Z,3,\n"
RIGHT = [
    {"site": "Café", "t": datetime(2026, 7, 13, 15, 0, 0, 50_000, UTC), "p_mw": -1.25, "price": Decimal("1204.50")},
    {"site": "B", "t": datetime(2026, 7, 13, 15, 0, 1, tzinfo=UTC), "p_mw": 3.0, "price": None},
]


def read(data, layout=LAYOUT, **options):
    data = data.encode() if isinstance(data, str) else data
    return read_table(Source.from_bytes("in.csv", data), layout, ReadOptions(**options))


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        read(data, **options)
    return caught.value.problems[0]


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def workbook(rows):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"default_date_format": "dd/mm/yyyy hh:mm:ss", "remove_timezone": True}) as book:
        book.add_worksheet("Notes").write(0, 0, "Nothing here")
        sheet = book.add_worksheet()
        for number, row in rows.items():
            sheet.write_row(number, 0, row)
    return buffer.getvalue()


def as_parquet():
    buffer = io.BytesIO()
    parquet.write_table(pa.Table.from_pylist(RIGHT), buffer)
    return buffer.getvalue()


SAVED = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "german": CLEAN.replace(",", ";").replace(".", ",").replace("1204", "1.204"),
    "separator hint": "sep=|\n" + CLEAN.replace(",", "|"),
    "titles and blanks": 'Export\n"two\nlines",x\n\n' + CLEAN.replace("\nB", "\n\n,,,\nB") + "\n\n",
    "headers": CLEAN.replace("site,t,p_mw,price", " SITE ,Time (UTC),Power [MW],Price (£)"),
    "padded quotes": CLEAN.replace(",1204.50", ', "£1,204.50"').replace("-1.25", "(1.25)"),
    "date beside time": CLEAN.replace("site,t", "site,Date,Time").replace("2026-07-13T", "13/07/2026,"),
    "short row": CLEAN.replace("3,\n", "3"),
    "joined twice": CLEAN + CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "zip of gzip": zipped(**{"a.csv.gz": gzip.compress(CLEAN.encode()), "__MACOSX/._a": b"x"}),
    "xlsx": workbook({0: ["Title"], 2: list(RIGHT[0]), 3: list(RIGHT[0].values()), 5: list(RIGHT[1].values())}),
    "parquet": as_parquet(),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_file_as_people_save_it_gives_the_clean_result(form):
    assert list(read(SAVED[form]).records()) == RIGHT


@pytest.mark.parametrize(
    "written",
    [
        "2026-07-13 15:00:00.05",
        "2026-07-13T16:00:00.050+0100",
        "2026-07-13T16:00:00.0500000+01:00",
        "2026-07-13 16:00:00.05 BST",
        "2026/07/13 15:00:00.050 UTC",
        "13/07/2026 15:00:00.050",
        "7/13/2026 3:00:00.050 PM",
        "13.07.26 15:00:00.050",
        "13-Jul-2026 15:00:00.050",
        '"Monday, July 13, 2026 15:00:00.050"',
        "20260713T150000.050Z",
        "1783954800.05",
        "1783954800050",
        "46216.625000578704",
    ],
)
def test_spellings_of_one_instant(written):
    assert read(f"site,t,p_mw\nA,{written},1\n").values("t") == [RIGHT[0]["t"]]


@pytest.mark.parametrize(
    ("row", "column", "words", "option"),
    [
        ("A,02/03/2026 15:00,1", "t", "either way round", "date_order"),
        ("A,2026-02-30T15:00:00Z,1", "t", "not a date", ""),
        ("A,2026-03-02T15:00:00Z,", "p_mw", "empty", ""),
        ("A,2026-03-02T15:00:00Z,inf", "p_mw", "not a finite number", ""),
        ("A,2026-03-02T15:00:00Z,NaN", "p_mw", "not a finite number", ""),
        ('A,2026-03-02T15:00:00Z,"1,234"', "p_mw", "thousands or a fraction", "decimal_mark"),
        ("A,2026-03-02T15:00:00Z,1,5", "", "more cells", ""),
        ("A,2026-03-02T14:00:00Z,2", "p_mw", "Row 3 has the same site and t", ""),
    ],
)
def test_a_bad_cell_is_named_by_file_row_and_column(row, column, words, option):
    problem = refusal(f"Title\nsite,t,p_mw\nA,2026-03-02T14:00:00Z,1\n\n{row}\n")
    assert (problem.file, problem.row, problem.column, problem.option) == ("in.csv", 5, column, option)
    assert words in problem.message
    assert problem.cure


def test_options_settle_what_is_unclear():
    table = read(
        'site,when,p_mw\nA,02/07/2026 15:00,"1,234"\n',
        columns={"t": "When"},
        date_order="day-first",
        decimal_mark="comma",
        timezone="Europe/London",
    )
    assert list(table.records()) == [{"site": "A", "t": datetime(2026, 7, 2, 14, tzinfo=UTC), "p_mw": 1.234}]


@pytest.mark.parametrize(("clock", "words"), [("2026-10-25 01:30", "occurs twice"), ("2026-03-29 01:30", "never")])
def test_local_times_at_a_clock_change_are_refused(clock, words):
    assert words in refusal(f"site,time (local),p_mw\nA,{clock},1\n").message


@pytest.mark.parametrize("measure", ["kWh", "kVA"])
def test_a_column_of_something_else_is_not_taken_for_power(measure):
    assert "p_mw (in MW)" in refusal(f"site,t,Power ({measure})\nA,2026-03-02T15:00:00Z,1\n").message


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("site", ["Weißenburg", "£4.50", "€5", "ÄÖÜ", "µs ± ½°"])
def test_text_is_read_in_each_encoding_that_people_save(site, encoding):
    assert read(CLEAN.replace("Café", site).encode(encoding)).values("site")[0] == site


def test_another_code_page_is_read_when_it_is_named():
    data = CLEAN.replace("Café", "Москва").encode("cp1251")
    assert read(data, encoding="cp1251").values("site")[0] == "Москва"


def test_a_byte_that_no_known_encoding_has_is_refused():
    assert refusal(CLEAN.encode().replace(b"B,", b"\x81,")).option == "encoding"


def test_nan_is_a_blank_where_a_blank_is_allowed():
    layout = Layout("energy", (Column("site"), Column("mwh", Kind.NUMBER, blank=True)))
    assert read("site,mwh\nA,1\nB,NaN\n", layout).values("mwh") == [1, None]


def test_bad_rows_are_skipped_only_on_request():
    table = read(CLEAN + "C,yesterday,1,\n", skip_bad_rows=True)
    assert (list(table.records()), table.skipped) == (RIGHT, 1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_rows_keep_their_numbers_across_pieces(monkeypatch, encoding):
    monkeypatch.setattr(reader, "PIECE_BYTES", 256)
    rows = "site,t,p_mw\n" + "".join(f'"S\n{n}",2026-03-02T15:00:00Z,{n}\n' for n in range(100))
    assert read(rows.encode(encoding)).values("p_mw") == list(range(100))
    assert refusal(rows.replace(",77\n", ",x\n").encode(encoding)).row == 79


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"site,t,p_mw\n", "no rows"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 200)), "not a table"),
        (gzip.compress(CLEAN.encode())[:-12], "cut off"),
        (gzip.compress(gzip.compress(gzip.compress(CLEAN.encode()))), "nested too deeply"),
        (gzip.compress(CLEAN.encode() + b"\n" * 40_000_000), "200 times"),
        (zipped(a=b"0" * 40_000_000), "200 times"),
        (workbook({0: ["site"], 1_000_000: [1] * 20}), "cells"),
        (as_parquet()[:-20], "damaged"),
    ],
    ids=range(9),
)
def test_unusable_files_are_refused(data, words):
    assert words in refusal(data).message


def test_layouts_are_told_apart_by_their_columns():
    other = Layout("days", (Column("site"), Column("day", Kind.DATE)))
    first, second = unpack(Source.from_bytes("x.zip", zipped(a=CLEAN, b="Site;Day\nA;13/07/2026")))
    assert (recognise(first, [other, LAYOUT]), recognise(second, [other, LAYOUT])) == (LAYOUT, other)
    assert read_table(second, other).values("day") == [date(2026, 7, 13)]


def test_exported_text_stays_text():
    assert write_csv(["a", "b"], [["=1+1", Decimal("-1.10")]]) == b"a,b\r\n'=1+1,-1.10\r\n"
    sheet = zipfile.ZipFile(io.BytesIO(write_xlsx({"s": (["a"], [["=1+1"]])}))).read("xl/worksheets/sheet1.xml")
    assert b"<f>" not in sheet
    assert b"=1+1" in sheet


def test_a_row_of_totals_is_passed_over_when_the_first_column_is_text():
    assert list(read(CLEAN + "Total,,1.75,\n").records()) == RIGHT


def with_sites(sites):
    rows = [f"{site},{1783954800 + number},1" for number, site in enumerate(sites)]
    return "\n".join(["site,t,p_mw", *rows]) + "\n"


@pytest.mark.parametrize("usual", ["A", " A\xa0", "A\0"])
@pytest.mark.parametrize("odd_row", [None, 1, 500, 999])
@pytest.mark.parametrize("odd", ["B", "AA"])
def test_text_that_is_the_same_in_nearly_every_row_is_read_as_each_row_has_it(usual, odd_row, odd):
    sites = [odd if row == odd_row else usual for row in range(1_000)]
    expected = [odd if row == odd_row else "A" for row in range(1_000)]
    assert read(with_sites(sites), encoding="utf-8").values("site") == expected


def test_text_that_is_missing_from_every_row_is_refused_at_the_first():
    problem = refusal(with_sites([" "] * 1_000))
    assert (problem.row, problem.column) == (2, "site")
