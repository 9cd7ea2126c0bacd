import {mkdirSync, mkdtempSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {openDatabase} from "../../data-loaders/database/database.js";
import {findInput} from "../../data-loaders/read/find-input.js";
import {readTables} from "../../data-loaders/read/read-tables.js";
import {silentLog} from "../../project/log.js";
import {loadProject} from "../../project/project.js";

const scratch = mkdtempSync(join(process.env.JOB_ATLAS_TEST_SITES, "read-"));
export const db = await openDatabase();

/** A new folder that holds these files. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function headerScore(cells) {
  const known = ["title", "company", "pay", "pay.min", "city", "posted", "state"];
  return cells.includes("title") ? known.filter((name) => cells.includes(name)).length : 0;
}

/** Reads input as the pipeline does. `rows` and `rejects` are those of all the tables. */
export async function readFrom(cwd, data, {select = "*", ...options} = {}) {
  const said = [];
  const log = {...silentLog, info: (text) => said.push(text), step: (label, work) => (said.push(label), work())};
  const inputs = await findInput(await loadProject({cwd, data}, log));
  const result = await readTables(db, inputs, {workFolder: folderOf(), log, headerScore, ...options});
  const rows = [];
  const rejects = [];
  for (const table of result.tables) {
    rows.push(...(await table.scan(() => db.rows(`select ${select} from ${table.relation}`))));
    rejects.push(...(await table.rejects()));
  }
  return {...result, rows, rejects, said, names: result.tables.map(({name}) => name)};
}

export function readOne(content, options = {}, name = "jobs.csv") {
  return readFrom(folderOf({[name]: content}), [name], options);
}
