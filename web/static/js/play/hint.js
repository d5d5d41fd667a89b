// The builder's sentences.

import { scheduleOf, timeText, withBestOrder } from "./schedule.js";

/** @import { Instance, Orders, Schedule } from "./schedule.js" */

/**
 * A job's name in a sentence, where a bare number would read as a time.
 * @param {Instance} instance
 * @param {number} job
 */
export const label = ({ names }, job) => (/^\d/.test(names[job]) ? `Job ${names[job]}` : names[job]);

/**
 * Names a critical job, says why it is one, and what could help.
 * @param {Instance} instance
 * @param {Orders} orders
 * @param {number} lowerBound
 */
export function hint(instance, orders, lowerBound) {
  const { critical, heads, tails, makespan } = scheduleOf(instance, orders);
  const job = critical[0];
  const [head, delay, tail, total] = [heads[job], instance.delays[job], tails[job], makespan].map((ticks) =>
    timeText(instance, ticks),
  );
  const why =
    `${label(instance, job)} is critical: it leaves machine 1 at ${head}, its delay is ${delay}, and from its start there ` +
    `machine 2 has ${tail} of work left. ${head} + ${delay} + ${tail} = ${total}, the makespan.`;
  if (makespan === lowerBound) return `${why} That meets the lower bound, so nothing can do better.`;
  const moves = [
    orders[0][0] === job ? "" : "earlier on machine 1",
    orders[1].at(-1) === job ? "" : "later on machine 2",
  ];
  const others = critical.length > 1 ? ` ${critical.length} jobs are critical, and each needs a shorter path.` : "";
  const better = [1, 0].find(
    (machine) => scheduleOf(instance, withBestOrder(instance, orders, machine)).makespan < makespan,
  );
  const outlook =
    better === undefined
      ? " Neither machine can improve alone: any better schedule changes both orders."
      : ` Reordering machine ${better + 1} alone can lower the makespan.`;
  return `${why} Its path shortens if it goes ${moves.filter(Boolean).join(" or ")}.${others}${outlook}`;
}

/**
 * @param {Instance} instance
 * @param {number} makespan
 * @param {number} reference
 */
export function distance(instance, makespan, reference) {
  if (makespan === reference) return "reached";
  return `${timeText(instance, Math.abs(makespan - reference))} ${makespan > reference ? "above" : "below"}`;
}

/**
 * @param {Instance} instance
 * @param {Orders} orders
 * @param {Schedule} schedule
 * @param {{ machine: number, job: number }} operation
 */
export function whereabouts(instance, orders, { starts }, { machine, job }) {
  const start = starts[machine][job];
  const [from, to, delay] = [start, start + instance.lengths[machine][job], instance.delays[job]].map((ticks) =>
    timeText(instance, ticks),
  );
  const place = `place ${orders[machine].indexOf(job) + 1} of ${orders[machine].length}`;
  return `${label(instance, job)}, ${place} on machine ${machine + 1}: ${from}–${to}, delay ${delay}.`;
}
