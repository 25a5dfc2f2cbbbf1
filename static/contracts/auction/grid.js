// The bidding grid. It edits one unit's day, and has the API's dry run check it after each change.
(() => {
  const byId = (id) => document.getElementById(id);
  if (!byId("setup")) return;
  const setup = JSON.parse(byId("setup").textContent);
  const TYPES = { PARENT: "Parent", CHILD: "Child", SUBSTITUTABLECHILD: "Substitutable" };
  const baskets = setup.baskets;
  let chosen = { service: setup.services[0], slot: setup.services[0].windows[0] };
  let saved = JSON.stringify(baskets);
  let problems = []; // Each has a message, and perhaps its basket and the path of a field within it.
  let timer;
  let latestCheck; // The request whose answer is still wanted. An earlier one may answer later.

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
  const within = (service, slot) => baskets.filter((basket) => basket.service === service.name && basket.window === slot.number);
  const unsaved = () => JSON.stringify(baskets) !== saved;

  function freshName(service, slot) {
    const stem = `${service.name} ${slot.start}`;
    let name = stem;
    for (let n = 2; baskets.some((basket) => basket.name === name); n++) name = `${stem} (${n})`;
    return name;
  }

  // The day

  const cells = [];
  function drawDay() {
    for (let block = 1; block <= 6; block++) {
      const column = make("div");
      for (const service of setup.services) {
        const slots = service.windows.filter((slot) => slot.block === block);
        if (!column.children.length) column.append(make("h2", {}, `Block ${block}: ${slots[0].start}–${slots.at(-1).end}`));
        const group = slots.map((slot) => ({ service, slot, element: button("", () => choose(service, slot)) }));
        cells.push(...group);
        column.append(make("h3", {}, service.name), make("div", { className: "cells" }, ...group.map((c) => c.element)));
      }
      byId("day").append(column);
    }
  }

  function markDay() {
    for (const { service, slot, element } of cells) {
      const own = within(service, slot);
      const wrong = problems.some((problem) => own.includes(problem.basket));
      const count = own.length ? plural(own.length, "basket") : "No bid";
      element.textContent = service.windows.length === 6 ? count : slot.start;
      element.className = `${own.length ? "filled" : ""} ${wrong ? "wrong" : ""} ${slot.links.length ? "linked" : ""}`;
      element.setAttribute("aria-pressed", slot === chosen.slot);
      element.setAttribute("aria-label", `${service.name} ${slot.start}: ${count}${slot.links.length ? ", linked" : ""}${wrong ? ", with a problem" : ""}`);
    }
  }

  function choose(service, slot) {
    chosen = { service, slot };
    drawEditor();
    byId("editor").querySelector("input, button").focus();
  }

  // The chosen window

  function input(path, label, value, set, more = {}) {
    const oninput = ({ target }) => {
      set(target.value.trim());
      changed();
    };
    return make("input", { value: value ?? "", oninput, autocomplete: "off", "data-path": path, "aria-label": label, ...more });
  }

  function orderRow(basket, order, at) {
    const label = at ? `${TYPES[order.type]} ${at}` : "Parent";
    const price = input(`orders.${at}.price`, `${label} price`, order.price, (text) => (order.price = text));
    const quantities = Object.keys(chosen.service.products).map((product) => {
      const set = (text) => {
        if (text) order.quantities[product] = text;
        else delete order.quantities[product];
      };
      return input(`orders.${at}.quantities.${product}`, `${label} ${product} MW`, order.quantities[product], set, { inputMode: "numeric" });
    });
    const remove = at ? button("Remove", () => restructure(() => basket.orders.splice(at, 1)), { "aria-label": `Remove ${label}` }) : "";
    return make("tr", {}, make("th", { scope: "row" }, label), ...[price, ...quantities, remove].map((cell) => make("td", {}, cell)));
  }

  // A flexible group's minimum run belongs to the whole group, so editing it on one basket sets it on all.
  function groupFields(basket) {
    const leastRun = chosen.service.least_run;
    if (!leastRun) return [];
    const peers = () => baskets.filter((other) => other !== basket && other.flexible_group && other.flexible_group === basket.flexible_group);
    const setRun = (text) => {
      for (const each of [basket, ...peers()]) each.minimum_windows = text || null;
    };
    const run = input("minimum_windows", "Minimum run", basket.minimum_windows, setRun, { inputMode: "numeric", placeholder: `${leastRun} or more` });
    const setGroup = (text) => {
      basket.flexible_group = text;
      basket.minimum_windows = text ? (peers()[0]?.minimum_windows ?? basket.minimum_windows ?? leastRun) : null;
      run.value = basket.minimum_windows ?? "";
    };
    const group = input("flexible_group", "Flexible group", basket.flexible_group, setGroup, { maxLength: 60, placeholder: "None" });
    return [field("Flexible group", group), field("Minimum run, windows", run)];
  }

  function basketForm(basket) {
    const add = (type) => () => restructure(() => basket.orders.push({ type, price: "", quantities: {} }), basket);
    const heads = Object.entries(chosen.service.products).map(([product, mw]) => make("th", { className: "num" }, product, make("small", {}, `up to ${mw} MW`)));
    const head = make("tr", {}, make("th", {}, "Order"), make("th", { className: "num" }, "£/MW/h"), ...heads, make("td"));
    const rows = basket.orders.map((order, at) => orderRow(basket, order, at));
    const form = make(
      "div",
      { className: "basket", role: "group", "aria-label": "Basket" },
      make(
        "div",
        { className: "filters" },
        field("Name", input("name", "Name", basket.name, (text) => (basket.name = text), { maxLength: 60 })),
        field("Looped family", input("family", "Looped family", basket.family, (text) => (basket.family = text), { maxLength: 60, placeholder: "None" })),
        ...groupFields(basket),
      ),
      make("div", { className: "scroll" }, make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows))),
      make("ul", { className: "errorlist" }),
      make(
        "div",
        { className: "row" },
        button("Add a child", add("CHILD")),
        button("Add a substitutable child", add("SUBSTITUTABLECHILD")),
        button("Remove the basket", () => restructure(() => baskets.splice(baskets.indexOf(basket), 1))),
      ),
    );
    form.basket = basket;
    return form;
  }

  // Reads "2-4" or "6". Anything else gives null.
  function windowRange(text) {
    const found = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(text);
    return found && { from: Number(found[1]), to: Number(found[2] ?? found[1]) };
  }

  function cloneTo(box) {
    const { service, slot } = chosen;
    const last = service.windows.length;
    const ranges = (box.value.trim() || `1-${last}`).split(",").map(windowRange);
    const valid = ranges.every((range) => range && 1 <= range.from && range.from <= range.to && range.to <= last);
    box.setCustomValidity(valid ? "" : `Give windows from 1 to ${last}, such as 2-4, 6.`);
    if (!box.reportValidity()) return;
    const wanted = service.windows.filter((other) => other !== slot && ranges.some(({ from, to }) => from <= other.number && other.number <= to));
    restructure(() => {
      for (const other of wanted) {
        for (const old of within(service, other)) baskets.splice(baskets.indexOf(old), 1);
        for (const basket of within(service, slot)) {
          baskets.push({ ...structuredClone(basket), window: other.number, name: freshName(service, other) });
        }
      }
    });
  }

  function drawEditor() {
    const { service, slot } = chosen;
    const own = within(service, slot);
    const addBasket = () => {
      const parent = { type: "PARENT", price: "0.00", quantities: {} };
      const basket = { name: freshName(service, slot), service: service.name, window: slot.number, family: "", orders: [parent] };
      restructure(() => baskets.push(basket), basket);
    };
    const box = make("input", { placeholder: `1-${service.windows.length}` });
    const cloning = own.length ? [field("Clone over windows", box), button("Clone", () => cloneTo(box))] : [];
    const hint = "A parent is all or nothing. A child may be accepted in part; substitutable children share their MW. Only one basket wins at a time.";
    byId("editor").replaceChildren(
      make("h2", {}, `${service.name}, window ${slot.number}: ${slot.start}–${slot.end}`),
      make("p", { className: "muted" }, hint),
      ...slot.links.map((link) => make("p", { className: "notice" }, `${link} is linked: a unit sells the same MW in all of its windows, so offer in every one.`)),
      ...own.map(basketForm),
      make("div", { className: "filters" }, button("Add a basket", addBasket), ...cloning),
    );
    mark();
  }

  // Makes a change that adds or removes fields, and redraws. Focus goes to the last order of the `grown` basket, if any.
  function restructure(change, grown) {
    change();
    problems = [];
    drawEditor();
    const form = [...byId("editor").querySelectorAll(".basket")].find((each) => each.basket === grown);
    (form?.querySelector("tbody tr:last-child input") ?? byId("editor").querySelector(":scope > .filters button")).focus();
    changed();
  }

  // Checking and submitting

  function mark() {
    markDay();
    for (const form of byId("editor").querySelectorAll(".basket")) {
      const own = problems.filter((problem) => problem.basket === form.basket);
      const inputs = [...form.querySelectorAll("[data-path]")];
      const blames = ({ path }, { dataset }) => path !== "orders" && dataset.path.startsWith(path);
      for (const each of inputs) each.setAttribute("aria-invalid", own.some((problem) => blames(problem, each)));
      const words = own.map((problem) => {
        const blamed = inputs.filter((each) => blames(problem, each));
        return blamed.length === 1 ? `${blamed[0].getAttribute("aria-label")}: ${problem.message}` : problem.message;
      });
      form.querySelector(".errorlist").replaceChildren(...words.map((text) => make("li", {}, text)));
    }
  }

  function report(warnings, ...state) {
    const here = within(chosen.service, chosen.slot);
    const elsewhere = problems.filter(({ basket }) => !here.includes(basket));
    const notice = (tone, lines) => (lines.length ? make("div", { className: `notice ${tone}` }, make("ul", {}, ...lines.slice(0, 8).map((text) => make("li", {}, text)))) : "");
    byId("findings").replaceChildren(
      notice("bad", elsewhere.map(({ basket, message }) => (basket ? `${basket.name}: ${message}` : message))),
      notice("warn", warnings),
    );
    byId("state").replaceChildren(...state);
    mark();
  }

  function receiptLink() {
    return make("a", { href: `${setup.receipts_url}${setup.receipt}/` }, `Receipt ${setup.receipt}`);
  }

  async function post(sent, dryRun) {
    const headers = { "Content-Type": "application/json", "X-CSRFToken": setup.csrf };
    const body = JSON.stringify({ unit: setup.unit, baskets: sent, dry_run: dryRun, replaces: setup.receipt });
    try {
      const response = await fetch(setup.url, { method: "POST", headers, body });
      return await response.json();
    } catch {
      return { error: { message: "The server did not answer. Your baskets are still here; submit them again.", details: [] } };
    }
  }

  // The API names a field as "baskets.2.orders.0.price", by its place among the baskets that were sent.
  function problemsIn(error, sent) {
    if (!error) return [];
    const details = error.details.length ? error.details : [error];
    return details.map(({ field: name, message }) => {
      const found = /^baskets\.(\d+)\.(.+)/.exec(name ?? "");
      return found ? { basket: sent[found[1]], path: found[2], message } : { message };
    });
  }

  async function send(dryRun) {
    const thisCheck = Symbol();
    latestCheck = thisCheck;
    const sent = [...baskets];
    const content = JSON.stringify(sent);
    const answer = await post(sent, dryRun);
    if (!dryRun && !answer.error) {
      saved = content;
      setup.receipt = answer.receipts[0].id;
    }
    if (dryRun && latestCheck !== thisCheck) return;
    problems = problemsIn(answer.error, sent);
    const count = plural(baskets.length, "basket");
    if (problems.length) report([], `${plural(problems.length, "problem")}.${unsaved() ? " Not submitted." : ""}`);
    else if (unsaved()) report(answer.warnings, `${count}, valid. Not submitted yet.`);
    else if (setup.receipt) report(answer.warnings, `${count} submitted. `, receiptLink());
    else report([], "No baskets yet.");
  }

  function changed() {
    latestCheck = null;
    byId("state").textContent = "Checking…";
    clearTimeout(timer);
    timer = setTimeout(() => send(true), 300);
  }

  byId("submit").onclick = async ({ target }) => {
    clearTimeout(timer);
    target.disabled = true;
    await send(false);
    target.disabled = false;
  };
  addEventListener("beforeunload", (event) => unsaved() && event.preventDefault());
  drawDay();
  drawEditor();
  send(true);
})();
