import type {Quality} from "../../../core/quality.js";
import {configName, type Project} from "../../../project/project.js";
import type {Database} from "../../database/database.js";
import {fieldsOf} from "../../fields/project-fields.js";
import type {InputFile} from "../../read/find-input.js";
import {readTables} from "../../read/read-tables.js";
import {configuredFields} from "../../sources/configured-columns.js";
import {headerScoreFor} from "../../sources/header-score.js";
import {planSources, type Source} from "../../sources/plan-sources.js";
import type {Remarks} from "../remarks.js";
import {stageSources} from "./stage-sources.js";

/** From the input's files to `staged` and `sources`. */
export async function readSources(
  db: Database,
  project: Project,
  {inputs, inputBytes, workFolder}: {inputs: InputFile[]; inputBytes: number; workFolder: string},
  remarks: Remarks
): Promise<{sources: Source[]; skipped: Quality["skipped"]}> {
  const {config, log} = project;
  const configured = configuredFields(config, configName(project));
  const {tables, skipped, notes} = await readTables(db, inputs, {workFolder, log, headerScore: headerScoreFor(config)});
  const sources = await planSources(db, tables, configured, configName(project));
  await stageSources(db, sources, fieldsOf(project), inputBytes, log);
  remarks.notes.push(...notes);
  remarks.warnings.push(...sources.flatMap(({table, caveat}) => (caveat ? `${table.name} ${caveat}` : [])));
  return {sources, skipped};
}
