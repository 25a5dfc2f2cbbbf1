// Swagger UI skips heading levels, and leaves its introduction outside every landmark.
(() => {
  const LANDMARKS = {
    ".information-container": "About",
    ".scheme-container": "Authorisation",
    ".filter-container": "Filter",
  };

  function mendStructure() {
    for (const heading of document.querySelectorAll("h3.opblock-tag, .models > h4")) heading.ariaLevel = "2";
    for (const [selector, label] of Object.entries(LANDMARKS)) {
      const element = document.querySelector(selector);
      if (element && !element.closest("main")) {
        element.role = "region";
        element.ariaLabel = label;
      }
    }
  }

  const reference = document.querySelector("#swagger-ui");
  new MutationObserver(mendStructure).observe(reference, { childList: true, subtree: true });
})();
