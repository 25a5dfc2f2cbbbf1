"""
The `margins` recovery against the plain one, for many batteries and mixes, on a file of published frequency.

The margins were fitted to one week, so the frequency is also tried moved, reversed, mirrored and stretched.
"""

import random
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from contracts.terms.edition import edition_named
from contracts.terms.products import RESPONSE, products_of
from contracts.terms.windows import Floats
from monitoring.planning.describing import totals
from monitoring.planning.formats import read_frequencies
from monitoring.planning.rules.backtest import run
from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.history import PastBlock
from monitoring.planning.rules.mix import Mix
from monitoring.planning.rules.recovery import POLICIES
from monitoring.planning.rules.sizing import standing_breach
from portal.kit.tables import ReadOptions, Source, unpack

BATTERIES = 300
EDITION = edition_named("response-2026")


def batteries() -> Iterator[tuple[Battery, Mix]]:
    """Half hold one service both ways, and the others up to four products. The rules allow each."""
    rng = random.Random(2027)
    while True:
        mw = rng.choice([20, 50, 100])
        battery = Battery(mw=mw, mwh=mw * rng.choice([0.5, 1, 1.5, 2, 4]), efficiency=rng.uniform(0.8, 0.95))
        volumes = {product: rng.randint(1, mw * 2 // 3) for product in rng.sample(RESPONSE, rng.randint(1, 4))}
        if rng.random() < 0.5:
            volumes = dict.fromkeys(products_of(rng.choice(EDITION.services)), rng.randint(mw // 4, mw))
        mix = Mix(volumes, EDITION)
        if not standing_breach(battery, mix):
            yield battery, mix


def with_frequency(blocks: Sequence[PastBlock], f_hz: Floats) -> list[PastBlock]:
    parts = np.split(f_hz, np.cumsum([len(block.f_hz) for block in blocks[:-1]]))
    return [replace(block, f_hz=part) for block, part in zip(blocks, parts, strict=True)]


def compare(title: str, blocks: Sequence[PastBlock]) -> None:
    worse = 0
    traded_mwh = dict.fromkeys(("margins", "plain"), 0.0)
    short = dict.fromkeys(traded_mwh, 0)
    for _, (battery, mix) in zip(range(BATTERIES), batteries(), strict=False):
        found = {}
        for name in traded_mwh:
            found[name] = totals(battery, list(run(battery, blocks, [mix] * len(blocks), POLICIES[name])), None)
            traded_mwh[name] += found[name]["baseline_mwh"]
            short[name] += found[name]["short_periods"]
        worse += any(found["margins"][key] > found["plain"][key] for key in ("short_periods", "undelivered_mwh"))
    print(
        f"{title}: worse for {worse} of {BATTERIES}, with {short['margins']:,} short periods against {short['plain']:,}, "
        f"and {traded_mwh['margins'] / traded_mwh['plain']:.0%} of the trading",
        flush=True,
    )


def main() -> None:
    blocks = read_frequencies(unpack(Source.from_path(sys.argv[1])), ReadOptions()).history().blocks
    f_hz = np.concatenate([block.f_hz for block in blocks])
    variants = {
        "As published": f_hz,
        **{f"{hours} h later": np.roll(f_hz, hours * 3600) for hours in (1, 2, 3)},
        "Reversed in time": f_hz[::-1],
        "Mirrored about 50 Hz": 100 - f_hz,
        "Straying 30% further": 50 + (f_hz - 50) * 1.3,
    }
    for title, changed in variants.items():
        compare(title, with_frequency(blocks, changed))


if __name__ == "__main__":
    main()
