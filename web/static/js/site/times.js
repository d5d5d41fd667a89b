// Moments in the reader's own time zone.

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
