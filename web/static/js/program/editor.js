// Puts CodeMirror in place of the text area, with one document for each language.

import { Drafts } from "./drafts.js";
import { complain, tryOut } from "./trying.js";

/**
 * The parts of CodeMirror 5 that are used here.
 * @typedef {{getValue(): string, setValue(text: string): void, on(event: string, action: () => void): void}} Doc
 * @typedef {{swapDoc(doc: Doc): void, save(): void, somethingSelected(): boolean, execCommand(name: string): void,
 *   getScrollerElement(): HTMLElement}} Editor
 * @typedef {{fromTextArea(area: HTMLElement, options: object): Editor, Doc(text: string, mode?: string): Doc}} Library
 */

/** @type {Record<string, string>} */
const MODES = { py: "python", java: "text/x-java", cpp: "text/x-c++src", js: "javascript" };
const MAX_BYTES = 256 * 1024;

/** @type {Library} */
const CodeMirror = Reflect.get(window, "CodeMirror");
const form = /** @type {HTMLFormElement} */ (document.getElementById("program"));
const area = /** @type {HTMLTextAreaElement} */ (document.getElementById("source"));
const tryButton = /** @type {HTMLButtonElement} */ (document.getElementById("try"));
const status = /** @type {HTMLElement} */ (document.getElementById("saved"));
const tried = /** @type {HTMLElement} */ (document.getElementById("tried"));
const language = /** @type {HTMLSelectElement} */ (form.elements.namedItem("language"));
const picker = /** @type {HTMLInputElement} */ (form.elements.namedItem("file"));
const drafts = new Drafts(form, (text) => (status.textContent = text));

/** @type {Map<string, Doc>} */
const docs = new Map();
for (const stored of form.querySelectorAll("textarea[data-language]")) {
  if (!(stored instanceof HTMLTextAreaElement)) continue;
  const name = stored.dataset.language ?? "";
  const doc = CodeMirror.Doc(name === language.value ? area.value : stored.value, MODES[name]);
  doc.on("change", () => drafts.change(name, doc.getValue()));
  docs.set(name, doc);
  const leftOver = drafts.leftOver(name);
  if (leftOver === null) continue;
  if (leftOver !== doc.getValue()) document.getElementById("restored")?.removeAttribute("hidden");
  doc.setValue(leftOver);
}

const editor = CodeMirror.fromTextArea(area, {
  lineNumbers: true,
  indentUnit: 4,
  matchBrackets: true,
  screenReaderLabel: "Your program",
  extraKeys: {
    Tab: () => editor.execCommand(editor.somethingSelected() ? "indentMore" : "insertSoftTab"),
    "Shift-Tab": "indentLess",
    Esc: () => tryButton.focus(),
    "Ctrl-Enter": () => tryButton.click(),
    "Cmd-Enter": () => tryButton.click(),
    "Ctrl-S": () => void drafts.save(),
    "Cmd-S": () => void drafts.save(),
  },
});

editor.getScrollerElement().tabIndex = 0;

function showLanguage() {
  const doc = docs.get(language.value);
  if (doc) editor.swapDoc(doc);
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The file replaces the draft in its language, as an edit that can be undone. */
async function openFile() {
  const file = picker.files?.[0];
  if (!file) return;
  const ending = file.name.toLowerCase().split(".").pop() ?? "";
  const doc = docs.get(ending);
  if (!doc) {
    complain(tried, `${file.name} is in none of this site's languages: .${[...docs.keys()].join(", .")}`);
  } else if (file.size > MAX_BYTES) {
    complain(tried, `${file.name} is larger than the limit of 256 KB.`);
  } else {
    doc.setValue(decode(new Uint8Array(await file.arrayBuffer())));
    if (language.value !== ending) {
      language.value = ending;
      showLanguage();
    }
    tried.replaceChildren();
  }
  picker.value = "";
  tried.scrollIntoView({ block: "nearest" });
}

showLanguage();
language.addEventListener("change", showLanguage);
picker.addEventListener("change", () => void openFile());
form.addEventListener("submit", (event) => {
  editor.save();
  if (event.submitter !== tryButton) return;
  event.preventDefault();
  void tryOut(form, tried);
});
