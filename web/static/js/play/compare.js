// Export and print on the comparison page.

import { find, onActions } from "./dom.js";
import "./zoom.js";

const form = find(document, "#comparison", HTMLFormElement);

/** Paints the stand-alone SVG at twice its size, so that the PNG is the same picture. */
async function savePng() {
  const link = find(form, "#svg-link", HTMLAnchorElement);
  const image = new Image();
  try {
    image.src = link.href;
    await image.decode();
    // Past about 16,000 pixels a side, browsers give an empty canvas.
    const scale = Math.min(2, 16000 / image.height);
    const canvas = Object.assign(document.createElement("canvas"), {
      width: scale * image.width,
      height: scale * image.height,
    });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    /** @type {Blob} */
    const png = await new Promise((done, fail) => canvas.toBlob((blob) => (blob ? done(blob) : fail(new Error()))));
    const href = URL.createObjectURL(png);
    Object.assign(document.createElement("a"), { href, download: link.download.replace(/svg$/, "png") }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch {
    find(document, "[data-trouble]", HTMLElement).textContent = "The PNG could not be made. Save the SVG instead.";
  }
}

onActions(form, { png: savePng, print: () => print() });
