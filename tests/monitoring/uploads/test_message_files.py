"""Files of messages go through Uploads as any table does."""

import json

import pytest

from monitoring.results.models import PeriodResult
from tests.monitoring.response.helpers import START, times

FIELDS = {"f_hz": 49.7, "baseline_mw": 0, "p_mw": 10, "availability": 63}


def json_line(t_us):
    return json.dumps({"unit": "DEMO-1", "t": t_us, "meter": FIELDS})


def point(t_us):
    return f"site,unit=DEMO-1 {','.join(f'{name}={value}' for name, value in FIELDS.items())} {t_us}"


@pytest.mark.parametrize("line", [json_line, point])
def test_a_sound_half_hour_of_messages_is_paid(world, line):
    world.contract("DRL", START)
    world.upload("\n".join(map(line, times(hz=2).tolist())))
    assert PeriodResult.objects.get(start=START).payment == 20
