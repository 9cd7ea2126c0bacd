import {facetsOf, filterKeys} from "../../core/filters.js";
import {vocabulary} from "../parse/vocabulary.js";
import {columnsOf} from "./field.js";
import {builtInFields, replaceableColumns} from "./index.js";

const reserved = vocabulary("reserved-names");

/** Why an extra column cannot have this name, as a phrase to follow the name; undefined if the name is valid. */
export function nameFault(name: string, isFilter: boolean): string | undefined {
  const columns = columnsOf(builtInFields).filter((column) => !replaceableColumns.includes(column.name));
  const isIn = (names: string[]): boolean => names.includes(name.toLowerCase());
  if (!/^[a-z]\w*$/i.test(name)) return "is not a plain name of letters, digits and underscores";
  if (isIn(columns.map((column) => column.name))) return "is a column of job_postings already";
  if (isIn(reserved.list("SQL keywords"))) return "is a keyword of SQL";
  if (isIn(reserved.list("used beside the columns")) || /^extra_/i.test(name)) return "is a name that Job Atlas uses";
  const linkKeys = [...filterKeys(facetsOf(columns)), ...reserved.list("parts of a link")];
  return isFilter && isIn(linkKeys) ? "has another meaning in a page's link" : undefined;
}

/** Suggests a valid column name for a header: `Division/Work Unit` gives `division_work_unit`. */
export function nameForHeader(header: string): string {
  const unaccented = header.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  const name = words.match(/[a-z\d]+/g)?.join("_") ?? "column";
  return nameFault(name, true) ? `source_${name}` : name;
}
