// Draws each <figure class="chart">. Plotly is large, so only pages with a chart load it.
(() => {
  const plotlyUrl = document.currentScript.dataset.plotly;
  let plotlyLoaded; // A promise, which all the page's charts share.

  function loadPlotly() {
    plotlyLoaded ??= new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = plotlyUrl;
      script.onload = resolve;
      script.onerror = reject;
      document.head.append(script);
    });
    return plotlyLoaded;
  }

  // A copy of `value` with the theme's colour in place of each `var(--name)`, which Plotly cannot read.
  // The browser works each colour out on a probe element.
  function themed(value) {
    const probe = document.body.appendChild(document.createElement("i"));
    const known = {};
    const text = JSON.stringify(value).replace(/var\(--[\w-]+\)/g, (token) => {
      probe.style.color = token;
      known[token] ??= getComputedStyle(probe).color;
      return known[token];
    });
    probe.remove();
    return JSON.parse(text);
  }

  const axis = { gridcolor: "var(--line)", zerolinecolor: "var(--line)", linecolor: "var(--line)", automargin: true };
  const look = {
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    font: { family: getComputedStyle(document.documentElement).fontFamily, size: 12, color: "var(--muted)" },
    colorway: [1, 2, 3, 4, 5, 6].map((number) => `var(--series-${number})`),
    margin: { l: 10, r: 10, t: 30, b: 10 },
    legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", traceorder: "normal" },
    hoverlabel: { bgcolor: "var(--panel)", bordercolor: "var(--line)", font: { color: "var(--ink)" }, namelength: -1 },
    modebar: { bgcolor: "rgba(0,0,0,0)", color: "var(--muted)", activecolor: "var(--accent)" },
    xaxis: axis,
    yaxis: axis,
  };
  const config = {
    responsive: true,
    displaylogo: false,
    doubleClick: "autosize",
    showTips: false,
    modeBarButtonsToRemove: ["select2d", "lasso2d", "resetScale2d"],
  };

  const DEFAULT_HEIGHT_PX = 320;
  const PHONE_PX = 560;
  const LEGEND_ROW_PX = 19;
  const STEP_PX = 36;

  // A waterfall's steps go down the page, each with its pounds under its name, since neither fits under a narrow bar.
  function layOnItsSide(data, layout) {
    const names = data[0].x;
    const pounds = data[0].text;
    for (const trace of data) {
      const { x, y } = trace;
      trace.x = y;
      trace.y = x;
      trace.orientation = "h";
      trace.textposition = "none";
      trace.hoverinfo = "skip";
      trace.hovertemplate = "";
    }
    const ticktext = names.map((name, step) => `${name}<br><b>${pounds[step]}</b>`);
    layout.xaxis = layout.yaxis;
    layout.yaxis = { type: "category", autorange: "reversed", tickvals: names, ticktext };
    layout.height = 80 + names.length * STEP_PX;
  }

  // Gives the legend room of its own above the plot, which it would otherwise cover, and thins out the ticks.
  function fitToPhone(data, layout) {
    if (data[0]?.type === "waterfall") layOnItsSide(data, layout);
    const named = data.filter((trace) => trace.name && trace.showlegend !== false).length;
    const hasLegend = layout.showlegend !== false && named >= 2;
    const legendPx = hasLegend ? named * LEGEND_ROW_PX + 12 : 0;
    layout.height = (layout.height || DEFAULT_HEIGHT_PX) + legendPx;
    layout.margin = { ...layout.margin, l: 2, r: 2, t: 12 + legendPx };
    layout.legend = { ...layout.legend, orientation: "v", x: 0, y: 1, yanchor: "bottom", maxheight: legendPx + 20 };
    for (const [name, part] of Object.entries(layout)) {
      const isXAxis = /^xaxis\d*$/.test(name);
      if (isXAxis && part.type !== "category" && !part.tickvals) part.nticks = 5;
    }
    for (const trace of data) {
      if (trace.type === "heatmap") trace.xgap = 1;
    }
  }

  function draw(element, figure) {
    element.figure = figure; // Kept for zooming, and for drawing it again in another theme.
    const data = themed(figure.data);
    const layout = themed({ ...figure.layout, template: { layout: look } });
    const onPhone = innerWidth < PHONE_PX;
    if (onPhone) fitToPhone(data, layout);
    if (onPhone && !("zoom" in element.dataset)) layout.dragmode = false; // So that a drag scrolls the page.
    element.style.height = `${layout.height || DEFAULT_HEIGHT_PX}px`;
    return Plotly.react(element, data, layout, onPhone ? { ...config, displayModeBar: false } : config);
  }

  async function fetched(element, span = {}) {
    const url = new URL(element.dataset.src, location);
    for (const [name, value] of Object.entries(span)) url.searchParams.set(name, value);
    const response = await fetch(url);
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }

  // An end of a time axis, as an ISO time in UTC. `offsetMs` says how far the axis is ahead of UTC.
  // Plotly leaves off the parts that are zero, so it may give "2026-03-02 15:30:07.5", "2026-03-02 15" or "2026-03-02".
  function inUtc(axisValue, offsetMs) {
    const [day, time = "00"] = axisValue.split(/[ T]/);
    const clock = time.includes(":") ? time : `${time}:00`;
    const shownMs = Date.parse(`${day}T${clock}Z`);
    return new Date(shownMs - offsetMs).toISOString();
  }

  // Fetches the figure again for the span that is now in view, if a change of layout moved the time axis.
  async function zoomed(element, change) {
    const keys = Object.keys(change).filter((key) => /^xaxis\d*\.(range|autorange)/.test(key));
    if (!keys.length) return;
    const span = { from: "", to: "" };
    const showsWhole = keys.some((key) => key.endsWith("autorange"));
    if (!showsWhole) {
      const [from, to] = element.layout.xaxis.range;
      span.from = inUtc(from, element.figure.utc_offset_ms);
      span.to = inUtc(to, element.figure.utc_offset_ms);
    }
    // Only the latest zoom is drawn. An earlier one may answer later.
    const thisZoom = Symbol();
    element.latestZoom = thisZoom;
    const figure = await fetched(element, span);
    if (element.latestZoom === thisZoom) await draw(element, figure);
  }

  // A point whose `customdata` is a path on this site is a link to it.
  function followLink(click) {
    const path = click.points[0].customdata;
    if (typeof path === "string" && /^\/\w/.test(path)) location.assign(path);
  }

  async function start(element) {
    element.dataset.state = "loading";
    try {
      const given = element.dataset.figure;
      const [figure] = await Promise.all([given ? JSON.parse(given) : fetched(element), loadPlotly()]);
      await draw(element, figure);
    } catch {
      element.textContent = "The chart could not be loaded. Reload the page to try again.";
      element.dataset.state = "failed";
      return;
    }
    element.dataset.state = "drawn";
    element.on("plotly_click", followLink);
    if ("zoom" in element.dataset) element.on("plotly_relayout", (change) => zoomed(element, change));
  }

  // A chart in a closed <details> waits until that is opened.
  function startAll() {
    for (const element of document.querySelectorAll(".chart:not([data-state])")) {
      if (!element.closest("details:not([open])")) start(element);
    }
  }

  function redrawAll() {
    for (const element of document.querySelectorAll(".chart[data-state=drawn]")) draw(element, element.figure);
  }

  startAll();
  document.addEventListener("htmx:afterSwap", startAll);
  document.addEventListener("toggle", startAll, { capture: true }); // This event does not bubble.
  document.addEventListener("themechange", redrawAll);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redrawAll);
})();
