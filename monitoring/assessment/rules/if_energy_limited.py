"""Whether the rules for an energy-limited unit would matter to a block that was assessed without them."""

from dataclasses import replace

from monitoring.assessment.rules.block import Assessment, assess
from monitoring.assessment.rules.facts import Data, Facts
from monitoring.assessment.rules.notes import baselines
from monitoring.assessment.rules.notes.energy import reading
from monitoring.assessment.rules.span import Span
from monitoring.operations.rules import energy
from monitoring.response.rules.findings import Finding


def if_energy_limited(assessment: Assessment, facts: Facts, data: Data) -> Finding | None:
    """The first finding of those rules that would change a payment, or else the first shortfall of energy."""
    limited = replace(facts, energy_limited=True)
    if facts.energy_limited or not _may_matter(assessment, limited):
        return None
    shortfalls: list[Finding] = []
    for without, under in zip(assessment.verdicts, assess(limited, data, with_causes=False).verdicts, strict=True):
        ruling = under.pay.ruling
        is_paid_otherwise = (under.pay.payment, under.pay.at_risk) != (without.pay.payment, without.pay.at_risk)
        if is_paid_otherwise and (ruling.deemed_unavailable or ruling.deemed_available):
            return ruling.deemed_unavailable[0] if ruling.deemed_unavailable else ruling.deemed_available
        shortfalls += [finding for finding in ruling.flagged if finding.code == "SOE"]
    return shortfalls[0] if shortfalls else None


def _may_matter(assessment: Assessment, limited: Facts) -> bool:
    """A quick test that clears most blocks, so that they need not be assessed twice."""
    pays = [verdict.pay for verdict in assessment.verdicts]
    if limited.edition.running_energy_requirement and any(not pay.available or pay.ruling.doubted for pay in pays):
        return True
    spans = [replace(found.span, facts=limited) for found in assessment.found]
    return any(_is_ever_below_full(span) or any(baselines.baselines(span)) for span in spans)


def _is_ever_below_full(span: Span) -> bool:
    return any(
        energy.shortfall(
            export_mwh=reading(span, start, "soe_export_mwh"),
            import_mwh=reading(span, start, "soe_import_mwh"),
            volumes=span.held.volumes_mw,
            edition=span.held.edition,
        )
        for start in span.starts()
    )
