import type {DateOrder} from "../parse/date.js";
import type {CellTraits} from "../fields/field.js";
import type {FieldName} from "../fields/index.js";

/** For each field, the headers that may hold it, best first and separated by spaces. */
export type Headers = Partial<Record<FieldName, string>>;

/** Whether the table has any of these headers, separated by spaces. */
export type HasHeader = (names: string) => boolean;

/** SQL for the first non-missing cell among the columns with these headers; null if the table has none of them. */
export type CellSql = (names: string) => string;

/** A warning about a table. */
export interface Caveat {
  /** Follows the table's name: "has no employer". */
  text: string;
  /** Configuring this field silences the warning. */
  field?: FieldName;
}

/** How to recognise and read the tables of one publisher or tool. */
export interface Layout extends CellTraits {
  name: string;
  recognises(has: HasHeader): boolean;
  /** Overrides the default headers of the fields listed. An empty string means that the field is not read. */
  headers(has: HasHeader): Headers;
  /** SQL for computed fields. An expression that uses none of the table's columns is ignored. */
  expressions?(cell: CellSql, has: HasHeader): Partial<Record<FieldName, string>>;
  /** Fields that are read from all of their columns, rather than from the best one. */
  combines?: FieldName[];
  /** The value of a field that has no column. */
  constants?: Partial<Record<FieldName, string>>;
  /** Cells that match the pattern are codes in these columns, and count as missing. */
  codes?: {headers: string; pattern: string};
  /** Pay is already annual, whatever its period says. */
  annualPay?: boolean;
  /** The publisher's date order, used where the dates themselves are ambiguous. */
  dateOrder?: DateOrder;
  /** An ID means the same posting in every file of this layout. */
  globalIds?: boolean;
  /** Deduplicate by ID alone: rows with the same content are separate openings. */
  distinctById?: boolean;
  /** The publisher has already read skills, degrees and years out of the description. */
  analysed?: boolean;
  caveat?(has: HasHeader): Caveat | undefined;
}

/** Whether a table has one of a layout's distinctive headers (`marks`) and a second of its headers: one may be chance. */
export function isMarked(has: HasHeader, marks: string, others: string): boolean {
  return has(marks) && [...new Set(headerKeys(`${marks} ${others}`))].filter((key) => has(key)).length >= 2;
}

/** Headers match whatever their case, spacing or punctuation. */
export function headerKey(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function headerKeys(names = ""): string[] {
  return names.split(/\s+/).map(headerKey).filter(Boolean);
}
