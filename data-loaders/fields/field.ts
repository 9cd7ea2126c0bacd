import {literal} from "../../core/sql-text.js";
import type {Column} from "../../core/columns.js";
import type {Config} from "../../project/config.js";
import type {TableColumns} from "../database/write-table.js";
import type {DateOrder} from "../parse/date.js";
import type {DecimalMark} from "../parse/number.js";

/** Something known of a posting: read from a source, a column of `job_postings`, or both. */
export interface Field<Name extends string = string> {
  name: Name;
  input?: FieldInput;
  column?: FieldColumn;
}

export interface FieldInput {
  /** Another name that the configuration may use. */
  shortName?: string;
  /** For the manual. */
  holds: string;
  /**
   * The names that its column usually has, best first and separated by spaces. Those of pay also match with a period or
   * a currency in them: `salary_avg` finds `salary_year_avg`, and `salary` finds `Annual Salary (USD)`.
   */
  headers: string;
  /** Failing a usual name, any header that matches will do. For a field whose absence would go unseen. */
  tellingHeader?: RegExp;
  /** It is read from all the columns that have one of its names, not only from the best. */
  readsAllColumns?: boolean;
  /** Several columns add to one another. Otherwise the first that has a value wins. */
  joinsColumns?: boolean;
  /** A cell holds a list. */
  isList?: boolean;
  /** Without one, the steps get only the raw text, as `s.<name>`. */
  reader?: CellReader;
}

export interface FieldColumn extends Omit<Column, "name"> {
  /**
   * SQL for its value in steps/clean/rows.sql, where `s` is the staged row and `<field>_cells` is what a field's reader
   * made of its cell. By default, the `value` that its own reader gives.
   */
  fromRow?: string;
  /** What stands for null. */
  whenMissing?: string | number | boolean;
  /** SQL for a value that follows from the finished postings, in steps/enrich/snapshot-rows.sql. */
  fromPosting?: string;
  /** The column of `posting_skills` that holds it. Parquet stores an enum as text, and several times faster. */
  asEnum?: string;
  /** Columns from which it could be read back. They are withheld with it. */
  revealedBy?: string[] | ((sources: {maps(field: string): boolean}) => string[]);
  /** Values of its own that give another column away. They become Unknown where that column is withheld. */
  revealingValues?: Record<string, string>;
}

/** Turns the distinct cells of a field into the columns of the table `<field>_cells`. */
export interface CellReader {
  columns: TableColumns;
  /** Null where the cell cannot be read. */
  read(cell: Cell): object | null;
  /** How the report speaks of cells that could not be read. */
  unreadable?: {expected: string; column: string};
}

/** What a kind of table says of how its cells are written. */
export interface CellTraits {
  /** Industries come from a fixed list, and are not grouped. */
  officialIndustries?: boolean;
  /** A company's name may end in its rating, with nothing to set it apart. */
  gluedRatings?: boolean;
  /** The values are Job Atlas's own, and are not cleaned again. */
  verbatim?: boolean;
}

export interface Cell {
  raw: string;
  /** Repaired, trimmed, and not a placeholder. */
  text: string;
  field: string;
  config: Config;
  traits: CellTraits;
  /** Whether the cell's table gives another field. */
  maps(field: string): boolean;
  /** How the cell's column writes what one cell alone cannot tell. */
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

export function fieldColumnsOf(fields: readonly Field[]): (FieldColumn & {name: string})[] {
  return fields.flatMap(({name, column}) => (column ? [{name, ...column}] : []));
}

/** The columns as a site knows them, with nothing of how they are made. */
export function columnsOf(fields: readonly Field[]): Column[] {
  return fieldColumnsOf(fields).map(({name, type, meaning, label, order, filter}) => ({
    name,
    type,
    meaning,
    label,
    order,
    filter
  }));
}

/** SQL for a column, with Unknown for those of its values that give a withheld column away. */
export function masked(column: string, revealingValues: Record<string, string>, withheld: readonly string[]): string {
  const revealing = Object.keys(revealingValues).filter((value) => withheld.includes(revealingValues[value]!));
  return revealing.length > 0
    ? `if(${column} in (${revealing.map(literal)}), 'Unknown', ${column}) as ${column}`
    : column;
}
