"""JSON lines and InfluxDB's line protocol."""

import gzip
import json

import pytest

from monitoring.reserve.formats import is_json
from portal.kit.tables import Column, Kind, Layout, Source, messages, read_table
from tests.monitoring.response.site_files import RIGHT, ROWS, SIGNALS, read, recordings, refusal, sample, without


def json_lines(*shapes):
    return "".join(json.dumps(shape(n, **sample(n))) + "\n" for shape in shapes for n in ROWS)


def flat(n, **fields):
    return fields


def nested(n, t, f_hz, baseline_mw, p_mw, availability):
    meter = {"frequency": f_hz, "power_kw": p_mw * 1000, "quality": "Good"}
    return {"ts": t, "meter": meter, "control": {"baseline": baseline_mw, "available": availability}, "alarms": [1]}


def with_units(n, t, f_hz, baseline_mw, p_mw, availability):
    power = {"value": p_mw * 1000, "unit": "kW", "quality": 192}
    return {
        "time": t,
        "frequency": {"hz": f_hz},
        "power": power,
        "baseline": {"mw": baseline_mw},
        "availability": availability,
    }


def fields(n, names=SIGNALS):
    return ",".join(f"{name}={RIGHT[name][n]}{'i' * (name == 'availability')}" for name in names)


def points(time=lambda t_us: t_us * 1000, head="metering", groups=(SIGNALS,)):
    return "".join(f"{head} {fields(n, names)} {time(RIGHT['t'][n])}\n" for names in groups for n in ROWS)


FORMS = {
    "flat": json_lines(flat),
    "gzipped": gzip.compress(json_lines(flat).encode()),
    "from Windows": json_lines(flat).replace("\n", "\r\n").encode("utf-16"),
    "with a mark and blank lines": "\ufeff" + json_lines(flat).replace("\n", "\n\n"),
    "nested": json_lines(nested),
    "with units": json_lines(with_units),
    "Telegraf": json_lines(lambda n, t, **own: {"fields": own, "name": "m", "timestamp": RIGHT["t"][n] // 1000}),
    "a tag to a line": json_lines(
        *(lambda n, name=name, **own: {"tag": f"site/{name}", "ts": own["t"], "value": own[name]} for name in SIGNALS)
    ),
    "a field to a line": json_lines(
        *(lambda n, name=name, **own: {"t": own["t"], name: own[name]} for name in SIGNALS)
    ),
    "a list of readings": json_lines(
        lambda n, t, **own: {"ts": t, "metrics": [{"name": name, "value": value} for name, value in own.items()]}
    ),
    "points": points(),
    "points in microseconds": points(lambda t_us: t_us),
    "points in milliseconds": points(lambda t_us: t_us // 1000),
    "points with escapes": points(head=r"site\ meter,place=North\,\ Bay\=2").replace(
        "p_mw=", r'note="a, \"b\"",active\ power='
    ),
    "points of one field": "# DDL\nCREATE DATABASE site\n# DML\n" + points(groups=[[name] for name in SIGNALS]),
    "points of two devices": points(groups=[["f_hz", "p_mw"], ["baseline_mw", "availability"]]),
    "a measurement to a signal": "".join(
        f"{name} value={RIGHT[name][n]} {RIGHT['t'][n]}\n" for name in SIGNALS for n in ROWS
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_samples(form):
    assert read(FORMS[form]) == RIGHT


def test_a_tag_names_the_unit():
    text = points(head="m,unit=A-1") + points(head="m,unit=B-1", groups=[[name] for name in SIGNALS])
    assert [recording.unit for recording in recordings(text)] == ["A-1", "B-1"]


def test_a_quality_counts_though_only_the_bad_lines_have_it():
    assert read(json_lines(lambda n, **own: own | ({"quality": "bad"} if n > 55 else {}))) == without(range(56, 60))
    lines = json_lines(nested).splitlines()
    lines[7] = lines[7].replace("Good", "Bad")
    assert read("\n".join(lines)) == without([7])


@pytest.mark.parametrize("nothing", [None, float("nan")])
def test_a_null_measurement_is_missing(nothing):
    assert read(json_lines(lambda n, **own: own | ({"p_mw": nothing} if n == 9 else {}))) == without([9])


def test_two_fields_with_one_name_are_told_apart_by_their_paths():
    text = json_lines(lambda n, p_mw, **own: own | {"solar": {"power": 1}, "battery": {"power": p_mw}})
    assert refusal(text).option == "columns"
    assert read(text, columns={"p_mw": "battery.power"}) == RIGHT


@pytest.mark.parametrize("form", ["flat", "points"])
def test_a_broken_line_is_named_and_may_be_skipped(form):
    lines = FORMS[form].splitlines()
    lines[4] = lines[4][:12]
    assert refusal("\n".join(lines)).row == 5
    assert read("\n".join(lines), skip_bad_rows=True) == without([4])


def test_one_message_is_parsed_without_a_file():
    assert messages.parse(b'{"t": 1.50, "meter": {"ok": true, "note": null}}') == {"t": "1.50", "meter.ok": "True"}
    assert messages.parse(b"m,unit=A p=2i 17\n") == {"measurement": "m", "unit": "A", "p": "2", "time": "17"}
    for broken in (b"{", b"t,f", b"m p=", b'{"a":' * 5000, b"m p=1 \xff"):
        with pytest.raises(ValueError, match=r"\w"):
            messages.parse(broken)


def test_json_lines_are_not_taken_for_elexon_data():
    assert not is_json(Source.from_bytes("a", FORMS["flat"].encode()))
    assert is_json(Source.from_bytes("a", b'{"data": [\n{"a": 1},\n{"a": 2}\n]}'))
    assert is_json(Source.from_bytes("a", b'{"data": [\n{"a": 1}\n]}'))


@pytest.mark.parametrize("field", ["quality", "p_mw_quality"])
def test_a_quality_may_have_a_line_of_its_own(field):
    verdicts = "".join(f"metering {field}={24 if n == 9 else 192}i {RIGHT['t'][n] * 1000}\n" for n in ROWS)
    assert read(FORMS["points of one field"] + verdicts) == without([9])


def test_a_line_of_one_field_has_its_own_quality():
    lines = [f"m {fields(n, ['baseline_mw', 'availability'])} {RIGHT['t'][n]}" for n in (0, 40, 50)]
    for name in ("f_hz", "p_mw"):
        lines += [f"m {fields(n, [name])},good={n != 9} {RIGHT['t'][n]}" for n in ROWS]
    assert read("\n".join(lines)) == without([9])


def test_a_nested_field_may_be_named_as_a_unit_is():
    layout = Layout("metering", (Column("time", Kind.TIME), Column("mw", Kind.NUMBER, unit="MW")), sampled=True)
    text = json_lines(lambda n, t, **_: {"time": t, "meter": {"mw": n}})
    assert read_table(Source.from_bytes("meter.jsonl", text.encode()), layout).values("mw") == list(ROWS)
