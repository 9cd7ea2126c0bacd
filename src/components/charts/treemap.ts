import {group, sum} from "d3-array";
import {hierarchy, treemap as tiling, type HierarchyRectangularNode} from "d3-hierarchy";
import type {Row} from "../../../core/rows.js";
import {requireColumns} from "../context/columns.js";
import {figure} from "./figure.js";
import {groupFrame, rankingVerdict, toGroups, type Group, type GroupOptions} from "../findings/groups.js";
import {svg, type Markup} from "../markup/markup.js";
import {responsive, textLines, type Canvas, type Picture} from "./drawing.js";
import {shortName, wrap} from "./text-size.js";
import type {PageContext} from "../context/page-context.js";

export interface TreemapOptions extends GroupOptions {
  /** The column that says which family each row belongs to. */
  family: string;
}

interface Branch {
  name: string;
  leaf?: Group;
  children?: Branch[];
}

/** One rectangle per row, with area proportional to its value, nested by family. */
export function treemap(page: PageContext, rows: Row[], options: TreemapOptions): Markup {
  const frame = groupFrame(page, "treemap", options);
  return figure(page, rows, options, frame, (basis) => {
    requireColumns(rows, options.family);
    const {groups, count, columns, notes} = toGroups(page, rows, options, basis);
    if (groups.length === 0) return null;
    const families = [...group(groups, ({row}) => String(row[options.family]))].map(([name, members]) => ({
      name,
      children: members.map((leaf) => ({name: leaf.name, leaf}))
    }));
    return {
      ...rankingVerdict(page, groups, options),
      drawing: responsive(options.title ?? frame.title, (canvas) => boxes(page, families, options, canvas)),
      rows: groups.map(({row}) => row),
      columns: [{name: options.family}, ...columns],
      count,
      notes
    };
  });
}

function boxes(page: PageContext, families: Branch[], options: TreemapOptions, {width, narrow}: Canvas): Picture {
  const height = Math.max(narrow ? 620 : 480, families.length * (narrow ? 70 : 40));
  const total = (branch: Branch): number => branch.leaf?.value ?? sum(branch.children!, total);
  const tree = hierarchy<Branch>({name: "", children: families.toSorted((a, b) => total(b) - total(a))}).sum(
    ({leaf}) => leaf?.value ?? 0
  );
  const heading = ({data, x0, x1}: HierarchyRectangularNode<Branch>): string[] => wrap(data.name, (x1 - x0) / 1.08, 3);
  const root = tiling<Branch>()
    .size([width, height])
    .paddingInner((node) => (node.depth === 0 ? 8 : 1))
    .paddingTop((node) => (node.depth === 1 ? 5 + 14 * heading(node).length : 0))(tree);
  const box = ({x0, x1, y0, y1, data}: HierarchyRectangularNode<Branch>, shade: string): Markup => {
    const name = shortName(data.name);
    const lines = wrap(name, x1 - x0 - 4, Infinity, 11);
    const fits = y1 - y0 >= 4 + 14 * lines.length && lines.join(" ") === name;
    if (fits && y1 - y0 >= 14 * lines.length + 30) lines.push(page.format(data.leaf!.value, options.format));
    return svg`<g data-label="${data.leaf!.key}" data-value="${String(data.leaf!.value)}" data-tip="${data.leaf!.tip}">
      <rect class="${shade}" x="${x0}" y="${y0}" width="${x1 - x0}" height="${y1 - y0}"/>
      ${fits && textLines(lines, (x0 + x1) / 2, (y0 + y1) / 2, `middle small on-${shade}`)}</g>`;
  };
  const body = root.children!.map(
    (family) => svg`${textLines(heading(family), family.x0, family.y0 + 1.5 + 7 * heading(family).length, "value")}
      ${family.leaves().map((leaf, rank) => box(leaf, rank < 3 ? "shade-2" : "shade-1"))}`
  );
  return {height, body};
}
