import {columnNames, columns, type ColumnName} from "../../core/columns.js";
import type {Config} from "../../project/config.js";
import {parquetFile} from "../snapshot/query-views.js";
import type {Snapshot} from "../snapshot/snapshot.js";

/** Columns from which a withheld one could be read back. They are withheld with it. */
const reveals: Partial<Record<ColumnName, ColumnName[]>> = {
  salary_avg: ["salary_min", "salary_max", "salary_avg_imputed"],
  salary_min: ["salary_max"],
  salary_max: ["salary_min"],
  city_name: ["latitude", "longitude"],
  state: ["city_name", "latitude", "longitude"],
  posted_date: ["posting_age_days"],
  experience_min: ["experience_years"],
  remote_type: ["remote_allowed"]
};

export function withheldColumns({quality}: Pick<Snapshot, "quality">, {doNotPublish}: Config): ColumnName[] {
  const withheld = new Set(doNotPublish.flatMap((column) => [column, ...(reveals[column] ?? [])]));
  // A source with no occupations gets them from the words of its titles.
  const fromTitles = quality.sources.some(({mapping}) => !mapping.some(({field}) => field === "occupation"));
  if (fromTitles && withheld.has("title")) withheld.add("occupation");
  return columnNames.filter((column) => withheld.has(column));
}

/** The postings as the site may know them. A withheld column is null, so pages that name it still run, and say that it is missing. */
export function publishedPostings(snapshot: Snapshot, config: Config): string {
  const withheld = withheldColumns(snapshot, config);
  const list = columnNames.map((name) => {
    if (!withheld.includes(name)) return name;
    return name === "job_id" ? "(row_number() over ())::varchar as job_id" : `null::${columns[name].type} as ${name}`;
  });
  return `select ${list.join(", ")} from ${parquetFile(snapshot.parquet)}`;
}
