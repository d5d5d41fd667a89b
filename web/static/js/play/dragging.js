// Drags an operation along its machine, with a mouse, a pen or a finger.

import { set, svgElement } from "./dom.js";
import { percent } from "./geometry.js";
import { scheduleOf, withMove } from "./schedule.js";

/** @import { Builder, Operation } from "./builder.js" */

/** How far outside a lane a press still takes a job, in pixels. */
const REACH = 12;

/**
 * The operation nearest to a press: one of 200 can be far thinner than a finger.
 * @param {Builder} builder
 * @param {number} ticks
 * @param {number} y
 * @returns {Operation | null}
 */
function operationAt({ mover, instance, draft }, ticks, y) {
  const machine = mover.laneTops.findIndex((top) => y >= top - REACH && y <= top + mover.barHeight + REACH);
  if (machine < 0) return null;
  const starts = scheduleOf(instance, draft.orders).starts[machine];
  const gaps = starts.map((start, job) => Math.max(start - ticks, ticks - start - instance.lengths[machine][job]));
  const least = Math.min(...gaps);
  return least > mover.end / 25 ? null : { machine, job: gaps.indexOf(least) };
}

/**
 * The place at which the job's start is nearest to where it was dragged. That is measured from the machine's first
 * operation, as machine 2's whole lane shifts with the makespan.
 * @param {number[]} order
 * @param {number[]} lengths
 * @param {number} job
 * @param {number} shift in ticks
 */
function placeAfter(order, lengths, job, shift) {
  let place = order.indexOf(job);
  const direction = Math.sign(shift);
  let left = Math.abs(shift);
  while (place + direction in order && left > lengths[order[place + direction]] / 2) {
    place += direction;
    left -= lengths[order[place]];
  }
  return place;
}

/**
 * @param {Builder} builder
 * @param {PointerEvent} press
 */
function drag(builder, press) {
  const { mover, instance, draft } = builder;
  const { canvas } = mover;
  const box = canvas.getBoundingClientRect();
  const ticksPerPixel = mover.end / box.width;
  const operation = operationAt(builder, (press.clientX - box.left) * ticksPerPixel, press.clientY - box.top);
  if (!operation || press.button !== 0 || !press.isPrimary) return;
  press.preventDefault();
  canvas.setPointerCapture(press.pointerId);
  builder.select(operation);
  const { machine, job } = operation;
  const from = mover.x(scheduleOf(instance, draft.orders).starts[machine][job]);
  const width = mover.x(instance.lengths[machine][job]);
  const ghost = svgElement("rect", {
    class: "ghost",
    width: percent(Math.max(width, 0.3)),
    y: mover.laneTops[machine] - 6,
    height: mover.barHeight + 12,
  });
  let place = draft.orders[machine].indexOf(job);
  const dragging = new AbortController();
  const { signal } = dragging;

  /** @param {PointerEvent} move */
  function follow(move) {
    const pixels = move.clientX - press.clientX;
    if (move.pointerId !== press.pointerId || (!ghost.isConnected && Math.abs(pixels) < 3)) return;
    set(ghost, { x: percent(Math.max(0, Math.min(100 - width, from + (100 * pixels) / box.width))) });
    canvas.append(ghost);
    const next = placeAfter(draft.orders[machine], instance.lengths[machine], job, pixels * ticksPerPixel);
    if (next !== place) builder.show(withMove(draft.orders, { machine, job }, next), false);
    place = next;
  }

  /** @param {boolean} keep */
  function finish(keep) {
    dragging.abort();
    ghost.remove();
    builder.change(keep ? withMove(draft.orders, { machine, job }, place) : draft.orders);
  }

  canvas.addEventListener("pointermove", follow, { signal });
  canvas.addEventListener("pointerup", (lift) => lift.pointerId === press.pointerId && finish(true), { signal });
  canvas.addEventListener("pointercancel", () => finish(false), { signal });
  document.addEventListener("keydown", (key) => key.key === "Escape" && finish(false), { signal });
}

/** @param {Builder} builder */
export function allowDragging(builder) {
  builder.mover.canvas.addEventListener("pointerdown", (press) => drag(builder, press));
}
