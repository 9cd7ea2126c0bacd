import {literal} from "../../core/sql-text.js";
import type {Column} from "../../core/columns.js";
import type {Config} from "../../project/config.js";
import type {TableColumns} from "../database/write-table.js";
import type {DateOrder} from "../parse/date.js";
import type {DecimalMark} from "../parse/number.js";
import type {Language} from "../parse/vocabulary.js";

/** An attribute of a posting: an input read from a source, an output column of `job_postings`, or both. */
export interface Field<Name extends string = string> {
  name: Name;
  input?: FieldInput;
  column?: FieldColumn;
}

export interface FieldInput {
  /** An alias that the configuration accepts. */
  shortName?: string;
  /** What the input column holds, as the manual describes it. */
  holds: string;
  /**
   * The names that its column usually has, best first and separated by spaces. Those of pay also match with a period or
   * a currency in them: `salary_avg` finds `salary_year_avg`, and `salary` finds `Annual Salary (USD)`.
   */
  headers: string;
  /** A fallback for when none of `headers` is found, for a field whose absence would silently give wrong values. */
  tellingHeader?: RegExp;
  /** Read every column that matches `headers`, not only the best match. */
  readsAllColumns?: boolean;
  /** Concatenate the mapped columns. By default the first non-empty one is used. */
  joinsColumns?: boolean;
  isList?: boolean;
  /** Parses the field's cells. Without a reader, the steps get only the raw text, as `s.<name>`. */
  reader?: CellReader;
}

export interface FieldColumn extends Omit<Column, "name"> {
  /**
   * SQL for its value in steps/clean/rows.sql, where `s` is the staged row and `<field>_cells` is what a field's reader
   * made of its cell. By default, the `value` that its own reader gives.
   */
  fromRow?: string;
  /** The value that replaces null. */
  whenMissing?: string | number | boolean;
  /** SQL for a value derived from the deduplicated postings, in steps/enrich/snapshot-rows.sql. */
  fromPosting?: string;
  /** The enum column of `posting_skills` to write from. Parquet stores an enum as text, but several times faster. */
  asEnum?: string;
  /** Columns from which this one could be inferred. Withholding this column withholds them too. */
  revealedBy?: string[] | ((sources: {maps(field: string): boolean}) => string[]);
  /** Maps a value to the column that it reveals. The value becomes Unknown when that column is withheld. */
  revealingValues?: Record<string, string>;
}

/** Turns the distinct cells of a field into the columns of the table `<field>_cells`. */
export interface CellReader {
  columns: TableColumns;
  /** Null where the cell cannot be read. */
  read(cell: InputCell): object | null;
  /** For the quality report: what an unreadable cell should have held, and its column if not the field's own. */
  unreadable?: {expected: string; column?: string};
}

/** How a source layout writes its cells. */
export interface CellTraits {
  /** Industries come from a fixed list, and are not grouped. */
  officialIndustries?: boolean;
  /** A company's name may end in its rating, with no separator: "Acme4.1". */
  gluedRatings?: boolean;
  /** The values are Job Atlas's own, and are not cleaned again. */
  verbatim?: boolean;
}

export interface InputCell {
  raw: string;
  /** Repaired, trimmed, and not a placeholder. */
  text: string;
  field: string;
  config: Config;
  traits: CellTraits;
  /** The language of the cell's table. The cell itself may still be in English. */
  language: Language;
  /** Whether the cell's source has a column mapped to this other field. */
  maps(field: string): boolean;
  /** Inferred from the whole column, to resolve ambiguous dates and numbers. */
  dateOrder: DateOrder;
  decimalMark: DecimalMark;
}

/** Keeps the field's name as a type, so that a layout which misspells it does not compile. */
export function defineField<const Name extends string>(field: Field<Name>): Field<Name> {
  return field;
}

export function inputsOf(fields: readonly Field[]): (FieldInput & {name: string})[] {
  return fields.flatMap(({name, input}) => (input ? [{name, ...input}] : []));
}

/** The columns of the snapshot. An extra column replaces a built-in one of its name, which the steps still compute. */
export function fieldColumnsOf(fields: readonly Field[]): (FieldColumn & {name: string})[] {
  const columns = fields.flatMap(({name, column}) => (column ? [{name, ...column}] : []));
  const extraNames = columns.filter(({isExtra}) => isExtra).map(({name}) => name.toLowerCase());
  return columns.filter(({name, isExtra}) => isExtra || !extraNames.includes(name));
}

/** The columns' public descriptions, without the pipeline's SQL. */
export function columnsOf(fields: readonly Field[]): Column[] {
  return fieldColumnsOf(fields).map(({name, type, meaning, label, order, filter, isExtra}) => ({
    name,
    type,
    meaning,
    label,
    order,
    filter,
    isExtra
  }));
}

/** SQL that selects a column, replacing with Unknown any value that would reveal a withheld column. */
export function maskedColumnSql(
  column: string,
  revealingValues: Record<string, string>,
  withheld: readonly string[]
): string {
  const revealing = Object.keys(revealingValues).filter((value) => withheld.includes(revealingValues[value]!));
  return revealing.length > 0
    ? `if(${column} in (${revealing.map(literal)}), 'Unknown', ${column}) as ${column}`
    : column;
}
