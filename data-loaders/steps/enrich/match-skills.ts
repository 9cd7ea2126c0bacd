import {textKey} from "../../../core/slug.js";
import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {deriveTable} from "../../database/write-table.js";
import {plainText} from "../../parse/plain-text.js";
import type {SkillMention} from "../../parse/skills/context.js";
import {skillFinder} from "../../parse/skills/skill-finder.js";

/**
 * Reads `skill_texts(text_id, text, company)` and writes `text_skills(text_id, skills, mentions)`: a row a text, its
 * skills sorted. `mentions` has a line for each that could be boilerplate: the skill, a tab, and a hash of its wording.
 */
export async function matchSkills(db: Database, userSkills: Config["skills"]): Promise<void> {
  const find = skillFinder(userSkills);
  await deriveTable<{text_id: number; text: string | null; company?: string | null}>(
    db,
    "text_skills",
    {text_id: "integer", skills: "varchar", mentions: "varchar"},
    "select * replace (text_id::integer as text_id, text::varchar as text) from skill_texts",
    ({text_id, text, company}) => {
      const plain = plainText(text ?? "");
      const mentions = new Set<string>();
      const skills = find(plain, (mention) => {
        const {skill, isTool} = mention.spelling;
        // A tool in every advert may be a real requirement, so it is boilerplate only as the employer's own name.
        if (!isTool || company?.toLowerCase().startsWith(skill.toLowerCase().padEnd(3)))
          mentions.add(`${skill}\t${textKey(wordingAround(plain, mention))}`);
      });
      return {text_id, skills: skills.join("\n"), mentions: [...mentions].join("\n") || null};
    }
  );
  await db.run(`alter table text_skills alter skills type varchar[]
    using case when skills = '' then [] else string_split(skills, chr(10)) end`);
}

const wordingLength = 40;

/** The text on both sides of a mention, within its sentence. */
function wordingAround(text: string, {start, end}: SkillMention): string {
  const before = text
    .slice(Math.max(0, start - wordingLength), start)
    .split(/[.!?\n]/)
    .at(-1)!;
  return before + text.slice(start, end + wordingLength).split(/[.!?\n]/)[0];
}
