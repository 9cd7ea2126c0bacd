import {max, sum} from "d3-array";
import {format} from "../../../core/format.js";
import type {Basis} from "../context/basis.js";
import type {Group, GroupOptions} from "../findings/groups.js";
import {svg, type Content, type Markup} from "../markup/markup.js";
import {profileLink, type PageContext} from "../context/page-context.js";
import {textLines, type Canvas} from "./drawing.js";
import {textWidth, wrap} from "./text-size.js";

export interface RankingOptions extends GroupOptions {
  /** How many groups to draw; the table has more. */
  top?: number;
}

/**
 * One row per group: its name on the left (above, on a phone), its mark in the middle, and side columns on the right.
 */
export interface RowLayout {
  left: number;
  right: number;
  top: number;
  bottom: number;
  draw(mark: (group: Group, y: number) => Content): Markup;
}

const maxTableRows = 100;

/** Takes the top groups for the chart and a longer list for the table, with a note if the chart omits any. */
export function topGroups(groups: Group[], top = 15): {drawn: Group[]; listed: Group[]; note: string | false} {
  const listed = groups.slice(0, Math.max(top, maxTableRows));
  const note = groups.length > top && `The chart shows the first ${top}; the table has ${listed.length}.`;
  return {drawn: groups.slice(0, top), listed, note};
}

/** A column of numbers to the right of the marks. */
export interface SideColumn {
  heading: string;
  text(group: Group): string;
}

function countSideColumns(groups: Group[], options: GroupOptions, {pay, filters}: Basis): SideColumn[] {
  const hasCounts = groups.some(
    (group) => group.count !== undefined && !(options.format === "count" && group.count === group.value)
  );
  const heading = pay ? (filters.pay ? "Salaries" : "Quoted") : "Postings";
  return hasCounts ? [{heading, text: (group) => format(group.count, "count")}] : [];
}

export function rowLayout(
  page: PageContext,
  groups: Group[],
  options: GroupOptions,
  basis: Basis,
  {width, narrow}: Canvas,
  sideColumns = countSideColumns(groups, options, basis),
  markHeight: (group: Group) => number = () => 18
): RowLayout {
  const sideWidths = sideColumns.map(
    ({heading, text}) => max([heading, ...groups.map(text)], (each) => textWidth(each))! + 10
  );
  const sideEnds = sideColumns.map((_, index) => width - sum(sideWidths.slice(index + 1)));
  const room = width - sum(sideWidths);
  const labelWidth = narrow ? room : Math.min(270, max(groups, (group) => textWidth(group.name))! + 1);
  const labels = groups.map((group) => wrap(group.name, labelWidth, 4));
  const heights = groups.map((group, index) => {
    const [text, mark] = [14 * labels[index]!.length, markHeight(group)];
    return narrow ? text + mark + 8 : Math.max(mark + 14, text + 4);
  });
  const top = sideColumns.length > 0 ? 18 : 2;
  const column = (index: number, text: string, y: number): Markup =>
    svg`<text class="muted end" x="${sideEnds[index]}" y="${y}">${text}</text>`;

  function row(group: Group, index: number, mark: (group: Group, y: number) => Content): Markup {
    const [y, height, lines] = [top + sum(heights.slice(0, index)), heights[index]!, labels[index]!];
    const labelY = narrow ? y + 2 + 7 * lines.length : y + height / 2;
    const label = textLines(lines, narrow ? 0 : labelWidth, labelY, narrow ? "label" : "label end");
    const href = profileLink(page, options.label, group.key);
    return svg`<g class="row" data-label="${group.key}" data-value="${String(group.value)}" data-tip="${group.tip}">
      <rect class="hit" y="${y}" width="${width}" height="${height}"/>${href ? svg`<a href="${href}">${label}</a>` : label}
      ${mark(group, narrow ? y + height - 4 - markHeight(group) / 2 : labelY)}
      ${sideColumns.map(({text}, at) => column(at, text(group), labelY + 4.5))}</g>`;
  }

  return {
    left: narrow ? 0 : labelWidth + 12,
    right: narrow ? width : room,
    top,
    bottom: top + sum(heights),
    draw: (mark) => svg`${sideColumns.map(({heading}, at) => column(at, heading, 12))}
      ${groups.map((group, index) => row(group, index, mark))}`
  };
}
