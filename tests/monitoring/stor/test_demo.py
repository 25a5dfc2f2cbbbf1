from datetime import datetime

import pytest
import time_machine

from monitoring.results.models import EventOfDefault
from monitoring.stor.models import CallOff
from monitoring.uploads.models import Upload
from portal.site.demo import reserve, stor
from portal.site.demo.cast import assemble


@pytest.mark.parametrize("now", ["2027-03-30T23:30Z", "2027-04-09T12:00Z"], ids=["clock change", "across two terms"])
def test_the_demo_shows_every_failure_on_awkward_dates(db, now):
    with time_machine.travel(instant := datetime.fromisoformat(now)):
        cast = assemble(now=instant)
        reserve.build(cast)
        stor.build(cast)
    assert set(Upload.objects.values_list("status", flat=True)) == {"done"}
    codes = set(EventOfDefault.objects.filter(state="raised").values_list("code", flat=True))
    assert codes == {"AVAL", "IVCP", "UTIL", "TTFD", "FLEX", "CDEL", "RESP", "UNAV", "RDEC", "BMEL"}
    assert CallOff.objects.count() == 11
