import {sum} from "d3-array";
import {format, formatDate} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {heatmap} from "../charts/heatmap.js";
import {rankedBars} from "../charts/ranked-bars.js";
import {missingColumns} from "../figure/basis.js";
import {numberIn} from "../figure/columns.js";
import type {FigureOptions} from "../figure/figure.js";
import type {Markup} from "../markup/markup.js";
import type {PageContext} from "../page-context.js";
import type {Tile} from "../text/tiles.js";

export function skillsTile(page: PageContext, {skills}: {skills: number | null}): Tile {
  const missing = missingColumns(page, (column) => column === "required_skills");
  return {
    metric: "skills-per-posting",
    label: "Skills a posting",
    value: missing || skills === null ? null : Math.round(skills * 10) / 10,
    format: "number",
    detail: missing ?? "The average number asked for"
  };
}

/** The skills that postings near the reader's own ask for besides. */
export function nextSkills(page: PageContext, rows: Row[], known: string[]): Markup {
  const [first] = rows;
  const median = first && numberIn(first, "median");
  const pay = median
    ? ` Those pay a median of ${page.format(median, "dollars")}${page.filters().pay ? ", imputed pay included" : ""}.`
    : "";
  return rankedBars(page, rows, {
    label: "skill",
    value: "share",
    format: "percent",
    details: [
      {name: "median", heading: "Median pay", format: "dollars"},
      {name: "quoted", format: "count"}
    ],
    total: first && numberIn(first, "total"),
    id: "next-skills",
    title: "Other skills in postings that ask for at least half of yours",
    finding: `Learn {label} next: {value} of these postings ask for it too.${pay}`,
    empty:
      known.length === 0 && !page.facts.emptyColumns.includes("required_skills")
        ? "Choose one or more skills above."
        : undefined
  });
}

/** Shares of postings by skill and by `by`, from rows that also hold each group's `total`. */
export function skillGrid(page: PageContext, rows: Row[], {by, ...options}: FigureOptions & {by: string}): Markup {
  const totals = new Map(rows.map((row) => [row[by], numberIn(row, "total")]));
  return heatmap(page, rows, {
    x: "skill",
    y: by,
    value: "share",
    format: "percent",
    joiner: " postings that ask for ",
    details: [{name: "total", heading: "Out of", format: "count"}],
    total: rows.length > 0 ? sum(totals.values()) : undefined,
    finding: "The highest share is {value}: {label}.",
    note: `Each cell is the share of that ${by}'s postings.`,
    ...options
  });
}

/** Changes in share between the earlier and the later half of the postings. */
export function skillMoves(page: PageContext, rows: Row[]): Markup {
  const [first, last] = [rows[0], rows.at(-1)];
  const move = (row: Row): string =>
    `${row.skill}, from ${format(row.share_before, "percent")} to ${format(row.share_after, "percent")}`;
  const moves = [
    first && Number(first.change) > 0 && `Rising most: ${move(first)} of postings.`,
    last && Number(last.change) < 0 && `Falling most: ${move(last)}.`
  ];
  return rankedBars(page, rows, {
    label: "skill",
    value: "change",
    format: "points",
    top: rows.length,
    details: ["share_before", "share_after"].map((name) => ({name, format: "percent"})),
    total: first && numberIn(first, "total"),
    id: "skills-rising-and-falling",
    title: "Change in each skill's share of postings",
    finding: moves.filter(Boolean).join(" "),
    note:
      first &&
      `Postings after ${formatDate(String(first.day))} are compared with those up to it. A whisker that crosses zero may be chance.`
  });
}
