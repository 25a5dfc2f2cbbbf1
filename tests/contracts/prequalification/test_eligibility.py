import pytest

from contracts.prequalification.rules.eligibility import Facts, Proof, StorParameters, missing_tests, requirements


def facts(service, quantities, **more):
    defaults = {"capacities_mw": dict.fromkeys(quantities, 50), "acceded": True}
    return Facts(service=service, quantities_mw=quantities, **defaults | more)


def unmet(given):
    return [requirement.text for requirement in requirements(given) if not requirement.met]


@pytest.mark.parametrize(
    ("proof", "missing"),
    [
        (Proof("DM", "duration", "3.2", 10, 0), []),
        (Proof("DM", "duration", "3.2", 9, 10), ["3.2"]),
        (Proof("DM", "duration", "3.1", 10, 10), ["3.2"]),
        (Proof("DR", "duration", "1.1", 10, 10), []),
        (Proof("DR", "duration", "1.2", 10, 10), ["3.2"]),
        (Proof("DC", "duration", "3.2", 10, 10), ["3.2"]),
    ],
)
def test_which_duration_tests_serve_for_ten_mw_of_dml(proof, missing):
    assert missing_tests(facts("DM", {"DML": 10}, proofs=[proof]), "duration") == missing


def test_only_duration_tests_cross_services():
    given = facts("DC", {"DCL": 5}, proofs=[Proof("DM", "sweep", "2.1", 5, 5)])
    assert missing_tests(given, "sweep") == ["2.1", "2.2"]


def test_balancing_reserve():
    assert unmet(facts("BR", {"PBR": 50}, is_bm=True, has_backup_telephony=True, has_declared_type=True)) == []
    assert len(unmet(facts("BR", {"PBR": 51}, acceded=False))) == 5


def test_stor_at_and_past_each_limit():
    assert unmet(facts("STOR", {"STOR": 3}, stor=StorParameters(240, 120, 1200, 3, flexible=True))) == []
    assert len(unmet(facts("STOR", {"STOR": 2}, is_bm=True, stor=StorParameters(241, 119, 1201, 2, True)))) == 6
