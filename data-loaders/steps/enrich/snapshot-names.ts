import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {suggestAliases} from "../../parse/employers.js";
import {softSkillTest} from "../../parse/skills/skill-names.js";

/** What is known of a snapshot's names besides its rows. It quotes cells, so none of it goes into the quality report. */
export interface SnapshotNames {
  /** Each spelling of an employer that the snapshot replaced, with the name that it has there. */
  employerSpellings: [spelling: string, name: string][];
  /** Suggestions for the setting `employerAliases`. */
  likelyAliases: Config["employerAliases"];
  /** Those of its skills that are soft, such as Communication. */
  softSkills: string[];
}

export async function snapshotNames(db: Database, config: Config): Promise<SnapshotNames> {
  const replaced = await db.rows<{spelling: string; employer: string}>(
    "select distinct spelling, employer from employer_names where spelling <> employer order by all"
  );
  const employers = await db.rows<{name: string; postings: number}>(
    "select company as name, count(*) as postings from enriched where company <> 'Undefined' group by 1 order by 2 desc, 1"
  );
  const skills = await db.rows<{skill: string; calledSoft: boolean}>(`
    select skill, bool_or(entry in (select unnest(soft_skills) from staged)) is true as "calledSoft"
    from entry_skills join entry_names using (code)
    where skill is not null
    group by skill order by skill`);
  const isSoft = softSkillTest(config.skills);
  return {
    employerSpellings: replaced.map(({spelling, employer}) => [spelling, employer]),
    likelyAliases: suggestAliases(employers.filter(({name}) => config.employerAliases[name]?.length !== 0)),
    softSkills: skills.filter(({skill, calledSoft}) => isSoft(skill, calledSoft)).map(({skill}) => skill)
  };
}
