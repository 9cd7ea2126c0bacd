import {readFile} from "node:fs/promises";
import {counted, formatDate} from "../../core/format.js";
import type {SiteFacts} from "../../core/site-facts.js";
import type {Log} from "../../project/log.js";
import {wrap} from "../../src/components/charts/text-size.js";
import {svg, type Markup} from "../../src/components/markup/markup.js";

export const previewImage = {path: "preview.png", width: 1200, height: 630};

const margin = 80;

/** The subsets of the bundled font. A title in another script is replaced by a generic one. */
const alphabets = ["latin", "latin-ext", "cyrillic"];
const drawable = /^[\u0020-\u017f\u0400-\u045f\u2013-\u2026]*$/;

const genericTitle = "Pay and demand";

const packageFile = (name: string): Promise<Buffer> => readFile(new URL(import.meta.resolve(name)));

let started: Promise<void> | undefined;

/** Text only: a decorative chart could be mistaken for data. */
function card(facts: SiteFacts, accent: string, address: string): Markup {
  const {width, height} = previewImage;
  const title = drawable.test(facts.title) ? facts.title : genericTitle;
  const size = title.length > 40 ? 64 : 92;
  const lines = wrap(title, (width - 2 * margin) / 1.1, size > 64 ? 2 : 3, size);
  const top = 280 - ((lines.length - 1) * size * 1.1) / 2;
  const under = top + (lines.length - 1) * size * 1.1 + 84;
  const [first, last] = [facts.firstDate, facts.lastDate].map((date) => date && formatDate(date, "month"));
  const text = (words: string, y: number, fontSize: number, fill: string): Markup =>
    svg`<text x="${margin}" y="${y}" font-size="${fontSize}" fill="${fill}">${words}</text>`;
  return svg`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="PT Serif" font-weight="700">
    <rect width="${width}" height="${height}" fill="#fff"/><rect width="${width}" height="28" fill="${accent}"/>
    ${lines.map((line, i) => text(line, top + i * size * 1.1, size, "#1b1f24"))}
    ${text(`What ${counted(facts.postings, facts.synthetic ? "made-up posting" : "job posting")} say`, under, 44, accent)}
    ${first && text(first === last ? first : `${first} to ${last}`, under + 56, 34, "#59626c")}
    <path d="M${margin},530H${width - margin}" stroke="#1b1f24" stroke-width="2"/>
    ${text(wrap(address.replace(/^https?:\/\/|\/$/g, ""), 950, 1, 30)[0]!, 580, 30, "#59626c")}</svg>`;
}

/** Renders the Open Graph image shown with shared links, as a PNG. */
export async function drawPreview(facts: SiteFacts, accent: string, address: string, log: Log): Promise<Uint8Array> {
  if (!drawable.test(facts.title)) {
    log.warn(
      `${previewImage.path} is headed "${genericTitle}", as its font, PT Serif, lacks some characters of "${facts.title}". ` +
        "It has Latin and Cyrillic letters only."
    );
  }
  const {initWasm, Resvg} = await import("@resvg/resvg-wasm");
  await (started ??= packageFile("@resvg/resvg-wasm/index_bg.wasm").then((wasm) => initWasm(wasm)));
  const fontBuffers = await Promise.all(
    alphabets.map((alphabet) => packageFile(`@fontsource/pt-serif/files/pt-serif-${alphabet}-700-normal.woff2`))
  );
  return new Resvg(card(facts, accent, address).text, {font: {fontBuffers}}).render().asPng();
}
