"""Samples as rows of one array, which can be appended to a file and sorted in one step."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from monitoring.response.series import MASKS, Columns

MEASURED = ("f_hz", "p_mw")
HELD = ("baseline_mw", *MASKS)
ENERGY = ("soe_import_mwh", "soe_export_mwh")
SIGNALS = (*MEASURED, *HELD, *ENERGY)

# What one message says of one instant. A signal that it does not give is NaN.
READING = np.dtype([("t", "<i8"), *((name, "<f8") for name in SIGNALS)])
MARKED_BAD = np.inf  # In a reading: the message's own quality says that this signal is not to be used.
# A whole sample. The spool's files hold these, so a change needs a new suffix for those files.
SAMPLE = np.dtype([("t", "<i8"), *((name, "u1" if name in MASKS else "<f8") for name in SIGNALS)])

Records = NDArray[Any]


def together(parts: list[Records]) -> Records:
    """The parts end to end. NumPy joins them far more quickly as bytes than field by field."""
    if len(parts) == 1:
        return parts[0]
    return np.frombuffer(bytearray().join(part.tobytes() for part in parts), parts[0].dtype)


def in_order(samples: Records) -> Records:
    """By time, and each instant once. Of two samples for one instant, the first to arrive stands."""
    t_us = samples["t"]
    if (t_us[1:] > t_us[:-1]).all():
        return samples
    _, first = np.unique(t_us, return_index=True)
    return samples.take(first)


def as_columns(samples: Records) -> Columns:
    return {name: np.ascontiguousarray(samples[name]) for name in ("t", *SIGNALS)}
