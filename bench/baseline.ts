import {openDatabase} from "../data-loaders/database/database.js";
import {readCsv} from "./inputs.js";

const neededColumns = [
  ...["ID", "POSTED", "TITLE_RAW", "COMPANY_NAME", "LOT_V6_OCCUPATION_NAME", "NAICS2_NAME", "CITY_NAME", "STATE_NAME"],
  ...["SALARY", "SALARY_FROM", "SALARY_TO", "MIN_YEARS_EXPERIENCE", "EDUCATION_LEVELS_NAME", "EMPLOYMENT_TYPE_NAME"],
  ...["REMOTE_TYPE_NAME", "SKILLS_NAME"]
];

/** The baseline for `process`: the seconds that DuckDB takes to read 16 columns into a table, excluding start-up. */
export async function readingSeconds(csv: string): Promise<number> {
  const db = await openDatabase();
  const start = performance.now();
  await db.run(`create table postings as select ${neededColumns} from ${readCsv(csv)}`);
  const seconds = (performance.now() - start) / 1000;
  db.close();
  return seconds;
}
