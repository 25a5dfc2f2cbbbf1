"""Fills Schedule 5's Appendix D for an application, from the unit's tests."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cache
from pathlib import PurePosixPath
from typing import TYPE_CHECKING, Any

from contracts.prequalification import queries, testing
from contracts.prequalification.models import Accession, Application, TestRun
from contracts.prequalification.rules import eligibility, profiles
from contracts.prequalification.rules.criteria import Criterion
from contracts.register import queries as register
from contracts.terms.products import PRODUCTS, SERVICES
from portal.kit.calendar import service_day, spoken
from portal.kit.errors import Refused

if TYPE_CHECKING:
    from contracts.prequalification.pdf import Certificate

LONGEST_CELL = 1500  # Characters.
DECLARATION = (
    "By signing, I confirm that:",
    "(a) I am an Independent Technical Expert, as the Response Procurement Documentation defines one;",
    "(b) I assessed the assets named above under the Testing Rules of that documentation;",
    "(c) as far as I know and believe, this certificate is true, accurate and complete, and does not mislead; and",
    "(d) the same holds for the attached CV of my experience.",
)


@dataclass(frozen=True)
class _SubTest:
    """A sub-test that an application needs. `run` is the recording that proves it, or else the latest that tried."""

    test: str
    name: str
    proved: bool
    run: TestRun | None
    recorded_as: str


def _sub_tests(application: Application, today: date) -> Iterator[_SubTest]:
    """Every sub-test that the application needs, with what the unit has to show for it."""
    facts = queries.facts(application, today=today)
    proofs = list(queries.proofs(application.unit))
    runs = list(application.unit.test_runs.filter(service=application.service).order_by("-pk"))
    for test in profiles.tests_of(application.service):
        needed = eligibility.missing_tests(replace(facts, proofs=[]), test)
        for name in needed:
            for proof, run in proofs:
                if name not in eligibility.missing_tests(replace(facts, proofs=[proof]), test):
                    yield _SubTest(test, name, proved=True, run=run, recorded_as=proof.name)
                    break
            else:
                tried = next((run for run in runs if run.test == test and name in run.sub_tests()), None)
                yield _SubTest(test, name, proved=False, run=tried, recorded_as=name)


def _badness(criterion: Criterion) -> float:
    """Ranks measurements of one criterion. The worst of all is something that never happened."""
    if criterion.measured is None:
        return math.inf
    return -criterion.measured if criterion.must_be == "at least" else criterion.measured


def _results(sub_tests: list[_SubTest]) -> Iterator[list[str]]:
    """A row for each test and criterion, with the worst of its sub-tests' measurements."""
    yield ["Test", "Criterion", "Worst measured", "Limit", "Result"]
    grouped: dict[tuple[str, str, str], list[Criterion]] = defaultdict(list)
    for each in sub_tests:
        if each.run is None:
            continue
        for criterion in each.run.sub_tests()[each.recorded_as]:
            grouped[each.test, criterion.criterion, criterion.limit_text].append(criterion)
    for (_, name, limit), criteria in grouped.items():
        worst = max(criteria, key=_badness)
        labels = list(dict.fromkeys(criterion.test for criterion in criteria))
        span = ", ".join(labels) if len(labels) < 5 else f"{labels[0]} to {labels[-1]}"
        yield [span, name, f"{worst.measured_text} ({worst.test})", limit, "Pass" if worst.passed else "FAIL"]


def _details(application: Application, days: list[date], today: date) -> list[list[str]]:
    unit = application.unit
    company = application.unit.company
    assets = register.assets_on(unit, register.first_day_with_assets(unit, today))
    accession = Accession.objects.filter(company=company, service=application.service).first()
    conditions = [f"{asset}: {asset.flexible_connection}" for asset in assets if asset.flexible_connection]
    sides = [f"{mw} MW {PRODUCTS[product].name}" for product, mw in application.quantities.items()]
    contact = company.primary_user
    return [
        ["Contracted company", company.name],
        ["Primary contact", contact.name if contact else ""],
        ["Contact number", unit.control_telephone],
        ["Email address", contact.email if contact else ""],
        ["Contract id", f"Application {application.pk}"],
        ["Service", SERVICES[application.service]],
        ["Asset type", ", ".join(dict.fromkeys(asset.get_technology_display() for asset in assets))],
        ["Unit make-up", _listed("Single: " if len(assets) == 1 else "Aggregated: ", list(map(str, assets)))],
        ["Unit id and location", _listed(f"{unit}: ", list(dict.fromkeys(asset.postcode for asset in assets)))],
        ["Active network management or flexible connection", _listed("Yes. ", conditions) if conditions else "No"],
        ["Contract signed", str(accession.signed_on) if accession else ""],
        ["Service start date", ""],
        ["Test dates", ", ".join(map(str, days))],
        ["Deadband", "±0.015 Hz"],
        ["Response", ", ".join(sides)],
    ]


