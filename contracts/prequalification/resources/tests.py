"""Assessed tests, injection profiles and example recordings."""

from typing import Any

from contracts.prequalification import charts, forms, testing
from contracts.prequalification.formats import injection_csv, recording_csv
from contracts.prequalification.models import TestRun
from contracts.prequalification.rules import profiles, simulation
from contracts.prequalification.services import UNDER_WAY
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import stored
from portal.kit.errors import Refused
from portal.kit.tables.writer import CONTENT_TYPES
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import source_of
from portal.web.resource import Resource, register


def _nth(items: list[Any], number: int) -> Any:
    if number > len(items):
        raise Refused(f"There are only {len(items)}.", field="number")
    return items[number - 1]


def _injected_tests(service: str) -> list[str]:
    return [test for test in profiles.tests_of(service) if test != "live"]


@register
class Tests(Resource):
    name = "tests"
    model = TestRun
    title = "Tests"
    section = "Register"
    position = 60
    about = "Recordings of DC, DM and DR tests, judged against Schedule 5. Passes count towards a unit's applications."
    empty = "Download an injection profile, run the test on your plant, and assess the recording here."
    company_path = "unit__company"
    related = ["unit"]
    columns = [
        Col("assessed_at"),
        Col("unit"),
        Col("service", kind="code"),
        Col("test"),
        Col("low_mw"),
        Col("high_mw"),
        Col("verdict", kind="status", sort="passed"),
    ]
    facts = [Col("tested_on"), Col("magnitudes")]
    fields = [
        "unit",
        "service",
        "test",
        "low_mw",
        "high_mw",
        "magnitudes",
        "tested_on",
        "assessed_at",
        "passed",
        "criteria",
        "missing",
        "notes",
        "file_names",
    ]
    filters = ["unit", "service", "test", "passed"]
    dated_by = "assessed_at"
    shown_on = {"units": "unit"}
    template = "contracts/prequalification/test.html"
    list_template = "contracts/prequalification/tests.html"

    @action(
        "Assess a test",
        permission=(Can.REGISTER, Can.SUBMIT),
        form=forms.TestForm,
        template="contracts/prequalification/assess.html",
    )
    def create(self, call: Call) -> Outcome:
        """The sub-tests are found from the frequency, so a file may hold one or many."""
        names = ("unit", "service", "test", "low_mw", "high_mw", "tested_on", "magnitudes")
        run = testing.assess_files(
            actor=call.actor,
            files=[source_of(file) for file in call.data["recordings"]],
            options=call.form.read_options,
            now=call.now,
            **{name: call.data[name] for name in names},
        )
        return Outcome(run, message="The recording is assessed and kept.")

    @download("Injection profile", detail=False, form=forms.ProfileForm, button=False)
    def profile(self, call: Call) -> File:
        """The frequency to inject for a whole test, at its sample rate."""
        service = call.data["service"]
        test = call.data["test"]
        return File(f"{service}-{test}-injection.csv", injection_csv(service, test), CONTENT_TYPES["csv"])

    @download("Example recording", detail=False, form=forms.ExampleForm, button=False)
    def example(self, call: Call) -> File:
        """A made-up 10 MW battery's recording that passes or fails a test, to try the assessment with."""
        outcome = call.data["outcome"]
        recording = simulation.example(call.data["service"], call.data["test"], passing=outcome == "passing")
        return File(f"simulated-{outcome}-{recording.name}", recording_csv(recording), CONTENT_TYPES["csv"])

    @download("Recording", form=forms.TraceForm, button=False)
    def recording(self, call: Call) -> File:
        """One of the files, as it was sent."""
        file = _nth(call.obj.files, call.data["number"])
        return File(file["name"], stored(file["path"], name=file["name"]).opener())

    @report("Chart", form=forms.TraceForm)
    def chart(self, call: Call) -> dict[str, Any]:
        """One sub-test as a Plotly figure."""
        return charts.figure(_nth(testing.traces_of(call.obj), call.data["number"]))

    def context(self, actor: Actor, obj: TestRun) -> dict[str, Any]:
        traces = testing.traces_of(obj)
        sub_tests = [
            {
                "name": name,
                "criteria": criteria,
                "failed": [criterion for criterion in criteria if not criterion.passed],
                "charts": [number for number, trace in enumerate(traces, 1) if trace["name"] == name],
            }
            for name, criteria in obj.sub_tests().items()
        ]
        return {
            "sub_tests": sub_tests,
            "shown": next((each for each in sub_tests if each["failed"]), sub_tests[-1])["name"],
            "failures": [criterion for each in sub_tests for criterion in each["failed"]],
            "application": obj.unit.applications.filter(service=obj.service, status__in=UNDER_WAY).first(),
        }

    def list_context(self, actor: Actor, rows: Any) -> dict[str, Any]:
        return {
            "all_tests": profiles.TESTS,
            "profiles": {service: _injected_tests(service) for service in profiles.REQUIREMENTS},
        }
