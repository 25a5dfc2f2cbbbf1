"""The columns of the frames that the library gives. A frame has them all, even when it has no rows."""

import pyarrow as pa

from contracts.terms.products import RESPONSE
from deadband._frames import FLAG, INSTANT, MONEY, NUMBER, TEXT, WHOLE
from monitoring.health.describing import FIGURES

_WORDS = pa.list_(TEXT)

CONTRACTS = {
    "auctionUnit": TEXT,
    "auctionProduct": TEXT,
    "executedQuantity": WHOLE,
    "clearingPrice": MONEY,
    "deliveryStart": INSTANT,
    "deliveryEnd": INSTANT,
}
SCORES = {
    "unit": TEXT,
    "product": TEXT,
    "start": INSTANT,
    "settlement_date": pa.date32(),
    "settlement_period": WHOLE,
    "samples": WHOLE,
    "complete": FLAG,
    "available": FLAG,
    "error": NUMBER,
    "period_k": NUMBER,
    "block_k": NUMBER,
    "payment": MONEY,
    "at_risk": MONEY,
    "indicative": MONEY,
    "edition": TEXT,
    "second_hand": _WORDS,
    "worst_at": INSTANT,
    "cause": TEXT,
    "cause_size": NUMBER,
    "cause_began": INSTANT,
    "causes": _WORDS,
    "error_remaining": NUMBER,
    "reason": TEXT,
    "flags": _WORDS,
}
BOUNDS = {
    "unit": TEXT,
    "t": INSTANT,
    "f_hz": NUMBER,
    "lower_mw": NUMBER,
    "response_mw": NUMBER,
    "upper_mw": NUMBER,
    "grace": pa.int8(),
}
ESTIMATES = (*FIGURES, "gain")
HEALTH = {
    "unit": TEXT,
    **dict.fromkeys(ESTIMATES, NUMBER),
    "k": NUMBER,
    "at_risk": FLAG,
    "at_stake": MONEY,
    "summary": TEXT,
    **{f"{name}_uncertainty": NUMBER for name in ESTIMATES},
}
BACKTEST = {
    "start": INSTANT,
    "baseline_mw": NUMBER,
    "stored_mwh": NUMBER,
    "room_mwh": NUMBER,
    "required_export_mwh": NUMBER,
    "required_import_mwh": NUMBER,
    "short": FLAG,
    "undelivered_mwh": NUMBER,
}
SIZES = {
    "name": TEXT,
    "mw": WHOLE,
    **dict.fromkeys(RESPONSE, WHOLE),
    "binds": TEXT,
    "reason": TEXT,
    "cycles_a_day": NUMBER,
    "baseline_mwh": NUMBER,
    "break_even": pa.decimal128(18, 4),
}
