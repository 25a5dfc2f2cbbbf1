"""One recording, as different loggers write it."""

import io
import json
import tarfile
from datetime import timedelta

import numpy as np
import pytest
from django.core.management import CommandError

from monitoring.response import offline
from monitoring.response.formats import FOR_SCORING, read_recordings
from monitoring.response.overflow import Overflow
from portal.kit.calendar import from_micros
from portal.kit.errors import InputError
from portal.kit.tables import ReadOptions, Source, reader, unpack
from tests.monitoring.response.helpers import START, csv, lines, score, times

COUNT = 60
T_US = times(START + timedelta(seconds=5), 3)
STAMPS = [from_micros(t_us) for t_us in T_US]
F = [round(49.9 - n / 100, 3) for n in range(COUNT)]
KW = [10 * n - 20 for n in range(COUNT)]
BASELINE_KW = [0 if n < 40 else -1500 for n in range(COUNT)]
FLAGS = [0 if 20 <= n < 25 else 63 for n in range(COUNT)]
RIGHT = {
    "t": T_US.tolist(),
    "f_hz": F,
    "baseline_mw": [kw / 1000 for kw in BASELINE_KW],
    "p_mw": [kw / 1000 for kw in KW],
    "availability": FLAGS,
    "armed": [63] * COUNT,
}


def iso(n):
    return f"{STAMPS[n]:%Y-%m-%dT%H:%M:%S.%f}"[:-3] + "Z"


def ms(n):
    return STAMPS[n].microsecond // 1000


def wide(header="t,f_hz,baseline_mw,p_mw,availability", time=iso, power=lambda kw: kw / 1000, flag=str):
    rows = [f"{time(n)},{F[n]},{power(BASELINE_KW[n])},{power(KW[n])},{flag(FLAGS[n])}" for n in range(COUNT)]
    return "\n".join([header, *rows]) + "\n"


def changed(values, n):
    return n == 0 or values[n] != values[n - 1]


def held(order=range(COUNT)):
    rows = [
        f"{iso(n)},{F[n]},{BASELINE_KW[n] if changed(BASELINE_KW, n) else ''},{KW[n]},{FLAGS[n] if changed(FLAGS, n) else ''}"
        for n in order
    ]
    return "\n".join(["t,f,baseline_kw,p_kw,availability", *rows])


def readings():
    """Signal by signal, with the baseline and the flags only when they change."""
    yield from (("Frequency", n, F[n], "Hz") for n in range(COUNT))
    yield from (("Active Power", n, KW[n], "kW") for n in range(COUNT))
    yield from (("Baseline", n, BASELINE_KW[n], "kW") for n in range(COUNT) if changed(BASELINE_KW, n))
    yield from (("Available", n, str(bool(FLAGS[n])).upper(), "") for n in range(COUNT) if changed(FLAGS, n))
    yield "Cell temperature", 3, "n/a", "degC"


def long(header, row):
    return "\n".join([header, *(row(*reading) for reading in readings())]) + "\n"


def influx():
    annotations = "#group,false,false,false,false,true\n#datatype,string,long,dateTime:RFC3339,double,string\n"
    head = f"{annotations}#default,_result,,,,\n,result,table,_time,_value,_field\n"
    tables = {}
    for name, n, value, unit in readings():
        tables.setdefault(name, []).append(f",,{len(tables)},{iso(n)},{value},{name}_{unit}".rstrip("_"))
    return "\n".join(head + "\n".join(rows) + "\n" for rows in tables.values())


def tar(mode, **members):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=mode) as archive:
        for name, text in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(text)
            archive.addfile(entry, io.BytesIO(text.encode()))
    return buffer.getvalue()


