"""A digest in plain words, from which its email and its chat messages are all made."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.template.defaultfilters import pluralize

from portal.kit.calendar import spoken
from portal.kit.errors import one_line
from portal.kit.money import pounds


@dataclass(frozen=True, kw_only=True)
class Message:
    """`figures` gives each sum by its name, and `sections` the lines under each heading. None of it is markup."""

    title: str
    summary: str
    figures: dict[str, str]
    sections: dict[str, list[str]]
    url: str


def message_of(digest: dict[str, Any], *, base_url: str) -> Message:
    day = digest["day"]
    figures = {
        "Earned": digest["earned"],
        "Lost": digest["lost"],
        "At risk": digest["paid_at_risk"],
        "Awaiting data": digest["awaiting_data"],
    }
    if digest["beyond_recovery"]:
        figures["Of that, beyond recovery"] = digest["beyond_recovery"]
    sections = {
        "New incidents": _lines(digest["incidents"], _incident),
        "Missing data": _lines(digest["missing_data"], lambda row: f"{row['unit']}: {pounds(row['pounds'])}"),
        "Refused files": _lines(digest["refused_files"], lambda row: f"{row['name']}: {row['why']}"),
        "Deadlines ahead": _lines(digest["deadlines"], lambda row: f"{spoken(row['due'])}: {row['title']}"),
    }
    gaps = digest["earlier_gaps"]
    if gaps["count"]:
        sections["Missing data"].append(f"{_counted(gaps['count'], 'earlier gap')}: {pounds(gaps['pounds'])}")
    return Message(
        title=f"{one_line(digest['company'])}, {day:%A} {day.day} {day:%B %Y}",
        summary=summary_of(digest),
        figures={name: pounds(amount) for name, amount in figures.items()},
        sections={heading: lines for heading, lines in sections.items() if lines},
        url=f"{base_url}/digests/morning/?day={day}",
    )


def summary_of(digest: dict[str, Any]) -> str:
    if digest["is_well"]:
        return f"All is well: {pounds(digest['earned'])} earned." if digest["blocks"] else "All is well: no contracts."
    sums = {"lost": digest["lost"], "at risk": digest["paid_at_risk"], "awaiting data": digest["awaiting_data"]}
    counts = {"refused file": digest["refused_files"]["count"], "open alert": digest["open_incidents"]["count"]}
    parts = [f"{pounds(digest['earned'])} earned"]
    parts += [f"{pounds(amount)} {name}" for name, amount in sums.items() if amount]
    parts += [_counted(count, name) for name, count in counts.items() if count]
    return f"{', '.join(parts)}."


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{pluralize(count)}"


def _incident(row: dict[str, Any]) -> str:
    cost = f", {pounds(row['pounds'])}" if row["pounds"] else ""
    return f"{row['title']}{cost} ({row['stage']}; {row['owner'] or 'no owner'})"


def _lines(part: dict[str, Any], worded: Callable[[dict[str, Any]], str]) -> list[str]:
    lines = [one_line(worded(row)) for row in part["shown"]]
    return [*lines, f"and {part['left_out']:,} more"] if part["left_out"] else lines


def as_text(message: Message) -> str:
    paragraphs = [message.title, message.summary]
    paragraphs.append("\n".join(f"{name}: {amount}" for name, amount in message.figures.items()))
    for heading, lines in message.sections.items():
        paragraphs.append("\n".join([heading, *(f"- {line}" for line in lines)]))
    paragraphs.append(message.url)
    paragraphs.append("This comes every day, even when all is well. If it does not come, Deadband is down.")
    return "\n\n".join(paragraphs)
