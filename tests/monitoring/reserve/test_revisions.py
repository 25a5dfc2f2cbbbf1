"""How later Elexon data revises earlier data, and whose data counts."""

from datetime import UTC, date, datetime
from itertools import groupby, permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.rules import runs
from monitoring.reserve.rules.cost import dearest_actions
from monitoring.reserve.rules.lines import LimitLine
from monitoring.reserve.rules.origins import OFFICIAL_FIRST, Origin, prevailing, rows_of
from monitoring.reserve.rules.records import Level, Setting, Volume
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.services import merged
from monitoring.reserve.simulation import SimulatedUnit
from portal.kit.calendar import DAY
from portal.kit.errors import InputError
from portal.kit.tables import Source
from tests.monitoring.reserve.test_formats import as_csv

START = datetime(2026, 3, 3, 9, tzinfo=UTC)
T = START.timestamp()
EARLY = {"createdDateTime": "2026-03-04T03:00:00Z"}
LATE = {"createdDateTime": "2026-03-20T03:00:00Z"}


def unit():
    return SimulatedUnit("U-1")


def feed_of(*files):
    feed = Feed()
    for name, data in files:
        feed.add(read_elexon(Source.from_bytes(name, data)))
    return feed


def data_of(*files):
    return UnitData(feed_of(*files).of_unit("U-1"))


NOTICES = st.lists(
    st.tuples(st.integers(0, 12), st.integers(1, 8), st.integers(0, 3), st.integers(0, 2)), min_size=1, max_size=7
)


@given(NOTICES, st.integers(0, 7))
def test_a_limit_is_resolved_as_elexon_describes(notices, stored):
    levels = [
        Level(start, start + length, number, number + 100, notified_at=time, sequence=sequence)
        for number, (start, length, sequence, time) in enumerate(notices)
    ]

    def winner(instant):
        best = None
        for level in levels:
            rank = (level.sequence, level.notified_at)
            may_win = best is None or rank == (0, 0) or rank >= (best.sequence, best.notified_at)
            if level.start <= instant < level.end and may_win:
                best = level
        return best

    stretches = [(level, list(instants)) for level, instants in groupby(range(21), key=winner) if level]
    expected = [(instants[0], instants[-1] + 1, level.from_mw, level.to_mw) for level, instants in stretches]
    assert [segment[:4] for segment in LimitLine(levels).segments] == expected
    in_two_goes = merged("MELS", merged("MELS", [], levels[:stored]), levels[stored:])
    assert [segment[:4] for segment in in_two_goes] == expected


def test_the_latest_run_stands_in_any_order_and_in_one_file():
    for order in permutations([("II", 1), ("R1", 3), ("SF", 2)]):
        files = [unit().metered(START, mwh, settlementRunType=run) for run, mwh in order]
        together = as_csv([file.records[0] for file in files])
        assert data_of(*(("a", file.file()) for file in files)).metered_mwh[T] == 3
        assert data_of(("a", together)).metered_mwh[T] == 3


@pytest.mark.parametrize(
    ("first", "second", "net"),
    [
        (("a", 10, {}), ("b", 0, {}), 0),
        (("a", 10, {}), ("b", -4, {}), -4),
        (("a", 10, LATE), ("b", 7, EARLY), 10),
        (("a", 10, EARLY), ("b", -4, LATE), -4),
        (("a", 10, EARLY), ("b", -4, EARLY), 6),
        (("bid-volumes", -4, {}), ("offer-volumes", 10, {}), 6),
        (("bid-volumes", -4, {}), ("offer-volumes", 0, {}), -4),
        (("offers", 10, {}), ("offers (1)", 0, {}), 0),
    ],
)
def test_an_acceptance_volume_is_restated_but_its_two_sides_add_up(first, second, net):
    files = [(name, unit().published(START, mwh, **fields).file()) for name, mwh, fields in (first, second)]
    assert data_of(*files).accepted_mwh(T) == net


def test_an_older_stack_does_not_replace_a_newer_one():
    feed = feed_of(("a", unit().stack(START, 90, **LATE).file()), ("b", unit().stack(START, 500, **EARLY).file()))
    assert dearest_actions(feed.stacks())[1, T].price == 90


def test_an_empty_stack_is_placed_by_its_name():
    assert dearest_actions(feed_of(("offer-stack-2026-03-03-19.json", b'{"data":[]}')).stacks()) == {(1, T): None}
    assert dearest_actions(feed_of(("download.json", b'{"data":[]}')).stacks()) == {}
    with pytest.raises(InputError, match="period 49"):
        feed_of(("bid-stack-2026-03-03-49.json", b"[]"))


SPANS = st.lists(st.tuples(st.sampled_from(Origin), st.integers(0, 12), st.integers(1, 6)), max_size=8)


@given(SPANS)
def test_the_highest_origin_that_speaks_sets_each_instant(spans):
    layers = {origin: {"PN": [], "NTO": []} for origin in Origin}
    for number, (origin, start, length) in enumerate(spans):
        layers[origin]["PN"].append(Level(start, start + length, number, number))
        layers[origin]["NTO"].append(Setting(start, number))
    data = UnitData(rows_of(prevailing(layers)))
    for instant in range(19):
        levels = []
        settings = []
        for number, (origin, start, length) in enumerate(spans):
            rank = -OFFICIAL_FIRST.index(origin)
            levels += [(rank, number)] if start <= instant < start + length else []
            settings += [(rank, start, number)] if start <= instant else []
        (piece,) = data.pieces(instant, instant + 1)
        assert piece.first.get("PN") == max(levels, default=[None])[-1]
        assert piece.first.get("NTO") == max(settings, default=[None])[-1]


@pytest.mark.parametrize(("operators_run", "mwh"), [("II", 9), ("R1", 5), ("", 5)])
def test_only_a_later_run_from_elexon_overtakes_the_operator(operators_run, mwh):
    layers = {
        Origin.OPERATOR: {"B1610": [Volume(T, 5, run=operators_run)]},
        Origin.ELEXON: {"B1610": [Volume(T, 9, run="SF")]},
        Origin.PROVIDER: {"B1610": [Volume(T, 20, run="DF")]},
    }
    assert UnitData(rows_of(prevailing(layers))).metered_mwh[T] == mwh


def test_a_day_before_christmas_is_fetched_until_its_first_run_and_then_at_each_later_one():
    day = date(2025, 12, 23)
    fetched = [day]
    for today in (day + offset * DAY for offset in range(1000)):
        if runs.is_due(day, last_fetched=fetched[-1], today=today):
            fetched.append(today)
    # The seventh business day is 6 January, with Christmas Day, Boxing Day and New Year's Day left out.
    assert fetched[:15] == [day + offset * DAY for offset in range(15)]
    assert fetched[15] == date(2026, 1, 21)
    assert len(fetched[15:]) == 6
    assert fetched[-1] == date(2028, 5, 1)
