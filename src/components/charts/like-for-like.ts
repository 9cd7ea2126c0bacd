import {extent, sum} from "d3-array";
import {scaleLinear} from "d3-scale";
import {format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import type {Basis} from "../context/basis.js";
import {numberIn} from "../context/columns.js";
import {headingOf} from "../context/labels.js";
import {figure} from "./figure.js";
import type {Group, GroupOptions} from "../findings/groups.js";
import {
  likeForLikeFinding,
  likeForLikeGroups,
  likeForLikeOptions,
  votesByTitle,
  type LikeForLikeOptions
} from "../findings/like-for-like.js";
import {svg, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import {bottomAxis} from "./axis.js";
import {responsive, type Canvas, type Picture} from "./drawing.js";
import {topGroups, rowLayout, type SideColumn} from "./group-rows.js";

/** What each group pays against the going rate for the same job, from rows of `like_for_like(…)`. */
export function likeForLike(page: PageContext, rows: Row[], given: LikeForLikeOptions & {top?: number}): Markup {
  const options = likeForLikeOptions({leftOut: rows[0] && "too_small" in rows[0] ? "too_small" : undefined, ...given});
  const title = `Like-for-like pay by ${headingOf(page, given.label).toLowerCase()}`;
  const voters = votesByTitle(given) ? "job titles" : "employers";
  const tooFew = `Too few postings to compare: a group needs ${minQuotes(page)} quotes from ${page.facts.thresholds.minGroupEmployers} ${voters}, for jobs that other employers advertise too.`;
  const empty = given.empty ?? (sum(rows, (row) => numberIn(row, "quoted")) > 0 ? tooFew : undefined);
  const frame = {kind: "likeForLike", title, pay: true};
  return figure(page, rows, {...options, empty}, frame, (basis) => {
    const {groups, count, columns, notes} = likeForLikeGroups(page, rows, options, basis);
    if (groups.length === 0) return null;
    const {drawn, listed, note} = topGroups(groups, given.top);
    return {
      finding: likeForLikeFinding(page, groups, options),
      drawing: responsive(options.title ?? title, (canvas) => dots(page, drawn, options, basis, canvas)),
      rows: listed.map((group) => group.row),
      columns,
      count,
      notes: [
        "The going rate is what other employers offer for the same occupation and level in the same country.",
        `Bars are 95% intervals that count ${voters}, not postings; small groups are pulled towards zero.`,
        drawn.some(({row}) => row.top_employer) && "† One employer gave most of the quotes; the table names it.",
        ...notes,
        note
      ]
    };
  });
}

function dots(page: PageContext, groups: Group[], options: GroupOptions, basis: Basis, canvas: Canvas): Picture {
  const asides: SideColumn[] = [
    {heading: "Median", text: ({row}) => page.format("typical" in row ? row.typical : row.median, "money")},
    {
      heading: votesByTitle(options) ? "Titles" : "Employers",
      text: ({row}) => `${row.top_employer ? "† " : ""}${format(row.employers, "count")}`
    }
  ];
  const layout = rowLayout(page, groups, options, basis, canvas, asides);
  const reach = extent(groups.flatMap((group) => [0, group.value, ...(group.interval ?? [])])) as [number, number];
  const valueX = layout.left + 44;
  const x = scaleLinear(reach, [valueX + 16, layout.right - 12]);
  const marks = layout.draw((group, y) => {
    const [low, high] = group.interval ?? [group.value, group.value];
    const isBelow = group.value < 0;
    return svg`<text class="value end" x="${valueX}" y="${y + 4.5}">${format(group.value, "change")}</text>
      ${canvas.narrow && svg`<path class="whisker" d="M${x(0)},${y - 8}v16"/>`}
      <rect class="${isBelow ? "below-1" : "box"}" x="${x(low)}" y="${y - 3}" width="${x(high) - x(low)}" height="6"/>
      <circle class="${isBelow ? "negative" : "bar"}" cx="${x(group.value)}" cy="${y}" r="5"/>`;
  });
  const zero =
    !canvas.narrow &&
    svg`<path class="whisker" d="M${x(0)},${layout.top}V${layout.bottom}"/>
    <text class="muted middle" x="${x(0)}" y="12">Going rate</text>`;
  const axis = bottomAxis(page, x, "change", canvas.narrow ? layout.bottom : layout.top, layout.bottom, canvas);
  return {height: layout.bottom + 24, body: [axis, zero, marks]};
}