FORMS = {
    "clean": wide(),
    "kW in brackets": wide("Time,Frequency (Hz),Baseline (kW),Active power (kW),Available", power=str),
    "W in square brackets": wide("Time,Freq [Hz],Baseline [W],Power [W],Available", power=lambda kw: kw * 1000),
    "kW after an underscore": wide("ts,f_hz,baseline_kw,p_kw,availability", power=str),
    "kW run on": wide("Timestamp,FrequencyHz,BaselineKW,ActivePowerKW,Availability", power=str),
    "units under the header": wide(
        "TIMESTAMP,Frequency,Baseline,Power,Available\nTS,Hz,kW,kW,\n,Smp,Smp,Avg,Smp", power=str
    ),
    "units in brackets under it": wide("Time,Frequency,Baseline,Power,Available\n[UTC],[Hz],[kW],[kW],[-]", power=str),
    "units that change": wide(power=lambda kw: f"{kw} kW" if kw % 20 else f"{kw * 1000}W"),
    "semicolons and whole kW": wide("t,f,baseline kW,power kW,availability", power=str).replace(",", ";"),
    "held": held(),
    "held, newest first": held(range(COUNT - 1, -1, -1)),
    "date, time and ms": wide(
        "Date,Time,ms,f,baseline,p,availability", time=lambda n: f"{STAMPS[n]:%d.%m.%Y,%H:%M:%S},{ms(n)}"
    ),
    "seven parts": wide(
        "Year,Month,Day,Hour,Minute,Second,Millisecond,f,baseline,p,availability",
        time=lambda n: f"{STAMPS[n]:%Y,%-m,%-d,%-H,%-M,%-S},{ms(n)}",
    ),
    "epoch and microseconds": wide(
        "t,us,f,baseline,p,availability", time=lambda n: f"{T_US[n] // 10**6},{T_US[n] % 10**6}"
    ),
    "colon before the fraction": wide(time=lambda n: f"{STAMPS[n]:%Y/%m/%d %H:%M:%S}:{ms(n):03}"),
    "space before the fraction": wide(time=lambda n: f"{STAMPS[n]:%d %b %Y %H:%M:%S} {ms(n):03}"),
    "dots throughout": wide(time=lambda n: f"{STAMPS[n]:%Y-%m-%d-%H.%M.%S.%f}"),
    "yes and no": wide(flag=lambda mask: "Yes" if mask else "no"),
    "available and unavailable": wide(flag=lambda mask: "Available" if mask else "Not available"),
    "products by name": wide(flag=lambda mask: "DCL+DCH+DML+DMH+DRL+DRH" if mask else "0"),
    "hexadecimal": wide(flag=hex),
    "totals": wide() + "Total,,,17.1,\nAverage,49.6,,0.28,\n",
    "footer": wide() + "\n-----\nExported on 2 March 2026 by the site logger\n(60 rows)\nEnd of report\n",
    "comments": "# Site logger\n# 20 Hz\n"
    + wide().replace(f"\n{iso(9)}", f"\n# restarted, twice, at, that, time, sorry\n{iso(9)}"),
    "long, units in the tags": long(
        "Tag,Time,Value", lambda name, n, v, unit: f"Site.Meter.{name} {unit},{iso(n)},{v}"
    ),
    "long, a column of units": long(
        "Timestamp;Name;Value;Unit;Quality",
        lambda name, n, v, unit: f"{iso(n)};{name};{str(v).replace('.', ',')};{unit};Good",
    ),
    "long, with bad readings": long(
        "tag,time,value,uom,quality", lambda name, n, v, unit: f"{name},{iso(n)},{v},{unit},192"
    )
    + f"Frequency,{iso(4)},Bad Input,Hz,0\nAvailable,{iso(25)},FALSE,,24\n",
    "long, annotated": influx(),
    "tar.gz": tar("w:gz", **{"./site/a.csv": wide(), "./site/._a.csv": "junk"}),
    "tar": tar("w", a=wide()),
}


def read(data, **options):
    (source,) = unpack(Source.from_bytes("in.csv", data.encode() if isinstance(data, str) else data))
    (recording,) = read_recordings(source, FOR_SCORING, ReadOptions(**options))
    columns = recording.series.between(recording.series.hours)
    return {name: values.tolist() for name, values in columns.items()}


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        read(data, **options)
    return caught.value.problems[0]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_samples(form):
    assert read(FORMS[form]) == RIGHT


@pytest.mark.parametrize("form", ["held", "units under the header", "long, annotated", "totals", "comments"])
def test_and_does_so_across_pieces(monkeypatch, form):
    monkeypatch.setattr(reader, "PIECE_BYTES", 300)
    assert read(FORMS[form]) == RIGHT


def test_held_values_are_not_carried_backwards_across_pieces(monkeypatch):
    monkeypatch.setattr(reader, "PIECE_BYTES", 300)
    assert "not in order of time" in refusal(held([0, *range(COUNT - 1, 0, -1)])).message


def test_the_shared_exports_score_as_the_clean_one_does(shared):
    folder = shared / "cases" / "exports"
    expected = json.loads((folder / "expected.json").read_text())["periods"]
    files = [path for path in folder.iterdir() if path.name not in ("contracts.csv", "expected.json")]
    assert len(files) >= 16
    for path in files:
        found = score(path, "--contracts", folder / "contracts.csv", "--unit", "DEMO-1")["periods"]
        assert [{key: row[key] for key in expected[0]} for row in found] == expected, path.name


def test_power_and_frequency_are_never_filled_in():
    text = long("tag,time,value,uom", lambda name, n, v, unit: f"{name},{iso(n)},{v},{unit}")
    found = read(
        text.replace(f"Frequency,{iso(7)},{F[7]},Hz\n", "").replace(f"Power,{iso(9)},70,", f"Power,{iso(9)},,")
    )
    assert found["t"] == np.delete(T_US, [7, 9]).tolist()


