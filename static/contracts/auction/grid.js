// The bidding grid. It edits one unit's day, and has the API's dry run check it after each change.
// A `slot` is one window of a service's day, since `window` is the browser's.
(() => {
  const byId = (id) => document.getElementById(id);
  if (!byId("setup")) return;
  const setup = JSON.parse(byId("setup").textContent);
  const TYPES = { PARENT: "Parent", CHILD: "Child", SUBSTITUTABLECHILD: "Substitutable" };
  const BLOCKS_IN_A_DAY = 6;
  const MOST_LINES_IN_A_NOTICE = 8;
  const CHECK_DELAY_MS = 300;
  const kept = drafts.of(setup.drafts_of);
  const baskets = structuredClone(setup.baskets);
  let isKept = true; // Whether the browser holds all that has been typed.
  let staysOnTheGrid = false; // Whether the next page is a grid too, which will show that there is a draft.
  let rival = null; // The bids that stand, if they are not those on which this typing began.
  let chosen = { service: setup.services[0], slot: setup.services[0].windows[0] };
  let saved = JSON.stringify(baskets);
  let problems = []; // Each has a message, and perhaps its basket and the path of a field within it.
  let checkTimer;
  let latestCheck; // The request whose answer is still wanted. An earlier one may answer later.

  // Makes an element. `role` and names with a hyphen are set as attributes, and the others as properties.
  function make(tag, properties = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(properties)) {
      if (name.includes("-") || name === "role") element.setAttribute(name, value);
      else element[name] = value;
    }
    element.append(...children);
    return element;
  }
  const button = (text, onclick, more = {}) => make("button", { type: "button", onclick, ...more }, text);
  const field = (label, input) => make("label", { className: "field" }, label, input);
  const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const listItems = (lines) => lines.map((text) => make("li", {}, text));
  const unsaved = () => JSON.stringify(baskets) !== saved;

  function basketsIn(service, slot) {
    return baskets.filter((basket) => basket.service === service.name && basket.window === slot.number);
  }

  function removeBasket(basket) {
    baskets.splice(baskets.indexOf(basket), 1);
  }

  // A name for a new basket, which no other has.
  function freshName(service, slot) {
    const stem = `${service.name} ${slot.start}`;
    const taken = baskets.map((basket) => basket.name);
    let name = stem;
    for (let number = 2; taken.includes(name); number++) name = `${stem} (${number})`;
    return name;
  }

  // The day

  const cells = []; // Each has a service, one of its slots, and the button that chooses it.

  function drawDay() {
    for (let block = 1; block <= BLOCKS_IN_A_DAY; block++) {
      const slotsOf = (service) => service.windows.filter((slot) => slot.block === block);
      const firstSlots = slotsOf(setup.services[0]);
      const title = `Block ${block}: ${firstSlots[0].start}–${firstSlots.at(-1).end}`;
      const column = make("div", {}, make("h2", {}, title));
      for (const service of setup.services) {
        const group = make("div", { className: "cells" });
        for (const slot of slotsOf(service)) {
          const element = button("", () => choose(service, slot));
          cells.push({ service, slot, element });
          group.append(element);
        }
        column.append(make("h3", {}, service.name), group);
      }
      byId("day").append(column);
    }
  }

  function markDay() {
    for (const { service, slot, element } of cells) {
      const own = basketsIn(service, slot);
      const isFilled = own.length > 0;
      const isWrong = problems.some((problem) => own.includes(problem.basket));
      const isLinked = slot.links.length > 0;
      const isWholeBlock = service.windows.length === BLOCKS_IN_A_DAY;
      const count = isFilled ? plural(own.length, "basket") : "No bid";
      let label = `${service.name} ${slot.start}: ${count}`;
      if (isLinked) label += ", linked";
      if (isWrong) label += ", with a problem";
      element.textContent = isWholeBlock ? count : slot.start;
      element.classList.toggle("filled", isFilled);
      element.classList.toggle("wrong", isWrong);
      element.classList.toggle("linked", isLinked);
      element.setAttribute("aria-pressed", slot === chosen.slot);
      element.setAttribute("aria-label", label);
    }
  }

  function choose(service, slot) {
    chosen = { service, slot };
    drawEditor();
    byId("editor").querySelector("input, button").focus();
  }

  // The chosen window

  // A box for one value. `path` is the API's name for it within its basket, and `set` stores what is typed.
  function input({ path, label, value, set, ...more }) {
    const oninput = ({ target }) => {
      set(target.value.trim());
      changed();
    };
    return make("input", {
      value: value ?? "",
      oninput,
      autocomplete: "off",
      "data-path": path,
      "aria-label": label,
      ...more,
    });
  }

  // A box for one of a basket's own properties, such as its name.
  function basketInput(basket, property, label, more) {
    const set = (text) => {
      basket[property] = text;
    };
    return input({ path: property, label, value: basket[property], set, ...more });
  }

  function orderRow(basket, order, position) {
    const isParent = position === 0;
    const label = isParent ? "Parent" : `${TYPES[order.type]} ${position}`;
    const price = input({
      path: `orders.${position}.price`,
      label: `${label} price`,
      value: order.price,
      set(text) {
        order.price = text;
      },
    });
    const quantities = Object.keys(chosen.service.products).map((product) =>
      input({
        path: `orders.${position}.quantities.${product}`,
        label: `${label} ${product} MW`,
        value: order.quantities[product],
        inputMode: "numeric",
        set(text) {
          if (text) order.quantities[product] = text;
          else delete order.quantities[product];
        },
      }),
    );
    const removeOrder = () => restructure(() => basket.orders.splice(position, 1));
    const remove = isParent ? "" : button("Remove", removeOrder, { "aria-label": `Remove ${label}` });
    const row = make("tr", {}, make("th", { scope: "row" }, label));
    for (const control of [price, ...quantities, remove]) row.append(make("td", {}, control));
    return row;
  }

  function ordersTable(basket) {
    const head = make("tr", {}, make("th", {}, "Order"), make("th", { className: "num" }, "£/MW/h"));
    for (const [product, mw] of Object.entries(chosen.service.products)) {
      head.append(make("th", { className: "num" }, product, make("small", {}, `up to ${mw} MW`)));
    }
    head.append(make("td")); // Above the Remove buttons.
    const rows = basket.orders.map((order, position) => orderRow(basket, order, position));
    return make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows));
  }

  // The other baskets of this one's flexible group.
  function peersOf(basket) {
    if (!basket.flexible_group) return [];
    return baskets.filter((other) => other !== basket && other.flexible_group === basket.flexible_group);
  }

  // The fields for a basket's flexible group, if its service has such groups.
  // The minimum run belongs to the whole group, so editing it on one basket sets it on all.
  function groupFields(basket) {
    const leastRun = chosen.service.least_run;
    if (!leastRun) return [];
    const run = input({
      path: "minimum_windows",
      label: "Minimum run",
      value: basket.minimum_windows,
      inputMode: "numeric",
      placeholder: `${leastRun} or more`,
      set(text) {
        for (const each of [basket, ...peersOf(basket)]) each.minimum_windows = text || null;
      },
    });
    const group = input({
      path: "flexible_group",
      label: "Flexible group",
      value: basket.flexible_group,
      maxLength: 60,
      placeholder: "None",
      set(text) {
        basket.flexible_group = text;
        if (text) {
          const runOfTheGroup = peersOf(basket)[0]?.minimum_windows;
          basket.minimum_windows = runOfTheGroup ?? basket.minimum_windows ?? leastRun;
        } else {
          basket.minimum_windows = null;
        }
        run.value = basket.minimum_windows ?? "";
      },
    });
    return [field("Flexible group", group), field("Minimum run, windows", run)];
  }

  function basketForm(basket) {
    const addOrder = (type) => restructure(() => basket.orders.push({ type, price: "", quantities: {} }), basket);
    const name = basketInput(basket, "name", "Name", { maxLength: 60 });
    const family = basketInput(basket, "family", "Looped family", { maxLength: 60, placeholder: "None" });
    const fields = [field("Name", name), field("Looped family", family), ...groupFields(basket)];
    const buttons = [
      button("Add a child", () => addOrder("CHILD")),
      button("Add a substitutable child", () => addOrder("SUBSTITUTABLECHILD")),
      button("Remove the basket", () => restructure(() => removeBasket(basket))),
    ];
    const form = make(
      "div",
      { className: "basket", role: "group", "aria-label": "Basket" },
      make("div", { className: "filters" }, ...fields),
      make("div", { className: "scroll" }, ordersTable(basket)),
      make("ul", { className: "errorlist" }),
      make("div", { className: "row" }, ...buttons),
    );
    form.basket = basket;
    return form;
  }

  // Reads "2-4" or "6". Anything else gives null.
  function windowRange(text) {
    const found = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(text);
    if (!found) return null;
    return { from: Number(found[1]), to: Number(found[2] ?? found[1]) };
  }

  // Copies the chosen window's baskets over those of the windows typed in the box. An empty box means every window.
  function cloneTo(box) {
    const { service, slot } = chosen;
    const last = service.windows.length;
    const ranges = (box.value.trim() || `1-${last}`).split(",").map(windowRange);
    const valid = ranges.every((range) => range && 1 <= range.from && range.from <= range.to && range.to <= last);
    box.setCustomValidity(valid ? "" : `Give windows from 1 to ${last}, such as 2-4, 6.`);
    if (!box.reportValidity()) return;
    const isWanted = (other) => ranges.some(({ from, to }) => from <= other.number && other.number <= to);
    const wanted = service.windows.filter((other) => other !== slot && isWanted(other));
    restructure(() => {
      for (const other of wanted) {
        for (const old of basketsIn(service, other)) removeBasket(old);
        for (const basket of basketsIn(service, slot)) {
          baskets.push({ ...structuredClone(basket), window: other.number, name: freshName(service, other) });
        }
      }
    });
  }

  function addBasket() {
    const { service, slot } = chosen;
    const basket = {
      name: freshName(service, slot),
      service: service.name,
      window: slot.number,
      family: "",
      orders: [{ type: "PARENT", price: "0.00", quantities: {} }],
    };
    restructure(() => baskets.push(basket), basket);
  }

  function linkNotice(link) {
    const text = `${link} is linked: a unit sells the same MW in all of its windows, so offer in every one.`;
    return make("p", { className: "notice" }, text);
  }

  function drawEditor() {
    const { service, slot } = chosen;
    const own = basketsIn(service, slot);
    const box = make("input", { placeholder: `1-${service.windows.length}` });
    const cloning = own.length ? [field("Clone over windows", box), button("Clone", () => cloneTo(box))] : [];
    const hint =
      "A parent is all or nothing. A child may be accepted in part; substitutable children share their MW. " +
      "Only one basket wins at a time.";
    byId("editor").replaceChildren(
      make("h2", {}, `${service.name}, window ${slot.number}: ${slot.start}–${slot.end}`),
      make("p", { className: "muted" }, hint),
      ...slot.links.map(linkNotice),
      ...own.map(basketForm),
      make("div", { className: "filters" }, button("Add a basket", addBasket), ...cloning),
    );
    mark();
  }

  // Makes a change that adds or removes fields, and redraws.
  // Focus goes to the last order of the `grown` basket, if one is given, and otherwise to "Add a basket".
  function restructure(change, grown) {
    change();
    problems = [];
    drawEditor();
    const grownForm = [...byId("editor").querySelectorAll(".basket")].find((form) => form.basket === grown);
    if (grownForm) grownForm.querySelector("tbody tr:last-child input").focus();
    else byId("editor").querySelector(":scope > .filters button").focus();
    changed();
  }

  // Checking and submitting

  // The most that a basket can sell of a product: its parent, every child, and its largest substitutable child.
  function mostMw(basket, product) {
    const mwOf = (order) => Number(order.quantities[product]) || 0;
    const isSubstitute = (order) => order.type === "SUBSTITUTABLECHILD";
    const certain = basket.orders.filter((order) => !isSubstitute(order)).map(mwOf);
    return certain.reduce((sum, mw) => sum + mw, Math.max(0, ...basket.orders.filter(isSubstitute).map(mwOf)));
  }

  // Whether a problem is about this box. One with the orders as a whole is about their MW: those of any product
  // that is over its own limit, or else all of them together.
  function blames(problem, box) {
    if (problem.path !== "orders") return box.dataset.path.startsWith(problem.path);
    const limits = Object.entries(chosen.service.products);
    const over = limits.filter(([product, mw]) => mostMw(problem.basket, product) > mw).map(([product]) => product);
    const product = /quantities\.(\w+)$/.exec(box.dataset.path)?.[1];
    return Boolean(product) && Number(box.value) > 0 && (!over.length || over.includes(product));
  }

  // Marks the problems on the day, and on the baskets of the chosen window.
  function mark() {
    markDay();
    for (const form of byId("editor").querySelectorAll(".basket")) {
      const own = problems.filter((problem) => problem.basket === form.basket);
      const boxes = [...form.querySelectorAll("[data-path]")];
      for (const box of boxes) {
        const isWrong = own.some((problem) => blames(problem, box));
        box.setAttribute("aria-invalid", isWrong);
      }
      const lines = own.map((problem) => {
        const blamed = boxes.filter((box) => blames(problem, box));
        return blamed.length === 1 ? `${blamed[0].getAttribute("aria-label")}: ${problem.message}` : problem.message;
      });
      form.querySelector(".errorlist").replaceChildren(...listItems(lines));
    }
  }

  function notice(tone, lines) {
    if (!lines.length) return "";
    const items = listItems(lines.slice(0, MOST_LINES_IN_A_NOTICE));
    return make("div", { className: `notice ${tone}` }, make("ul", {}, ...items));
  }

  // Shows the warnings, and the problems that lie outside the chosen window. `state` goes beside the submit button.
  function report(warnings, ...state) {
    const here = basketsIn(chosen.service, chosen.slot);
    const elsewhere = problems.filter(({ basket }) => !here.includes(basket));
    const lines = elsewhere.map(({ basket, message }) => (basket ? `${basket.name}: ${message}` : message));
    byId("findings").replaceChildren(notice("bad", lines), notice("warn", warnings));
    byId("state").replaceChildren(...state);
    byId("to-warnings").hidden = !warnings.length;
    byId("to-warnings").textContent = `See ${plural(warnings.length, "warning")}`;
    byId("refusal").replaceChildren(...firstProblem());
    mark();
  }

  // The first problem, for the submit bar, which is always in view. It comes with a way to its cure.
  function firstProblem() {
    const [problem] = problems;
    if (!problem) return [];
    if (problem.needsSignIn) {
      const onclick = () => {
        staysOnTheGrid = true;
      };
      return [`${problem.message} `, make("a", { href: setup.grid_url, onclick }, "Sign in again")];
    }
    if (!problem.basket) return [problem.message];
    const service = setup.services.find(({ name }) => name === problem.basket.service);
    const slot = service?.windows.find(({ number }) => number === problem.basket.window);
    const way = slot && slot !== chosen.slot ? [" ", button("Show", () => choose(service, slot))] : [];
    return [`${problem.basket.name}: ${problem.message}`, ...way];
  }

  // Drafts, and a colleague's bids

  function keepDraft() {
    if (unsaved() || rival) isKept = kept.keep(setup.unit, baskets, setup.receipt);
    else kept.discard(setup.unit);
  }

  function replaceBaskets(others) {
    baskets.splice(0, baskets.length, ...structuredClone(others));
    problems = [];
    drawEditor();
  }

  // Takes the bids that stand as those which the next submission will replace.
  function standOn(standing) {
    setup.receipt = standing.receipt;
    setup.baskets = standing.baskets;
    saved = JSON.stringify(standing.baskets);
    rival = null;
    byId("draft").replaceChildren();
    byId("offer").replaceChildren();
  }

  function takeStanding(standing) {
    standOn(standing);
    replaceBaskets(standing.baskets);
    changed();
  }

  function submitOver(standing) {
    standOn(standing);
    send({ dryRun: false });
  }

  function drawChoice() {
    const rows = drafts.differences(setup.services, rival.baskets, baskets).map((row) => {
      const cells = [row.theirs, row.mine].map((text) => make("td", {}, text));
      return make("tr", {}, make("th", { scope: "row" }, row.window), ...cells);
    });
    const head = make("tr", {}, ...["Window", "As it stands", "Yours"].map((text) => make("th", { scope: "col" }, text)));
    const standing = rival;
    const choices = [
      button("Submit yours in their place", () => submitOver(standing), { className: "primary" }),
      button("Keep theirs, and discard yours", () => takeStanding(standing)),
    ];
    const choice = make(
      "section",
      { className: "card choice", tabIndex: -1, "aria-label": "Two versions" },
      make("h2", {}, `${setup.unit} has two versions`),
      make("p", {}, `Receipt ${rival.receipt} was sent by ${rival.sent}, after you began. Yours is not submitted.`),
      make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows)),
      make("div", { className: "row" }, ...choices),
    );
    byId("draft").replaceChildren(choice);
    return choice;
  }

  // Brings back what was typed before a reload, a new sign-in, or a visit to another unit.
  function restoreDraft() {
    const draft = kept.load(setup.unit);
    if (!draft || !drafts.differences(setup.services, setup.baskets, draft.baskets).length) {
      kept.discard(setup.unit);
      return;
    }
    const standing = { receipt: setup.receipt, baskets: setup.baskets, sent: setup.sent };
    replaceBaskets(draft.baskets);
    if (draft.receipt !== standing.receipt) {
      rival = standing;
      setup.receipt = draft.receipt;
      drawChoice();
      return;
    }
    const discard = button("Discard them", () => takeStanding(standing));
    const text = "These are the changes that you typed earlier. They are not submitted yet. ";
    byId("draft").replaceChildren(make("p", { className: "notice warn" }, text, discard));
  }

  // Adds the offer that the page's address proposes to every response window, beside the baskets that are there.
  // The address then loses it, so that reloading or going back does not undo later typing.
  function addOffer(offer) {
    history.replaceState(null, "", setup.grid_url);
    const service = setup.services.find(({ name }) => name === "Response");
    const before = structuredClone(baskets);
    const isOffered = service && Object.keys(offer.quantities).length > 0;
    const lines = [...offer.notes];
    const undo = [];
    if (isOffered) {
      const added = service.windows.map((slot) => ({
        name: `${offer.name} ${slot.start}`,
        service: service.name,
        window: slot.number,
        family: "",
        orders: [{ type: "PARENT", price: offer.price, quantities: offer.quantities }],
      }));
      const others = before.filter((basket) => !added.some(({ name }) => name === basket.name));
      chosen = { service, slot: service.windows[0] };
      replaceBaskets([...others, ...added.map((basket) => structuredClone(basket))]);
      keepDraft();
      if (rival) drawChoice();
      const hasRivals = others.some((basket) => basket.service === service.name);
      const beside = hasRivals ? " Your other baskets stay, and only one wins in each window." : "";
      lines.unshift(`${offer.name} is in every response window, as a draft.${beside}`);
      undo.push(
        button("Take it out", () => {
          const isAdded = (basket) => added.some(({ name }) => name === basket.name);
          replaceBaskets([...baskets.filter((basket) => !isAdded(basket)), ...before.filter(isAdded)]);
          byId("offer").replaceChildren();
          changed();
        }),
      );
    }
    byId("offer").replaceChildren(make("p", { className: "notice warn" }, `${lines.join(" ")} `, ...undo));
  }

  // The bids as they now stand, or null if the trader is signed out. It also renews the token of the session.
  async function fetchStanding() {
    try {
      const standing = await (await fetch(`${setup.grid_url}&standing`, { redirect: "manual" })).json();
      setup.csrf = standing.csrf;
      return standing;
    } catch {
      return null;
    }
  }

  function receiptLink() {
    return make("a", { href: `${setup.receipts_url}${setup.receipt}/` }, `Receipt ${setup.receipt}`);
  }

  async function post(sent, dryRun) {
    const body = JSON.stringify({ unit: setup.unit, baskets: sent, dry_run: dryRun, replaces: setup.receipt });
    const request = () => {
      const headers = { "Content-Type": "application/json", "X-CSRFToken": setup.csrf };
      return fetch(setup.url, { method: "POST", headers, body });
    };
    try {
      let response = await request();
      if (response.status === 401 || response.status === 403) {
        // The trader may have signed in again in another tab, which changes the token.
        if (await fetchStanding()) response = await request();
        else if (response.status === 401) return { error: signedOut() };
      }
      return await response.json();
    } catch {
      const message = "The server did not answer. Your baskets are still here; submit them again.";
      return { error: { message, details: [] } };
    }
  }

  function signedOut() {
    const safety = isKept ? "What you typed is kept." : "Sign in in another tab, to keep what you typed.";
    return { message: `You have been signed out. ${safety}`, details: [], needsSignIn: true };
  }

  // The API names a field as "baskets.2.orders.0.price", by its place among the baskets that were sent.
  function problemsIn(error, sent) {
    if (!error) return [];
    const details = error.details.length ? error.details : [error];
    return details.map(({ field: name, message, needsSignIn }) => {
      const found = /^baskets\.(?<position>\d+)\.(?<path>.+)/.exec(name ?? "");
      if (!found) return { message, needsSignIn };
      return { basket: sent[found.groups.position], path: found.groups.path, message };
    });
  }

  async function send({ dryRun }) {
    const thisCheck = Symbol();
    latestCheck = thisCheck;
    const sent = [...baskets];
    const content = JSON.stringify(sent);
    const answer = await post(sent, dryRun);
    if (!dryRun && !answer.error) {
      saved = content;
      setup.receipt = answer.receipts[0].id;
      setup.baskets = JSON.parse(content);
      rival = null;
      byId("draft").replaceChildren();
      byId("offer").replaceChildren();
      byId("empty-day")?.remove();
      keepDraft();
    }
    if (dryRun && latestCheck !== thisCheck) return;
    problems = problemsIn(answer.error, sent);
    if (answer.error?.details.some((detail) => detail.field === "replaces")) {
      rival = await fetchStanding();
      if (rival) drawChoice().focus();
    }
    const count = plural(baskets.length, "basket");
    if (problems.length) {
      const ending = unsaved() ? " Not submitted." : "";
      report([], `${plural(problems.length, "problem")}.${ending}`);
    } else if (rival) {
      report(answer.warnings, "Choose between the two versions above.");
    } else if (unsaved()) {
      report(answer.warnings, `${count}, valid. Not submitted yet.`);
    } else if (setup.receipt) {
      report(answer.warnings, `${count} submitted. `, receiptLink());
    } else {
      report([], "No baskets yet.");
    }
  }

  // Has the baskets checked, once the typing pauses.
  function changed() {
    keepDraft();
    if (rival) drawChoice();
    latestCheck = null;
    byId("state").textContent = "Checking…";
    clearTimeout(checkTimer);
    checkTimer = setTimeout(() => send({ dryRun: true }), CHECK_DELAY_MS);
  }

  byId("submit").onclick = async ({ target }) => {
    clearTimeout(checkTimer);
    target.disabled = true;
    await send({ dryRun: false });
    target.disabled = false;
  };
  addEventListener("beforeunload", (event) => {
    const mayGo = isKept && staysOnTheGrid;
    staysOnTheGrid = false;
    if (unsaved() && !mayGo) event.preventDefault(); // The browser then asks before leaving.
  });

  // Choosing a unit goes to it at once, so that the list never names a unit other than the one that is bid for.
  function followUnitChoice(select) {
    select.form.querySelector("button").hidden = true;
    for (const option of select.options) {
      const unit = option.value;
      option.value = unit;
      if (unit !== setup.unit && kept.units().includes(unit)) option.text = `${unit} (not submitted)`;
    }
    select.onchange = () => {
      staysOnTheGrid = true;
      select.form.submit();
      select.value = setup.unit; // The page may stay, or come back by the Back button.
    };
  }

  if (byId("unit")) followUnitChoice(byId("unit"));
  drawDay();
  drawEditor();
  restoreDraft();
  if (setup.offer) addOffer(setup.offer);
  send({ dryRun: true });
})();
