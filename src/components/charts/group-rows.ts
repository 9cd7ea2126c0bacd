import {max} from "d3-array";
import {format} from "../../../core/format.js";
import type {Basis} from "../figure/basis.js";
import type {Group, GroupOptions} from "../figure/groups.js";
import {svg, type Content, type Markup} from "../markup/markup.js";
import {profileLink, type PageContext} from "../page-context.js";
import {textLines, type Canvas} from "./drawing.js";
import {textWidth, truncate, wrap} from "./text-size.js";

export interface RankingOptions extends GroupOptions {
  /** How many groups to draw; the table has more. */
  top?: number;
}

/** A row a group: its name on the left (above, on a phone), its count on the right, and its mark between. */
export interface RowLayout {
  left: number;
  right: number;
  top: number;
  bottom: number;
  draw(mark: (group: Group, y: number) => Content): Markup;
}

const mostInTable = 100;

/** The groups to draw and to list, and a note where they are not all. */
export function leading(groups: Group[], top = 15): {drawn: Group[]; listed: Group[]; note: string | false} {
  const listed = groups.slice(0, Math.max(top, mostInTable));
  const note = groups.length > top && `The chart shows the first ${top}; the table has ${listed.length}.`;
  return {drawn: groups.slice(0, top), listed, note};
}

export function rowLayout(
  page: PageContext,
  groups: Group[],
  options: GroupOptions,
  basis: Basis,
  {width, narrow}: Canvas
): RowLayout {
  const countText = (group: Group): string => format(group.count, "count");
  const hasCounts = groups.some(
    (group) => group.count !== undefined && !(options.format === "count" && group.count === group.value)
  );
  const countWidth = hasCounts ? Math.max(56, max(groups, (group) => textWidth(countText(group)))! + 12) : 0;
  const labelWidth = narrow ? width - countWidth : Math.min(270, max(groups, (group) => textWidth(group.name))! + 1);
  const step = narrow ? 40 : 32;
  const top = hasCounts ? 18 : 2;
  const heading = basis.pay ? (basis.filters.pay ? "Salaries" : "Quoted") : "Postings";

  function row(group: Group, index: number, mark: (group: Group, y: number) => Content): Markup {
    const y = top + index * step;
    const labelY = narrow ? y + 9 : y + step / 2;
    const lines = narrow ? [truncate(group.name, labelWidth)] : wrap(group.name, labelWidth, 2);
    const label = textLines(lines, narrow ? 0 : labelWidth, labelY, narrow ? "label" : "label end");
    const href = profileLink(page, options.label, group.key);
    return svg`<g class="row" data-label="${group.key}" data-value="${String(group.value)}" data-tip="${group.tip}">
      <rect class="hit" y="${y}" width="${width}" height="${step}"/>${href ? svg`<a href="${href}">${label}</a>` : label}
      ${mark(group, narrow ? y + 27 : labelY)}
      ${hasCounts && svg`<text class="muted end" x="${width}" y="${labelY + 4.5}">${countText(group)}</text>`}</g>`;
  }

  return {
    left: narrow ? 0 : labelWidth + 12,
    right: narrow ? width : width - countWidth,
    top,
    bottom: top + groups.length * step,
    draw: (mark) => svg`${hasCounts && svg`<text class="muted end" x="${width}" y="12">${heading}</text>`}
      ${groups.map((group, index) => row(group, index, mark))}`
  };
}
