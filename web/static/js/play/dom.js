// Small helpers for the playground's scripts.

/**
 * The element that a template must have provided.
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(root, selector, type) {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`The page lacks ${selector}`);
  return found;
}

/**
 * Sets the attributes that differ, since setting one to its own value still costs a layout.
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function svgElement(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  set(element, attributes);
  return element;
}

/**
 * Runs the action named by the data-action of whatever is clicked inside the root.
 * @param {Element} root
 * @param {Record<string, (button: HTMLElement) => unknown>} actions
 */
export function onActions(root, actions) {
  root.addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest("[data-action]") : null;
    if (button instanceof HTMLElement) actions[button.dataset.action ?? ""]?.(button);
  });
}

/**
 * Shows what only works with a script, and hides what stands in for it.
 * @param {ParentNode} root
 */
export function enable(root) {
  root.querySelectorAll("[data-scripted]").forEach((element) => element.removeAttribute("hidden"));
  root.querySelectorAll("[data-unscripted]").forEach((element) => element.setAttribute("hidden", ""));
}
