// Swagger UI goes straight from its title to third-level headings, which misleads a screen reader.
new MutationObserver(() => {
  for (const heading of document.querySelectorAll("h3.opblock-tag:not([aria-level])")) heading.ariaLevel = "2";
}).observe(document.querySelector("main"), { childList: true, subtree: true });
