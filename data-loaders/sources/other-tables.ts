import type {Skipped} from "../read/reading.js";
import type {InputFile} from "../read/find-input.js";
import type {Mapping} from "./configured-columns.js";
import {shareOf, type Sample} from "./values/sample.js";

const signsOfPostings = "company location city_name state country latitude posted_date updated_date description".split(
  " "
);

export const numberedTitles = "has numbers for titles";

/** Why a table with a title column may hold no postings, if it may not. It reads on from the table's name. */
export function doubtAbout(mapping: Mapping, sample: Sample | undefined): string | undefined {
  const {columns, configured} = mapping.get("title")!;
  const titles = configured ? [] : (sample?.values(columns[0]!) ?? []);
  if (shareOf(titles, (text) => !/\p{L}/u.test(text)) > 0.8) return numberedTitles;
  const hasSign = signsOfPostings.some((field) => (mapping.get(field)?.columns.length ?? 0) > 0);
  return hasSign ? undefined : "has no employer, place, date or description";
}

interface Judged {
  table: {name: string};
  input: InputFile;
  doubt: string | undefined;
}

/** Beside real postings, a doubtful table is left out, unless it is the best that a file which the user named has. */
export function sortOutTables<T extends Judged>(tables: T[]): {kept: T[]; skipped: Skipped[]} {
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
