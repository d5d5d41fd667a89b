// Moves the parts of a chart that the server drew with Gantt.movable(). Heights and colours stay the server's.

import { find, set } from "./dom.js";
import { fit, fitName, percent, redrawAxis, shorten } from "./geometry.js";
import { timeText } from "./schedule.js";

/** @import { Instance, Schedule } from "./schedule.js" */

const MOST_MARKED_JOBS = 8;
const HEADROOM = 1.15;

export class GanttMover {
  /**
   * @param {SVGSVGElement} canvas
   * @param {Instance} instance
   * @param {number} lowerBound in ticks
   */
  constructor(canvas, instance, lowerBound) {
    this.canvas = canvas;
    this.instance = instance;
    this.lowerBound = lowerBound;
    this.track = find(canvas, ".track", SVGGElement);
    const { firstRow, pitch, laneTops = "", barHeight } = this.track.dataset;
    this.firstRow = Number(firstRow);
    this.pitch = Number(pitch);
    this.laneTops = laneTops.split(" ").map(Number);
    this.barHeight = Number(barHeight);
    this.thinnest = this.track.classList.contains("dense") ? 0.04 : 0.4;
    /** Where the axis ends, in ticks. */
    this.end = 0;
    this.jobs = instance.names.map((_, job) => {
      const group = find(canvas, `.job[data-job="${job}"]`, SVGGElement);
      const all = (/** @type {string} */ selector) => [...group.querySelectorAll(selector)];
      group.querySelector("title")?.remove();
      const [delay, wait] = all(".delay, .wait");
      return {
        group,
        delay,
        wait,
        operations: all(".op"),
        drops: all(".drop"),
        names: all(".name"),
        amounts: all(".amount"),
      };
    });
  }

  /** @param {number} ticks */
  x(ticks) {
    return (100 * ticks) / this.end;
  }

  /**
   * @param {Schedule} schedule
   * @param {boolean} mayShrink false during a drag, when the axis only makes room
   */
  show(schedule, mayShrink) {
    const { makespan, starts, critical } = schedule;
    const text = (/** @type {number} */ ticks) => timeText(this.instance, ticks);
    if (this.end === 0 || makespan > this.end || (mayShrink && makespan < 0.65 * this.end)) {
      this.end = Math.max(1, Math.ceil(makespan * HEADROOM));
      set(this.canvas, { "data-axis-end": text(this.end) });
      redrawAxis(find(this.canvas, ".axis", SVGGElement), this.end, text);
      this.placeFlag("bound", this.lowerBound, `lower bound ${text(this.lowerBound)}`);
    }
    const marked = critical.slice(0, critical.length <= MOST_MARKED_JOBS ? MOST_MARKED_JOBS : 1);
    const rows = [...this.jobs.keys()].sort((one, other) => starts[0][one] - starts[0][other]);
    rows.forEach((job, row) => {
      this.jobs[job].group.classList.toggle("critical", marked.includes(job));
      this.placeDelay(job, Math.round((this.firstRow + row * this.pitch) * 100) / 100, schedule);
      starts.forEach((times, machine) => this.placeOperation(job, machine, times[job]));
    });
    this.placeFlag("makespan", makespan, `makespan ${text(makespan)}`);
    this.nameCritical(critical);
    set(this.canvas, { "aria-label": `Your schedule, makespan ${text(makespan)}` });
  }

  /**
   * @param {number} job
   * @param {number} y
   * @param {Schedule} schedule
   */
  placeDelay(job, y, { heads, starts }) {
    const { delay, wait, drops, amounts } = this.jobs[job];
    const left = this.x(heads[job]);
    const ready = this.x(heads[job] + this.instance.delays[job]);
    const resumed = percent(this.x(starts[1][job]));
    set(drops[0], { x1: percent(left), x2: percent(left), y2: y });
    set(drops[1], { x1: resumed, x2: resumed, y1: y });
    set(delay, { x1: percent(left), x2: percent(ready), y1: y, y2: y });
    set(wait, { x1: percent(ready), x2: resumed, y1: y, y2: y });
    for (const amount of amounts) {
      set(amount, {
        class: `amount middle ${fit(`${amount.textContent} `, ready - left)}`,
        x: percent((left + ready) / 2),
        y: y + 4,
      });
    }
  }

  /**
   * @param {number} job
   * @param {number} machine
   * @param {number} start
   */
  placeOperation(job, machine, start) {
    const { operations, names } = this.jobs[job];
    const from = this.x(start);
    const width = this.x(this.instance.lengths[machine][job]);
    const overhang = width < this.thinnest ? 4 : 0;
    set(operations[machine], {
      x: percent(from),
      width: percent(Math.max(width, 0.01)),
      y: this.laneTops[machine] - overhang,
      height: this.barHeight + 2 * overhang,
    });
    const name = names.at(machine);
    if (name)
      set(name, { class: `name middle ${fitName(name.textContent ?? "", width)}`, x: percent(from + width / 2) });
  }

  /**
   * Moves a vertical line and its label.
   * @param {string} kind
   * @param {number} ticks
   * @param {string} words
   */
  placeFlag(kind, ticks, words) {
    const x = this.x(ticks);
    this.canvas.querySelectorAll(`line.${kind}`).forEach((line) => set(line, { x1: percent(x), x2: percent(x) }));
    const label = find(this.canvas, `.${kind}-label`, SVGTextElement);
    set(label, { class: `${kind}-label${x > 50 ? " end" : ""}`, x: percent(x), dx: x > 50 ? -6 : 6 });
    label.textContent = words;
  }

  /** @param {number[]} critical */
  nameCritical(critical) {
    const heading = find(this.track, ".track-title", SVGTSpanElement);
    const remark = find(this.track, ".track-title + tspan", SVGTSpanElement);
    const names = critical.map((job) => shorten(this.instance.names[job], 12));
    const listed = names.length <= 3 ? names.join(", ") : `${names[0]} and ${names.length - 1} more`;
    remark.textContent = `critical ${names.length === 1 ? "job" : "jobs"}: ${listed}`;
    set(remark, { class: `note ${fit(`${heading.textContent}${remark.textContent}`, 110)}` });
  }
}
