// Zoom and pan by mouse, touch and keys. A new stretch of time goes into the form, and the server draws its detail.

import { find, onActions } from "./dom.js";
import "./live.js";

const form = find(document, "form.zoomable", HTMLFormElement);
const stage = find(form, "#stage", HTMLElement);
const [fromField, toField] = ["from", "to"].map((name) => find(form, `[name="${name}"]`, HTMLInputElement));

/** The whole axis, the shortest stretch worth showing, and the stretch asked for. */
function stretch() {
  const { end, tick } = find(stage, "[data-end]", SVGElement).dataset;
  return {
    whole: Number(end),
    least: 4 * Number(tick),
    from: Number(fromField.value),
    to: Number(toField.value || end),
  };
}

/**
 * @param {number} start
 * @param {number} length
 */
function show(start, length) {
  const { whole } = stretch();
  const from = Math.max(0, Math.min(start, whole - length));
  const decimals = Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(length))));
  const rounded = (/** @type {number} */ time) => String(Number(time.toFixed(decimals)));
  [fromField.value, toField.value] = length >= whole ? ["", ""] : [rounded(from), rounded(from + length)];
  form.dispatchEvent(new Event("input"));
}

/**
 * @param {number} factor
 * @param {number} pivot the share of the width that stays in place
 */
function zoom(factor, pivot) {
  const { from, to, least } = stretch();
  const length = Math.max(least, (to - from) * factor);
  show(from + pivot * (to - from - length), length);
}

/** @param {number} share */
function pan(share) {
  const { from, to } = stretch();
  show(from + share * (to - from), to - from);
}

const canvasBox = () => find(stage, ".canvas", SVGSVGElement).getBoundingClientRect();
/** @param {MouseEvent} event */
const shareAt = (event) => (event.clientX - canvasBox().left) / canvasBox().width;

const actions = {
  in: () => zoom(0.5, 0.5),
  out: () => zoom(2, 0.5),
  left: () => pan(-0.4),
  right: () => pan(0.4),
  all: () => show(0, stretch().whole),
};
onActions(form, actions);

stage.addEventListener("keydown", (event) => {
  const zooming = { "+": actions.in, "=": actions.in, "-": actions.out, 0: actions.all }[event.key];
  const panning = event.shiftKey ? { ArrowLeft: actions.left, ArrowRight: actions.right }[event.key] : undefined;
  const action = zooming ?? panning;
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  // The chart is about to be replaced, and would take the focus with it.
  stage.focus({ preventScroll: true });
  action();
});

// A trackpad's pinch arrives as a wheel with the Control key; a plain wheel still scrolls the page.
stage.addEventListener("wheel", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoom(Math.exp(Math.max(-0.5, Math.min(0.5, event.deltaY / 100))), shareAt(event));
});
stage.addEventListener("dblclick", (event) => zoom(0.5, shareAt(event)));

/**
 * The time under each finger or the mouse when the gesture began, and the share of the width at which it is now.
 * @type {Map<number, {time: number, share: number}>}
 */
const held = new Map();

/** Begins the gesture anew from where the pointers are, as one comes or goes. */
function regrip() {
  const { from, to } = stretch();
  for (const pointer of held.values()) pointer.time = from + pointer.share * (to - from);
}

stage.addEventListener("pointerdown", (press) => {
  if (press.button !== 0) return;
  held.set(press.pointerId, { time: 0, share: shareAt(press) });
  regrip();
  stage.setPointerCapture(press.pointerId);
});
stage.addEventListener("lostpointercapture", (release) => {
  if (release.target === stage && held.delete(release.pointerId)) regrip();
});
// Each pointer keeps its time under it: one pans, and two zoom as well.
stage.addEventListener("pointermove", (move) => {
  const moved = held.get(move.pointerId);
  if (!moved) return;
  moved.share = shareAt(move);
  const [one = moved, other] = held.values();
  const { from, to, least, whole } = stretch();
  const apart = other ? Math.abs(other.share - one.share) : 0;
  const length = other && apart > 0.02 ? Math.max(least, Math.abs(other.time - one.time) / apart) : to - from;
  if (Math.min(length, to - from) < whole) show(one.time - one.share * length, length);
});
