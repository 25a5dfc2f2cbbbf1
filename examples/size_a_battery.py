"""
How much can a 50 MW, 50 MWh battery sell, and how cheaply? It needs Polars.

Name some files of published frequency. Without them it makes up a day, which shows only how the functions are used.
"""

import sys

import deadband

if len(sys.argv) > 1:
    frequency = deadband.read(sys.argv[1:], frame="polars")
else:
    made_up = deadband.simulate(contracts="DRL=1", start="2026-05-31T22:00Z", hours=24, frame="polars")
    frequency = made_up.select("t", "f_hz")

sizes = deadband.size(frequency, mw=50, mwh=50, efficiency=0.87, wear=10, energy_price=80, spread=20)
for row in sizes.iter_rows(named=True):
    print(f"{row['name']}: {row['mw']} MW each way, from £{row['break_even']:.2f}/MW/h. {row['reason']}")

too_much = deadband.backtest(frequency, contracts={"DRL": 25, "DRH": 25}, mw=50, mwh=50, efficiency=0.87)
print(f"25 MW of DR each way has {too_much['short_periods']} short periods in {len(too_much['periods'])}.")
print("Past frequency promises nothing.")
