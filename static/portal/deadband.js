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

document.addEventListener("submit", ({ target: form }) => {
  const chosen = [...form.querySelectorAll("input[type=file]")].some((input) => input.files.length);
  if (chosen) form.querySelector("[data-sending]")?.removeAttribute("hidden");
});
