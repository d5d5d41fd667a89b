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

// Over HTTP/1.1 a browser has six connections to a site, for all its tabs. So a hidden tab holds no stream, and of
// those in view only the newest few keep theirs: the others ask for brief ones, which the browser repeats by itself.
const LASTING_STREAMS = 3;

/** @param {HTMLElement} region */
function follow(region) {
  const others = new BroadcastChannel("live-streams");
  /** @type {EventSource | undefined} */
  let source;
  let retry = 0;
  let newer = 0;
  let shown = "";

  function letGo() {
    source?.close();
    clearTimeout(retry);
  }

  function connect() {
    letGo();
    if (document.hidden) return;
    const address = new URL(region.dataset.live ?? "", window.location.href);
    if (newer >= LASTING_STREAMS) address.searchParams.set("brief", "true");
    source = new EventSource(address);
    source.addEventListener("message", (event) => receive(String(event.data)));
    source.addEventListener("error", () => {
      // The browser gives up after a refusal, such as a proxy's while the server restarts.
      if (source?.readyState === EventSource.CLOSED) retry = window.setTimeout(connect, 15000);
    });
  }

  /** @param {string} html */
  function receive(html) {
    if (html === shown) return;
    shown = html;
    show(region, html);
    if (region.querySelector("[data-settled]")) {
      letGo();
      others.close();
      document.removeEventListener("visibilitychange", followWhileInView);
      if (region.dataset.refresh) void refresh(region.dataset.refresh);
    }
  }

  // A stream begins with the present state, so a tab that comes back catches up.
  function followWhileInView() {
    newer = 0;
    if (!document.hidden) others.postMessage("opened");
    connect();
  }

  others.addEventListener("message", () => {
    if (++newer === LASTING_STREAMS) connect();
  });
  document.addEventListener("visibilitychange", followWhileInView);
  followWhileInView();
}

/**
 * @param {HTMLElement} region
 * @param {string} html
 */
function show(region, html) {
  const scrolled = region.querySelector(".scroll")?.scrollLeft ?? 0;
  region.innerHTML = html;
  region.querySelector(".scroll")?.scrollTo(scrolled, 0);
  localiseTimes(region);
  markOwnRow(region);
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
