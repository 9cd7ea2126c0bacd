import {group, sum} from "d3-array";
import {counted, format} from "../../../core/format.js";
import type {CellExample, Quality} from "../../../core/quality.js";
import {dataTable} from "../charts/data-table.js";
import {rankedBars} from "../charts/ranked-bars.js";
import {headingOf} from "../figure/table.js";
import {html, type Markup} from "../markup/markup.js";
import {tiles} from "../text/tiles.js";
import type {PageContext} from "../page-context.js";

const counts = (...names: string[]): {name: string; format: "count"}[] =>
  names.map((name) => ({name, format: "count"}));

function examplesOf(examples: CellExample[], {sources}: Quality): string {
  return examples
    .map(({source, row, value}) => `“${value}” (${sources.length > 1 ? `${source}, ` : ""}row ${row})`)
    .join("; ");
}

/** The report is of all postings. */
function whole({rows}: Quality): {fixed: true; total: number} {
  return {fixed: true, total: rows.postings};
}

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
      detail: outOf(pay.quoted)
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
    ...whole(quality),
    title: "Rows of each source",
    finding: `${counted(rows.read, "row")} read = ${terms.join(" + ")}.`,
    columns: [{name: "source"}, {name: "layout"}, ...counts("read", "postings", "duplicates", "empty", "rejected")],
    note: `Duplicates: ${format(duplicates.byId, "count")} by ID, ${format(duplicates.byContent, "count")} by title, company, place and day.${reasons && ` Rejected: ${reasons}.`}`
  });
}

export function qualityMessages(_page: PageContext, {warnings, notes, skipped}: Quality): Markup {
  const items = [...notes, ...skipped.map(({name, reason}) => `Skipped ${name}: ${reason}`)];
  return html`${warnings.map((warning) => html`<p class="alert">${warning}</p>`)}
    ${items.length > 0 && html`<ul class="notes">${items.map((item) => html`<li>${item}</li>`)}</ul>`}`;
}

export function qualityScore(page: PageContext, quality: Quality): Markup {
  const {value, formula, parts} = quality.score;
  return rankedBars(page, parts, {
    ...whole(quality),
    label: "name",
    value: "share",
    format: "percent",
    order: "given",
    details: [{name: "meaning"}],
    title: "Parts of the quality score",
    finding: `The data scores ${format(value)} out of 100; its weakest part is {last}, at {lastValue}.`,
    note: `Score = ${formula}. ${parts.map(({name, meaning}) => `${headingOf(page, name)}: ${meaning.toLowerCase()}.`).join(" ")}`
  });
}

export function payByPeriod(page: PageContext, {pay}: Quality): Markup {
  return dataTable(page, pay.byPeriod, {
    fixed: true,
    pay: true,
    count: "postings",
    title: "Quoted pay by period",
    finding: `${format(pay.missingShare, "percent")} of postings have no valid quote.`,
    columns: [
      {name: "period", heading: "Quoted by the"},
      ...counts("postings"),
      {name: "median", heading: "Median, as a year's pay", format: "dollars"}
    ],
    empty: "No quoted pay is published."
  });
}

export function doubtfulPay(page: PageContext, quality: Quality): Markup {
  const {invalid, outliers, currencies, thresholds} = quality.pay;
  const [minPay, maxPay, low, high] = [
    thresholds.minSalary,
    thresholds.maxSalary,
    thresholds.lowOutlier,
    thresholds.highOutlier
  ].map((pay) => page.format(pay, "exactDollars"));
  const rows = [
    ...invalid.map(({reason, postings, examples}) => ({
      kind: `Invalid: ${reason}`,
      postings,
      examples: examplesOf(examples, quality)
    })),
    {
      kind: `Outliers: ${format(outliers.low, "count")} low, ${format(outliers.high, "count")} high`,
      postings: outliers.low + outliers.high,
      examples: examplesOf(outliers.examples, quality)
    }
  ];
  const others = currencies.map(({currency, postings}) => `${currency} ${format(postings, "count")}`).join(", ");
  return dataTable(page, rows, {
    ...whole(quality),
    title: "Invalid pay and outliers",
    finding: `Pay was set aside as invalid in ${counted(
      sum(invalid, ({postings}) => postings),
      "posting"
    )}, and kept as an outlier in ${format(outliers.low + outliers.high, "count")}.`,
    columns: [{name: "kind"}, ...counts("postings"), {name: "examples"}],
    note: `Pay is valid from ${minPay} to ${maxPay} a year, and an outlier outside ${low} to ${high}.${others && ` Other currencies: ${others}.`}`
  });
}

export function imputationLevels(page: PageContext, quality: Quality): Markup {
  const {imputed, unfilled} = quality.pay;
  return dataTable(
    page,
    quality.imputation.map((level) => ({...level})),
    {
      ...whole(quality),
      title: "Imputation by level",
      finding:
        imputed > 0
          ? `Pay was imputed for ${counted(imputed, "posting")}. Charts leave it out unless you switch it on.`
          : "No pay was imputed.",
      columns: [
        {name: "level"},
        {name: "group", heading: "Median of the same"},
        {name: "postings", heading: "Filled", format: "count"},
        {name: "heldOut", heading: "Held out", format: "count"},
        {name: "meanAbsoluteError", heading: "Average miss", format: "dollars"},
        {name: "medianRelativeError", heading: "Median miss", format: "percent"}
      ],
      note: `The misses come from hiding quoted pay and imputing it.${unfilled > 0 ? ` ${counted(unfilled, "posting")} had nothing to impute from.` : ""}`
    }
  );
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
    ...whole(quality),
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
    ...whole(quality),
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
        ...counts("missing"),
        {name: "share", format: "percent"},
        {name: "flag"}
      ]
    });
  });
  return html`${tables}`;
}
