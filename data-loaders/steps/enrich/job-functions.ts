import type {Remarks} from "../../../core/quality.js";
import type {Database} from "../../database/database.js";
import {vocabulary} from "../../parse/vocabulary.js";
import type {Source} from "../../sources/plan-sources.js";

const functions = new Set(vocabulary("job-functions").list("functions"));
const sampleRows = 500;
/** Sales and Marketing are skills too, so a column must have this many different functions, and little else. */
const minFunctions = 5;
const minShare = 0.9;

/** Empties a column of skills that holds LinkedIn's job functions, unless the configuration or a snapshot supplies it. */
export async function dropJobFunctions(db: Database, sources: Source[], remarks: Remarks): Promise<void> {
  for (const {id, table, layout, mapping} of sources) {
    const origin = mapping.get("required_skills");
    if (!origin || origin.configured || layout.verbatim) continue;
    const entries = await db.rows<{entry: string}>(`select distinct trim(unnest(required_skills)) as entry
      from (from staged where source = ${id} and required_skills is not null limit ${sampleRows})`);
    const found = entries.filter(({entry}) => functions.has(entry)).length;
    if (found < minFunctions || found < minShare * entries.length) continue;
    await db.run(`update staged set required_skills = null where source = ${id}`);
    remarks.notes.push(
      `${table.name}: ${origin.columns[0]} holds job functions, so it is not read as skills. ` +
        'To read it anyway, map "skills" under "columns".'
    );
  }
}
