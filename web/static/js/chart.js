// Lights one job on every lane of a chart, on hover, touch or focus, and gives its times.
// It listens on the document, so charts that arrive later need no set-up.

/** @type {Element | null} */
let litPart = null;
const tip = document.createElement("div");
tip.className = "chart-tip";
tip.setAttribute("aria-hidden", "true");

/**
 * A part's words. They move out of its title element, or the browser would show them a second time.
 * @param {Element} part
 */
function wordsOf(part) {
  const title = part.querySelector(":scope > title");
  if (title) {
    part.setAttribute("role", "img");
    part.setAttribute("aria-label", title.textContent ?? "");
    title.remove();
  }
  return part.getAttribute("aria-label") ?? "";
}

function putOut() {
  document.querySelectorAll(".chart .lit, .chart.lighting").forEach((part) => part.classList.remove("lit", "lighting"));
  tip.remove();
  litPart = null;
}

/** @param {EventTarget | null} target */
function light(target) {
  const part = target instanceof Element ? target.closest(".chart :is(.job, .violation, .point)") : null;
  const chart = part?.closest(".chart");
  if (part === litPart) return;
  putOut();
  if (!(target instanceof Element) || !part || !chart) return;
  litPart = part;
  const job = part.getAttribute("data-job");
  if (job !== null) {
    chart.classList.add("lighting");
    chart.querySelectorAll(`.job[data-job="${job}"]`).forEach((same) => same.classList.add("lit"));
  }
  // An editor gives the times itself, and a tip would cover the jobs that move.
  if (chart.closest("[data-builder]")) return;
  tip.textContent = wordsOf(part);
  chart.append(tip);
  const frame = chart.getBoundingClientRect();
  const box = (part.querySelector(".op, .dot, circle") ?? part).getBoundingClientRect();
  const centred = box.left + box.width / 2 - frame.left - tip.offsetWidth / 2;
  tip.style.left = `${Math.max(0, Math.min(centred, frame.width - tip.offsetWidth))}px`;
  tip.style.top = `${box.top - frame.top - tip.offsetHeight - 8}px`;
}

/**
 * A chart is one stop for the Tab key; the arrow keys then go through its jobs in machine 1's order.
 * @param {KeyboardEvent} event
 */
function step(event) {
  if (event.key === "Escape") putOut();
  const direction = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
  const canvas = event.target instanceof Element ? event.target.closest(".gantt > .canvas[tabindex]") : null;
  if (!direction || !canvas || event.altKey) return;
  event.preventDefault();
  const rowOf = (/** @type {Element} */ job) => Number(job.querySelector(".delay")?.getAttribute("y1") ?? 0);
  const jobs = [...canvas.querySelectorAll(".job")].sort((one, other) => rowOf(one) - rowOf(other));
  const place = jobs.findIndex((job) => job === event.target);
  const next = jobs.at(place < 0 ? Math.min(direction, 0) : (place + direction) % jobs.length);
  if (next instanceof SVGElement) {
    wordsOf(next);
    next.tabIndex = -1;
    next.focus();
  }
}

document.addEventListener("pointerover", (event) => light(event.target));
document.addEventListener("focusin", (event) => light(event.target));
document.addEventListener("focusout", putOut);
document.addEventListener("keydown", step);
