import {subjects, type Subject} from "../../core/verdicts.js";
import type {Database} from "../database/database.js";

/** A few cells of each subject, as written and as read. They are for `check` alone, and are never published. */
export type CellSamples = Partial<Record<Subject, {written: string; read: string | null}[]>>;

const samplesEach = 3;

/** SQL for the text that was written, in the staged row `s`, and for what the posting `p` made of it. */
const views: Partial<Record<Subject, [written: string, read: string]>> = {
  pay: [
    "coalesce(s.salary_avg, nullif(concat_ws(' to ', s.salary_min, s.salary_max), '')) || concat(' ' || s.currency, ' ' || s.pay_period)",
    "format('{:,} {} a year', round(p.salary_avg)::bigint, (select currency from pay_rules))"
  ],
  places: [
    "coalesce(s.location, nullif(concat_ws(', ', s.city_name, s.state, s.country), ''))",
    "nullif(concat_ws(', ', nullif(p.city_name, 'Unknown'), p.state, nullif(p.country, 'Unknown')), '')"
  ],
  dates: ["s.posted_date", "p.posted_date::varchar"],
  occupations: ["s.title", "p.occupation"],
  employers: ["s.company", "nullif(p.company, 'Undefined')"],
  skills: [
    "coalesce(array_to_string(s.required_skills, ', '), s.description)",
    "nullif(array_to_string(skills::varchar[], ', '), '')"
  ]
};

export async function cellSamples(db: Database): Promise<CellSamples> {
  await db.run("create table sampled as select row_id from enriched order by hash(row_id) limit 300");
  const samples: CellSamples = {};
  for (const subject of subjects) {
    const [written, read] = views[subject] ?? [];
    if (!written) continue;
    // The last sample is one that was not read, if there is any.
    samples[subject] = await db.rows(`
      with cells as (
        select left(${written}, 200) as written, min(${read}) as read, min(hash(row_id)) as draw
        from sampled join enriched p using (row_id) join staged s on s.rowid = row_id left join posting_skills using (row_id)
        where written is not null group by 1
      ),
      chosen as (
        from cells order by row_number() over (partition by read is null order by draw), read is null limit ${samplesEach}
      )
      select written, read from chosen order by read is null, draw`);
  }
  return samples;
}
