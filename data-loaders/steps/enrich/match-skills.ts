import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {plainText} from "../../parse/plain-text.js";
import {skillFinder} from "../../parse/skills/skill-finder.js";

/** Reads `skill_texts(text_id, text)` and writes `text_skills(text_id, skills)`: a row a text, its skills sorted. */
export async function matchSkills(db: Database, userSkills: Config["skills"] = {}): Promise<void> {
  const find = skillFinder(userSkills);
  // Texts come a chunk at a time and are dropped. Their skills wait here, as writing would end the stream.
  const ids: number[] = [];
  const lists: string[] = [];
  for await (const chunk of await db.connection.stream("select text_id::integer, text::varchar from skill_texts")) {
    const [idColumn, texts] = [chunk.getColumnVector(0), chunk.getColumnVector(1)];
    for (let row = 0; row < chunk.rowCount; row++) {
      ids.push(idColumn.getItem(row) as number);
      lists.push(find(plainText((texts.getItem(row) as string | null) ?? "")).join("\n"));
    }
  }

  await db.run("create or replace table text_skills (text_id integer, skills varchar)");
  const appender = await db.connection.createAppender("text_skills");
  ids.forEach((id, index) => {
    appender.appendInteger(id);
    appender.appendVarchar(lists[index]!);
    appender.endRow();
  });
  appender.closeSync();
  await db.run(`alter table text_skills alter skills type varchar[]
    using case when skills = '' then [] else string_split(skills, chr(10)) end`);
}
