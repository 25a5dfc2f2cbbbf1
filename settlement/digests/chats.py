"""A digest as Slack's Block Kit, and as an Adaptive Card for Teams. Users' text goes only where markup is not read."""

from collections.abc import Iterator
from html import escape
from typing import Any

from django.utils.text import Truncator

from settlement.digests.wording import Message

_LONGEST_LINE = 160  # With forty lines, a card stays within the 28 kB that Teams takes.
_SLACK_HEADER = 150
_SLACK_SECTION = 3000
_LINK = "Open the digest"


def _short(text: str, most: int = _LONGEST_LINE) -> str:
    return Truncator(text).chars(most)[:most]


def _escaped(text: str) -> str:
    """Slack reads `<!channel>` and `<address|words>` as mentions and links, unless &, < and > are entities."""
    return escape(text, quote=False)


def _plain(text: str) -> dict[str, Any]:
    return {"type": "plain_text", "text": text, "emoji": False}


def _slack_header(title: str) -> dict[str, Any]:
    most = next(most for most in range(_SLACK_HEADER, 0, -1) if len(_escaped(_short(title, most))) <= _SLACK_HEADER)
    return {"type": "header", "text": _plain(_escaped(_short(title, most)))}


def _slack_sections(lines: list[str]) -> Iterator[dict[str, Any]]:
    """As few sections as will hold the lines."""
    texts: list[str] = []
    for line in lines:
        item = f"• {_escaped(_short(line))}"
        if texts and len(texts[-1]) + len(item) < _SLACK_SECTION:
            texts[-1] += f"\n{item}"
        else:
            texts.append(item)
    return ({"type": "section", "text": _plain(text)} for text in texts)


def for_slack(message: Message) -> dict[str, Any]:
    figures = [{"type": "mrkdwn", "text": f"*{name}*\n{amount}"} for name, amount in message.figures.items()]
    blocks = [_slack_header(message.title), {"type": "section", "text": _plain(message.summary), "fields": figures}]
    for heading, lines in message.sections.items():
        blocks.append({"type": "section", "text": {"type": "mrkdwn", "text": f"*{heading}*"}})
        blocks += _slack_sections(lines)
    blocks.append({"type": "section", "text": {"type": "mrkdwn", "text": f"<{_escaped(message.url)}|{_LINK}>"}})
    return {"text": _escaped(f"{_short(message.title)}: {message.summary}"), "mrkdwn": False, "blocks": blocks}


def _run(text: str, **style: str) -> dict[str, Any]:
    """A `TextBlock` would read Markdown in its text, and a `TextRun` does not."""
    return {"type": "RichTextBlock", "inlines": [{"type": "TextRun", "text": _short(text), **style}]}


def for_teams(message: Message) -> dict[str, Any]:
    facts = [{"title": name, "value": amount} for name, amount in message.figures.items()]
    body = [
        _run(message.title, weight="bolder", size="large"),
        _run(message.summary),
        {"type": "FactSet", "facts": facts},
    ]
    for heading, lines in message.sections.items():
        body.append(_run(heading, weight="bolder"))
        body += [_run(f"• {line}") | {"spacing": "none"} for line in lines]
    card = {
        "$schema": "http://adaptivecards.io/schemas/adaptive-card.json",
        "type": "AdaptiveCard",
        "version": "1.2",
        "body": body,
        "actions": [{"type": "Action.OpenUrl", "title": _LINK, "url": message.url}],
    }
    attachment = {"contentType": "application/vnd.microsoft.card.adaptive", "contentUrl": None, "content": card}
    return {"type": "message", "attachments": [attachment]}
