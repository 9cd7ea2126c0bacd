import {textWidth} from "../text-size.js";
import {svg, type Markup} from "../../markup/markup.js";

export interface Bubble {
  name: string;
  point: [number, number];
  radius: number;
}

/** A bounding box, positioned by its centre. */
type Box = {x: number; y: number; halfWidth: number; halfHeight: number};

/** The font size of a fixed-size map on a phone, in viewBox units. Labels are spaced for it. */
export const fixedMapFontSize = 25;
const maxLabels = 12;
const sides = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0]
] as const;

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/**
 * Labels the first bubbles greedily. A label never overlaps another, and only the top three may overlap a labelled
 * bubble. A point with no radius has its label on it.
 */
export function cityLabels(bubbles: Bubble[], mapWidth: number, fontSize: number): Markup[] {
  const named = bubbles.slice(0, maxLabels);
  const cores = named
    .filter(({radius}) => radius > 0)
    .map(({point: [x, y], radius}): Box => ({
      x,
      y,
      halfWidth: radius * 0.7,
      halfHeight: radius * 0.7
    }));
  const taken: Box[] = [];
  return named.flatMap(({name, point, radius}, rank) => {
    const city = name.replace(/, [^,]*$/, "");
    const [halfWidth, halfHeight] = [textWidth(city, fontSize) / 2 + 2, fontSize / 2 + 1];
    const free = (radius > 0 ? sides : [[0, 0] as const])
      .map(([east, south]) => ({
        x: Math.max(halfWidth, Math.min(mapWidth - halfWidth, point[0] + east * (radius + halfWidth))),
        y: point[1] + south * (radius + halfHeight),
        halfWidth,
        halfHeight
      }))
      .filter((box) => !taken.some((other) => overlap(box, other)));
    const box = free.find((each) => !cores.some((core) => overlap(each, core))) ?? (rank < 3 ? free[0] : undefined);
    if (!box) return [];
    taken.push(box);
    return svg`<text class="place middle" x="${box.x}" y="${box.y}" dy="0.35em">${city}</text>`;
  });
}
