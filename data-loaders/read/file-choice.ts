import {vocabulary} from "../parse/vocabulary.js";

const files = vocabulary("files");
const anyOf = (section: string): string => `(?:${files.list(section).join("|")})`;
const hidden = new RegExp(`^${anyOf("hidden, by the start of the name")}`);
const notData = new RegExp(
  `^${anyOf("not data, by the start of the name")}|\\.${anyOf("not data, by extension")}$`,
  "i"
);
const tableName = /\.(csv|tsv|parquet|xls[xb]?|ods|jsonl|ndjson)$/i;

/** Whether a file is a lock file, a system file or a job's metadata, which are skipped silently. */
export function isHidden(name: string): boolean {
  return hidden.test(name);
}

/** Whether a file found in a folder or an archive is worth opening. */
export function mayHoldPostings(path: string): boolean {
  const names = path.split(/[\\/]/).filter((name) => name !== "." && name !== "..");
  const file = names.at(-1)!;
  return !names.some(isHidden) && (tableName.test(file) || !notData.test(file));
}

/** Processed files, the best first. The old site wrote the Parquet as a file or as a Spark folder. */
const processed = [/(^|\/)job_market_processed\.parquet(\/|$)/, /(^|\/)clean_job_data\.csv(\/|$)/];
const derived = [
  /(^|\/)(job_market_sample\.csv(\/|$)|relational_tables\/)/,
  /(^|\/)(rejected_rows\.csv|(quality|data_schema)\.json)$/
];

/**
 * Of the files in a folder or an archive, those to read: the processed Parquet, else the clean CSV, else the raw
 * files. `note` says what was left out. Paths have forward slashes.
 */
export function chooseFiles(paths: string[]): {chosen: string[]; note?: string} {
  const raw = paths.filter((path) => !derived.some((name) => name.test(path)));
  const best = processed.map((name) => paths.filter((path) => name.test(path))).find(({length}) => length > 0);
  const chosen = best ?? (raw.length > 0 ? raw : paths);
  const isChosen = new Set(chosen);
  const left = (best ? raw : paths).filter((path) => !isChosen.has(path));
  if (left.length === 0) return {chosen};
  return {chosen, note: `reading ${listed(chosen)}, not ${listed(left)}. To read another file, name it with --data.`};
}

function listed(paths: string[]): string {
  return paths.slice(0, 3).join(", ") + (paths.length > 3 ? ` and ${paths.length - 3} more` : "");
}

/** Natural sort order (`page2` before `page10`), independent of the locale. */
export function naturalOrder(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(20, "0")) + name);
  return left! < right! ? -1 : left! > right! ? 1 : 0;
}
