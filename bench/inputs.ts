import {existsSync} from "node:fs";
import {mkdir, rename, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {toCsv} from "../core/csv.js";
import {literal} from "../core/sql-text.js";
import {openDatabase} from "../data-loaders/database/database.js";
import type {Pay} from "../data-loaders/sample/pay.js";
import {sampleRows} from "../data-loaders/sample/postings.js";
import {benchmarkShape, writeSample} from "../data-loaders/sample/write-sample.js";

/** Makes `path` unless an earlier run did. */
async function cachedFile(path: string, make: (partial: string) => Promise<void>): Promise<string> {
  if (existsSync(path)) return path;
  console.error(`Writing ${path}`);
  await rm(`${path}.partial`, {recursive: true, force: true});
  await make(`${path}.partial`);
  await rename(`${path}.partial`, path);
  return path;
}

export const standardRows = benchmarkShape.rows;

/** A Lightcast-shaped CSV file. */
export function csvInput(folder: string, rows: number, description: "long" | "none" = "long"): Promise<string> {
  return cachedFile(join(folder, `lightcast-${rows}-${description}.csv`), (path) =>
    writeSample(path, {...benchmarkShape, rows, description})
  );
}

/** 400 postings as a scrape of Glassdoor gives them: pay as text, and skills only in the description. */
export function smallInput(folder: string): Promise<string> {
  const shape = {...benchmarkShape, rows: 400, companies: 300, cities: 80, rareSkills: 0, skillsPerPosting: 0};
  const payText = ({from, to}: Pay): string => `$${Math.round(from / 1000)}K-$${Math.round(to / 1000)}K`;
  const rows = [...sampleRows(shape)]
    .flatMap((row) => ("title" in row ? row : []))
    .map((posting) => ({
      "Job Title": posting.title,
      "Salary Estimate": posting.pay ? payText(posting.pay) : "",
      "Job Description": posting.body,
      Rating: 3.9,
      "Company Name": `${posting.company.name}\n3.9`,
      Location: posting.workplace.label,
      Size: ["1 to 50 employees", "201 to 500 employees", "10000+ employees"][posting.company.id % 3]!,
      Industry: posting.company.sector.name
    }));
  return cachedFile(join(folder, "scrape-400.csv"), (path) => writeFile(path, toCsv(rows, Object.keys(rows[0]!))));
}

/** The main columns that the pipeline reads, without the description. */
const sparkColumns = `ID, LAST_UPDATED_TIMESTAMP, POSTED, TITLE_RAW, TITLE_NAME, COMPANY_NAME, LOT_V6_OCCUPATION_NAME,
  NAICS2_NAME, LOCATION, CITY_NAME, STATE_NAME, SALARY, SALARY_FROM, SALARY_TO, ORIGINAL_PAY_PERIOD,
  MIN_YEARS_EXPERIENCE, MAX_YEARS_EXPERIENCE, EDUCATION_LEVELS_NAME, EMPLOYMENT_TYPE_NAME, REMOTE_TYPE_NAME, SKILLS_NAME`;

/**
 * A Spark output folder of at least this many postings with no description. Each part is the standard CSV input with IDs of its
 * own and earlier dates, so that no part repeats another.
 */
export async function parquetInput(folder: string, postings: number): Promise<string> {
  const csv = await csvInput(folder, standardRows);
  // Allow for the 4% of rows that are dropped as duplicates.
  const parts = Math.ceil(postings / (standardRows * 0.96));
  return cachedFile(join(folder, `spark-${postings}`), async (path) => {
    await mkdir(path);
    const db = await openDatabase();
    await db.run(`create table usual as select ${sparkColumns} from ${readCsv(csv)}`);
    for (let part = 0; part < parts; part++) {
      const file = join(path, `part-${String(part).padStart(5, "0")}.parquet`);
      await db.run(`
        copy (
          select * replace (md5(ID || ' ${part}') as ID, strptime(POSTED, '%m/%d/%Y')::date - ${part * 150} as POSTED)
          from usual
        ) to ${literal(file)} (format parquet)`);
    }
    db.close();
    await writeFile(join(path, "_SUCCESS"), "");
  });
}

export function readCsv(path: string): string {
  return `read_csv(${literal(path)}, header = true, all_varchar = true, delim = ',', quote = '"', escape = '"')`;
}
