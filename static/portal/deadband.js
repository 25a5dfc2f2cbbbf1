// The menu, the theme, dropping files on a page, sending forms, and tables on a phone.
function toggleMenu(button) {
  const wasClosed = button.getAttribute("aria-expanded") === "false";
  button.setAttribute("aria-expanded", wasClosed ? "true" : "false");
}

function switchTheme() {
  const root = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const current = root.dataset.theme || preferred;
  const next = current === "dark" ? "light" : "dark";
  root.dataset.theme = next;
  localStorage.theme = next;
  document.dispatchEvent(new Event("themechange"));
}

document.addEventListener("click", ({ target }) => {
  if (target.matches(".menu-button")) toggleMenu(target);
  else if (target.matches("[data-switch-theme]")) switchTheme();
});

// Adds dropped files to those of a field. A field that takes only one file gets the first, in place of its own.
function addFiles(input, dropped) {
  const files = input.multiple ? [...input.files, ...dropped] : dropped.slice(0, 1);
  const chosen = new DataTransfer();
  for (const file of files) chosen.items.add(file);
  input.files = chosen.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
}

// Files go to the field on which they are dropped, or else to the page's first.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    const input = event.target.closest?.("input[type=file]") || document.querySelector("input[type=file]");
    if (!input || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    input.classList.toggle("over", type === "dragover");
    if (type === "drop") addFiles(input, [...event.dataTransfer.files]);
  });
}

// The server counts a repeated form once.
// A double click is still held back here, so that the user sees the first answer, which may show a secret.
const DOUBLE_CLICK_MS = 1500;
const sentAt = new WeakMap();

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.getAttribute("method") === "post") {
    const sinceLastMs = Date.now() - (sentAt.get(form) ?? 0);
    if (sinceLastMs < DOUBLE_CLICK_MS) {
      event.preventDefault();
      return;
    }
    sentAt.set(form, Date.now());
  }
  const hasFiles = [...form.querySelectorAll("input[type=file]")].some((input) => input.files.length);
  if (hasFiles) form.querySelector("[data-sending]")?.removeAttribute("hidden");
});

// A page that asks to confirm is the answer to a form. Back then fetches that form, and does not ask to send it again.
if (document.querySelector("[data-confirming]")) history.replaceState(null, "", location.href);

// Gives each of a row's cells the heading of its column. `amount` marks the one that holds the row's pounds.
function labelRow(row, headings) {
  let column = 0;
  for (const cell of row.cells) {
    const heading = headings[column];
    if (cell.tagName === "TD") cell.dataset.label = cell.colSpan === 1 ? (heading?.textContent.trim() ?? "") : "";
    if (cell.colSpan === 1 && heading?.matches(".amount")) cell.classList.add("amount");
    column += cell.colSpan;
  }
}

// On a phone the stylesheet stacks the cells of a table that holds sentences or pounds, and shows each under its heading.
function labelCells() {
  for (const table of document.querySelectorAll("table:not(.stacked)")) {
    const hasSentences = table.querySelector("td.long") && !table.querySelector("tbody [colspan]");
    const hasAmount = table.querySelector("thead .amount");
    if (!table.tHead || !(hasSentences || hasAmount)) continue;
    for (const row of table.querySelectorAll("tbody tr, tfoot tr")) labelRow(row, table.tHead.rows[0].cells);
    table.classList.add("stacked");
    table.classList.toggle("with-amount", Boolean(hasAmount));
  }
}
labelCells();
document.addEventListener("htmx:afterSettle", labelCells);
