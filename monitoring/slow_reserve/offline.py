"""Checks reserve contracts from files alone, with no database."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from contracts.awards.formats import Award
from contracts.prequalification.rules.reserve import ReserveParameters
from monitoring.reserve import checking as balancing
from monitoring.reserve import formats as elexon
from monitoring.reserve.rules.cost import Dearest, dearest_actions
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.period import Promise
from monitoring.reserve.rules.records import Level
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.slow_reserve import formats
from monitoring.slow_reserve.describing import describe, describe_utilisation, overlap_in_words, total_paid
from monitoring.slow_reserve.rules.calls import Calls, first_overlap
from monitoring.slow_reserve.rules.facts import (
    BASELINES,
    DECLARATIONS,
    DIRECTIONS,
    METERING,
    PARAMETERS,
    Declaration,
    Facts,
    Instruction,
    held_by_period,
)
from monitoring.slow_reserve.rules.metering import Metering, Readings
from monitoring.slow_reserve.rules.period import Outcome, check_period
from monitoring.slow_reserve.rules.utilisation import Utilisation, utilisation
from portal.kit.errors import Refused
from portal.kit.money import ZERO
from portal.kit.tables import Layout, ReadOptions, Source, read_pieces, read_table, recognise

_NEEDED_FOR_UTILISATION = frozenset({METERING, BASELINES, PARAMETERS})
_KINDS_OF_FILE = (
    "Give metering (unit, time, mw), baselines (Unit ID, Time From, Level From, Time To, Level To), declarations "
    "(unit, product, submitted, start, end, mw, price), instructions (unit, product, start, cease, mw) or Elexon data."
)


class Files:
    """What any number of files hold, by unit. A later file revises an earlier one."""

    def __init__(self, sources: Iterable[Source], options: ReadOptions) -> None:
        self.feed = elexon.Feed()
        self.readings: dict[str, list[Readings]] = defaultdict(list)
        self.baselines: dict[str, list[Level]] = defaultdict(list)
        self.declarations: dict[str, list[Declaration]] = defaultdict(list)
        self.instructions: dict[str, dict[tuple[str, float], Instruction]] = defaultdict(dict)
        self.has_declarations = False
        for source in sources:
            self._add(source, options)
        for unit, instructions in self.instructions.items():
            if overlap := first_overlap(instructions.values()):
                raise Refused(overlap_in_words(unit, overlap))

    def _add(self, source: Source, options: ReadOptions) -> None:
        if elexon.is_json(source):
            self.feed.add(elexon.read_elexon(source, options))
            return
        layout = recognise(source, [*formats.LAYOUTS, *elexon.LAYOUTS], options, nearest=True)
        if layout is None:
            raise formats.unrecognised(source, options, service="reserve", cure=_KINDS_OF_FILE)
        if layout in elexon.LAYOUTS:
            self.feed.add(elexon.read_elexon(source, options))
        elif layout is formats.METERING:
            for piece in read_pieces(source, layout, options):
                for unit, table in formats.by_unit(piece).items():
                    self.readings[unit].append(formats.readings(table))
        else:
            self._add_table(source, layout, options)

    def _add_table(self, source: Source, layout: Layout, options: ReadOptions) -> None:
        is_declarations = layout in (formats.DECLARATIONS, formats.PUBLISHED_DECLARATIONS)
        self.has_declarations |= is_declarations
        whole = formats.without_other_services(read_table(source, layout, options))
        for unit, table in formats.by_unit(whole).items():
            if is_declarations:
                self.declarations[unit] += formats.declarations(table)
            elif layout is formats.BASELINES:
                self.baselines[unit] += formats.baselines(table)
            else:
                for instruction in formats.instructions(table):
                    self.instructions[unit][instruction.product, instruction.start] = instruction


@dataclass(frozen=True)
class CheckedUnit:
    """One unit's Quick and Slow Reserve periods, and its utilisation, contracted or not."""

    unit: str
    outcomes: list[Outcome]
    utilisation: list[Utilisation]
    is_bm: bool

    def periods(self) -> Iterator[dict[str, Any]]:
        """Each contracted period as JSON. A non-BM unit's has what it earned for energy too."""
        earned = defaultdict(list)
        for line in self.utilisation:
            earned[line.product, line.start].append(line)
        for outcome in self.outcomes:
            described = {"unit": self.unit, **describe(outcome)}
            if not (self.is_bm or outcome.edition.advisory):
                lines = earned.get((outcome.promise.product, outcome.promise.start))
                paid = total_paid(lines) if lines else ZERO
                is_known = _NEEDED_FOR_UTILISATION.isdisjoint(outcome.missing)
                described["utilisation"] = balancing.amount_text(paid) if is_known else None
            yield described

    def utilisation_lines(self) -> list[dict[str, Any]]:
        return [{"unit": self.unit, **describe_utilisation(line)} for line in self.utilisation]


def _promises(awards: Sequence[Award]) -> list[Promise]:
    """The periods of the Quick and Slow Reserve contracts among these, by time and with the upward first."""
    promises = []
    for award in awards:
        if award.product in DIRECTIONS:
            promises += balancing.promises_of(award)
    return sorted(promises, key=lambda promise: (promise.start, -DIRECTIONS[promise.product]))


@dataclass(frozen=True, kw_only=True)
class Checker:
    """Checks contracts against some files. Give BM units a `unit_type`, and non-BM units `parameters`."""

    files: Files
    now: float
    unit_type: UnitType | None = None
    parameters: ReserveParameters | None = None

    def check(self, awards: Sequence[Award]) -> Iterator[CheckedUnit]:
        """Each unit that has a Quick or Slow Reserve contract, or an instruction."""
        by_unit: dict[str, list[Award]] = defaultdict(list)
        for award in awards:
            by_unit[award.unit].append(award)
        contracted = {award.unit for award in awards if award.product in DIRECTIONS}
        dearest = dearest_actions(self.files.feed.stacks(), with_trades=True)
        for unit in sorted(contracted | set(self.files.instructions)):
            calls = Calls(self._facts(unit, by_unit[unit], dearest))
            outcomes = [check_period(promise, calls) for promise in _promises(by_unit[unit])]
            yield CheckedUnit(unit, outcomes, list(utilisation(calls)), calls.facts.is_bm)

    def _facts(self, unit: str, awards: Sequence[Award], dearest: Dearest) -> Facts:
        """What the files say of a unit. A kind of data that was not given at all is unknown, and not the unit's fault."""
        files = self.files
        rows = files.feed.of_unit(unit)
        readings: list[Readings] = []
        for name in sorted({unit, *files.feed.aliases([unit])}):
            readings += files.readings.get(name, ())
        given = {
            METERING: readings,
            BASELINES: files.baselines.get(unit),
            DECLARATIONS: files.has_declarations,
            "PN": rows.get("PN"),
        }
        return Facts(
            is_bm=self.parameters is None,
            unit_type=self.unit_type,
            data=UnitData(rows),
            parameters=self.parameters,
            baselines=Line(files.baselines.get(unit, ())),
            declarations=files.declarations.get(unit, ()),
            instructions=list(files.instructions.get(unit, {}).values()),
            metering=Metering(readings),
            held=held_by_period((each.product, each.start.timestamp(), each.end.timestamp()) for each in awards),
            dearest=dearest,
            complete=frozenset(name for name, data in given.items() if data),
            now=self.now,
        )
