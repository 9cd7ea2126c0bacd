/** A sheet of paper and its margins, in CSS pixels, of which an inch has 96. */
export interface Paper {
  width: number;
  height: number;
  margin: {across: number; down: number};
}

const millimetres = 96 / 25.4;
/** As in print.css. */
const margin = {across: 16 * millimetres, down: 14 * millimetres};

/** Letter where pay is in US or Canadian dollars, else A4. */
export function paperFor(currency: string): Paper {
  return ["USD", "CAD"].includes(currency)
    ? {width: 8.5 * 96, height: 11 * 96, margin}
    : {width: 210 * millimetres, height: 297 * millimetres, margin};
}

/** What the margins leave. */
export function printedArea({width, height, margin}: Paper): {width: number; height: number} {
  return {width: Math.floor(width - 2 * margin.across), height: Math.floor(height - 2 * margin.down)};
}
