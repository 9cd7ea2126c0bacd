import type {Quality, Remarks} from "../../../core/quality.js";
import {configName, type Project} from "../../../project/project.js";
import type {Database} from "../../database/database.js";
import {fieldsOf} from "../../fields/project-fields.js";
import type {History} from "../../history/read-history.js";
import type {InputFile} from "../../read/find-input.js";
import {readTables} from "../../read/read-tables.js";
import {configuredFields} from "../../sources/configured-columns.js";
import {headerScoreFor} from "../../sources/header-score.js";
import {planSources, type Source} from "../../sources/plan-sources.js";
import {withHistory} from "./with-history.js";
import {dropSharedIds} from "./shared-ids.js";
import {stageSources} from "./stage-sources.js";

/** Reads the input files and the history into the tables `staged` and `sources`. */
export async function readSources(
  db: Database,
  project: Project,
  {
    inputs,
    history,
    inputBytes,
    workFolder
  }: {inputs: InputFile[]; history: History; inputBytes: number; workFolder: string},
  remarks: Remarks
): Promise<{sources: Source[]; skipped: Quality["skipped"]}> {
  const {config, log} = project;
  const configured = configuredFields(config, configName(project));
  const read = await readTables(db, inputs, {
    workFolder,
    log,
    headerScore: headerScoreFor(config),
    encoding: config.encoding
  });
  const {sources, skipped: doubtful} = await withHistory(db, history, read, configured, (tables, fields) =>
    planSources(db, tables, fields, configName(project), config.language)
  );
  await stageSources(db, sources, fieldsOf(project), inputBytes, log);

  const skipped = [...read.skipped, ...doubtful];
  const leftOut = skipped.flatMap(({name, reason, remedy}) =>
    remedy ? `${name} was left out, as it ${reason}. To include it, ${remedy}.` : []
  );
  remarks.notes.push(...read.notes, ...sources.flatMap(({notes}) => notes));
  remarks.findings.push(
    ...[...read.warnings, ...leftOut].map((text) => ({subject: "postings", verdict: "guessed", text}) as const),
    ...sources.flatMap(({findings}) => findings),
    ...(await dropSharedIds(db, sources))
  );
  return {sources, skipped: skipped.map(({name, reason}) => ({name, reason}))};
}
