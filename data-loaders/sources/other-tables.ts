import type {Skipped} from "../read/reading.js";
import type {InputFile} from "../read/find-input.js";
import type {Mapping} from "./configured-columns.js";
import {sampledShare, type TableSample} from "./values/sample.js";

const postingFields = "company location city_name state country latitude posted_date updated_date description";

export const numberedTitles = "has numbers for titles";

/** Why a table with a title column may not hold postings, worded to follow its name; undefined if it seems to. */
export function doubtAbout(mapping: Mapping, sample: TableSample | undefined): string | undefined {
  const {columns, configured} = mapping.get("title")!;
  const titles = configured ? [] : (sample?.values(columns[0]!) ?? []);
  if (sampledShare(titles, (text) => !/\p{L}/u.test(text)) > 0.8) return numberedTitles;
  const hasSign = postingFields.split(" ").some((field) => (mapping.get(field)?.columns.length ?? 0) > 0);
  return hasSign ? undefined : "has no employer, place, date or description";
}

interface CheckedTable {
  table: {name: string};
  input: InputFile;
  doubt: string | undefined;
}

/** Skips doubtful tables if any table holds postings. A file that the user named always keeps a table. */
export function skipDoubtfulTables<T extends CheckedTable>(tables: T[]): {kept: T[]; skipped: Skipped[]} {
  const isLeftOut = ({doubt, input}: T): boolean =>
    doubt !== undefined && tables.some((other) => !other.doubt && (!input.named || other.input === input));
  const skipped = tables.filter(isLeftOut).map(({table, input, doubt}) => ({
    name: table.name,
    reason: doubt!,
    remedy:
      table.name === input.name ? "name it with --data" : "save it as a file of its own, and name that with --data"
  }));
  return {kept: tables.filter((table) => !isLeftOut(table)), skipped};
}
