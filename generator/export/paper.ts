/** Paper size and margins, in CSS pixels (96 per inch). */
export interface Paper {
  width: number;
  height: number;
  margin: {x: number; y: number};
}

const millimetres = 96 / 25.4;
/** Must match print.css. */
const margin = {x: 16 * millimetres, y: 14 * millimetres};

/** Letter where pay is in US or Canadian dollars, else A4. */
export function paperFor(currency: string): Paper {
  return ["USD", "CAD"].includes(currency)
    ? {width: 8.5 * 96, height: 11 * 96, margin}
    : {width: 210 * millimetres, height: 297 * millimetres, margin};
}

export function printedArea({width, height, margin}: Paper): {width: number; height: number} {
  return {width: Math.floor(width - 2 * margin.x), height: Math.floor(height - 2 * margin.y)};
}
