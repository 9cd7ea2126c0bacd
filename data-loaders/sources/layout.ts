import type {DateOrder} from "../parse/date.js";
import type {CellTraits} from "../fields/field.js";
import type {FieldName} from "../fields/index.js";

/** For each field, the headers that may hold it, best first and separated by spaces. */
export type Headers = Partial<Record<FieldName, string>>;

/** Whether the table has any of these headers, separated by spaces. */
export type HasHeader = (names: string) => boolean;

/** SQL for the first cell that has a value among the columns with these headers; a null where the table has none. */
export type CellSql = (names: string) => string;

/** What is known of one kind of table. */
export interface Layout extends CellTraits {
  name: string;
  recognises(has: HasHeader): boolean;
  /** They replace the usual names of the fields that they list. An empty list means that the field is not read. */
  headers(has: HasHeader): Headers;
  /** SQL for fields that no one column holds as it is. One that mentions none of the table's columns is passed over. */
  expressions?(cell: CellSql, has: HasHeader): Partial<Record<FieldName, string>>;
  /** Fields that are read from all of their columns, rather than from the best one. */
  combines?: FieldName[];
  /** The value of a field that has no column. */
  constants?: Partial<Record<FieldName, string>>;
  /** Cells that match the pattern are codes in these columns, and count as missing. */
  codes?: {headers: string; pattern: string};
  /** Pay is already annual, whatever its period says. */
  annualPay?: boolean;
  /** How the publisher writes dates. The dates themselves can overrule it. */
  dateOrder?: DateOrder;
  /** An ID means the same posting in every file of this layout. */
  globalIds?: boolean;
  /** Only an ID makes a duplicate: rows that look alike are separate openings. */
  distinctById?: boolean;
  /** The publisher has already read skills, degrees and years out of the description. */
  analysed?: boolean;
  /** What the user should know about such a table. It reads on from the table's name. */
  caveat?(has: HasHeader): string | undefined;
}

/** Headers match whatever their case, spacing or punctuation. */
export function headerKey(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function headerKeys(names = ""): string[] {
  return names.split(/\s+/).map(headerKey).filter(Boolean);
}
