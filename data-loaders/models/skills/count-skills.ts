import type {Database} from "../../database/database.js";

export interface SkillCounts {
  /** Postings that ask for each skill, most first. */
  postings: Map<string, number>;
  /** Postings in which pairs were counted. */
  compared: number;
  /** Co-occurrence counts. `first` and `second` are indexes into `postings`, with first <= second. */
  pairs: {first: number; second: number; together: number}[];
}

export async function countSkills(db: Database): Promise<SkillCounts> {
  await db.runFile(new URL("count-skills.sql", import.meta.url));
  const skills = await db.rows<{skill: string; postings: number}>("from model_skills order by popularity");
  const [lists] = await db.rows<{compared: number}>("select count(*) as compared from model_skill_lists");
  const pairs = await db.rows<SkillCounts["pairs"][number]>(
    "select first - 1 as first, second - 1 as second, together from model_skill_pairs order by all"
  );
  await db.run("drop table model_skills; drop table model_skill_lists; drop table model_skill_pairs");
  return {postings: new Map(skills.map(({skill, postings}) => [skill, postings])), compared: lists!.compared, pairs};
}
