// Reads the jobs, and prints machine 1's order and then machine 2's, as job numbers from 1.
const seconds = Number(process.argv[2]); // the limit on CPU time: compare it with process.cpuUsage()
const [count, ...numbers] = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).map(Number);

const jobs = Array.from({ length: count }, (_, index) => {
  const [p1, p2, delay] = numbers.slice(3 * index, 3 * index + 3);
  return { number: index + 1, p1, p2, delay };
});

/**
 * You may print a better answer whenever you find one: the last whole one counts.
 * @param {{number: number}[][]} orders
 */
function answer(...orders) {
  for (const order of orders) console.log(order.map((job) => job.number).join(" "));
}

// This rule is naive: longest delay first, on both machines.
const order = [...jobs].sort((a, b) => b.delay - a.delay);
answer(order, order);
