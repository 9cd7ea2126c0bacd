import {max, min} from "d3-array";
import {scaleSqrt} from "d3-scale";
import type {Row} from "../../../core/rows.js";
import {requireOneRowEach} from "../context/columns.js";
import {figure} from "./figure.js";
import {groupFrame, rankingFinding, toGroups, type Group} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import {responsive, type Canvas, type Picture} from "./drawing.js";
import type {RankingOptions} from "./group-rows.js";
import {shortName, textWidth, truncate} from "./text-size.js";
import type {PageContext} from "../context/page-context.js";

/** A word's box, by its centre. */
interface PlacedWord {
  group: Group;
  text: string;
  size: number;
  x: number;
  y: number;
  width: number;
}

/** Words sized by value. The layout is our own because d3-cloud needs a canvas, which the build does not have. */
export function wordCloud(page: PageContext, rows: Row[], options: RankingOptions): Markup {
  const frame = groupFrame(page, "wordCloud", options);
  return figure(page, rows, options, frame, (basis) => {
    const {groups, count, columns, notes} = toGroups(page, rows, options, basis);
    requireOneRowEach(rows, options.label);
    const words = groups.slice(0, options.top ?? 60);
    if (words.length === 0) return null;
    return {
      finding: rankingFinding(page, words, options),
      drawing: responsive(options.title ?? frame.title, (canvas) =>
        cloud(canvas.narrow ? words.slice(0, 40) : words, canvas)
      ),
      rows: words.map((word) => word.row),
      columns,
      count,
      notes
    };
  });
}

/** A font-size scale, reduced until every word fits in `room` or the largest size reaches 18. */
function sizeScale(words: Group[], room: number, largest: number): (value: number) => number {
  const scale = scaleSqrt([0, max(words, (word) => word.value)!], [4, largest]);
  const fits = words.every(({name, value}) => textWidth(shortName(name), scale(value)) <= room);
  return fits || largest <= 18 ? scale : sizeScale(words, room, largest - 2);
}

function cloud(words: Group[], {width, narrow}: Canvas): Picture {
  const room = width * 0.85;
  const sizeOf = sizeScale(words, room, narrow ? 30 : 44);
  const placed: PlacedWord[] = [];
  for (const group of words) {
    // Whole sizes only, because the browser instantiates a font for each distinct size.
    const size = Math.max(12, Math.floor(sizeOf(group.value)));
    const text = truncate(shortName(group.name), room, size);
    placed.push(placeWord({group, text, size, x: 0, y: 0, width: textWidth(text, size) * 1.08 + 8}, placed, width));
  }
  const top = min(placed, (word) => word.y - word.size * 0.6)!;
  const body = placed.map(
    ({group, text, size, x, y}, rank) => svg`<text class="word middle ${rank < 5 ? "accent" : rank < 20 ? "" : "muted"}"
      x="${x + width / 2}" y="${y - top + size * 0.35}" style="font-size:${size}px" data-label="${group.key}"
      data-value="${String(group.value)}" data-tip="${group.tip}">${text}</text>`
  );
  return {height: max(placed, (word) => word.y + word.size * 0.7)! - top, body};
}

/** Searches outward along a spiral for a free position. The height is unbounded, so it always finds one. */
function placeWord(word: PlacedWord, others: PlacedWord[], width: number): PlacedWord {
  for (let angle = 0; ; angle += 0.2) {
    const [x, y] = [Math.cos(angle) * angle * (width / 200), Math.sin(angle) * angle * 1.4];
    const overlaps = (other: PlacedWord): boolean =>
      Math.abs(y - other.y) < (word.size + other.size) * 0.58 && Math.abs(x - other.x) * 2 < word.width + other.width;
    if (Math.abs(x) * 2 + word.width <= width && !others.some(overlaps)) return {...word, x, y};
  }
}
