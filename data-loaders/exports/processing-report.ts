import {counted, format, formatIn} from "../../core/format.js";
import type {CellExample, PayQuality, Quality, RowSum, SourceQuality} from "../../core/quality.js";
import type {Snapshot} from "../snapshot/snapshot.js";
import {list, plain, section, table} from "./markdown.js";

const percent = (share: number | null): string => format(share, "percent");

/** The content of processing_report.md: quality.json, for people. It has no date, so it changes only with the data. */
export function processingReport({quality, synthetic, inputs}: Snapshot): string {
  const report = section(
    "# Processing report",
    synthetic ? "**These postings are synthetic.** No input was given, so the built-in sample was used." : "",
    section("## Verdicts", table(["Field", "Verdict"], Object.entries(quality.verdicts))),
    section("## Warnings", list(quality.warnings)),
    rowsSection(quality),
    section("## Notes", list(quality.notes)),
    unreadableSection(quality),
    paySection(quality.pay),
    imputationSection(quality),
    placesSection(quality),
    scoreSection(quality),
    section("## Columns", ...quality.sources.map(sourceSection)),
    section(
      "## Input",
      table(
        ["File", "#Bytes", "SHA-256"],
        inputs.map(({name, bytes, sha256}) => [name, format(bytes), sha256])
      )
    )
  );
  return `${report}\n`;
}

function rowsSection({rows, sources, duplicates, rejected, skipped}: Quality): string {
  const terms = (sum: RowSum): string[] =>
    [sum.read, sum.postings, sum.duplicates, sum.empty, sum.rejected].map((n) => format(n));
  return section(
    "## Rows",
    `${counted(rows.read, "row")} read = ${counted(rows.postings, "posting")} + ${counted(rows.duplicates, "duplicate")}` +
      ` + ${format(rows.empty)} empty + ${format(rows.rejected)} rejected.`,
    table(
      ["Source", "Layout", "#Read", "#Postings", "#Duplicates", "#Empty", "#Rejected"],
      sources.map(({name, layout, rows}) => [name, layout, ...terms(rows)])
    ),
    rows.duplicates > 0
      ? `Duplicates: ${format(duplicates.byId)} by ID or link, and ${format(duplicates.byContent)} by their content.`
      : "",
    table(
      ["Why rows were rejected", "#Rows"],
      rejected.map(({reason, rows}) => [reason, format(rows)])
    ),
    rows.rejected > 0 ? "The rejected rows are in `rejected_rows.csv`." : "",
    table(
      ["Skipped", "Because it"],
      skipped.map(({name, reason}) => [name, reason])
    )
  );
}

function unreadableSection({unreadable}: Quality): string {
  const cells = unreadable.map((found) => [
    found.source,
    found.sourceColumn,
    found.expected,
    format(found.cells),
    found.examples.map(({row, value}) => `row ${row}: ${value}`).join("; ")
  ]);
  return section(
    "## Cells that could not be read",
    table(["Source", "Column", "Expected", "#Cells", "Examples"], cells) || "None."
  );
}

function paySection({thresholds, outliers, ...pay}: PayQuality): string {
  const money = (value: number | null): string => formatIn(pay.currency)(value, "exactMoney");
  const examples = (cells: CellExample[]): string =>
    cells.map(({source, row, value}) => `${source} row ${row}: ${value}`).join("; ");
  return section(
    "## Pay",
    `Quoted in ${counted(pay.quoted, "posting")}, imputed in ${format(pay.imputed)} and left empty in ` +
      `${format(pay.unfilled)}: ${percent(pay.missingShare)} have no valid quote.`,
    table(
      ["Quoted by the", "#Postings", "#Median a year"],
      pay.byPeriod.map(({period, postings, median}) => [period, format(postings), money(median)])
    ),
    `Pay is valid from ${money(thresholds.minSalary)} to ${money(thresholds.maxSalary)} a year.`,
    table(
      ["Invalid pay", "#Postings", "Examples"],
      pay.invalid.map((invalid) => [invalid.reason, format(invalid.postings), examples(invalid.examples)])
    ),
    table(
      ["Other currency", "#Postings"],
      pay.currencies.map(({currency, postings}) => [currency, format(postings)])
    ),
    table(
      ["Board with doubtful pay", "#Quotes", "#Doubted", "#Figures", "#Commonest", "#Employers that share it"],
      pay.doubtful.boards.map(({board, quoted, postings, figures, commonest, employers}) => [
        board,
        format(quoted),
        format(postings),
        format(figures),
        money(commonest),
        format(employers)
      ])
    ),
    `Outliers, which are kept: ${format(outliers.low)} under ${money(thresholds.lowOutlier)}, and ` +
      `${format(outliers.high)} over ${money(thresholds.highOutlier)}.`,
    list(outliers.examples.map((cell) => examples([cell])))
  );
}

function imputationSection({imputation, pay}: Quality): string {
  const money = (value: number | null): string => formatIn(pay.currency)(value, "exactMoney");
  return section(
    "## Imputation",
    "Missing pay is the median of the first group that has enough quotes. Errors are on quotes that were held out.",
    table(
      ["#Level", "Group", "#Postings filled", "#Quotes held out", "#Mean error", "#Median error"],
      imputation.map((level) => [
        String(level.level),
        level.group,
        format(level.postings),
        format(level.heldOut),
        money(level.meanAbsoluteError),
        percent(level.medianRelativeError)
      ])
    )
  );
}

function placesSection({places}: Quality): string {
  return section(
    "## Places",
    `Resolved for ${counted(places.resolved, "posting")}, and unknown for ${format(places.unknown)}.`,
    table(
      ["Method", "#Postings"],
      places.byMethod.map(({method, postings}) => [method, format(postings)])
    )
  );
}

function scoreSection({score}: Quality): string {
  return section(
    "## Quality score",
    `**${format(score.value)}** of 100. ${plain(score.formula)}`,
    table(
      ["Part", "Meaning", "#Share"],
      score.parts.map(({name, meaning, share}) => [name, meaning, percent(share)])
    )
  );
}

function sourceSection({name, mapping, columns}: SourceQuality): string {
  return section(
    `### ${plain(name)}`,
    table(
      ["Field", "Read from"],
      mapping.map(({field, from, configured}) => [field, configured ? `${from} (configured)` : from])
    ),
    table(
      ["Column", "Use", "#Missing", "#Share", "Flag"],
      columns.map((column) => [
        column.name,
        column.used ? "used" : "unused",
        format(column.missing),
        percent(column.missingShare),
        column.flagged ? "often missing" : ""
      ])
    )
  );
}
