"""Why did a block pay less? Scores a battery that answers late, and draws the moment that cost it."""

import sys

import deadband

contracts = "DCL=50@4.50"
# In place of this, give `score` the path of your own file, or your own frame.
samples = deadband.simulate(contracts=contracts, start="2026-06-01T12:00Z", hours=1, faults={"late": 0.85})

periods = deadband.score(samples, contracts=contracts).to_pylist()
for period in periods:
    print(f"{period['start']:%H:%M} UTC paid £{period['payment']}. {period['reason']}")

worst = min(periods, key=lambda period: period["period_k"])
band = deadband.bounds(samples, contracts=contracts)
sample = band.slice(band["t"].index(worst["worst_at"]).as_py(), 1).to_pylist()[0]
print(
    f"At {sample['t']:%H:%M:%S} it gave {sample['response_mw']:.2f} MW, "
    f"where {sample['lower_mw']:.2f} to {sample['upper_mw']:.2f} MW was allowed."
)

figure = deadband.plot_period(samples, contracts=contracts, start=worst["start"])
if "--show" in sys.argv:
    figure.show()
