// What a trader has typed and not yet submitted, kept in this browser, and how it differs from the bids that stand.
// It is kept here and not on the server, because it must outlast a session that has expired.
const drafts = (() => {
  const PREFIX = "bid-draft/";
  const KEPT_FOR_MS = 15 * 24 * 3600 * 1000; // No gate is open for longer.

  // Every draft in this browser, as its key and its content. Storage may be switched off, or hold anything.
  function all() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      return keys.map((key) => [key, JSON.parse(localStorage[key])]);
    } catch {
      return [];
    }
  }

  // The drafts of one person in one auction.
  function of(owner) {
    const keyOf = (unit) => `${PREFIX}${owner}/${unit}`;
    for (const [key, draft] of all()) {
      if (Date.now() - draft.at > KEPT_FOR_MS) localStorage.removeItem(key);
    }
    return {
      units: () => all().flatMap(([key]) => (key.startsWith(keyOf("")) ? [key.slice(keyOf("").length)] : [])),
      load: (unit) => all().find(([key]) => key === keyOf(unit))?.[1],
      // `receipt` is the one that stood when the typing began. It gives false if the browser would not keep the draft.
      keep(unit, baskets, receipt) {
        try {
          localStorage[keyOf(unit)] = JSON.stringify({ baskets, receipt, at: Date.now() });
          return true;
        } catch {
          return false;
        }
      },
      discard(unit) {
        if (this.load(unit)) localStorage.removeItem(keyOf(unit));
      },
    };
  }

  function orderInWords(order) {
    const offered = Object.entries(order.quantities).filter(([, mw]) => Number(mw) !== 0);
    const volumes = offered.sort().map(([product, mw]) => `${mw} MW ${product}`);
    const price = order.price === "" || Number.isNaN(Number(order.price)) ? "?" : Number(order.price).toFixed(2);
    const type = { PARENT: "", CHILD: "child of ", SUBSTITUTABLECHILD: "substitutable child of " }[order.type];
    return `${type}${volumes.join(" + ") || "0 MW"} at £${price}`;
  }

  function basketInWords(basket) {
    const parts = basket.orders.map(orderInWords);
    if (basket.family) parts.push(`looped as ${basket.family}`);
    if (basket.flexible_group) parts.push(`in ${basket.flexible_group}, for ${basket.minimum_windows} windows or more`);
    return `${basket.name}: ${parts.join(", ")}`;
  }

  // Each window in which two sets of baskets differ, with both in words.
  function differences(services, theirs, mine) {
    const found = [];
    for (const service of services) {
      for (const slot of service.windows) {
        const isHere = (basket) => basket.service === service.name && basket.window === slot.number;
        const inWords = (baskets) => baskets.filter(isHere).map(basketInWords).sort().join(". ") || "No bid";
        if (inWords(theirs) !== inWords(mine)) {
          found.push({ window: `${service.name} ${slot.start}`, theirs: inWords(theirs), mine: inWords(mine) });
        }
      }
    }
    return found;
  }

  return { of, differences };
})();
