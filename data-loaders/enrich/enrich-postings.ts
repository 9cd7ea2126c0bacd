import type {Config} from "../../project/config.js";
import {educationIn} from "../clean/parse/education.js";
import {yearsAskedIn} from "../clean/parse/experience.js";
import type {Database} from "../database.js";
import {deriveTable} from "../stage/write-table.js";
import {plainText} from "./descriptions.js";
import {listSkills} from "./list-skills.js";

/** From `postings` to `enriched`, which has every derived field but imputed pay, and `posting_skills`. */
export async function enrichPostings(db: Database, config: Config): Promise<void> {
  await db.runFile(new URL("texts.sql", import.meta.url));
  await deriveTable<{row_id: number; text: string}>(
    db,
    "text_facts",
    {row_id: "integer", low: "double", high: "double", required: "varchar", score: "integer"},
    "select row_id, text from mined_texts",
    ({row_id, text}) => {
      const plain = plainText(text);
      return {row_id, ...yearsAskedIn(plain), ...educationIn(plain)};
    }
  );
  await listSkills(db, config.skills);
  for (const step of ["spellings.sql", "derived.sql", "job-ids.sql"]) await db.runFile(new URL(step, import.meta.url));
}
