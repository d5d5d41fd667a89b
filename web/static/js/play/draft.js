// The orders being built: their history, their place in the browser's storage and their spelling in a link.

/** @import { Orders } from "./schedule.js" */

/**
 * Such as 1.2.3-3.1.2, with jobs counted from 1.
 * @param {Orders} orders
 */
export const encode = (orders) => orders.map((order) => order.map((job) => job + 1).join(".")).join("-");

/**
 * @param {string} text
 * @param {number} size
 * @returns {Orders | null} null unless the text holds two orders of that many jobs
 */
export function decode(text, size) {
  const orders = text.split("-").map((order) => order.split(".").map((job) => Number(job) - 1));
  const isOrder = (/** @type {number[]} */ order) =>
    order.length === size && [...order].sort((a, b) => a - b).every((job, place) => job === place);
  return orders.length === 2 && orders.every(isOrder) ? orders : null;
}

export class Draft {
  /**
   * @param {{ key: string, secret: boolean }} place a secret draft ends with its tab
   * @param {Orders} fresh the orders to begin with if none were kept
   */
  constructor({ key, secret }, fresh) {
    this.secret = secret;
    this.key = `lagshop-draft:${key}`;
    /** Turns false in a browser that refuses storage. */
    this.kept = true;
    this.orders = decode(this.withStorage((storage) => storage.getItem(this.key)) ?? "", fresh[0].length) ?? fresh;
    /** @type {Orders[]} */
    this.past = [];
    /** @type {Orders[]} */
    this.future = [];
  }

  /** @param {Orders} orders */
  change(orders) {
    if (encode(orders) === encode(this.orders)) return;
    this.future = [orders];
    this.redo();
  }

  undo() {
    this.shift(this.past, this.future);
  }

  redo() {
    this.shift(this.future, this.past);
  }

  /**
   * @param {Orders[]} from
   * @param {Orders[]} to
   */
  shift(from, to) {
    const next = from.pop();
    if (!next) return;
    to.push(this.orders);
    this.orders = next;
    this.withStorage((storage) => storage.setItem(this.key, encode(next)));
  }

  /**
   * @template T
   * @param {(storage: Storage) => T} use
   */
  withStorage(use) {
    try {
      return use(this.secret ? sessionStorage : localStorage);
    } catch {
      this.kept = false;
      return null;
    }
  }
}
