// The tiles are replaced each second. This holds them still when asked, or during a click, and says when they are stale.
const pause = document.getElementById("pause");
const stale = document.getElementById("stale");
let isPressing = false;

function isPaused() {
  return pause.getAttribute("aria-pressed") === "true";
}

pause.addEventListener("click", () => {
  pause.setAttribute("aria-pressed", String(!isPaused()));
  pause.textContent = isPaused() ? "Paused" : "Pause";
  pause.classList.toggle("primary", isPaused());
});
document.addEventListener("pointerdown", () => {
  isPressing = true;
  setTimeout(() => (isPressing = false), 600);
});
document.addEventListener("htmx:beforeSwap", (event) => {
  // An error, or the sign-in page, has no tiles to show.
  stale.hidden = event.detail.serverResponse.includes('id="tiles"');
  event.detail.shouldSwap = stale.hidden && !isPaused() && !isPressing;
});
for (const failure of ["htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(failure, () => (stale.hidden = false));
}
