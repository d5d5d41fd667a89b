// Moments in the reader's own time zone, and countdowns by the server's clock.

/** @type {Intl.DateTimeFormatOptions} */
const DAY = { day: "numeric", month: "short", year: "numeric" };
/** @type {Intl.DateTimeFormatOptions} */
const MINUTE = { ...DAY, hour: "2-digit", minute: "2-digit", timeZoneName: "short" };
/** @type {Record<string, Intl.DateTimeFormat>} */
const FORMATS = {
  day: new Intl.DateTimeFormat("en-GB", DAY),
  minute: new Intl.DateTimeFormat("en-GB", MINUTE),
  second: new Intl.DateTimeFormat("en-GB", { ...MINUTE, second: "2-digit" }),
};

/** @param {ParentNode} root */
export function localiseTimes(root) {
  for (const time of root.querySelectorAll("time")) {
    const format = FORMATS[time.dataset.detail ?? ""];
    if (format) time.textContent = format.format(new Date(time.dateTime));
  }
}

/** @param {number} seconds */
function remaining(seconds) {
  const days = Math.floor(seconds / 86400);
  const clock = new Date(seconds * 1000).toISOString().slice(11, 19);
  return days === 0 ? clock : `${days} ${days === 1 ? "day" : "days"}, ${clock}`;
}

/** The server says how long is left, so a wrong clock on this computer misleads nobody. */
export function runCountdowns() {
  const loadedAt = Date.now();
  for (const countdown of document.querySelectorAll("[data-millis-left]")) {
    const end = loadedAt + Number(countdown.getAttribute("data-millis-left"));
    const show = () => {
      const seconds = Math.floor((end - Date.now()) / 1000);
      countdown.textContent = seconds < 0 ? "time is up" : `${remaining(seconds)} left`;
    };
    show();
    setInterval(show, 500);
  }
}

/** A new contest starts in its teacher's own time zone. */
export function chooseOwnZone() {
  const select = document.querySelector("select[data-own-zone]");
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (select instanceof HTMLSelectElement && [...select.options].some((option) => option.value === zone)) {
    select.value = zone;
    // The server suggested the start of its own day, which may lie ahead in this zone. Swedish dates read 2031-03-14.
    const opening = select.form?.elements.namedItem("opensAt");
    if (opening instanceof HTMLInputElement) opening.value = `${new Date().toLocaleDateString("sv")}T00:00`;
  }
}
