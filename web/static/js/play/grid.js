// The grid of jobs: rows come and go, a spreadsheet's cells paste in, and fixed times fill two columns at once.

import { find, onActions } from "./dom.js";
import { valuesOf } from "./live.js";

const form = find(document, "#editor", HTMLFormElement);
const body = find(form, ".job-grid tbody", HTMLTableSectionElement);
const notes = find(form, "#grid-notes", HTMLElement);
const [fixedA, fixedB] = ["#fixed-a", "#fixed-b"].map((id) => find(form, id, HTMLInputElement));
const MOST_ROWS = Number(body.dataset.mostRows);
const COLUMNS = ["Name", "Machine 1", "Machine 2", "Delay"];

/** @param {HTMLTableRowElement} row */
const cellsOf = (row) => [...row.querySelectorAll("input")];

function changed() {
  [...body.rows].forEach((row, index) => {
    row.cells[0].textContent = String(index + 1);
    cellsOf(row).forEach((cell, column) => (cell.ariaLabel = `${COLUMNS[column]}, row ${index + 1}`));
    find(row, "button", HTMLButtonElement).ariaLabel = `Remove row ${index + 1}`;
  });
  form.dispatchEvent(new Event("input"));
}

/** @param {number} count */
function growTo(count) {
  while (body.rows.length < Math.min(count, MOST_ROWS)) {
    body.append(body.rows[0].cloneNode(true));
    const values = ["", fixedA.value, fixedB.value, ""];
    cellsOf(body.rows[body.rows.length - 1]).forEach((cell, column) => (cell.value = values[column]));
  }
}

/**
 * @param {string[][]} block
 * @param {number} top
 * @param {number} left
 * @returns {boolean} whether it fitted; if not, nothing changed
 */
function fill(block, top, left) {
  if (top + block.length > MOST_ROWS || block.some((values) => left + values.length > COLUMNS.length)) {
    notes.textContent = `That does not fit here: the grid has ${COLUMNS.length} columns and at most ${MOST_ROWS} rows. Paste it with its header row, or upload it on the home page.`;
    return false;
  }
  growTo(top + block.length);
  block.forEach((values, row) =>
    values.forEach((value, column) => (cellsOf(body.rows[top + row])[left + column].value = value)),
  );
  notes.textContent = `Pasted ${block.length} ${block.length === 1 ? "row" : "rows"}.`;
  changed();
  return true;
}

/**
 * A table with a header replaces the grid. The server's reader knows its columns in any order and by many names.
 * @param {string} text
 */
async function replaceWith(text) {
  try {
    const answer = await fetch("/new/read", {
      method: "POST",
      body: new URLSearchParams({ csrf: valuesOf(form).get("csrf") ?? "", text }),
    });
    /** @type {{ rows: string[][], notes: string[] }} */
    const table = await answer.json();
    if (table.rows.length > 0) {
      [...body.rows].slice(table.rows.length).forEach((row) => row.remove());
      fill(table.rows, 0, 0);
    }
    notes.textContent = table.notes.join(" ");
  } catch {
    notes.textContent = "The server could not read the table. Try again, or paste it without its header row.";
  }
}

/** @param {string} cell */
const isNumber = (cell) => /^[\d.,\s-]*$/.test(cell);

/** @param {EventTarget | null} cell */
function placeOf(cell) {
  const row = cell instanceof HTMLInputElement ? cell.closest("tr") : null;
  return row ? { top: row.sectionRowIndex, left: cellsOf(row).findIndex((other) => other === cell) } : null;
}

body.addEventListener("paste", (event) => {
  const text = (event.clipboardData?.getData("text/plain") ?? "").replace(/[\r\n]+$/, "");
  const place = placeOf(event.target);
  if (!place || !/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  const block = text.split(/\r\n?|\n/).map((line) => line.split("\t").map((cell) => cell.trim()));
  const [first] = block;
  if (first.length === 1 ? /[,;].*[,;]/.test(first[0]) : !first.slice(1).every(isNumber)) {
    replaceWith(text);
    return;
  }
  const timesOnly = place.left === 0 && block.every((values) => values.length === 3 && isNumber(values[0]));
  fill(block, place.top, timesOnly ? 1 : place.left);
});

body.addEventListener("keydown", (event) => {
  const place = placeOf(event.target);
  const direction = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!place || !direction || event.isComposing) return;
  event.preventDefault();
  if (event.key === "Enter" && place.top === body.rows.length - 1) {
    growTo(place.top + 2);
    changed();
  }
  const row = body.rows[place.top + direction];
  if (row) cellsOf(row)[place.left].select();
});

[fixedA, fixedB].forEach((field, machine) =>
  field.addEventListener("input", () => {
    const used = [...body.rows].map(cellsOf).filter((cells) => cells.some((cell) => cell.value));
    if (field.value) used.forEach((cells) => (cells[machine + 1].value = field.value));
  }),
);

onActions(form, {
  add: () => {
    growTo(body.rows.length + 1);
    changed();
    cellsOf(body.rows[body.rows.length - 1])[fixedA.value && fixedB.value ? 3 : 1].focus();
  },
  remove: (button) => {
    const index = button.closest("tr")?.sectionRowIndex ?? 0;
    if (body.rows.length > 1) body.deleteRow(index);
    else cellsOf(body.rows[0]).forEach((cell) => (cell.value = ""));
    changed();
    find(body.rows[Math.min(index, body.rows.length - 1)], "button", HTMLButtonElement).focus();
  },
});
