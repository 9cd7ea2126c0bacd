import {totalmem} from "node:os";
import {basename, join} from "node:path";
import type {Quality} from "../core/quality.js";
import {literal} from "../core/sql-text.js";
import type {Config} from "../project/config.js";
import type {Project} from "../project/project.js";
import {messageOf, UserError} from "../project/user-error.js";
import {snapshotFiles} from "./cache/snapshot-files.js";
import {cleanRows} from "./clean/clean-rows.js";
import {openDatabase, type Database} from "./database.js";
import {writeRequirements} from "./enrich/descriptions.js";
import {enrichPostings} from "./enrich/enrich-postings.js";
import {writeSnapshot} from "./enrich/write-snapshot.js";
import {imputePay} from "./impute/impute-pay.js";
import {assessQuality, writeRejected} from "./quality/assess-quality.js";
import type {InputFile} from "./read/find-input.js";
import {readTables} from "./read/read-tables.js";
import {configuredFields} from "./sources/configured-columns.js";
import {headerScoreFor} from "./sources/header-score.js";
import {originName, planSources, type Source} from "./sources/plan-sources.js";
import {stageSources} from "./stage/stage-sources.js";

export interface PipelineJob {
  inputs: InputFile[];
  inputBytes: number;
  /** For copies and spilled data, which the caller removes. */
  workFolder: string;
  /** Gets the snapshot's files. */
  outFolder: string;
}

/** Read, stage, clean, enrich, impute and account: from input files to the snapshot's files. */
export async function runPipeline(project: Project, job: PipelineJob): Promise<Quality> {
  const {config, log} = project;
  const configName = basename(project.configFile ?? "job-atlas.json");
  const fields = configuredFields(config.columns, configName);
  const memory = config.memoryLimit ?? halfOfMemory();
  const db = await openDatabase({memory_limit: memory, temp_directory: join(job.workFolder, "spill")});
  try {
    await setVariables(db, config);
    const read = await readTables(db, job.inputs, {
      workFolder: job.workFolder,
      log,
      headerScore: headerScoreFor(config)
    });
    const sources = await planSources(db, read.tables, fields, configName);
    await stageSources(db, sources, job.inputBytes, log);

    return await log.step("Cleaning postings", async () => {
      const warnings = await cleanRows(db, sources, config);
      await requirePostings(db, sources, configName);
      await enrichPostings(db, config);
      const imputation = await imputePay(db);
      const caveats = sources.flatMap(({table, caveat}) => (caveat ? `${table.name} ${caveat}` : []));
      const findings = {skipped: read.skipped, notes: read.notes, warnings: [...caveats, ...warnings], imputation};
      const quality = await assessQuality(db, sources, findings, config);
      if (quality.rows.rejected > 0) await writeRejected(db, join(job.outFolder, snapshotFiles.rejected));
      await writeRequirements(db, join(job.outFolder, snapshotFiles.requirements));
      await writeSnapshot(db, join(job.outFolder, snapshotFiles.parquet));
      return quality;
    });
  } catch (error) {
    if (!messageOf(error).startsWith("Out of Memory")) throw error;
    throw new UserError(
      `The input does not fit in ${memory} of memory and the free space of ${project.cacheFolder}. ` +
        `Raise "memoryLimit" in ${configName}, or free some disk space.`
    );
  } finally {
    db.close();
  }
}

/** The other half is for Node, and for what DuckDB uses beyond its limit. A container's limit counts. */
function halfOfMemory(): string {
  return `${Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2e6)}MB`;
}

/** The steps' SQL reads each threshold as `getvariable('name')`. */
async function setVariables(db: Database, {thresholds, unknownLocation}: Config): Promise<void> {
  const numbers = Object.entries(thresholds).map(
    ([name, value]) => `set variable ${name} = ${literal(value)}::double;`
  );
  await db.run(`${numbers.join("")} set variable unknownIsRemote = ${unknownLocation === "remote"}`);
}

async function requirePostings(db: Database, sources: Source[], configName: string): Promise<void> {
  if ((await db.rows("select 1 from titled limit 1")).length > 0) return;
  const [fault] = await db.rows(
    "select name, row, reason from split_faults join sources using (source) order by source, row limit 1"
  );
  const [untitled] = await db.rows<{source: number}>("select source from staged order by rowid limit 1");
  const source = sources[untitled?.source ?? 0]!;
  if (untitled) {
    throw new UserError(
      `${source.table.name}: no postings, as no row has a job title in ${originName(source, "title")}. ` +
        `If titles are in another column, name it in ${configName}: {"columns": {"title": "…"}}`
    );
  }
  throw new UserError(
    fault
      ? `${fault.name}: no postings, as every row was rejected. Row ${fault.row} ${fault.reason}. Export the file again.`
      : `${source.table.name}: no postings: it has a header but no rows. Export the file again, with its rows.`
  );
}
