import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {deriveTable} from "../../database/write-table.js";
import {plainText} from "../../parse/plain-text.js";
import {skillFinder} from "../../parse/skills/skill-finder.js";

/** Reads `skill_texts(text_id, text)` and writes `text_skills(text_id, skills)`: a row a text, its skills sorted. */
export async function matchSkills(db: Database, userSkills: Config["skills"]): Promise<void> {
  const find = skillFinder(userSkills);
  await deriveTable<{text_id: number; text: string | null}>(
    db,
    "text_skills",
    {text_id: "integer", skills: "varchar"},
    "select text_id::integer as text_id, text::varchar as text from skill_texts",
    ({text_id, text}) => ({text_id, skills: find(plainText(text ?? "")).join("\n")})
  );
  await db.run(`alter table text_skills alter skills type varchar[]
    using case when skills = '' then [] else string_split(skills, chr(10)) end`);
}
