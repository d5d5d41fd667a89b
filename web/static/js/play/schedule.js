// Two orders make a schedule. Times are whole ticks that add up to at most 10^15, so a number holds them exactly.

/**
 * @typedef {{ names: string[], lengths: number[][], delays: number[], decimals: number }} Instance
 * @typedef {number[][]} Orders The job indexes of machine 1, then of machine 2.
 * @typedef {{ heads: number[], tails: number[], starts: number[][], makespan: number, critical: number[] }} Schedule
 */

/**
 * Machine 1 without a gap from 0, and machine 2 without a gap up to the makespan.
 * @param {Instance} instance
 * @param {Orders} orders
 * @returns {Schedule}
 */
export function scheduleOf({ lengths, delays }, [first, second]) {
  const heads = runningTotals(first, lengths[0]);
  const tails = runningTotals([...second].reverse(), lengths[1]);
  const paths = delays.map((delay, job) => heads[job] + delay + tails[job]);
  const makespan = Math.max(...paths);
  return {
    heads,
    tails,
    makespan,
    starts: [heads.map((head, job) => head - lengths[0][job]), tails.map((tail) => makespan - tail)],
    critical: [...paths.keys()].filter((job) => paths[job] === makespan),
  };
}

/**
 * By job, the work up to and including it.
 * @param {number[]} order
 * @param {number[]} lengths
 */
function runningTotals(order, lengths) {
  const totals = lengths.map(() => 0);
  let work = 0;
  for (const job of order) totals[job] = work += lengths[job];
  return totals;
}

/**
 * Gives one machine its best order for the other's: falling delay + tail, or rising head + delay.
 * @param {Instance} instance
 * @param {Orders} orders
 * @param {number} machine 0 or 1
 * @returns {Orders}
 */
export function withBestOrder(instance, orders, machine) {
  const { heads, tails } = scheduleOf(instance, orders);
  const keys = instance.delays.map((delay, job) => (machine === 0 ? -(delay + tails[job]) : heads[job] + delay));
  return orders.map((order, index) => (index === machine ? [...order].sort((a, b) => keys[a] - keys[b]) : order));
}

/**
 * @param {Orders} orders
 * @param {{ machine: number, job: number }} operation
 * @param {number} place counted from 0, and kept within the order
 * @returns {Orders}
 */
export function withMove(orders, { machine, job }, place) {
  const moved = orders[machine].filter((other) => other !== job);
  moved.splice(Math.max(0, place), 0, job);
  return orders.map((order, index) => (index === machine ? moved : order));
}

/**
 * Ticks in the user's own unit, exactly.
 * @param {Instance} instance
 * @param {number} ticks
 */
export function timeText({ decimals }, ticks) {
  const digits = String(ticks).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return digits.slice(0, point) + (fraction ? `.${fraction}` : "");
}
