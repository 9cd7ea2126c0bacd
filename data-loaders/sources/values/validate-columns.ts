import {parseEmploymentType} from "../../parse/categories.js";
import {parseDate} from "../../parse/date.js";
import {headerKey} from "../layout.js";
import {recognise, type Recognised} from "../recognise.js";
import {isWords, sampledShare, type TableSample} from "./sample.js";

type Validator = (values: string[], titles: string[]) => boolean;

const areWords: Validator = (values) => sampledShare(values, isWords) >= 0.5;

/** Detects a scraper's shifted columns. The whole cell must match, as "Contract Partners" is a company. */
function areEmploymentTypes(values: string[]): boolean {
  return sampledShare(values, (text) => headerKey(parseEmploymentType(text) ?? "") === headerKey(text)) >= 0.5;
}

/** Whether a column's values are plausible for each field. */
const validators: Record<string, Validator> = {
  title: areWords,
  job_id: (ids, titles) => new Set(ids).size > Math.min(ids.length, new Set(titles).size) / 2,
  company: (names, titles) => areWords(names, titles) && !areEmploymentTypes(names),
  occupation: areWords,
  industry: areWords,
  location: areWords,
  posted_date: (values) => sampledShare(values, (text) => parseDate(text, "month-first")) >= 0.5,
  employment_type: areWords,
  remote_type: (values) => values.length > 0
};

/** Like `recognise`, but where a field's best column has implausible values, takes the next whose values are not. */
export function validateColumns(header: string[], taken: string[], sample: TableSample): Recognised {
  const recognised = recognise(header, taken);
  for (const [field, isPlausible] of Object.entries(validators)) {
    const titles = sample.values(recognised.columns.get("title")?.[0] ?? "");
    // A column that is empty in the sample may have values further down.
    const fails = (values: string[]): boolean => (values.length > 0 || sample.isWhole) && !isPlausible(values, titles);
    const rejected: string[] = [];
    let found = recognised.columns.get(field);
    while (found && fails(sample.values(found[0]!))) {
      rejected.push(...found);
      found = recognise(header, [...taken, ...rejected]).columns.get(field);
    }
    if (found) recognised.columns.set(field, found);
  }
  const [company] = recognised.columns.get("company") ?? [];
  if (!company || !areEmploymentTypes(sample.values(company))) return recognised;
  recognised.columns.delete("company");
  const text =
    `has employment types in ${company}, so no employer is read from it, and other columns may have slipped too. ` +
    'To name the right one, map "company" under "columns" in the configuration.';
  return {...recognised, caveat: {field: "company", text}};
}
