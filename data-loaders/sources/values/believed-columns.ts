import {parseEmploymentType} from "../../parse/categories.js";
import {parseDate} from "../../parse/date.js";
import {headerKey} from "../layout.js";
import {recognise, type Recognised} from "../recognise.js";
import {isWords, shareOf, type Sample} from "./sample.js";

type Test = (values: string[], titles: string[]) => boolean;

const areWords: Test = (values) => shareOf(values, isWords) >= 0.5;
const areAny: Test = (values) => values.length > 0;

/** As where a scraper's columns have slipped. The whole cell must be one: "Contract Partners" is a name. */
function areEmploymentTypes(values: string[]): boolean {
  const isType = (text: string): boolean => headerKey(parseEmploymentType(text) ?? "") === headerKey(text);
  return shareOf(values, isType) >= 0.5;
}

/** Whether a column's values can be what its header says. */
const tests: Record<string, Test> = {
  title: areWords,
  job_id: (ids, titles) => new Set(ids).size > Math.min(ids.length, new Set(titles).size) / 2,
  company: (names, titles) => areWords(names, titles) && !areEmploymentTypes(names),
  occupation: areWords,
  industry: areWords,
  location: areWords,
  posted_date: (values) => shareOf(values, (text) => parseDate(text, "month-first")) >= 0.5,
  employment_type: areWords,
  remote_type: areAny
};

/** Recognises a header, passing over a column whose values belie its name where another's do not. */
export function believedColumns(header: string[], taken: string[], sample: Sample): Recognised {
  const recognised = recognise(header, taken);
  for (const [field, test] of Object.entries(tests)) {
    const titles = sample.values(recognised.columns.get("title")?.[0] ?? "");
    // A column that starts empty may fill further down.
    const isBelied = (values: string[]): boolean => (values.length > 0 || sample.isWhole) && !test(values, titles);
    const doubted: string[] = [];
    let found = recognised.columns.get(field);
    while (found && isBelied(sample.values(found[0]!))) {
      doubted.push(...found);
      found = recognise(header, [...taken, ...doubted]).columns.get(field);
    }
    if (found) recognised.columns.set(field, found);
  }
  const [company] = recognised.columns.get("company") ?? [];
  if (company && areEmploymentTypes(sample.values(company))) {
    recognised.columns.delete("company");
    recognised.caveat =
      `has employment types in ${company}, so no employer is read from it, and other columns may have slipped too. ` +
      'To name the right one, map "company" under "columns" in the configuration.';
  }
  return recognised;
}
