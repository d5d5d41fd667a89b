// Zoom, pan and export on the comparison page. A new stretch of time goes into the form, and the server draws its detail.

import { enable, find, onActions } from "./dom.js";
import "./live.js";

const form = find(document, "#comparison", HTMLFormElement);
const stage = find(form, "#stage", HTMLElement);
const [fromField, toField] = ["from", "to"].map((name) => find(form, `[name="${name}"]`, HTMLInputElement));

/** The whole axis, the shortest stretch worth showing, and the stretch asked for. */
function stretch() {
  const { end, tick } = find(stage, "[data-end]", HTMLElement).dataset;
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

/** Paints the stand-alone SVG at twice its size, so that the PNG is the same picture. */
async function savePng() {
  const link = find(form, "#svg-link", HTMLAnchorElement);
  const image = new Image();
  try {
    image.src = link.href;
    await image.decode();
    // Past about 16,000 pixels a side, browsers give an empty canvas.
    const scale = Math.min(2, 16000 / image.height);
    const canvas = Object.assign(document.createElement("canvas"), {
      width: scale * image.width,
      height: scale * image.height,
    });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    /** @type {Blob} */
    const png = await new Promise((done, fail) => canvas.toBlob((blob) => (blob ? done(blob) : fail(new Error()))));
    const href = URL.createObjectURL(png);
    Object.assign(document.createElement("a"), { href, download: link.download.replace(/svg$/, "png") }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch {
    find(document, "[data-trouble]", HTMLElement).textContent = "The PNG could not be made. Save the SVG instead.";
  }
}

onActions(form, {
  in: () => zoom(0.5, 0.5),
  out: () => zoom(2, 0.5),
  left: () => pan(-0.4),
  right: () => pan(0.4),
  all: () => show(0, stretch().whole),
  png: savePng,
  print: () => print(),
});

// A trackpad's pinch arrives as a wheel with the Control key; a plain wheel still scrolls the page.
stage.addEventListener("wheel", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoom(Math.exp(Math.max(-0.5, Math.min(0.5, event.deltaY / 100))), shareAt(event));
});
stage.addEventListener("dblclick", (event) => zoom(0.5, shareAt(event)));
stage.addEventListener("pointerdown", (press) => {
  const { from, to, whole } = stretch();
  if (press.button !== 0 || to - from >= whole) return;
  const perPixel = (to - from) / canvasBox().width;
  const panning = new AbortController();
  const { signal } = panning;
  stage.setPointerCapture(press.pointerId);
  stage.addEventListener("pointermove", (move) => show(from - (move.clientX - press.clientX) * perPixel, to - from), {
    signal,
  });
  stage.addEventListener("lostpointercapture", () => panning.abort(), { signal });
});
enable(form);
