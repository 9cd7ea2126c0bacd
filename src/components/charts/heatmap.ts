import {max} from "d3-array";
import type {PageContext} from "../context/page-context.js";
import {byCategory, findColumn} from "../../../core/columns.js";
import {format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {isKnown, requireColumns} from "../context/columns.js";
import {figure} from "./figure.js";
import {groupFrame, rankingFinding, toGroups, type Group, type GroupOptions} from "../findings/groups.js";
import {headingOf} from "./table.js";
import {svg, type Markup} from "../markup/markup.js";
import {responsive, textLines, type Canvas, type Picture} from "./drawing.js";
import {shades, type ShadeOptions} from "./shades.js";
import {labelSize, shortName, textWidth, truncate, wrap} from "./text-size.js";

export interface HeatmapOptions extends Omit<GroupOptions, "label">, ShadeOptions {
  /** The columns whose values run across and down, in the order of the rows unless they have one of their own. */
  x: string;
  y: string;
  /** The words between a cell's two names in the finding and the tooltip. */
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
      finding: rankingFinding(page, groups, options),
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
  const [across, down] = [namesOf(page, cells, options.x), namesOf(page, cells, options.y)];
  const labelWidth = Math.min(narrow ? 116 : 200, max(down, (name) => textWidth(name))! + 1);
  const left = labelWidth + 8;
  const cellWidth = Math.min(180, (width - left) / across.length);
  const size = cellWidth < 110 ? 11 : labelSize;
  const roomy = across.every((name) => !wrap(shortName(name), cellWidth, 2, size).join("").includes("…"));
  const downLines = down.map((name) => wrap(name, labelWidth, 4));
  const isTall = cellWidth >= 70 && down.length <= 6;
  const cellHeight = Math.max(isTall ? 46 : 34, 4 + 14 * max(downLines, ({length}) => length)!);
  const top = roomy ? 36 : Math.min(220, max(across, (name) => textWidth(shortName(name)))! + 10);
  const values = cells.map((cell) => cell.value);
  const scale = shades(page, values, options, "equal steps");
  const headings = across.map((name, i) => {
    const middle = left + (i + 0.5) * cellWidth;
    if (roomy)
      return textLines(
        wrap(shortName(name), cellWidth, 2, size),
        middle,
        17,
        size < labelSize ? "label middle small" : "label middle"
      );
    return svg`<text class="label" transform="translate(${middle + 4},${top - 6}) rotate(-90)">${truncate(shortName(name), top - 8)}</text>`;
  });
  const labels = downLines.map((lines, i) => textLines(lines, labelWidth, top + (i + 0.5) * cellHeight, "label end"));
  const marks = cells.map((cell) => {
    const x = left + across.indexOf(String(cell.row[options.x])) * cellWidth;
    const y = top + down.indexOf(String(cell.row[options.y])) * cellHeight;
    const shade = scale.classOf(cell.value);
    const count =
      isTall && cell.count !== undefined && options.format !== "count" ? [`n = ${format(cell.count, "count")}`] : [];
    const lines = [page.format(cell.value, options.format), ...count];
    return svg`<g data-label="${cell.key}" data-value="${String(cell.value)}" data-tip="${cell.tip}">
      <rect class="${shade}" x="${x}" y="${y}" width="${cellWidth - 2}" height="${cellHeight - 2}"/>
      ${textLines(lines, x + cellWidth / 2 - 1, y + cellHeight / 2 - 1, `middle on-${shade}${cellWidth < 42 ? " small" : ""}`)}</g>`;
  });
  return {height: top + down.length * cellHeight, body: [headings, labels, marks]};
}
