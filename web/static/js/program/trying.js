// Sends the editor's form to Try, and shows the result beneath it.

const LOOK_EVERY_MILLIS = 150;
const LOOK_EVERY_MILLIS_IN_A_QUEUE = 1500;
const QUICK_LOOKS = 30;
let latest = 0;

/**
 * @param {HTMLElement} place
 * @param {string} text
 */
export function complain(place, text) {
  const message = document.createElement("p");
  message.className = "message bad";
  message.textContent = text;
  place.replaceChildren(message);
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} place
 */
export async function tryOut(form, place) {
  const own = ++latest;
  place.textContent = "Sending…";
  try {
    let response = await fetch(form.action, { method: "POST", body: new FormData(form) });
    for (let looks = 0; ; looks++) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      if (own !== latest) return;
      const result = page.getElementById("result");
      if (!result) {
        const refusal = page.querySelector("[role=alert]") ?? page.querySelector("main p");
        const signedOut = response.url.includes("/sign-in");
        complain(place, signedOut ? "You are signed out. Reload the page." : (refusal?.textContent ?? "Try again."));
        break;
      }
      result.querySelector("noscript")?.remove();
      if (result.textContent !== place.textContent) place.replaceChildren(result);
      if (!result.querySelector("[data-waiting]")) break;
      await new Promise((go) => setTimeout(go, looks < QUICK_LOOKS ? LOOK_EVERY_MILLIS : LOOK_EVERY_MILLIS_IN_A_QUEUE));
      response = await fetch(response.url);
    }
  } catch {
    complain(place, "The site did not answer. Your draft is kept; try again in a moment.");
  }
  // Somebody who has gone back to typing is not moved.
  if (!document.activeElement?.closest(".CodeMirror") || place.getBoundingClientRect().top > innerHeight - 60) {
    place.firstElementChild?.firstElementChild?.scrollIntoView({ block: "center" });
  }
}
