from datetime import date
from decimal import Decimal

import pytest
from django.core.management import CommandError

from contracts.terms.edition import RULES, edition_for, edition_in_file, edition_named, editions
from monitoring.response.rules.formulas import settlement_value
from portal.kit.errors import InputError
from tests.monitoring.response.helpers import csv, lines, score, times


@pytest.mark.parametrize(
    ("day", "name"),
    [
        (date(2024, 11, 14), "response-2023"),
        (date(2024, 11, 15), "response-2024"),
        (date(2026, 7, 30), "response-2024"),
        (date(2026, 7, 31), "response-2026"),
        (date(2026, 12, 31), "response-2026"),
        (date(2027, 1, 1), "response-2027"),
    ],
)
def test_each_edition_begins_on_its_service_day(day, name):
    assert edition_for(services={"DC", "DR"}, day=day).name == name


def test_only_the_texts_that_we_hold_are_marked_as_read():
    assert edition_named("response-2023").second_hand == []
    assert set(edition_named("response-2027").second_hand) == set(RULES)


@pytest.mark.parametrize(
    ("edition", "price", "k", "available", "paid"),
    [
        ("response-2024", "-5", "1", False, "0.00"),
        ("response-2026", "-5", "1", False, "-50.00"),
        ("response-2026", "0.40", "1", False, "-3.00"),
        ("response-2026", "5", "1", False, "0.00"),
        ("response-2026", "5", "0.5", True, "12.50"),
    ],
)
def test_the_payment_formula_of_each_edition(edition, price, k, available, paid):
    worked = settlement_value(
        price=Decimal(price), mw=10, k=Decimal(k), available=available, edition=edition_named(edition)
    )
    assert worked.amount == Decimal(paid)
    assert worked.steps[-1].working.endswith(f"£{paid.lstrip('-')}.")


@pytest.fixture
def own_editions(tmp_path, monkeypatch):
    monkeypatch.setenv("DEADBAND_EDITIONS_DIR", str(tmp_path))
    editions.cache_clear()
    yield tmp_path
    editions.cache_clear()


def test_an_installation_corrects_an_edition_and_those_that_extend_it(own_editions):
    (own_editions / "response-2026.toml").write_text(
        'unavailable_share = 0.002\n[fast]\nlag_s = 0.6\n[sources]\nk_factor = { text = "Our copy", read = true }\n'
    )
    later = edition_named("response-2027")
    assert (later.unavailable_share, later.fast.lag_s, later.fast.window_s) == (Decimal("0.002"), 0.6, 0.2)
    assert (str(later.sources["k_factor"]), later.sources["availability"].text) == (
        "Our copy",
        "the file response-2026.toml",
    )
    assert edition_named("response-2024").fast.lag_s == 0.55


def test_an_installation_adds_an_edition(own_editions):
    (own_editions / "ours.toml").write_text('extends = "response-2026"\nfrom_day = 2026-10-01\n', "utf-16")
    days = [date(2026, 9, 30), date(2026, 10, 1), date(2027, 1, 1)]
    assert [edition_for(services={"DC"}, day=day).name for day in days] == ["response-2026", "ours", "response-2027"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("lag = = 1", "not valid TOML"),
        ("[fast]\nlag = 1", '"lag" is not a setting'),
        ("complete_shares = 1", '"complete_shares" is not a setting'),
        ("[fast]\nlag_s = 'soon'", "fast.lag_s"),
        ("[fast]\nno_pay_error = 0.03", "less than no_pay_error"),
        ("[fast]\nno_pay_error = 'nan'", "less than no_pay_error"),
        ("[fast]\nramp_per_s = 0", "above 0"),
        ("[fast]\nwindow_s = 0.005", "window_s at least 0.01"),
        ("[curves]\nDC = [[0.5, 1], [0.2, 0]]", "DC needs"),
        ("[sources]\npay = { text = 'x' }", '"pay" is not a setting'),
        ("sources = 1", "sources"),
        ("complete_share = 99.9", "from 0 to 1"),
    ],
)
def test_a_faulty_edition_is_refused_by_name(tmp_path, text, words):
    (tmp_path / "ours.toml").write_text(f'extends = "response-2026"\n{text}\n')
    with pytest.raises(InputError, match=r"ours\.toml") as caught:
        edition_in_file(tmp_path / "ours.toml")
    assert words in str(caught.value)


def test_score_takes_an_edition_from_a_file(tmp_path):
    """An error of 0.15 is half pay between 0.05 and 0.25, and a quarter lost between 0.05 and 0.45."""
    (tmp_path / "hour.csv").write_text(csv(lines(times(hz=2), 49.7, 8.5)))
    (tmp_path / "kinder.toml").write_text('extends = "response-2026"\n[slow]\nno_pay_error = "0.45"\n')
    held = [tmp_path / "hour.csv", "--contract", "DRL=10@4"]
    assert score(*held)["total"] == "10.00"
    found = score(*held, "--edition", tmp_path / "kinder.toml")
    assert (found["total"], found["periods"][0]["edition"]) == ("15.00", "kinder")
    with pytest.raises(CommandError, match="Choose from dm-2022"):
        score(*held, "--edition", "response-2025")
