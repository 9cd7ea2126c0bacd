import {sum} from "d3-array";
import {counted, format} from "../../../core/format.js";
import type {Quality} from "../../../core/quality.js";
import {dataTable} from "../charts/data-table.js";
import {html, type Markup} from "../markup/markup.js";
import type {PageContext} from "../context/page-context.js";
import {countColumns, examplesOf, overAllPostings} from "./quality-parts.js";

const inPostings = (count: number): string => (count === 0 ? "no posting" : counted(count, "posting"));

export function payByPeriod(page: PageContext, {pay, rows}: Quality): Markup {
  return dataTable(page, pay.byPeriod, {
    fixed: true,
    pay: true,
    count: "postings",
    title: "Quoted pay by period",
    finding:
      pay.quoted === rows.postings
        ? "Every posting has a valid figure for pay."
        : `${format(pay.missingShare, "percent")} of postings have no valid quote.`,
    columns: [
      {name: "period", heading: "Quoted by the"},
      ...countColumns("postings"),
      {name: "median", heading: "Median, as a year's pay", format: "money"}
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
  ].map((pay) => page.format(pay, "exactMoney"));
  const rows = [
    ...invalid.map(({reason, postings, examples}) => ({
      kind: reason === "held back" ? "Held back" : `Invalid: ${reason}`,
      postings,
      examples: examplesOf(examples, quality)
    })),
    {
      kind: `Outliers: ${format(outliers.low, "count")} low, ${format(outliers.high, "count")} high`,
      postings: outliers.low + outliers.high,
      examples: examplesOf(outliers.examples, quality)
    }
  ];
  const bounds = `Pay is valid from ${minPay} to ${maxPay} a year, and an outlier outside ${low} to ${high}.`;
  const others = currencies.map(({currency, postings}) => `${currency} ${format(postings, "count")}`).join(", ");
  return dataTable(page, rows, {
    ...overAllPostings(quality),
    title: "Invalid pay and outliers",
    finding: `Pay was set aside in ${inPostings(sum(invalid, ({postings}) => postings))}, and kept as an outlier in ${inPostings(outliers.low + outliers.high)}.`,
    columns: [{name: "kind"}, ...countColumns("postings"), {name: "examples"}],
    note: `${page.facts.withheldColumns.includes("salary_avg") ? "" : bounds}${others && ` Other currencies: ${others}.`}`.trim()
  });
}

export function imputationLevels(page: PageContext, quality: Quality): Markup {
  const {imputed, unfilled} = quality.pay;
  return dataTable(
    page,
    quality.imputation.map((level) => ({...level})),
    {
      ...overAllPostings(quality),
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
        {name: "meanAbsoluteError", heading: "Average miss", format: "money"},
        {name: "medianRelativeError", heading: "Median miss", format: "percent"}
      ],
      note: `The misses come from hiding quoted pay and imputing it.${unfilled > 0 ? ` ${counted(unfilled, "posting")} had nothing to impute from.` : ""}`
    }
  );
}

/** Doubtful pay by job board. Empty if there is none, or if boards or pay are withheld. */
export function boardFigures(page: PageContext, {pay: {doubtful, quoted}}: Quality): Markup {
  const estimates = sum(doubtful.boards, ({postings}) => postings);
  if (estimates === 0) return html``;
  return dataTable(
    page,
    doubtful.boards.map((board) => ({...board})),
    {
      fixed: true,
      pay: true,
      total: quoted,
      id: "doubtful-pay",
      title: "Doubtful pay by job board",
      finding: `${counted(estimates, "quote")}, ${format(estimates / quoted, "percent")} of all, look like a job board's own default, band or estimate.`,
      columns: [
        {name: "board"},
        {name: "postings", heading: "Doubted", format: "count"},
        {name: "quoted", heading: "Of quotes", format: "count"},
        {name: "commonest", heading: "Most shared figure", format: "exactMoney"},
        {name: "employers", heading: "Employers with it", format: "count"}
      ],
      note:
        "A figure is doubted where many employers share it on one board and few use it on any other, or where a board estimates most pay abroad. " +
        "Doubtful pay stays in plain medians and distributions, and out of like-for-like figures, models and best-paid lists."
    }
  );
}
