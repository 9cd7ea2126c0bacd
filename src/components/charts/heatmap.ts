import {max} from "d3-array";
import type {PageContext} from "../context/page-context.js";
import {byCategory, findColumn} from "../../../core/columns.js";
import {format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {isKnown, requireColumns} from "../context/columns.js";
import {headingOf} from "../context/labels.js";
import {figure} from "./figure.js";
import {groupFrame, rankingVerdict, toGroups, type Group, type GroupOptions} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import {responsive, textLines, type Canvas, type Picture} from "./drawing.js";
import {shades, type ShadeOptions} from "./shades.js";
import {labelSize, shortName, textWidth, truncate, wrap} from "./text-size.js";

export interface HeatmapOptions extends Omit<GroupOptions, "label">, ShadeOptions {
  /** The columns for the two axes. Values follow the column's declared order, or else the order of the rows. */
  x: string;
  y: string;
  /** The separator between a cell's two names in the finding and the tooltip. */
  joiner?: string;
}

/** A labelled cell for each pair of two categories. */
export function heatmap(page: PageContext, rows: Row[], given: HeatmapOptions): Markup {
  const {x, y, joiner = ", "} = given;
  const options = {...given, label: "pair", order: "given" as const};
  const title = `${headingOf(page, given.value)} by ${headingOf(page, y).toLowerCase()} and ${headingOf(page, x).toLowerCase()}`;
  return figure(page, rows, options, {...groupFrame(page, "heatmap", options), title}, (basis) => {
    requireColumns(rows, x, y);
    const pairs = rows
      .filter((row) => isKnown(row[x]) && isKnown(row[y]))
      .map((row) => ({...row, pair: `${row[y]}${joiner}${row[x]}`}));
    const {groups, count, columns, notes} = toGroups(page, pairs, options, basis);
    if (groups.length === 0) return null;
    return {
      ...rankingVerdict(page, groups, options),
      drawing: responsive(given.title ?? title, (canvas) => grid(page, groups, given, canvas)),
      rows: groups.map((group) => group.row),
      columns: [{name: y}, {name: x}, ...columns.slice(1)],
      count,
      notes
    };
  });
}

function namesOf(page: PageContext, cells: Group[], column: string): string[] {
  const names = [...new Set(cells.map((cell) => String(cell.row[column])))];
  const declared = findColumn(page.facts.columns, column);
  return declared?.order ? names.sort(byCategory(declared)) : names;
}

function grid(page: PageContext, cells: Group[], options: HeatmapOptions, {width, narrow}: Canvas): Picture {
  const [xNames, yNames] = [namesOf(page, cells, options.x), namesOf(page, cells, options.y)];
  const labelWidth = Math.min(narrow ? 116 : 200, max(yNames, (name) => textWidth(name))! + 1);
  const left = labelWidth + 8;
  const cellWidth = Math.min(180, (width - left) / xNames.length);
  const size = cellWidth < 110 ? 11 : labelSize;
  const headingsFit = xNames.every((name) => !wrap(shortName(name), cellWidth, 2, size).join("").includes("…"));
  const yLines = yNames.map((name) => wrap(name, labelWidth, 4));
  const isTall = cellWidth >= 70 && yNames.length <= 6;
  const cellHeight = Math.max(isTall ? 46 : 34, 4 + 14 * max(yLines, ({length}) => length)!);
  const top = headingsFit ? 36 : Math.min(220, max(xNames, (name) => textWidth(shortName(name)))! + 10);
  const values = cells.map((cell) => cell.value);
  const scale = shades(page, values, options, "equal interval");
  const headingClass = size < labelSize ? "label middle small" : "label middle";
  const headings = xNames.map((name, i) => {
    const middle = left + (i + 0.5) * cellWidth;
    if (headingsFit) return textLines(wrap(shortName(name), cellWidth, 2, size), middle, 17, headingClass);
    return svg`<text class="label" transform="translate(${middle + 4},${top - 6}) rotate(-90)">${truncate(shortName(name), top - 8)}</text>`;
  });
  const labels = yLines.map((lines, i) => textLines(lines, labelWidth, top + (i + 0.5) * cellHeight, "label end"));
  const marks = cells.map((cell) => {
    const x = left + xNames.indexOf(String(cell.row[options.x])) * cellWidth;
    const y = top + yNames.indexOf(String(cell.row[options.y])) * cellHeight;
    const shade = scale.classOf(cell.value);
    const count =
      isTall && cell.count !== undefined && options.format !== "count" ? [`n = ${format(cell.count, "count")}`] : [];
    const lines = [page.format(cell.value, options.format), ...count];
    return svg`<g data-label="${cell.key}" data-value="${String(cell.value)}" data-tip="${cell.tip}">
      <rect class="${shade}" x="${x}" y="${y}" width="${cellWidth - 2}" height="${cellHeight - 2}"/>
      ${textLines(lines, x + cellWidth / 2 - 1, y + cellHeight / 2 - 1, `middle on-${shade}${cellWidth < 42 ? " small" : ""}`)}</g>`;
  });
  return {height: top + yNames.length * cellHeight, body: [headings, labels, marks]};
}
