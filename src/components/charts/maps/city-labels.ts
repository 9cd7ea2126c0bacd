import {textWidth} from "../text-size.js";
import {svg, type Markup} from "../../markup/markup.js";

export interface Bubble {
  name: string;
  point: [number, number];
  radius: number;
}

/** A centre, and how far it reaches from there. */
type Box = {x: number; y: number; across: number; down: number};

const mostLabels = 12;
const sides = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0]
] as const;

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.down + b.down;

/** Names the first bubbles, each on a side where its name covers no other, and if it can, none of those bubbles. */
export function cityLabels(bubbles: Bubble[], mapWidth: number, fontSize: number): Markup[] {
  const named = bubbles.slice(0, mostLabels);
  const cores = named.map(({point: [x, y], radius}): Box => ({x, y, across: radius * 0.7, down: radius * 0.7}));
  const taken: Box[] = [];
  return named.flatMap(({name, point, radius}, rank) => {
    const city = name.replace(/, [^,]*$/, "");
    const [across, down] = [textWidth(city, fontSize) / 2 + 2, fontSize / 2 + 1];
    const free = sides
      .map(([east, south]) => ({
        x: Math.max(across, Math.min(mapWidth - across, point[0] + east * (radius + across))),
        y: point[1] + south * (radius + down),
        across,
        down
      }))
      .filter((box) => !taken.some((other) => overlap(box, other)));
    const box = free.find((each) => !cores.some((core) => overlap(each, core))) ?? (rank < 3 ? free[0] : undefined);
    if (!box) return [];
    taken.push(box);
    return svg`<text class="place middle" x="${box.x}" y="${box.y}" dy="0.35em">${city}</text>`;
  });
}
