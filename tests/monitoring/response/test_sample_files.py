import numpy as np
import pyarrow as pa
import pytest
from pyarrow import parquet

from monitoring.response import sample_files, store
from monitoring.response.models import SampleHour
from portal.jobs.storage import keep
from portal.kit.calendar import HALF_HOUR, HOUR, MICROSECOND, MINUTE, to_micros
from tests.monitoring.response.helpers import START, times

MIDDLE = START + HALF_HOUR
INSTANTS = [START - MINUTE, START, MIDDLE - MICROSECOND, MIDDLE, MIDDLE + MICROSECOND, MIDDLE + MINUTE, START + HOUR]


def an_hours_columns():
    t_us = times(seconds=3600, hz=2)
    chance = np.random.default_rng(1)
    return {
        "t": t_us,
        "p_mw": chance.normal(size=len(t_us)),
        "soe_export_mwh": np.full(len(t_us), np.nan),
        "armed": chance.integers(0, 64, len(t_us), np.uint8),
        "received_us": np.full(len(t_us), t_us[-1]),
    }


def test_what_is_read_is_what_was_written_and_cannot_be_changed():
    path = sample_files.write(an_hours_columns(), folder="samples/test")
    found = sample_files.read(path)
    assert list(found) == list(an_hours_columns())
    for name, written in an_hours_columns().items():
        np.testing.assert_array_equal(found[name], written, strict=True)
        assert not found[name].flags.writeable


def written_now(t_us):
    return sample_files.write({"t": t_us, "p_mw": t_us % 1000.0}, folder="samples/test")


def written_without_times_in_its_index(t_us):
    """As earlier versions wrote it, though a group is then far larger."""
    buffer = pa.BufferOutputStream()
    table = pa.table({"t": pa.array(t_us, pa.timestamp("us", "UTC")), "p_mw": t_us % 1000.0})
    parquet.write_table(table, buffer, row_group_size=2, write_statistics=False)
    return keep(buffer.getvalue().to_pybytes(), folder="samples/test", suffix=".parquet")


@pytest.mark.parametrize("write", [written_now, written_without_times_in_its_index])
def test_any_span_of_any_hour_has_just_its_samples(write):
    chance = np.random.default_rng(1)
    possible_us = [to_micros(instant) for instant in INSTANTS[1:-1]]
    for _ in range(20):
        t_us = np.unique(chance.choice(possible_us, 4))
        hour = SampleHour(path=write(t_us))
        for start in reversed(INSTANTS):
            expected_us = t_us[t_us >= to_micros(start)].tolist()
            found = store.load_hours([hour], start, START + HOUR)
            assert (found["t"].tolist() if found else []) == expected_us
            assert (found["p_mw"].tolist() if found else []) == [t % 1000 for t in expected_us]


def test_the_first_period_is_left_unread_if_only_the_second_is_wanted():
    path = written_now(times(seconds=3600, hz=2))
    assert sample_files.read(path, since=MIDDLE)["t"].tolist() == times(MIDDLE, hz=2).tolist()


@pytest.mark.parametrize("since", [None, MIDDLE])
def test_a_file_of_no_samples_is_read_as_empty(since):
    path = written_now(np.array([], np.int64))
    assert sample_files.read(path, since=since)["t"].tolist() == []
