// A region with data-live shows each piece of HTML that its event stream sends. A piece with data-settled ends
// the stream, and the parts of the page named by data-refresh are then fetched again.
import { localiseTimes } from "./times.js";

/**
 * Fetches the page again, and puts those of its parts in place, by their ids.
 * @param {string} selectors
 */
export async function refresh(selectors) {
  const response = await fetch(window.location.href);
  if (!response.ok) return;
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of fresh.querySelectorAll(selectors)) {
    localiseTimes(part);
    document.getElementById(part.id)?.replaceWith(part);
  }
}

/** @param {HTMLElement} region */
function follow(region) {
  const source = new EventSource(region.dataset.live ?? "");
  source.addEventListener("message", (event) => {
    const scrolled = region.querySelector(".scroll")?.scrollLeft ?? 0;
    region.innerHTML = String(event.data);
    region.querySelector(".scroll")?.scrollTo(scrolled, 0);
    localiseTimes(region);
    markOwnRow(region);
    if (region.querySelector("[data-settled]")) {
      source.close();
      if (region.dataset.refresh) void refresh(region.dataset.refresh);
    }
  });
  source.addEventListener("error", () => {
    // The browser gives up after a refusal, such as a proxy's while the server restarts.
    if (source.readyState === EventSource.CLOSED) setTimeout(() => follow(region), 15000);
  });
}

/**
 * All listeners get the same HTML, so each marks its own row.
 * @param {HTMLElement} region
 */
function markOwnRow(region) {
  if (region.dataset.own) region.querySelector(`[data-row="${region.dataset.own}"]`)?.classList.add("own");
}

export function followLiveRegions() {
  for (const region of document.querySelectorAll("[data-live]")) {
    if (!(region instanceof HTMLElement)) continue;
    markOwnRow(region);
    follow(region);
  }
}
