import numpy as np
import pytest

from monitoring.response import sample_files
from tests.monitoring.response.helpers import times


def an_hours_columns():
    t_us = times(seconds=10)
    chance = np.random.default_rng(1)
    return {
        "t": t_us,
        "p_mw": chance.normal(size=len(t_us)),
        "soe_export_mwh": np.full(len(t_us), np.nan),
        "armed": chance.integers(0, 64, len(t_us), np.uint8),
        "received_us": np.full(len(t_us), t_us[-1]),
    }


@pytest.mark.parametrize("is_remembered", [True, False])
def test_what_is_read_is_what_was_written_and_cannot_be_changed(is_remembered):
    path = sample_files.write(an_hours_columns(), folder="samples/test")
    if not is_remembered:
        sample_files._recent.clear()
    found = sample_files.read(path)
    assert list(found) == list(an_hours_columns())
    for name, written in an_hours_columns().items():
        np.testing.assert_array_equal(found[name], written, strict=True)
        assert not found[name].flags.writeable