@pytest.mark.parametrize(
    ("text", "words", "option"),
    [
        (wide("t,f,baseline,power,availability\n,Hz,MW,kVA,"), 'in "kVA", which cannot be turned into MW', "columns"),
        (
            wide("t,f,baseline,power,availability", power=lambda kw: f"{kw} kW" if kw > 0 else kw),
            "no unit",
            "power_unit",
        ),
        (wide(power=lambda kw: f"{kw} kWh"), '"0 kWh" is not a finite number', ""),
        (wide(time=lambda n: f"{STAMPS[n]:%Y-%m-%d %H:%M:%S}:{ms(n)}"), "is not a date and time", ""),
        (wide(flag=lambda mask: "perhaps"), '"perhaps" is not a whole number', ""),
        (wide() + f"{iso(0)[:15]}\n", "is not a date and time", ""),
        (
            long("tag,time,value,q", lambda name, n, v, unit: f"{name},{iso(n)},{v},{n % 2}"),
            "good or bad",
            "good_quality",
        ),
        (FORMS["long, units in the tags"].replace("Baseline kW", "Plan kW"), "needs the column baseline_mw", "columns"),
        (FORMS["long, units in the tags"].replace(f"Available ,{iso(0)}", f"Available ,{iso(5)}"), "no value yet", ""),
        (FORMS["long, units in the tags"] + f"Site.Meter.Frequency Hz,{iso(3)},50\n", "same time", ""),
        (FORMS["tar.gz"][:-40], "cut off", ""),
    ],
    ids=range(11),
)
def test_what_is_unclear_is_refused_in_words(text, words, option):
    problem = refusal(text)
    assert (words in problem.message, problem.option) == (True, option), problem


def test_a_file_with_no_header_can_be_mapped_by_position():
    positions = {name: f"#{n}" for n, name in enumerate(["t", "f_hz", "baseline_mw", "p_mw", "availability"], 1)}
    assert read(wide(power=str).partition("\n")[2], columns=positions, power_unit="kW") == RIGHT


def test_several_units_in_one_file_each_hold_their_own_values(tmp_path):
    rows = [
        f"{unit},{iso(n)},49.5,{baseline if n == 0 else ''},{10 + baseline},63"
        for n in range(COUNT)
        for unit, baseline in (("A", 0), ("b", 5))
    ]
    (tmp_path / "both.csv").write_text(csv(rows, "unit,t,f,baseline,p,availability"))
    found = score(tmp_path / "both.csv", "--contract", "DCL=10@4")["periods"]
    assert [(row["unit"], row["samples"], row["error"]) for row in found] == [("A", COUNT, 0), ("B", COUNT, 0)]


def test_flags_of_only_0_and_1_are_questioned_first_and_can_mean_every_product(tmp_path):
    (tmp_path / "ones.csv").write_text(csv(lines(times(hz=2), 49.7, 10, availability=1, armed=1)))
    as_a_mask = score(tmp_path / "ones.csv", "--contract", "DRL=10@4")
    assert as_a_mask["total"] == "0.00"
    assert as_a_mask["periods"][0]["reason"].startswith("The availability column holds only 0 and 1.")
    assert as_a_mask["warnings"][0].endswith("Use --one-means all.")
    as_all = score(tmp_path / "ones.csv", "--contract", "DRL=10@4", "--one-means", "all")
    assert (as_all["total"], as_all["warnings"]) == ("20.00", [])


def test_score_shows_unbidden_disarming_as_pay_at_risk(tmp_path):
    (tmp_path / "off.csv").write_text(csv(lines(times(hz=2), 49.7, 0, armed=0)))
    found = score(tmp_path / "off.csv", "--contract", "DRL=10@4")
    assert (found["total"], found["at_risk"]) == ("20.00", "20.00")
    assert "no instruction to disarm is known" in found["warnings"][0]


def test_kilowatts_without_a_mark_are_refused_with_their_cure(tmp_path):
    (tmp_path / "kw.csv").write_text(csv(lines(times(hz=2), 49.7, 1000)))
    with pytest.raises(CommandError, match="See --power-unit"):
        score(tmp_path / "kw.csv", "--contract", "DRL=1@4")
    assert score(tmp_path / "kw.csv", "--contract", "DRL=1@4", "--power-unit", "kW")["total"] == "2.00"


def test_samples_set_aside_on_disk_come_back_the_same(monkeypatch):
    monkeypatch.setattr(reader, "PIECE_BYTES", 300)
    monkeypatch.setattr(offline, "Overflow", lambda _: Overflow(500))
    (series,) = offline.read_units([Source.from_bytes("in.csv", wide().encode())], ReadOptions()).values()
    columns = series.between(series.hours)
    assert {name: columns[name].tolist() for name in RIGHT} == RIGHT
