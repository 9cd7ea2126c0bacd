import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {extraDateFields} from "../../fields/extra-column.js";
import {dateFields, payFields} from "../../fields/index.js";
import {originName, type Source} from "../../sources/plan-sources.js";
import {streamRows} from "../../database/write-table.js";
import {orderOf, type DateOrder} from "../../parse/date.js";
import {isAmbiguous, markOf, otherMark, type DecimalMark} from "../../parse/number.js";
import {parsePay, payDigits} from "../../parse/pay.js";
import {cleanText} from "../../parse/text.js";

/** How each column writes what one cell alone cannot tell. */
export interface Conventions {
  dateOrder(source: Source, field: string): DateOrder;
  decimalMark(source: Source, field: string): DecimalMark;
  warnings: string[];
}

/** How many of a column's distinct values gave each kind of evidence. */
interface Tally {
  source: Source;
  field: string;
  votes: Map<string, number>;
}

export async function settleColumns(db: Database, sources: Source[], config: Config): Promise<Conventions> {
  const dates = await tally(
    db,
    sources,
    [...dateFields, ...extraDateFields(config)],
    "\\d[-/. ]+\\d\\d?[-/. ]+\\d",
    dateVotes
  );
  const amounts = await tally(db, sources, payFields, "\\d[.,]\\d", amountVotes);
  const warnings: string[] = [];
  const choices = new Map<string, string>();
  for (const column of [...dates, ...amounts]) {
    const {source, field} = column;
    const warn = (text: string): void =>
      void warnings.push(`${source.table.name}: ${originName(source, field)} ${text}`);
    const choice = dates.includes(column)
      ? settleOrder(column, dates, config, warn)
      : settleMark(column, amounts, config, warn);
    choices.set(`${source.id} ${field}`, choice);
  }
  return {
    dateOrder: (source, field) => choices.get(`${source.id} ${field}`) as DateOrder,
    decimalMark: (source, field) => choices.get(`${source.id} ${field}`) as DecimalMark,
    warnings
  };
}

function dateVotes(text: string): string[] {
  const order = orderOf(text);
  return order === "either" && /^\d+\./.test(text) ? [order, "dotted"] : order ? [order] : [];
}

/** A mark, where a number proves it. Where it is ambiguous: its separator and, if it is round, the mark that it suggests. */
function amountVotes(text: string): string[] {
  if ((parsePay(text, ".")?.currency ?? "USD") !== "USD") return [];
  return payDigits(text).flatMap((digits) => {
    if (!isAmbiguous(digits)) return markOf(digits) ?? [];
    const separator = digits.at(-4) as DecimalMark;
    return [`ambiguous ${separator}`, ...(digits.endsWith("00") ? [`suggests ${otherMark(separator)}`] : [])];
  });
}

/** The column's own dates decide; then the configuration; then its table's other dates; then its namesakes. */
function settleOrder(column: Tally, all: Tally[], config: Config, warn: (text: string) => void): DateOrder {
  const lead = (tallies: Tally[]): DateOrder | undefined => {
    const margin = count(tallies, "day-first") - count(tallies, "month-first");
    return margin > 0 ? "day-first" : margin < 0 ? "month-first" : undefined;
  };
  const name = originName(column.source, column.field);
  const namesakes = all.filter(({source, field}) => originName(source, field) === name);
  const isMixed = (tallies: Tally[]): boolean => count(tallies, "day-first") > 0 && count(tallies, "month-first") > 0;
  const configured = config.dateOrder === "auto" ? undefined : config.dateOrder;
  const found =
    (isMixed([column]) ? configured : undefined) ??
    lead([column]) ??
    configured ??
    lead(all.filter(({source}) => source === column.source)) ??
    (isMixed(namesakes) ? undefined : lead(namesakes)) ??
    column.source.layout.dateOrder;
  const order = found ?? (column.votes.has("dotted") ? "day-first" : "month-first");
  const remedy = `Dates such as 01/02/2024 were read ${order}. If that is wrong, set "dateOrder" in the configuration.`;
  if (column.votes.has("either") && !configured) {
    if (isMixed([column])) warn(`has both day-first and month-first dates. ${remedy}`);
    else if (!found) warn(`has no date that shows whether the day or the month comes first. ${remedy}`);
  }
  return order;
}

/** The column's own numbers decide, or else those of its table. Failing both, three digits are thousands. */
function settleMark(column: Tally, all: Tally[], config: Config, warn: (text: string) => void): DecimalMark {
  if (column.source.table.typed && !column.votes.has(",") && !column.votes.has("suggests ,")) return ".";
  if (config.decimalMark !== "auto") return config.decimalMark;
  const proves = (tallies: Tally[]): boolean => count(tallies, ".") + count(tallies, ",") > 0;
  const evidence = proves([column]) ? [column] : all.filter(({source}) => source === column.source);
  const weight = (mark: DecimalMark): number =>
    proves(evidence)
      ? count(evidence, mark) + count(evidence, `suggests ${mark}`) / 2
      : count(evidence, `ambiguous ${otherMark(mark)}`);
  const mark = weight(",") > weight(".") ? "," : ".";
  const isDoubtful = count(evidence, mark) === 0 || count(evidence, otherMark(mark)) > 0;
  const separator = mark === "," && column.votes.has("ambiguous ,") ? "," : ".";
  if (isDoubtful && column.votes.has(`ambiguous ${separator}`)) {
    warn(
      `does not settle its decimal mark. Figures such as 75${separator}500 were read as ` +
        `${mark === separator ? "75.5" : "75500"}. If that is wrong, set "decimalMark" in the configuration.`
    );
  }
  return mark;
}

function count(tallies: Tally[], vote: string): number {
  return tallies.reduce((sum, {votes}) => sum + (votes.get(vote) ?? 0), 0);
}

/** Only cells that match `pattern` can be evidence, so only they leave the database. */
async function tally(
  db: Database,
  sources: Source[],
  fields: readonly string[],
  pattern: string,
  votesOf: (text: string) => string[]
): Promise<Tally[]> {
  const tallies: Tally[] = [];
  for (const field of fields) {
    const columns = sources.map((source): Tally => ({source, field, votes: new Map()}));
    const sql = `select source, raw from (select distinct source, ${field} as raw from staged)
      where regexp_matches(raw, '${pattern}') and not regexp_matches(raw, '^\\d{4}-')`;
    for await (const rows of streamRows<{source: number; raw: string}>(db, sql)) {
      for (const {source, raw} of rows) {
        const {votes} = columns[source]!;
        for (const vote of votesOf(cleanText(raw) ?? "")) votes.set(vote, (votes.get(vote) ?? 0) + 1);
      }
    }
    tallies.push(...columns);
  }
  return tallies;
}
