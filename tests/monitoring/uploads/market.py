"""A small market, in the Data Portal's results-by-unit layout, and an hour of one of its units."""

from tests.monitoring.response.helpers import START, csv, lines, times

HEADER = (
    "registeredAuctionParticipant,auctionUnit,auctionProduct,executedQuantity,clearingPrice,deliveryStart,deliveryEnd"
)
HOLDERS = [("Acorn Storage", "ACORN-1"), ("Acorn Storage", "ACORN-2"), ("Birch Power", "BIRCH-1")]
MARKET = "\n".join(
    [HEADER, *(f"{who},{unit},DRL,10,4.00,2026-03-02T15:00:00,2026-03-02T19:00:00" for who, unit in HOLDERS)]
)
# 10 MW is called and 8.5 MW is given, so K is 0.5 and each £20 period loses £10.
METERING = csv(lines(times(START, 3600, 2), 49.7, 8.5, unit="ACORN-1"))
