// The rules of lagshop.chart.Axis and LabelFit that a moving chart needs. A browser test holds the two sides equal.

import { svgElement } from "./dom.js";

const FIT_WIDTHS = [270, 440, 620, 860, 1150];
const CHARACTER_WIDTH = 8.5;
const LINE_HEIGHT = 11.5;
const MOST_STEPS = 12;

/** @param {number} value */
export const percent = (value) => `${Math.round(value * 100) / 100}%`;

/** @param {string} text */
const widthOf = (text) =>
  (text.length + (text.match(/[\u2E80-\uD7FF\uE000-\uFFFF]/g)?.length ?? 0)) * CHARACTER_WIDTH + 3;

/**
 * @param {number} pixels
 * @param {number} share in percent of the chart's width
 */
const tier = (pixels, share) => FIT_WIDTHS.filter((width) => (width * share) / 100 < pixels).length;

/**
 * The class that shows a text where it fits.
 * @param {string} text
 * @param {number} share
 */
export const fit = (text, share) => `fit-${tier(widthOf(text), share)}`;

/**
 * @param {string} name
 * @param {number} share
 */
export function fitName(name, share) {
  const flat = tier(widthOf(name), share);
  const upright = name.length <= 4 ? Math.min(flat, tier(LINE_HEIGHT, share)) : flat;
  return `fit-${upright}${upright < flat ? ` flat-${flat}` : ""}`;
}

/**
 * @param {string} text
 * @param {number} most
 */
export function shorten(text, most) {
  const characters = [...text];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join("")}…`;
}

/**
 * Draws the ticks of an axis from 0 anew, at the heights that the server chose.
 * @param {Element} axis
 * @param {number} end in ticks
 * @param {(ticks: number) => string} text
 */
export function redrawAxis(axis, end, text) {
  const [rule, grid, label] = axis.children;
  let step = 1;
  for (let index = 0; step * MOST_STEPS < end * (1 - 1e-9); index++) step *= index % 3 === 1 ? 2.5 : 2;
  const values = Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, count) => count * step);
  const widest = "0".repeat(Math.max(...values.map((value) => text(value).length)) + 1);
  const parts = values.flatMap((value, count) => {
    const x = (100 * value) / end;
    const room = count === 0 ? 100 : (100 * step * (count % 4 === 0 ? 4 : count % 2 === 0 ? 2 : 1)) / end;
    const anchor = text(value).length <= 4 ? "middle" : x > 95 ? "end" : x < 5 ? "start" : "middle";
    const [y1, y2] = ["y1", "y2"].map((name) => grid.getAttribute(name) ?? 0);
    const number = svgElement("text", {
      class: `${anchor} ${fit(widest, room)}`,
      x: percent(x),
      y: label.getAttribute("y") ?? 0,
    });
    number.textContent = text(value);
    return [svgElement("line", { class: "grid", x1: percent(x), y1, x2: percent(x), y2 }), number];
  });
  axis.replaceChildren(rule, ...parts);
}
