from contracts.auction.resources import auctions, bids, market, replays  # noqa: F401
