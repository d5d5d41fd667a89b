// Builds a schedule by hand, in the form of play/builder.jte. What it shows is a preview: the server's judge decides.

import { enable, find, onActions, set } from "./dom.js";
import { decode, Draft, encode } from "./draft.js";
import { allowDragging } from "./dragging.js";
import { GanttMover } from "./gantt-mover.js";
import { distance, hint, whereabouts } from "./hint.js";
import { allowKeyboard } from "./keyboard.js";
import { scheduleOf, timeText, withBestOrder, withMove } from "./schedule.js";

/**
 * @import { Instance, Orders } from "./schedule.js"
 * @typedef {{ machine: number, job: number }} Operation
 * @typedef {{ instance: Instance, starts: Orders[], lowerBound: number, reference: number, key: string, secret: boolean }} Setting
 */

export class Builder {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    /** @type {Setting} */
    this.setting = JSON.parse(form.dataset.builder ?? "");
    this.form = form;
    this.instance = this.setting.instance;
    this.draft = new Draft(this.setting, this.setting.starts[0]);
    this.mover = new GanttMover(find(form, ".canvas", SVGSVGElement), this.instance, this.setting.lowerBound);
    /** @type {Operation} */
    this.selected = { machine: 0, job: this.draft.orders[0][0] };
    this.mover.canvas.removeAttribute("tabindex");
    this.mover.jobs.forEach(({ operations }, job) =>
      operations.forEach((bar, machine) =>
        set(bar, { role: "button", "aria-label": `${this.instance.names[job]} on machine ${machine + 1}` }),
      ),
    );
    this.bar().setAttribute("tabindex", "0");
    this.listen();
    enable(form);
    this.change(this.draft.orders);
    this.openLink();
  }

  listen() {
    const starts = find(this.form, "select", HTMLSelectElement);
    starts.addEventListener("change", () => starts.value && this.change(this.setting.starts[Number(starts.value)]));
    onActions(this.form, {
      undo: () => this.travel("undo"),
      redo: () => this.travel("redo"),
      earlier: () => this.nudge(-1),
      later: () => this.nudge(1),
      best: (button) => this.change(withBestOrder(this.instance, this.draft.orders, Number(button.dataset.machine))),
      hint: (button) => {
        const text = find(this.form, '[data-show="hint"]', HTMLElement);
        set(button, { "aria-expanded": String(!text.toggleAttribute("hidden")) });
      },
      share: () => this.share(),
    });
    addEventListener("hashchange", () => this.openLink());
    allowDragging(this);
    allowKeyboard(this);
  }

  /** The selected operation's rectangle. */
  bar() {
    return this.mover.jobs[this.selected.job].operations[this.selected.machine];
  }

  /** @param {Operation} operation */
  select(operation) {
    const previous = this.bar();
    this.selected = operation;
    const bar = this.bar();
    bar.setAttribute("tabindex", "0");
    if (bar instanceof SVGElement) bar.focus({ preventScroll: true });
    if (previous !== bar) previous.removeAttribute("tabindex");
    this.show(this.draft.orders, false);
  }

  /** @param {number} places */
  nudge(places) {
    const { orders } = this.draft;
    this.change(withMove(orders, this.selected, orders[this.selected.machine].indexOf(this.selected.job) + places));
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    this.draft[way]();
    this.change(this.draft.orders);
  }

  /**
   * Makes these orders the draft.
   * @param {Orders} orders
   */
  change(orders) {
    const { draft, form } = this;
    draft.change(orders);
    this.show(orders, true);
    const [order1, order2] = orders.map((order) => order.map((job) => this.instance.names[job]));
    find(form, '[name="text"]', HTMLInputElement).value = JSON.stringify({ order1, order2 });
    set(find(form, '[data-action="undo"]', HTMLElement), { "aria-disabled": String(draft.past.length === 0) });
    set(find(form, '[data-action="redo"]', HTMLElement), { "aria-disabled": String(draft.future.length === 0) });
    const starts = find(form, "select", HTMLSelectElement);
    const same = this.setting.starts.map((start) => encode(start) === encode(orders));
    if (!starts.value || !same[Number(starts.value)])
      starts.value = same.includes(true) ? String(same.indexOf(true)) : "";
    find(form, "[data-link]", HTMLElement).hidden = true;
    this.say("notice", draft.kept ? "" : "This browser keeps no drafts. Leaving the page loses this one.");
  }

  /**
   * Draws these orders, which during a drag are not yet the draft.
   * @param {Orders} orders
   * @param {boolean} settled
   */
  show(orders, settled) {
    const { instance, setting } = this;
    const schedule = scheduleOf(instance, orders);
    const makespan = timeText(instance, schedule.makespan);
    this.mover.show(schedule, settled);
    this.say("makespan", makespan);
    this.say("distance", distance(instance, schedule.makespan, setting.reference));
    this.say(
      "critical",
      instance.names[schedule.critical[0]] + (schedule.critical.length > 1 ? ` +${schedule.critical.length - 1}` : ""),
    );
    this.say("selected", `${whereabouts(instance, orders, schedule, this.selected)} Makespan ${makespan}.`);
    if (this.form.querySelector('[data-show="hint"]')) this.say("hint", hint(instance, orders, setting.lowerBound));
    this.form.classList.toggle("reached", schedule.makespan <= setting.reference);
  }

  /**
   * @param {string} place
   * @param {string} words
   */
  say(place, words) {
    const element = find(this.form, `[data-show="${place}"]`, HTMLElement);
    if (element.textContent !== words) element.textContent = words;
  }

  async share() {
    const link = find(this.form, "[data-link] input", HTMLInputElement);
    link.value = `${location.origin}${this.form.dataset.page}#draft=${encode(this.draft.orders)}`;
    find(this.form, "[data-link]", HTMLElement).hidden = false;
    link.select();
    try {
      await navigator.clipboard.writeText(link.value);
      this.say("notice", "The link is copied.");
    } catch {
      this.say("notice", "Copy the link from the box.");
    }
  }

  /** Takes a shared draft out of the address, so that a reload keeps later moves. Undo brings back one's own. */
  openLink() {
    if (!location.hash.startsWith("#draft=")) return;
    const orders = decode(location.hash.slice("#draft=".length), this.instance.names.length);
    history.replaceState(null, "", location.pathname + location.search);
    if (orders) this.change(orders);
    else this.say("notice", "The link's draft does not fit this instance. Was the link cut short?");
    this.form.scrollIntoView({ block: "nearest" });
  }
}

document.querySelectorAll("form[data-builder]").forEach((form) => form instanceof HTMLFormElement && new Builder(form));
