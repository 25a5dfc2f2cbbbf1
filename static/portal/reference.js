// Swagger UI skips heading levels, and leaves its introduction outside every landmark.
new MutationObserver(() => {
  for (const heading of document.querySelectorAll("h3.opblock-tag, .models > h4")) heading.ariaLevel = "2";
  for (const [part, label] of [["information", "About"], ["scheme", "Authorisation"], ["filter", "Filter"]]) {
    const element = document.querySelector(`.${part}-container`);
    if (element && !element.closest("main")) Object.assign(element, { role: "region", ariaLabel: label });
  }
}).observe(document.querySelector("#swagger-ui"), { childList: true, subtree: true });
