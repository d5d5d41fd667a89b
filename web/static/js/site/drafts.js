// Keeps what was typed into a text area across a reload or a detour through signing in. It lives in this
// tab's storage only, so the next person at a shared computer does not find it.

export function keepDrafts() {
  document.querySelector('form[action="/sign-out"]')?.addEventListener("submit", () => sessionStorage.clear());
  for (const area of document.querySelectorAll("textarea[data-draft]")) {
    if (!(area instanceof HTMLTextAreaElement)) continue;
    const key = `typed:${area.dataset.draft}`;
    try {
      area.value ||= sessionStorage.getItem(key) ?? "";
    } catch {
      continue;
    }
    area.addEventListener("input", () => {
      try {
        sessionStorage.setItem(key, area.value);
      } catch {
        // Past the browser's quota an older draft would come back in place of this one.
        sessionStorage.removeItem(key);
      }
    });
  }
}
