"""What each acronym stands for."""

_SIDES = {"": "", "L": " Low: exports more when frequency is low", "H": " High: exports less when frequency is high"}
_RESPONSE = {"DC": "Dynamic Containment", "DM": "Dynamic Moderation", "DR": "Dynamic Regulation"}
_SIGNS = {"": "", "P": "Positive ", "N": "Negative "}
_RESERVE = {"BR": "Balancing Reserve", "QR": "Quick Reserve", "SR": "Slow Reserve"}

GLOSSARY = {
    **{code + side: name + words for code, name in _RESPONSE.items() for side, words in _SIDES.items()},
    **{sign + code: words + name for code, name in _RESERVE.items() for sign, words in _SIGNS.items()},
    "ABSVD": "Applicable Balancing Services Volume Data: the energy that response delivered",
    "AVAL": "Event of default: unavailable",
    "BM": "Balancing Mechanism",
    "BOA": "Bid-offer acceptance",
    "CDEL": "Event of default: a call-off under-delivered",
    "ARM": "Event of default: disarmed without an instruction",
    "BASE": "Event of default: no operational baseline",
    "DATA": "Event of default: performance data is incomplete",
    "DEEM": "Event of default: deemed unavailable by the operator",
    "INST": "Event of default: an instruction was not acknowledged or obeyed in time",
    "OPDA": "Event of default: operational data is incomplete",
    "OUTG": "Event of default: a notified outage",
    "PERF": "Event of default: the response left its bounds, so K is below 1",
    "RAMP": "Event of default: the baseline ramped too fast",
    "SOE": "State of energy",
    "UNAV": "Event of default: the unit's own data shows it unavailable",
    "EFA": "Electricity Forward Agreement: six blocks a day, from 23:00",
    "FPN": "Final physical notification: the planned output",
    "GSP": "Grid supply point",
    "IVC": "Incremental Volume Cost",
    "IVCP": "Event of default: commercially unavailable, so charged the Incremental Volume Cost",
    "K": "The performance factor of a block: 1 pays in full, 0 pays nothing",
    "MEL": "Maximum export limit",
    "MIL": "Maximum import limit",
    "MNZT": "Minimum non-zero time",
    "MPAN": "Meter point administration number",
    "MZT": "Minimum zero time",
    "NDZ": "Notice to deviate from zero",
    "NTB": "Notice to deliver bids",
    "NTO": "Notice to deliver offers",
    "PA": "Power available",
    "PF": "Settlement adjustment price",
    "PN": "Physical notification",
    "SEL": "Stable export limit",
    "SIL": "Stable import limit",
    "STOR": "Short Term Operating Reserve",
    "VAT": "Value Added Tax",
}
