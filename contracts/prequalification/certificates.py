"""Fills Schedule 5's Appendix D for an application, from the unit's tests."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cache
from typing import Any

from contracts.prequalification import queries, testing
from contracts.prequalification.models import Accession, Application, TestRun
from contracts.prequalification.rules import eligibility, profiles
from contracts.prequalification.rules.criteria import Criterion
from contracts.register import queries as register
from contracts.terms.products import PRODUCTS, SERVICES
from portal.kit.calendar import service_day, spoken
from portal.kit.errors import Refused

DECLARATION = (
    "By signing, I confirm that:",
    "(a) I am an Independent Technical Expert, as the Response Procurement Documentation defines one;",
    "(b) I assessed the assets named above under the Testing Rules of that documentation;",
    "(c) as far as I know and believe, this certificate is true, accurate and complete, and does not mislead; and",
    "(d) the same holds for the attached CV of my experience.",
)


@dataclass(frozen=True)
class _SubTest:
    """`run` is the recording that proves it, else the latest that tried, else None."""

    test: str
    name: str
    proved: bool
    run: TestRun | None
    recorded_as: str


def _sub_tests(application: Application, today: date) -> Iterator[_SubTest]:
    facts = queries.facts(application, today=today)
    proofs = list(queries.proofs(application.unit))
    runs = list(application.unit.test_runs.filter(service=application.service).order_by("-pk"))
    for test in profiles.tests_of(application.service):
        for name in eligibility.missing_tests(replace(facts, proofs=[]), test):
            serving = (
                _SubTest(test, name, True, run, proof.name)
                for proof, run in proofs
                if name not in eligibility.missing_tests(replace(facts, proofs=[proof]), test)
            )
            tried = next((run for run in runs if run.test == test and name in run.sub_tests()), None)
            yield next(serving, _SubTest(test, name, False, tried, name))


def _results(sub_tests: list[_SubTest]) -> Iterator[list[str]]:
    """A row for each test and criterion, with the worst of its sub-tests' measurements."""
    yield ["Test", "Criterion", "Worst measured", "Limit", "Result"]
    grouped: dict[tuple[str, str, str], list[Criterion]] = defaultdict(list)
    for each in sub_tests:
        for criterion in each.run.sub_tests()[each.recorded_as] if each.run else ():
            grouped[each.test, criterion.criterion, criterion.limit_text].append(criterion)
    for (_, name, limit), criteria in grouped.items():
        sign = -1 if criteria[0].must_be == "at least" else 1
        worst = max(criteria, key=lambda c: float("inf") if c.measured is None else sign * c.measured)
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
        ["Unit make-up", _few("Single: " if len(assets) == 1 else "Aggregated: ", list(map(str, assets)))],
        ["Unit id and location", _few(f"{unit}: ", list(dict.fromkeys(asset.postcode for asset in assets)))],
        ["Active network management or flexible connection", _few("Yes. ", conditions) if conditions else "No"],
        ["Contract signed", str(accession.signed_on) if accession else ""],
        ["Service start date", ""],
        ["Test dates", ", ".join(map(str, days))],
        ["Deadband", "±0.015 Hz"],
        ["Response", ", ".join(sides)],
    ]


def _few(lead: str, items: list[str]) -> str:
    """A table's cell has to fit on one page."""
    text = lead + ", ".join(items)
    return text if len(text) <= 1500 else f"{text[:1500]}… ({len(items)} in all)"


def certificate(application: Application, *, now: datetime) -> bytes:
    from contracts.prequalification.pdf import Certificate  # The PDF library is slow to load.

    if not application.is_response:
        raise Refused("Only DC, DM and DR have a test certificate.")
    today = service_day(now)
    sub_tests = list(_sub_tests(application, today))
    runs = list(dict.fromkeys(each.run for each in sub_tests if each.run))
    unproved = [each.name for each in sub_tests if not each.proved]
    pdf = Certificate(title := f"{SERVICES[application.service]} test certificate: {application.unit}")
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
        pdf.heading("Test results")
        pdf.grid(list(_results(sub_tests)), (22, 66, 36, 32, 16), headed=True)
        pdf.ln(2)
        pdf.paragraph("Percentages are of the MW tested. The recordings, each with the SHA-256 of the file as sent:")
        for run in runs:
            files = "; ".join(f"{file['name']} ({file['path'].rpartition('/')[2]})" for file in run.files)
            pdf.paragraph(f"{run.service} {run.test}, {run.low_mw} MW low and {run.high_mw} MW high: {files}")
        pdf.heading("Graphs", room=85)
        pdf.paragraph("Response in blue, inside its green tolerance band, above the frequency.")
        pdf.graphs(list(_graphs(sub_tests, application.service)))
    pdf.heading("Independent Technical Expert", room=110)
    labels = {"company": "Company", "name": "Primary contact", "telephone": "Contact number", "email": "Email address"}
    pdf.grid([[label, getattr(application, f"expert_{name}")] for name, label in labels.items()], (2, 3))
    pdf.ln(3)
    for line in DECLARATION:
        pdf.paragraph(line)
    pdf.grid([["Comments, including any response in the deadband", "\n\n\n"], ["Signed", "\n\n"], ["Date", ""]], (2, 3))
    return pdf.to_bytes()


def _graphs(sub_tests: list[_SubTest], service: str) -> Iterator[tuple[str, dict[str, Any], float | None]]:
    traces_of = cache(testing.traces_of)
    largest = [profile.name for profile in profiles.profiles(service, "duration" if service == "DR" else "step")[-2:]]
    for each in sub_tests:
        if each.run:
            trace = [trace for trace in traces_of(each.run) if trace["name"] == each.recorded_as][-1]
            yield f"Test {each.name} ({each.test})", trace, None
            if each.name in largest:
                yield f"Test {each.name}, at the step", trace, 15 if service == "DR" else 2
