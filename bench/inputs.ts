import {existsSync} from "node:fs";
import {mkdir, rename, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {literal} from "../core/sql-text.js";
import {openDatabase} from "../data-loaders/database.js";
import {benchmarkShape, writeSample} from "../data-loaders/sample/write-sample.js";

/** Makes `path` unless an earlier run did. */
async function kept(path: string, make: (partial: string) => Promise<void>): Promise<string> {
  if (existsSync(path)) return path;
  console.error(`Writing ${path}`);
  await rm(`${path}.partial`, {recursive: true, force: true});
  await make(`${path}.partial`);
  await rename(`${path}.partial`, path);
  return path;
}

export const usualRows = benchmarkShape.rows;

/** A Lightcast-shaped CSV file. */
export function csvInput(folder: string, rows: number, description: "long" | "none" = "long"): Promise<string> {
  return kept(join(folder, `lightcast-${rows}-${description}.csv`), (path) =>
    writeSample(path, {...benchmarkShape, rows, description})
  );
}

/** A Spark output folder of postings with no description, each part from a seed of its own. */
export function parquetInput(folder: string, rows: number): Promise<string> {
  const parts = Math.ceil(rows / 250_000);
  return kept(join(folder, `spark-${rows}`), async (path) => {
    await mkdir(path);
    const csv = join(path, "part.csv");
    const db = await openDatabase();
    for (let part = 0; part < parts; part++) {
      await writeSample(csv, {...benchmarkShape, rows: Math.ceil(rows / parts), seed: part + 1, description: "none"});
      const file = join(path, `part-${String(part).padStart(5, "0")}.parquet`);
      await db.run(`copy (from ${readCsv(csv)}) to ${literal(file)} (format parquet, compression zstd)`);
    }
    db.close();
    await rm(csv);
    await writeFile(join(path, "_SUCCESS"), "");
  });
}

export function readCsv(path: string): string {
  return `read_csv(${literal(path)}, header = true, all_varchar = true, delim = ',', quote = '"', escape = '"')`;
}
