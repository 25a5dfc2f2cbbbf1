"""A quotation mark may make a cell of several lines, but must never hide rows."""

import random

import pytest

from portal.kit.errors import InputError
from portal.kit.tables import reader
from tests.portal.kit.test_tables import read, refusal

HEADER = "site,t,p_mw,note"
small_or_large_pieces = pytest.mark.parametrize("piece_bytes", [2**12, 2**24])


def table(count, notes, line_break="\n"):
    """`notes` gives the last cell of some rows, by their numbers. The header is row 1."""
    rows = [f"A,{1783954800 + row},{row},{notes.get(row, 'fine')}" for row in range(2, count + 2)]
    return line_break.join([HEADER, *rows]) + line_break


@small_or_large_pieces
@pytest.mark.parametrize("line_break", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("row", [2, 150, 9_000, 10_000])
def test_a_mark_that_is_never_closed_is_refused_at_its_row(monkeypatch, piece_bytes, line_break, row):
    monkeypatch.setattr(reader, "PIECE_BYTES", piece_bytes)
    problem = refusal(table(10_000, {row: '"check meter'}, line_break))
    assert (problem.file, problem.row) == ("in.csv", row)
    assert "never closed" in problem.message


@pytest.mark.parametrize("second_note", ['b"', '"again'])
@pytest.mark.parametrize("last_row", [201, 260])
def test_two_stray_marks_do_not_make_one_cell_of_the_rows_between(second_note, last_row):
    problem = refusal(table(1_000, {200: '"a', last_row: second_note}))
    assert problem.row == 200
    assert f"until row {last_row}" in problem.message


def test_rows_that_lack_their_last_cell_are_not_hidden_either():
    assert refusal(table(1_000, {200: '"a', 260: 'b"'}).replace(",fine", "")).row == 200


@small_or_large_pieces
@pytest.mark.parametrize("note", ['"two\nlines"', '"a, b\r\n\r\nc, d\ne"', '"said ""no"""', '5" pipe'])
def test_honest_marks_lose_no_row(monkeypatch, piece_bytes, note):
    monkeypatch.setattr(reader, "PIECE_BYTES", piece_bytes)
    assert read(table(2_000, {300: note})).values("p_mw") == list(range(2, 2_002))


def test_an_open_mark_in_the_last_row_hides_nothing():
    assert read(table(3, {4: '"check meter'}) + "\n").values("p_mw") == [2, 3, 4]


@small_or_large_pieces
def test_wherever_marks_fall_every_row_is_read_or_the_file_is_refused(monkeypatch, piece_bytes):
    monkeypatch.setattr(reader, "PIECE_BYTES", piece_bytes)
    chance = random.Random(1)
    outcomes = set()
    for _ in range(150):
        notes = {chance.randrange(2, 402): chance.choice(['"a', 'b"', '"', '""', '"c"']) for _ in range(3)}
        try:
            assert read(table(400, notes)).values("p_mw") == list(range(2, 402)), notes
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
