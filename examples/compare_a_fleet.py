"""Which unit would lose money in a large event? Compares three batteries on ordinary data. It needs pandas."""

import deadband

contracts = "DML=20@3.00 DMH=20@3.00"
faults_by_unit = {"SOUND-1": {}, "SLOW-1": {"late": 0.9}, "WEAK-1": {"gain": 0.9}}
fleet = [
    deadband.simulate(contracts=contracts, unit=unit, faults=faults, start="2026-06-01T13:00Z", frame="pandas")
    for unit, faults in faults_by_unit.items()
]

units = deadband.health(fleet, contracts=contracts)
print(units.sort_values("k")[["unit", "delay_s", "gain", "k", "at_stake"]].to_string(index=False))
