"""The causes by which losses are grouped, in words. This needs no database."""

from monitoring.response.rules.catalogue import CATALOGUE

_RESPONSE = {
    **{code: entry.name for code, entry in CATALOGUE.items()},
    "unavailable": "Unavailable",
    "missing-data": "Missing data",
    "replacement-cost": "Replacement costs",
}
_BALANCING_RESERVE = {
    "reserve-availability": "Balancing Reserve: too little room",
    "reserve-utilisation": "Balancing Reserve: under-delivery",
    "reserve-time-to-full-delivery": "Balancing Reserve: too slow to deliver",
    "reserve-flexibility": "Balancing Reserve: inflexible",
    "reserve-beside-response": "Balancing Reserve: held beside response",
}
_SLOW_RESERVE = {
    "reserve-room": "Slow Reserve: too little room",
    "reserve-declared-mw": "Slow Reserve: wrong MW declared",
    "reserve-priced-mw": "Slow Reserve: MW not priced",
    "reserve-response-time": "Slow Reserve: response time too long",
    "reserve-cease-time": "Slow Reserve: cease time too long",
    "reserve-minimum-activation": "Slow Reserve: minimum run too long",
    "reserve-recovery": "Slow Reserve: recovery too long",
    "reserve-submitted-ramp": "Slow Reserve: stated ramp too steep",
    "reserve-delivered-ramp": "Slow Reserve: ahead of its ramp",
    "reserve-delivered-energy": "Slow Reserve: energy not delivered",
    "reserve-power-on-time": "Slow Reserve: late to full power",
    "reserve-crossover": "Slow Reserve: could not carry on",
    "reserve-splitting": "Slow Reserve: another service held",
    "reserve-data": "Slow Reserve: late data",
    "reserve-notice-of-inability": "Slow Reserve: notified as unable",
    "reserve-excessive-price": "Slow Reserve: excessive price",
}
_STOR = {
    "stor-cdel": "STOR: under-delivery",
    "stor-resp": "STOR: too slow to respond",
    "stor-decl": "STOR: declaration missing or late",
    "stor-unav": "STOR: too few MW declared",
    "stor-rdec": "STOR: redeclared down",
    "stor-metr": "STOR: no metering",
    "stor-bmel": "STOR: too little room",
    "stor-bfpn": "STOR: already due to generate",
    "stor-bndz": "STOR: notice too long",
    "stor-bmzt": "STOR: recovery too long",
    "stor-bmnz": "STOR: minimum run too long",
    "stor-bsel": "STOR: lowest output too high",
    "stor-boff": "STOR: offer price too high",
    "stor-splt": "STOR: held beside response",
    "stor-manl": "STOR: breach raised by the operator",
    "stor-monthly-penalty": "STOR: monthly penalty",
}
CAUSE_NAMES = _RESPONSE | _BALANCING_RESERVE | _SLOW_RESERVE | _STOR

# These say why a period is unpaid or undecided. They lose nothing by themselves, so no filter of losses offers them.
_OTHER_NAMES = {
    "excused": "Excused",
    "force-majeure": "Force majeure",
    "upcoming": "Not yet delivered",
    "no-data": "No data yet",
    "data-due": "Data not yet due",
    "no-unit-type": "No reserve type in the register",
    "stor-rejected": "STOR: window rejected",
    "stor-excluded": "STOR: still recovering",
    "stor-not-offered": "STOR: window not offered",
    "other": "Other causes",
    "": "No cause recorded",
}


def cause_name(cause: str) -> str:
    """A cause in plain words. A STOR event that the operator has added to its catalogue is named by its code."""
    name = CAUSE_NAMES.get(cause) or _OTHER_NAMES.get(cause)
    if name:
        return name
    if cause.startswith("stor-"):
        return f"STOR: event {cause.removeprefix('stor-').upper()}"
    return cause.replace("-", " ").capitalize()
