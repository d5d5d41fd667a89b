// Copy buttons, confirmations and menus.

/** @param {string} text */
async function copy(text) {
  if (window.isSecureContext) {
    await navigator.clipboard.writeText(text);
    return;
  }
  // A campus server without TLS has no clipboard API.
  const field = document.createElement("textarea");
  field.value = text;
  document.body.append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (!copied) throw new Error("The browser refused to copy");
}

/** @param {HTMLElement} button */
function enableCopy(button) {
  const label = button.textContent;
  const text = button.dataset.copy ?? "";
  button.hidden = false;
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", () => {
    copy(text).then(
      () => {
        button.textContent = "Copied";
        setTimeout(() => (button.textContent = label), 1500);
      },
      () => window.prompt("Copy this:", text),
    );
  });
}

/**
 * A field that must be filled in unless a file is chosen beside it.
 * @param {HTMLTextAreaElement} field
 */
function requireUnlessFile(field) {
  const file = field.form?.elements.namedItem(field.dataset.requiredUnless ?? "");
  if (!(file instanceof HTMLInputElement)) return;
  const check = () =>
    field.setCustomValidity(field.value.trim() || file.value ? "" : "Write a note, or choose a source file.");
  check();
  field.addEventListener("input", check);
  file.addEventListener("change", check);
  field.addEventListener("invalid", () => field.closest("details")?.setAttribute("open", ""));
}

export function enableControls() {
  for (const field of document.querySelectorAll("[data-required-unless]")) {
    if (field instanceof HTMLTextAreaElement) requireUnlessFile(field);
  }
  for (const button of document.querySelectorAll("[data-copy]")) {
    if (button instanceof HTMLElement) enableCopy(button);
  }
  document.addEventListener("submit", (event) => {
    const question = event.target instanceof HTMLElement ? event.target.dataset.confirm : undefined;
    if (question && !window.confirm(question)) event.preventDefault();
  });
  document.addEventListener("click", (event) => {
    for (const menu of document.querySelectorAll("details.menu[open]")) {
      if (event.target instanceof Node && !menu.contains(event.target)) menu.removeAttribute("open");
    }
  });
}
