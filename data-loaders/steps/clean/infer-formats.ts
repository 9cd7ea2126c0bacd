import {sum} from "d3-array";
import {subjectOf, type Finding} from "../../../core/verdicts.js";
import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {extraDateFields} from "../../fields/extra-column.js";
import {dateFields, payFields} from "../../fields/index.js";
import {originName, type Source} from "../../sources/plan-sources.js";
import {streamRows} from "../../database/write-table.js";
import {dateOrderOf, type DateOrder} from "../../parse/date.js";
import {isAmbiguous, decimalMarkOf, otherMark, type DecimalMark} from "../../parse/number.js";
import {parsePay, payDigits} from "../../parse/pay.js";
import {cleanText} from "../../parse/text.js";

/** Each column's date order and decimal mark, inferred from all of its values. */
export interface ColumnFormats {
  dateOrder(source: Source, field: string): DateOrder;
  decimalMark(source: Source, field: string): DecimalMark;
  findings: Finding[];
}

/** How many of a column's distinct values gave each kind of evidence. */
interface Tally {
  source: Source;
  field: string;
  votes: Map<string, number>;
}

type Warn = (text: string, options: Finding["options"]) => void;

const orderOptions = ["day", "month"].map((part) => ({
  label: `the ${part} comes first`,
  settings: {dateOrder: `${part}-first`}
}));
const markOptions = [".", ","].map((mark) => ({label: `the decimal mark is "${mark}"`, settings: {decimalMark: mark}}));

export async function inferFormats(db: Database, sources: Source[], config: Config): Promise<ColumnFormats> {
  const dateColumns = [...dateFields, ...extraDateFields(config)];
  const dates = await tally(db, sources, dateColumns, "\\d[-/. ]+\\d\\d?[-/. ]+\\d", dateVotes);
  const amounts = await tally(db, sources, payFields, "\\d[.,]\\d", amountVotes);
  const findings: Finding[] = [];
  const choices = new Map<string, string>();
  for (const column of [...dates, ...amounts]) {
    const {source, field} = column;
    const warn: Warn = (text, options) => {
      const about = `${source.table.name}: ${originName(source, field)} ${text}`;
      findings.push({subject: subjectOf(field), verdict: "guessed", text: about, options});
    };
    const choice = dates.includes(column)
      ? inferDateOrder(column, dates, config, warn)
      : inferDecimalMark(column, amounts, config, warn);
    choices.set(`${source.id} ${field}`, choice);
  }
  return {
    dateOrder: (source, field) => choices.get(`${source.id} ${field}`) as DateOrder,
    decimalMark: (source, field) => choices.get(`${source.id} ${field}`) as DecimalMark,
    findings
  };
}

function dateVotes(text: string): string[] {
  const order = dateOrderOf(text);
  return order === "either" && /^\d+\./.test(text) ? [order, "dotted"] : order ? [order] : [];
}

/**
 * Votes for the decimal mark that each number proves. An ambiguous one such as 75,500 votes `ambiguous ,` and, as it
 * ends in 00, `suggests .` too.
 */
function amountVotes(text: string): string[] {
  if ((parsePay(text, ".")?.currency ?? "USD") !== "USD") return [];
  return payDigits(text).flatMap((digits) => {
    if (!isAmbiguous(digits)) return decimalMarkOf(digits) ?? [];
    const separator = digits.at(-4) as DecimalMark;
    return [`ambiguous ${separator}`, ...(digits.endsWith("00") ? [`suggests ${otherMark(separator)}`] : [])];
  });
}

/**
 * Evidence, strongest first: the column's dates, the configuration, the table's other dates, columns of the same name
 * in other tables, the layout.
 */
function inferDateOrder(column: Tally, all: Tally[], config: Config, warn: Warn): DateOrder {
  const majority = (tallies: Tally[]): DateOrder | undefined => {
    const margin = count(tallies, "day-first") - count(tallies, "month-first");
    return margin > 0 ? "day-first" : margin < 0 ? "month-first" : undefined;
  };
  const name = originName(column.source, column.field);
  const namesakes = all.filter(({source, field}) => originName(source, field) === name);
  const isMixed = (tallies: Tally[]): boolean => count(tallies, "day-first") > 0 && count(tallies, "month-first") > 0;
  const configured = config.dateOrder === "auto" ? undefined : config.dateOrder;
  const found =
    (isMixed([column]) ? configured : undefined) ??
    majority([column]) ??
    configured ??
    majority(all.filter(({source}) => source === column.source)) ??
    (isMixed(namesakes) ? undefined : majority(namesakes)) ??
    column.source.layout.dateOrder;
  const order = found ?? (column.votes.has("dotted") ? "day-first" : "month-first");
  const reading = `Dates such as 01/02/2024 were read ${order}.`;
  if (column.votes.has("either") && !configured) {
    if (isMixed([column])) warn(`has both day-first and month-first dates. ${reading}`, orderOptions);
    else if (!found) warn(`has no date that shows whether the day or the month comes first. ${reading}`, orderOptions);
  }
  return order;
}

/** Goes by the column's numbers, or else the table's. By default, a separator before three digits is thousands. */
function inferDecimalMark(column: Tally, all: Tally[], config: Config, warn: Warn): DecimalMark {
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
        `${mark === separator ? "75.5" : "75500"}.`,
      markOptions
    );
  }
  return mark;
}

function count(tallies: Tally[], vote: string): number {
  return sum(tallies, ({votes}) => votes.get(vote));
}

/** Counts the votes of each column. Only distinct cells that match `pattern` are fetched from the database. */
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
