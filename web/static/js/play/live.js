// Keeps a page in step with its form. The server draws the page for the form's values, and each region marked
// data-swap is swapped for its new self. Without this script the form is simply sent.

import { enable, find } from "./dom.js";

/**
 * @param {string} address
 * @param {URLSearchParams} [body]
 * @returns {Promise<boolean>} whether the server answered with a page
 */
async function swap(address, body) {
  const trouble = find(document, "[data-trouble]", HTMLElement);
  try {
    const answer = await fetch(address, {
      method: body ? "POST" : "GET",
      body,
      headers: { "Lagshop-Preview": "1" },
      cache: "no-store",
    });
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    const refusal = page.querySelector("[data-refusal]");
    if (refusal || !answer.ok) {
      trouble.textContent = refusal?.textContent ?? `The server answered ${answer.status}. Reload the page to see why.`;
      return false;
    }
    const focused = document.activeElement?.id;
    for (const region of page.querySelectorAll("[data-swap]")) {
      enable(region);
      document.getElementById(region.id)?.replaceChildren(...region.childNodes);
    }
    if (focused && document.activeElement === document.body)
      document.getElementById(focused)?.focus({ preventScroll: true });
    trouble.textContent = "";
    return true;
  } catch {
    trouble.textContent = "The server cannot be reached, so this is not up to date.";
    return false;
  }
}

/** @param {HTMLFormElement} form */
export function valuesOf(form) {
  return new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}

/**
 * Sliders marked data-least and data-most push each other along.
 * @param {HTMLFormElement} form
 * @param {EventTarget | null} moved
 */
function keepInOrder(form, moved) {
  const [least, most] = [form.querySelector("[data-least]"), form.querySelector("[data-most]")];
  if (
    least instanceof HTMLInputElement &&
    most instanceof HTMLInputElement &&
    least.valueAsNumber > most.valueAsNumber
  ) {
    least.value = most.value = (moved === least ? least : most).value;
  }
}

/**
 * One request at a time, and always a last one with the newest values.
 * @param {HTMLFormElement} form
 */
function follow(form) {
  let stale = false;
  async function refresh() {
    stale = true;
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    while (stale) {
      stale = false;
      const values = valuesOf(form);
      const address = `${form.getAttribute("action")}?${values}`;
      if (form.dataset.preview) await swap(form.dataset.preview, values);
      else if ((await swap(address)) && !stale) history.replaceState(null, "", address);
      // Browsers refuse a flood of address changes, and the server need not draw every pixel of a slide.
      await new Promise((resume) => setTimeout(resume, 30));
    }
    form.ariaBusy = "false";
  }
  form.addEventListener("input", (event) => {
    keepInOrder(form, event.target);
    refresh();
  });
  enable(form);
}

/** Fetches the page again for as long as it says that its work is unfinished. */
async function poll() {
  while (document.querySelector("[data-unfinished]")) {
    const reached = await swap(location.href);
    await new Promise((resume) => setTimeout(resume, reached ? 500 : 3000));
  }
}

document.querySelectorAll("form[data-follow]").forEach((form) => form instanceof HTMLFormElement && follow(form));
poll();
