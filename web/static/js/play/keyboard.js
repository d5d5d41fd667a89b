// The builder's keys. The chart is one stop for Tab; arrows choose an operation, and move it with Shift or once picked up.

/** @import { Builder } from "./builder.js" */

/** @param {Builder} builder */
export function allowKeyboard(builder) {
  const { canvas } = builder.mover;
  let holding = false;
  const hold = (/** @type {boolean} */ now) => {
    holding = canvas.classList.toggle("holding", now);
  };

  canvas.addEventListener("focusout", () => hold(false));
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { machine, job } = builder.selected;
    const order = builder.draft.orders[machine];
    const stride = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -order.length, End: order.length }[
      event.key
    ];
    if (stride && (holding || event.shiftKey)) {
      builder.nudge(stride);
    } else if (stride) {
      builder.select({ machine, job: order[Math.max(0, Math.min(order.length - 1, order.indexOf(job) + stride))] });
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      builder.select({ machine: event.key === "ArrowUp" ? 0 : 1, job });
    } else if ([" ", "Enter", "Escape"].includes(event.key)) {
      hold(!holding && event.key !== "Escape");
    } else {
      return;
    }
    event.preventDefault();
  });

  builder.form.addEventListener("keydown", (event) => {
    if (event.target instanceof HTMLTextAreaElement) return;
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
      event.preventDefault();
      builder.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
  });
}
