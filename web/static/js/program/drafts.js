// Keeps the editor's drafts on the site. Until the site has a change, this browser keeps it as well, under the
// account's name, so that neither a lost connection nor a closed tab loses it.

const PAUSE_MILLIS = 1200;
const RETRY_MILLIS = 5000;

export class Drafts {
  /** @type {Map<string, string>} the text that the site lacks, by language */
  #unsaved = new Map();
  #timer = 0;
  #saving = Promise.resolve();
  #form;
  #say;

  /**
   * @param {HTMLFormElement} form
   * @param {(status: string) => void} say
   */
  constructor(form, say) {
    this.#form = form;
    this.#say = say;
    document.addEventListener("visibilitychange", () => void this.save());
  }

  /** @param {string} language */
  #key(language) {
    return `program:${this.#form.dataset.account}:${this.#form.dataset.path}:${language}`;
  }

  /**
   * What an earlier visit could not save.
   * @param {string} language
   */
  leftOver(language) {
    try {
      return localStorage.getItem(this.#key(language));
    } catch {
      return null;
    }
  }

  /**
   * @param {string} language
   * @param {string | null} text null once the site has it
   */
  #keep(language, text) {
    try {
      localStorage.removeItem(this.#key(language));
      if (text !== null) localStorage.setItem(this.#key(language), text);
    } catch {
      // The site's copy does not depend on the browser's.
    }
  }

  /**
   * @param {string} language
   * @param {string} text
   */
  change(language, text) {
    if (this.#form.hasAttribute("data-sealed")) return;
    this.#unsaved.set(language, text);
    this.#keep(language, text);
    this.#say("Saving…");
    this.#saveIn(PAUSE_MILLIS);
  }

  /** @param {number} millis */
  #saveIn(millis) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), millis);
  }

  /** One at a time, so that an older text never overtakes a newer. */
  save() {
    this.#saving = this.#saving.then(() => this.#send());
    return this.#saving;
  }

  async #send() {
    for (const [language, source] of [...this.#unsaved]) {
      const body = new URLSearchParams({ csrf: String(new FormData(this.#form).get("csrf")), language, source });
      const response = await fetch(`${this.#form.dataset.path}/draft`, { method: "POST", body }).catch(() => null);
      if (response?.status !== 204) {
        this.#say("The site has not saved your draft yet, so this browser keeps it.");
        this.#saveIn(RETRY_MILLIS);
        return;
      }
      if (this.#unsaved.get(language) === source) {
        this.#unsaved.delete(language);
        this.#keep(language, null);
        this.#say("Draft saved.");
      }
    }
  }
}