def _listed(lead: str, items: list[str]) -> str:
    """A list as one cell of a table. A long one is cut short, because a cell has to fit on one page."""
    text = lead + ", ".join(items)
    if len(text) <= LONGEST_CELL:
        return text
    return f"{text[:LONGEST_CELL]}… ({len(items)} in all)"


def certificate(application: Application, *, now: datetime) -> bytes:
    """The test certificate as a PDF, for the independent expert to sign."""
    from contracts.prequalification.pdf import Certificate  # The PDF library is slow to load.

    if not application.is_response:
        raise Refused("Only DC, DM and DR have a test certificate.")
    today = service_day(now)
    sub_tests = list(_sub_tests(application, today))
    runs = list(dict.fromkeys(each.run for each in sub_tests if each.run))
    unproved = [each.name for each in sub_tests if not each.proved]
    title = f"{SERVICES[application.service]} test certificate: {application.unit}"
    pdf = Certificate(title)
    pdf.add_page()
    pdf.heading(title, size=16)
    pdf.paragraph(f"Response Service Terms, Schedule 5, Appendix D. Prepared {spoken(now)}; valid only once signed.")
    pdf.heading(
        f"Overall result: NOT PASSED. Still to pass: {', '.join(unproved)}" if unproved else "Overall result: PASS"
    )
    pdf.grid(_details(application, sorted({run.tested_on for run in runs}), today), (2, 3))
    if application.description:
        pdf.heading("Description and aggregation method")
        pdf.paragraph(application.description)
    if runs:
        _add_results(pdf, sub_tests, runs, service=application.service)
    _add_declaration(pdf, application)
    return pdf.to_bytes()


def _add_results(pdf: "Certificate", sub_tests: list[_SubTest], runs: list[TestRun], *, service: str) -> None:
    pdf.heading("Test results")
    pdf.grid(list(_results(sub_tests)), (22, 66, 36, 32, 16), headed=True)
    pdf.ln(2)
    pdf.paragraph("Percentages are of the MW tested. The recordings, each with the SHA-256 of the file as sent:")
    for run in runs:
        files = "; ".join(f"{file['name']} ({PurePosixPath(file['path']).name})" for file in run.files)
        pdf.paragraph(f"{run.service} {run.test}, {run.low_mw} MW low and {run.high_mw} MW high: {files}")
    pdf.heading("Graphs", room=85)
    pdf.paragraph("Response in blue, inside its green tolerance band, above the frequency.")
    pdf.graphs(list(_graphs(sub_tests, service)))


def _add_declaration(pdf: "Certificate", application: Application) -> None:
    pdf.heading("Independent Technical Expert", room=110)
    expert = [
        ["Company", application.expert_company],
        ["Primary contact", application.expert_name],
        ["Contact number", application.expert_telephone],
        ["Email address", application.expert_email],
    ]
    pdf.grid(expert, (2, 3))
    pdf.ln(3)
    for line in DECLARATION:
        pdf.paragraph(line)
    pdf.grid([["Comments, including any response in the deadband", "\n\n\n"], ["Signed", "\n\n"], ["Date", ""]], (2, 3))


def _graphs(sub_tests: list[_SubTest], service: str) -> Iterator[tuple[str, dict[str, Any], float | None]]:
    """A graph of each recorded sub-test, and a closer one of the largest step in each direction."""
    traces_of = cache(testing.traces_of)
    test_with_steps = "duration" if service == "DR" else "step"
    largest_steps = [profile.name for profile in profiles.profiles(service, test_with_steps)[-2:]]
    zoom_s = 15 if service == "DR" else 2
    for each in sub_tests:
        if each.run is None:
            continue
        traces = [trace for trace in traces_of(each.run) if trace["name"] == each.recorded_as]
        yield f"Test {each.name} ({each.test})", traces[-1], None
        if each.name in largest_steps:
            yield f"Test {each.name}, at the step", traces[-1], zoom_s
