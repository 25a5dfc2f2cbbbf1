// The menu, the theme, dropping files on a page, and the progress of sending them.
document.addEventListener("click", ({ target }) => {
  if (target.matches(".menu-button")) {
    target.setAttribute("aria-expanded", target.getAttribute("aria-expanded") === "false");
  } else if (target.matches("[data-switch-theme]")) {
    const root = document.documentElement;
    const now = root.dataset.theme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    localStorage.theme = root.dataset.theme = now === "dark" ? "light" : "dark";
    document.dispatchEvent(new Event("themechange"));
  }
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    const input = event.target.closest?.("input[type=file]") || document.querySelector("input[type=file]");
    if (!input || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    input.classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    const chosen = new DataTransfer();
    const dropped = [...event.dataTransfer.files];
    for (const file of input.multiple ? [...input.files, ...dropped] : dropped.slice(0, 1)) chosen.items.add(file);
    input.files = chosen.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
}

// The server counts a repeated form once. Holding back a double click as well keeps the first answer, which may show a secret.
const DOUBLE_CLICK_MS = 1500;
const sentAt = new WeakMap();

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.getAttribute("method") === "post") {
    if (Date.now() - (sentAt.get(form) ?? 0) < DOUBLE_CLICK_MS) return event.preventDefault();
    sentAt.set(form, Date.now());
  }
  const chosen = [...form.querySelectorAll("input[type=file]")].some((input) => input.files.length);
  if (chosen) form.querySelector("[data-sending]")?.removeAttribute("hidden");
});

// On a phone the stylesheet stacks these tables' cells, and needs each cell's heading for it.
function labelCells() {
  for (const table of document.querySelectorAll("table:has(thead):has(td.long):not(.stacked):not(:has(tbody [colspan]))")) {
    const headings = [...table.tHead.rows[0].cells].map((cell) => cell.textContent.trim());
    for (const cell of table.querySelectorAll("tbody td")) cell.dataset.label = headings[cell.cellIndex] ?? "";
    table.classList.add("stacked");
  }
}
labelCells();
document.addEventListener("htmx:afterSettle", labelCells);
