import {existsSync} from "node:fs";
import {mkdir, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {ascending} from "d3-array";
import {silentLog} from "../../project/log.js";
import type {Project} from "../../project/project.js";
import {UserError} from "../../project/user-error.js";
import {openProjectDatabase} from "../database/project-database.js";
import {inForce, listStoredExports} from "../history/stored-exports.js";
import {writeExport} from "../history/write-export.js";
import {findInput} from "../read/find-input.js";
import {readTables} from "../read/read-tables.js";
import {headerScoreFor} from "../sources/header-score.js";
import {makeWorkFolder} from "./cache/entries.js";
import {hashInput, stampFiles} from "./cache/input-hashes.js";
import type {Snapshot} from "./snapshot.js";

/** Stores the exports of a snapshot's input that the history lacks, and returns how many those were. */
export async function addToHistory(project: Project, snapshot: Snapshot): Promise<number> {
  const {historyFolder: folder, config, cacheFolder} = project;
  if (!folder || snapshot.synthetic) return 0;
  const stored = await listStoredExports(project);
  const current = inForce(stored);
  const lacking = snapshot.exports.inInput
    .map((found) => ({...found, sha256: snapshot.inputs.find(({name}) => name === found.input)!.sha256}))
    .filter(
      (own) => !current.some((other) => (["name", "sha256", "date"] as const).every((key) => other[key] === own[key]))
    )
    .sort((a, b) => ascending(a.date, b.date));
  if (lacking.length === 0) return 0;

  if (!existsSync(folder)) {
    await mkdir(folder, {recursive: true});
    await writeFile(join(folder, ".gitignore"), "# A history holds every column. Delete this file to commit it.\n*\n");
  }
  const inputs = await findInput({...project, log: silentLog});
  const workFolder = await makeWorkFolder(join(cacheFolder, "snapshots"));
  const db = await openProjectDatabase(project);
  try {
    const options = {workFolder, log: silentLog, headerScore: headerScoreFor(config), encoding: config.encoding};
    const {tables, inputOf} = await readTables(db, inputs, options);
    const before = stored.length;
    for (const found of lacking) {
      const table = tables.find(({name}) => name === found.name);
      const files = table && (await stampFiles(inputOf.get(table)!));
      if (
        !files ||
        (await hashInput(files, join(cacheFolder, "hashes"), new AbortController().signal)) !== found.sha256
      )
        throw new UserError(`${found.input} changed during the build, so it is not in the history. Build again.`);
      const written = await writeExport(db, table, found, {folder, stored});
      if (written) stored.push(written);
    }
    return stored.length - before;
  } finally {
    db.close();
    await rm(workFolder, {recursive: true, force: true});
  }
}
