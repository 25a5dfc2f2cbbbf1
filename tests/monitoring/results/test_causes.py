import pytest

from monitoring.results.causes import CAUSE_NAMES, cause_name
from monitoring.slow_reserve.describing import CHECKS
from monitoring.stor.rules.catalogue import STANDARD


def test_each_event_of_stor_and_each_check_of_slow_reserve_has_a_name_of_its_own():
    stor = [f"stor-{code.lower()}" for code in STANDARD]
    slow_reserve = [f"reserve-{title.lower().replace(' ', '-')}" for title, _ in CHECKS.values()]
    assert {*stor, *slow_reserve} <= set(CAUSE_NAMES)
    assert len(set(CAUSE_NAMES.values())) == len(CAUSE_NAMES)


@pytest.mark.parametrize(
    ("cause", "name"),
    [("stor-unav", "STOR: too few MW declared"), ("stor-xyz", "STOR: event XYZ"), ("", "No cause recorded")],
)
def test_a_cause_is_named_in_plain_words(cause, name):
    assert cause_name(cause) == name
