import json
from argparse import ArgumentTypeError
from datetime import UTC, datetime
from decimal import Decimal, InvalidOperation
from typing import Any

import msgspec
from django.core.management.base import CommandParser

from deadband.answers.planning import Question, backtest, size
from monitoring.planning.describing import MIX
from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.mix import edition_on
from monitoring.planning.rules.price import floor_price
from monitoring.planning.rules.recovery import POLICIES, USUAL_POLICY
from monitoring.response.arguments import files_and_contracts, parse_contracts
from monitoring.response.inputs import chosen_edition
from portal.kit.calendar import service_day, spoken
from portal.kit.commands import ComputeCommand, plain
from portal.kit.errors import Refused
from portal.kit.money import pounds
from portal.kit.tables import Source

_SIZE_HEADERS = ["Service", "Most MW", "Cycles a day", "Break-even, /MW/h", "The rule that binds"]
_SHOWN_LOST_BLOCKS = 10


def _price(text: str) -> Decimal:
    try:
        return Decimal(text.removeprefix("£"))
    except InvalidOperation:
        raise ArgumentTypeError("write pounds like 12.50") from None


class Command(ComputeCommand):
    help = (
        "Runs a battery through past frequency: its energy, cycles and break-even price, or the most that it can hold."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="*", metavar="FREQUENCY", help="As published (dtm,f), in any order.")
        parser.add_argument("--mw", required=True, type=float, help="The battery's power, each way.")
        parser.add_argument("--mwh", required=True, type=float, help="Its usable energy.")
        parser.add_argument(
            "--efficiency", required=True, type=float, metavar="SHARE", help="Round trip, such as 0.87."
        )
        held = parser.add_mutually_exclusive_group()
        held.add_argument("--contracts", metavar="FILE", help="A results-by-unit file.")
        held.add_argument(
            "--contract",
            action="extend",
            nargs="+",
            metavar="DCL=10@4.50",
            help="Held in every block. The price may be left out. With --size, the MW are the proportions of a mix.",
        )
        parser.add_argument("--unit", default="", type=str.upper, help="For a contracts file with several.")
        parser.add_argument("--size", action="store_true", help="Find the most MW of each service that it holds.")
        parser.add_argument("--recovery", choices=list(POLICIES), default=USUAL_POLICY, help="How it sets baselines.")
        parser.add_argument("--edition", metavar="NAME|FILE.toml", help="By default, the one in force today.")
        prices = parser.add_argument_group("your prices, in £/MWh, of which a break-even price needs all three")
        prices.add_argument("--wear", type=_price, metavar="POUNDS", help="For each MWh exported.")
        prices.add_argument("--energy-price", type=_price, metavar="POUNDS", help="Midway between buying and selling.")
        prices.add_argument("--spread", type=_price, metavar="POUNDS", help="Between buying and selling.")

    def compute(self, options: dict[str, Any]) -> None:
        answer = self._answer(options)
        for warning in answer["warnings"]:
            self.stderr.write(f"Warning: {warning}")
        if options["json"]:
            # As `print_json` gives it. Python's own indenting would take a fifteenth of a year's whole run.
            self.stdout.write(msgspec.json.format(json.dumps(answer, default=plain), indent=2))
        else:
            self._print_for_a_reader(answer)

    def _answer(self, options: dict[str, Any]) -> dict[str, Any]:
        files, words = files_and_contracts(options["files"], options["contract"])
        fixed = parse_contracts(words, needs_price=False)
        is_priced = all("@" in word for word in words)
        question = Question(
            frequency=self.sources(files),
            reading=self.read_options(options),
            battery=Battery(mw=options["mw"], mwh=options["mwh"], efficiency=options["efficiency"]),
            edition=chosen_edition(options["edition"]) or edition_on(service_day(datetime.now(UTC))),
            recovery=options["recovery"],
            wear=options["wear"],
            energy_price=options["energy_price"],
            spread=options["spread"],
        )
        if options["size"] and options["contracts"]:
            raise Refused(
                "--size takes one mix for every block. Give its proportions with --contract, or leave it out."
            )
        if options["size"]:
            return size(question, fixed, is_priced=is_priced)
        if not (fixed or options["contracts"]):
            raise Refused("Say what the battery holds with --contract or --contracts, or find the most with --size.")
        contracts = Source.from_path(options["contracts"]) if options["contracts"] else fixed
        return backtest(question, contracts, unit=options["unit"], is_priced=is_priced)

    def _print_for_a_reader(self, answer: dict[str, Any]) -> None:
        self.stdout.write(
            f"{answer['mw']:g} MW and {answer['mwh']:g} MWh on {answer['blocks']:,} blocks, "
            f"{spoken(answer['start'])} to {spoken(answer['end'])}, under {answer['edition']}.\n\n"
        )
        if "sizes" in answer:
            self.print_table(_SIZE_HEADERS, map(_size_cells, answer["sizes"]), right=_SIZE_HEADERS[2:4])
            self.stdout.write("\n")
        if "periods" in answer:
            self.print_table(["The largest mix" if "sizes" in answer else "Backtest", ""], _figures(answer), right=[""])
            self.stdout.write("\n")
            for lost in answer["lost"][:_SHOWN_LOST_BLOCKS]:
                sides = f"K is {lost['k_low']:.2f} on the low side and {lost['k_high']:.2f} on the high"
                self.stdout.write(f"In the block from {spoken(lost['start'])}, {sides}.")
            if answer["lost_blocks"] > _SHOWN_LOST_BLOCKS:
                self.stdout.write("--json lists the other lost blocks.")
        if all(row["break_even"] is None for row in answer.get("sizes", [answer])):
            self.stdout.write("For a break-even price, give --wear, --energy-price and --spread.")
        if answer["second_hand"]:
            self.stdout.write(f"The energy rules of {answer['edition']} are known second-hand.")
        for note in answer["notes"]:
            self.stdout.write(note)


def _break_even(row: dict[str, Any]) -> str | None:
    return None if row["break_even"] is None else pounds(floor_price(row["break_even"]))


def _size_cells(row: dict[str, Any]) -> list[object]:
    most = f"{row['mw']} each way"
    if row["name"] == MIX:
        most = " ".join(f"{product}={mw}" for product, mw in row["contracts"].items())
    cycles = f"{row['cycles_a_day']:.2f}" if row["mw"] else None
    return [row["name"], most if row["mw"] else "None", cycles, _break_even(row), row["reason"]]


def _figures(answer: dict[str, Any]) -> list[tuple[str, str | None]]:
    money = {"payment": "Payment", "wear_cost": "Wear", "energy_cost": "Cost of baseline energy", "margin": "Margin"}
    rows = [
        ("Short periods", f"{answer['short_periods']:,} of {len(answer['periods']):,}"),
        ("Lost blocks, with K below 1", f"{answer['lost_blocks']:,} of {answer['blocks']:,}"),
        ("Undelivered", f"{answer['undelivered_mwh']:,.3f} MWh"),
        ("Response called for, export", f"{answer['response_export_mwh']:,.3f} MWh"),
        ("Response called for, import", f"{answer['response_import_mwh']:,.3f} MWh"),
        ("Baselines, both ways", f"{answer['baseline_mwh']:,.3f} MWh"),
        ("Stored at the end", f"{answer['end_mwh']:,.3f} MWh"),
        ("Cycles", f"{answer['cycles']:,.2f}, or {answer['cycles_a_day']:.2f} a day"),
        *((title, pounds(answer[name])) for name, title in money.items() if answer[name] is not None),
        ("Break-even, /MW/h", _break_even(answer)),
    ]
    return [(title, text) for title, text in rows if text]
