"""Deprecated, and no longer consulted. The assessment is given its facts: see `monitoring.assessment`."""

from datetime import datetime

from monitoring.response.queries import Duties
from monitoring.response.rules.payment import Ruling
from monitoring.response.rules.samples import Samples
from monitoring.response.series import Columns


class Oversight:
    """Knows nothing beyond the samples."""

    def adjusted(self, duties: Duties, samples: Samples) -> Samples:
        """The samples as they are to be scored."""
        return samples

    def rulings(
        self, duties: Duties, start: datetime, end: datetime, columns: Columns | None
    ) -> dict[tuple[str, datetime], Ruling]:
        """The ruling on each product and period of a span within one block. `columns` is its performance data."""
        return {}
