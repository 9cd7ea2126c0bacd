import {sum} from "d3-array";
import {byCategory, findColumn} from "../../../core/columns.js";
import {counted, formatNames, isMoney, type FormatName} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import type {Margin} from "../../../core/statistics/margins.js";
import {atHome} from "../../../core/profiles.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import {countPhrase, type Basis} from "../context/basis.js";
import {isKnown, countColumn, numberIn, requireColumns} from "../context/columns.js";
import type {FigureOptions, Frame} from "../context/figure-options.js";
import {marginsOf} from "./margins.js";
import {exact, headingOf, nameOf, type TableColumn} from "../context/labels.js";

export {rankingFinding, rankingVerdict} from "./ranking-finding.js";

/** What the charts of one number a group take. */
export interface GroupOptions extends FigureOptions {
  label: string;
  value: string;
  /** The column with each group's count; by default `quoted` for pay, else `postings`. Null where groups have none. */
  count?: string | null;
  format?: FormatName;
  /** Highest first by default; experience, education, company size and remote type keep their own order. */
  order?: "descending" | "ascending" | "given";
  /** Groups with a smaller count are left out; by default the configured number of quotes for pay, else none. */
  minimum?: number;
  /** A column that counts the small groups which the query has already left out. */
  leftOut?: string;
  /** The columns with the value's 95% interval; by default `low` and `high`, where they are the value's. */
  interval?: [string, string] | [];
  /** More columns for the table. */
  details?: TableColumn[];
  /** The finding where several groups share the lead: `{labels}` names them, and `{values}` gives their range. */
  tie?: string;
  /** The finding where no group stands out. */
  noLeader?: string;
}

export interface Group {
  /** The value as the data has it, and as a reader would say it. */
  key: string;
  name: string;
  value: number;
  count: number | undefined;
  /** The 95% interval of the value, if the row has `low` and `high` for it. */
  interval: [number, number] | undefined;
  /** How far chance might move the value, where that can be told. */
  margin?: Margin;
  tip: string;
  row: Row;
}

export interface Groups {
  groups: Group[];
  count: number | undefined;
  columns: TableColumn[];
  notes: string[];
}

export function groupFrame(page: PageContext, kind: string, options: GroupOptions): Frame {
  if (!options?.label || !options.value) throw new Error(`${kind} needs {label: "column", value: "column"}.`);
  if (options.format && !formatNames.includes(options.format)) {
    throw new Error(`There is no format "${options.format}". There are: ${formatNames.join(", ")}.`);
  }
  const title = `${headingOf(page, options.value)} by ${headingOf(page, options.label).toLowerCase()}`;
  return {kind, title, pay: isMoney(options.format)};
}

/** Applies the rules of every ranking: no placeholders, no small groups, and a note of what was left out. */
export function toGroups(page: PageContext, rows: readonly Row[], options: GroupOptions, basis: Basis): Groups {
  const {label, value} = options;
  requireColumns(
    rows,
    label,
    value,
    options.count ?? undefined,
    options.leftOut,
    ...(options.details ?? []).map(({name}) => name)
  );
  const usual = options.format === "count" ? value : countColumn(rows, basis.pay);
  const counter = options.count === null ? undefined : (options.count ?? usual);
  const minimum = options.minimum ?? (basis.pay ? minQuotes(page) : 0);
  // With imputed pay on, a group must still have its quotes, though its figure stands on all its salaries.
  const shown = counter && basis.pay && basis.filters.pay && rows[0] && "salaries" in rows[0] ? "salaries" : counter;
  const isNamed = (row: Row): boolean => isKnown(row[label]);
  // One advertiser's pay is not ranked among a market's, unless that advertiser is all that there is.
  const hasMarket =
    page.facts.comparesPay && rows.some((row) => row.is_dominated === false && numberIn(row, counter)! >= minimum);
  const isLarge = (row: Row): boolean =>
    (numberIn(row, counter) ?? Infinity) >= minimum && !(basis.pay && hasMarket && row.is_dominated);
  const kept = rows.filter((row) => isNamed(row) && isLarge(row) && numberIn(row, value) !== undefined);
  const unsorted = kept.map((row) => toGroup(page, row, options, shown, basis));
  const margins = marginsOf(unsorted, options.format, counter, basis);
  const groups = sorted(
    page,
    unsorted.map((group, index) => ({...group, margin: margins[index]})),
    options
  );

  const small =
    rows.filter((row) => isNamed(row) && !isLarge(row)).length + (numberIn(rows[0] ?? {}, options.leftOut) ?? 0);
  const unnamed = sum(rows, (row) => (isNamed(row) ? 0 : numberIn(row, shown)));
  const unit = basis.pay ? "quoted salaries" : "postings";
  const notes = [
    small > 0 &&
      `${counted(small, "group")} with fewer than ${minimum} ${unit}${hasMarket ? ", or mostly from one advertiser," : ""} ${small === 1 ? "is" : "are"} left out.`,
    unnamed > 0 &&
      `Not ranked: ${countPhrase(unnamed, basis)} whose ${headingOf(page, label).toLowerCase()} is not known.`
  ].filter((note) => note !== false);

  const intervalColumns = groups.some((group) => group.interval) ? intervalOf(kept[0]!, options) : [];
  const columns: TableColumn[] = [
    {name: label},
    {name: value, format: options.format ?? "number"},
    ...intervalColumns.map((name, end) => ({
      name,
      heading: end ? "95% high" : "95% low",
      format: options.format ?? "number"
    })),
    ...(options.details ?? []),
    ...[...new Set([counter, shown])].flatMap((name) =>
      name && name !== value ? [{name, format: "count" as const}] : []
    )
  ];
  return {groups, count: shown === undefined ? undefined : sum(groups, (group) => group.count), columns, notes};
}

/** A row of `pay_summary` has the interval of its median, which is not that of its other columns. */
function intervalOf(row: Row, {interval, value}: GroupOptions): string[] {
  return interval ?? (value === "median" || !("median" in row) ? ["low", "high"] : []);
}

function toGroup(page: PageContext, row: Row, options: GroupOptions, counter: string | undefined, basis: Basis): Group {
  const name = withoutHome(page, options.label, nameOf(options.label, row[options.label]));
  const value = numberIn(row, options.value)!;
  const count = numberIn(row, counter);
  const [low, high] = intervalOf(row, options).map((column) => numberIn(row, column));
  const hasInterval = low !== undefined && high !== undefined;
  const write = (number: number): string => page.format(number, exact(options.format));
  const tip = [
    name,
    counter !== options.value && `${headingOf(page, options.value)}: ${write(value)}`,
    hasInterval && `95% interval: ${write(low)} to ${write(high)}`,
    count !== undefined && countPhrase(count, basis)
  ];
  const interval: Group["interval"] = hasInterval ? [low, high] : undefined;
  return {key: String(row[options.label]), name, value, count, interval, tip: tip.filter(Boolean).join("\n"), row};
}

/** On a site of one country, "Leeds, United Kingdom" is "Leeds". */
export function withoutHome({facts}: PageContext, label: string, name: string): string {
  return ["city", "metro", "place"].includes(label) && !facts.mixedCountries ? atHome(name, facts.mainCountry) : name;
}

function sorted(page: PageContext, groups: Group[], {order, label}: GroupOptions): Group[] {
  if (order === "given") return groups;
  const column = findColumn(page.facts.columns, label);
  const byName = byCategory(column);
  if (!order && column?.order) return groups.sort((a, b) => byName(a.key, b.key));
  const direction = order === "ascending" ? 1 : -1;
  return groups.sort((a, b) => direction * (a.value - b.value));
}
