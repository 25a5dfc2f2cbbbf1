// Draws each <figure class="chart">. Plotly is large, so only pages with a chart load it.
(() => {
  const plotlyUrl = document.currentScript.dataset.plotly;
  let plotly;
  const loadPlotly = () =>
    (plotly ??= new Promise((onload) =>
      document.head.append(Object.assign(document.createElement("script"), { src: plotlyUrl, onload })),
    ));

  function themed(value) {
    const probe = document.body.appendChild(document.createElement("i"));
    const known = {};
    const text = JSON.stringify(value).replace(/var\(--[\w-]+\)/g, (token) => {
      probe.style.color = token;
      return (known[token] ??= getComputedStyle(probe).color);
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

  // On a phone the legend and the tool bar would cover the plot.
  const PHONE_PX = 560;
  const LEGEND_ROW_PX = 19;
  const STEP_PX = 36;

  // A waterfall's steps go down the page, each with its pounds under its name, since neither fits under a narrow bar.
  function layOnItsSide(data, layout) {
    const [{ x: names, text: pounds }] = data;
    for (const trace of data) {
      Object.assign(trace, { x: trace.y, y: trace.x, orientation: "h", textposition: "none", hoverinfo: "skip", hovertemplate: "" });
    }
    const ticktext = names.map((name, step) => `${name}<br><b>${pounds[step]}</b>`);
    layout.xaxis = layout.yaxis;
    layout.yaxis = { type: "category", autorange: "reversed", tickvals: names, ticktext };
    layout.height = 80 + names.length * STEP_PX;
  }

  function fitToPhone(data, layout) {
    if (data[0]?.type === "waterfall") layOnItsSide(data, layout);
    const named = data.filter((trace) => trace.name && trace.showlegend !== false).length;
    const legendPx = layout.showlegend === false || named < 2 ? 0 : named * LEGEND_ROW_PX + 12;
    layout.height = (layout.height || 320) + legendPx;
    layout.margin = { ...layout.margin, l: 2, r: 2, t: 12 + legendPx };
    layout.legend = { ...layout.legend, orientation: "v", x: 0, y: 1, yanchor: "bottom", maxheight: legendPx + 20 };
    for (const [name, axis] of Object.entries(layout)) {
      if (/^xaxis\d*$/.test(name) && axis.type !== "category" && !axis.tickvals) axis.nticks = 5;
    }
    for (const trace of data) {
      if (trace.type === "heatmap") trace.xgap = 1;
    }
  }

  function draw(element, figure) {
    element.figure = figure;
    const { data, layout } = themed({ data: figure.data, layout: { ...figure.layout, template: { layout: look } } });
    const onPhone = innerWidth < PHONE_PX;
    if (onPhone) fitToPhone(data, layout);
    if (onPhone && !("zoom" in element.dataset)) layout.dragmode = false; // So that a drag scrolls the page.
    element.style.height = `${layout.height || 320}px`;
    return Plotly.react(element, data, layout, onPhone ? { ...config, displayModeBar: false } : config);
  }

  async function fetched(element, span = {}) {
    const url = new URL(element.dataset.src, location);
    for (const [name, value] of Object.entries(span)) url.searchParams.set(name, value);
    const response = await fetch(url);
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }

  // The figure's `utc_offset_ms` says how far its axis is ahead of UTC.
  async function zoomed(element, change) {
    const keys = Object.keys(change).filter((key) => /^xaxis\d*\.(range|autorange)/.test(key));
    if (!keys.length) return;
    const utc = (value) => new Date(Date.parse(`${value.replace(" ", "T").padEnd(16, value.length > 10 ? ":00" : "T00:00")}Z`) - element.figure.utc_offset_ms).toISOString();
    const whole = keys.some((key) => key.endsWith("autorange"));
    const [from, to] = element.layout.xaxis.range;
    const ticket = (element.ticket = {});
    const figure = await fetched(element, whole ? { from: "", to: "" } : { from: utc(from), to: utc(to) });
    if (element.ticket === ticket) await draw(element, figure);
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
    element.on("plotly_click", ({ points: [{ customdata }] }) => {
      if (typeof customdata === "string" && /^\/\w/.test(customdata)) location.assign(customdata);
    });
    if ("zoom" in element.dataset) element.on("plotly_relayout", (change) => zoomed(element, change));
  }

  const startAll = () => 
    document.querySelectorAll(".chart:not([data-state], details:not([open]) *)").forEach(start);
  const redrawAll = () => document.querySelectorAll(".chart[data-state=drawn]").forEach((e) => draw(e, e.figure));
  startAll();
  document.addEventListener("htmx:afterSwap", startAll);
  document.addEventListener("toggle", startAll, true);
  document.addEventListener("themechange", redrawAll);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redrawAll);
})();
