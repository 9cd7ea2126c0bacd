import {group, least, sum} from "d3-array";
import {counted, format} from "../../../core/format.js";
import type {Quality} from "../../../core/quality.js";
import {dataTable} from "../charts/data-table.js";
import {rankedBars} from "../charts/ranked-bars.js";
import {html, type Markup} from "../markup/markup.js";
import {tiles} from "../charts/tiles.js";
import {headingOf} from "../context/labels.js";
import type {PageContext} from "../context/page-context.js";
import {countColumns, examplesOf, overAllPostings} from "./quality-parts.js";

export {missingFigures} from "./missing-figures.js";
export * from "./pay-quality.js";
export * from "./verdicts.js";

export function qualitySummary(page: PageContext, {rows, pay, places, score}: Quality): Markup {
  const outOf = (count: number): string => `${format(count, "count")} of ${counted(rows.postings, "posting")}`;
  return tiles(page, [
    {metric: "quality-score", label: "Quality score", value: score.value, format: "number", detail: "Out of 100"},
    {
      metric: "postings",
      label: "Postings",
      value: rows.postings,
      format: "count",
      detail: `From ${counted(rows.read, "row")}`
    },
    {
      metric: "quoted-share",
      label: "Quote pay",
      value: pay.quoted / rows.postings,
      format: "percent",
      detail:
        outOf(pay.quoted) + (pay.doubtful.postings > 0 ? `; ${format(pay.doubtful.postings, "count")} doubtful` : "")
    },
    {
      metric: "placed-share",
      label: "Have a place",
      value: places.resolved / rows.postings,
      format: "percent",
      detail: outOf(places.resolved)
    }
  ]);
}

export function rowSum(page: PageContext, quality: Quality): Markup {
  const {rows, duplicates, rejected, sources} = quality;
  const lines = sources.map(({name, layout, rows}) => ({source: name, layout, ...rows}));
  const reasons = rejected.map(({reason, rows}) => `${reason} (${format(rows, "count")})`).join("; ");
  const terms = [
    counted(rows.postings, "posting"),
    counted(rows.duplicates, "duplicate"),
    `${format(rows.empty, "count")} empty`,
    `${format(rows.rejected, "count")} rejected`
  ];
  return dataTable(page, sources.length > 1 ? [...lines, {source: "All", layout: "", ...rows}] : lines, {
    ...overAllPostings(quality),
    title: "Rows of each source",
    finding: `${counted(rows.read, "row")} read = ${terms.join(" + ")}.`,
    columns: [
      {name: "source"},
      {name: "layout"},
      ...countColumns("read", "postings", "duplicates", "empty", "rejected")
    ],
    note: `Duplicates: ${format(duplicates.byId, "count")} by ID or link, ${format(duplicates.byContent, "count")} by their content.${reasons && ` Rejected: ${reasons}.`}`
  });
}

export function qualityScore(page: PageContext, quality: Quality): Markup {
  const {value, formula, parts} = quality.score;
  const weakest = least(parts, ({share}) => share)!;
  return rankedBars(page, parts, {
    ...overAllPostings(quality),
    label: "name",
    value: "share",
    format: "percent",
    order: "given",
    details: [{name: "meaning"}],
    title: "Parts of the quality score",
    finding: `The data scores ${format(value)} out of 100${weakest.share < 1 ? `; its weakest part is ${weakest.name}, at ${format(weakest.share, "percent")}` : ""}.`,
    note: `Score = ${formula}. ${parts.map(({name, meaning}) => `${headingOf(page, name)}: ${meaning.toLowerCase()}.`).join(" ")}`
  });
}

const methods: Partial<Record<string, string>> = {
  named: "City named",
  base64: "City in base64",
  coordinates: "From coordinates",
  state: "State only",
  country: "Country only",
  remote: "Remote",
  unknown: "Not resolved"
};

export function placeMethods(page: PageContext, quality: Quality): Markup {
  const {resolved, unknown, byMethod} = quality.places;
  const rows = byMethod.map(({method, postings}) => ({method: methods[method] ?? method, postings}));
  const finding = `${counted(resolved, "place")} resolved, ${format(unknown, "count")} not.`;
  return rankedBars(page, rows, {
    ...overAllPostings(quality),
    label: "method",
    value: "postings",
    format: "count",
    title: "How places were resolved",
    finding
  });
}

export function unreadableCells(page: PageContext, quality: Quality): Markup {
  const rows = quality.unreadable.map(({source, sourceColumn, expected, cells, examples}) => ({
    source,
    column: sourceColumn,
    expected,
    cells,
    examples: examplesOf(examples, quality)
  }));
  return dataTable(page, rows, {
    ...overAllPostings(quality),
    title: "Unreadable cells",
    finding: `${counted(
      sum(rows, ({cells}) => cells),
      "cell"
    )} could not be read, and became missing.`,
    empty: "Every cell of the columns in use could be read."
  });
}

/** Sources with the same columns, such as a sheet a month, share one table. */
export function sourceColumns(page: PageContext, {sources}: Quality): Markup {
  const alike = [...group(sources, ({columns}) => JSON.stringify(columns.map(({name}) => name))).values()];
  const tables = alike.map((same, index) => {
    const first = same[0]!;
    const read = sum(same, ({rows}) => rows.read);
    const rows = first.columns.map(({name, used}, i) => {
      const missing = sum(same, ({columns}) => columns[i]!.missing);
      const share = sum(same, ({columns, rows}) => columns[i]!.missingShare * rows.read) / read;
      const flagged = same.some(({columns}) => columns[i]!.flagged);
      return {column: name, use: used ? "Used" : "Unused", missing, share, flag: flagged ? "Mostly missing" : ""};
    });
    const used = rows.filter(({use}) => use === "Used");
    return dataTable(page, [...used, ...rows.filter((row) => !used.includes(row))], {
      fixed: true,
      total: sum(same, ({rows}) => rows.postings),
      id: `source-columns-${index + 1}`,
      title: `Missing values in ${first.name}${same.length > 1 ? ` and ${same.length - 1} more with the same columns` : ""}`,
      finding: `${format(used.length, "count")} of ${counted(rows.length, "column")} are used; ${format(rows.filter(({flag}) => flag).length, "count")} flagged as mostly missing.`,
      columns: [
        {name: "column"},
        {name: "use"},
        ...countColumns("missing"),
        {name: "share", format: "percent"},
        {name: "flag"}
      ]
    });
  });
  return html`${tables}`;
}
