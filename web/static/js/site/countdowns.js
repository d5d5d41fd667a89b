// Countdowns by the server's clock, so a wrong clock on this computer misleads nobody. When one ends, the parts of the
// page with data-timed are fetched again: a page that is left open does not go on saying "open".
import { refresh } from "./live.js";

const RETRY_MILLIS = 3000;

/** @type {WeakMap<Element, number>} */
const ends = new WeakMap();
let nextRefresh = 0;

/** @param {number} seconds */
function remaining(seconds) {
  const days = Math.floor(seconds / 86400);
  const clock = new Date(seconds * 1000).toISOString().slice(11, 19);
  return days === 0 ? clock : `${days} ${days === 1 ? "day" : "days"}, ${clock}`;
}

/** @param {Element} countdown */
function expire(countdown) {
  // Until the server answers, the old state is not to be believed.
  if (!countdown.hasAttribute("hidden")) countdown.parentElement?.querySelector(".tag")?.remove();
  countdown.textContent = "time is up";
  if (Date.now() < nextRefresh) return;
  nextRefresh = Date.now() + RETRY_MILLIS;
  if (countdown.hasAttribute("data-reload")) location.reload();
  else refresh("[data-timed]").catch(() => {});
}

function tick() {
  for (const countdown of document.querySelectorAll("[data-millis-left]")) {
    const end = ends.get(countdown) ?? Date.now() + Number(countdown.getAttribute("data-millis-left"));
    ends.set(countdown, end);
    const seconds = Math.floor((end - Date.now()) / 1000);
    if (seconds < 0) expire(countdown);
    else countdown.textContent = `${remaining(seconds)} left`;
  }
}

export function runCountdowns() {
  tick();
  setInterval(tick, 500);
}
