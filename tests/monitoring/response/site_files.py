"""A short recording, and the means to write it as sites do and to read it back."""

from datetime import UTC, datetime, timedelta

import pytest

from monitoring.response.formats import PERFORMANCE, read_together
from monitoring.response.series import Series
from portal.kit.errors import InputError
from portal.kit.tables import ReadOptions, Source, unpack

START = datetime(2026, 6, 22, 10, tzinfo=UTC)
START_US = 1_782_122_400_000_000
COUNT = 60
ROWS = range(COUNT)
MILLIHERTZ = [50_040 - 3 * n for n in ROWS]
RIGHT = {
    "t": [START_US + 50_000 * n for n in ROWS],
    "f_hz": [millihertz / 1000 for millihertz in MILLIHERTZ],
    "baseline_mw": [0.5 if n < 40 else -1.5 for n in ROWS],
    "p_mw": [(n - 20) / 4 for n in ROWS],
    "availability": [63 if n < 50 else 48 for n in ROWS],
}
NAMES = list(RIGHT)
SIGNALS = NAMES[1:]


def stamp(ms):
    return (START + timedelta(milliseconds=ms)).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def sample(n):
    return {name: RIGHT[name][n] for name in NAMES} | {"t": stamp(50 * n)}


def table(header, row, rows=ROWS):
    """`row` gives the cells of sample `n`."""
    return "\n".join([header, *(",".join(map(str, row(n))) for n in rows)]) + "\n"


def log(names=NAMES, rows=ROWS):
    return table(",".join(names), lambda n: [sample(n)[name] for name in names], rows)


def without(missing):
    return {name: [value for n, value in enumerate(values) if n not in missing] for name, values in RIGHT.items()}


def recordings(*files, unit="", **options):
    contents = [file.encode() if isinstance(file, str) else file for file in files]
    named = [Source.from_bytes(f"{number}.csv", data) for number, data in enumerate(contents, 1)]
    sources = [plain for source in named for plain in unpack(source)]
    return read_together(sources, PERFORMANCE, ReadOptions(**options), unit=unit)


def samples_in(series, names=NAMES):
    columns = series.between(series.hours)
    return {name: columns[name].tolist() for name in names}


def read(*files, names=NAMES, **options):
    series = Series()
    for recording in recordings(*files, **options):
        series.absorb(recording.series)
    return samples_in(series, names)


def refusal(*files, **options):
    with pytest.raises(InputError) as caught:
        read(*files, **options)
    return caught.value.problems[0]
