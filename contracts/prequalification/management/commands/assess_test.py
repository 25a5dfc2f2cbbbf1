"""`deadband assess-test`: judges test recordings, with no database."""

from dataclasses import asdict
from typing import Any

from django.core.management.base import CommandParser

from contracts.prequalification.formats import read_recordings
from contracts.prequalification.rules.assessment import Assessment, assess
from contracts.prequalification.rules.profiles import REQUIREMENTS, TESTS
from contracts.prequalification.rules.recording import Recording
from contracts.prequalification.rules.trace import Subject
from portal.kit.commands import ComputeCommand


class Command(ComputeCommand):
    help = "Judge prequalification test recordings against Schedule 5. Exits 0 whether the unit passes or not."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE")
        parser.add_argument("--service", required=True, type=str.upper, choices=list(REQUIREMENTS))
        parser.add_argument("--test", required=True, type=str.lower, choices=TESTS)
        parser.add_argument("--mw", required=True, type=float, help="The MW tested.")
        parser.add_argument("--high-mw", type=float, help="The high side's MW, if it differs; either side may be 0.")
        parser.add_argument("--magnitudes", action="store_true", help="The file shows power without its sign.")
        parser.add_argument("--mode-a", action="store_true", help="DR only: the unit may respond in the deadband.")
        super().add_arguments(parser)

    def compute(self, options: dict[str, Any]) -> None:
        high_mw = options["mw"] if options["high_mw"] is None else options["high_mw"]
        subject = Subject(
            service=options["service"],
            low_mw=options["mw"],
            high_mw=high_mw,
            magnitudes=options["magnitudes"],
            mode_a=options["mode_a"],
        )
        reading = self.read_options(options)
        recordings = [each for source in self.sources(options["files"]) for each in read_recordings(source, reading)]
        assessment = assess(recordings, subject, options["test"])
        notes = assessment.notes + _notes_on_sites(recordings)
        if options["json"]:
            criteria = [asdict(criterion) for criterion in assessment.criteria]
            self.print_json(
                {"passed": assessment.passed, "criteria": criteria, "missing": assessment.missing, "notes": notes}
            )
        else:
            self._print(assessment, notes)

    def _print(self, assessment: Assessment, notes: list[str]) -> None:
        rows = [
            (each.test, each.criterion, each.measured_text, each.limit_text, "pass" if each.passed else "FAIL")
            for each in assessment.criteria
        ]
        self.print_table(["Test", "Criterion", "Measured", "Limit", "Result"], rows, right=["Measured"])
        failed = sum(not criterion.passed for criterion in assessment.criteria)
        verdict = f"FAILED on {failed} of" if failed else "PASSED on all"
        self.stdout.write(f"\n{verdict} {len(assessment.criteria)} criteria. Percentages are of the MW tested.")
        if assessment.missing:
            self.stdout.write(f"Sub-tests not in these files: {', '.join(assessment.missing)}.")
        for note in notes:
            self.stdout.write(note)


def _notes_on_sites(recordings: list[Recording]) -> list[str]:
    """Says which columns were added up, if any recording has more than one."""
    sites = dict.fromkeys(site for each in recordings if len(each.sites_mw) > 1 for site in each.sites_mw)
    return [f"Power is the sum of the columns {', '.join(sites)}."] if sites else []
