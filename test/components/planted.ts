import {randomLcg, randomNormal} from "d3-random";
import {filterViews} from "../../core/filter-sql.js";
import {facetsOf} from "../../core/filters.js";
import {macros} from "../../core/macros.js";
import {literal} from "../../core/sql-text.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {libraryFor} from "../../src/components/library.js";
import {unescapeText} from "../../src/components/markup/markup.js";
import {pageContext} from "../../src/components/context/page-context.js";
import {withSource} from "../../src/components/context/query-source.js";

const columns = columnsOf(builtInFields);

export const facts = {
  columns,
  facets: facetsOf(columns),
  currency: "USD",
  postings: 100,
  browserPostings: 100,
  firstDate: "2024-01-01",
  lastDate: "2024-12-31",
  thresholds: {minGroupQuotes: 10, minGroupEmployers: 5, lowOutlier: 20_000, highOutlier: 500_000},
  givesTrend: true,
  busyDates: ["2024-01-01", "2024-12-31"],
  sourceChanges: [],
  emptyColumns: [],
  variedColumns: ["board"],
  withheldColumns: [],
  profiles: {}
};

export const chartsWith = (more = {}) => libraryFor(pageContext({...facts, ...more}, "./"));
export const textOf = (markup) => unescapeText(markup.text.replace(/<[^>]*>/g, " ")).replace(/\s+/g, " ");
export const findingOf = (markup) => unescapeText(/<strong class="finding">(.*?)<\/strong>/.exec(markup.text)[1]);
export const labelsOf = (markup) => [
  ...new Set([...markup.text.matchAll(/data-label="([^"]*)"/g)].map(([, label]) => label))
];

const rates = {Clerk: 45_000, Nurse: 80_000, Engineer: 130_000};

/** A made-up market, in which employers differ by 10% and an employer's postings by 10% more. */
export function market(seed) {
  const random = randomLcg(seed);
  const noise = randomNormal.source(random)(0, 0.1);
  const postings = [];
  let hired = 0;
  function add({employers, each = 4, factor = 1, roles = Object.keys(rates), month, skills = () => [], ...fields}) {
    for (let employer = 0; employer < employers; employer++) {
      const [company, level] = [`Employer ${hired++}`, noise()];
      for (let index = 0; index < each; index++) {
        const occupation = roles[Math.floor(random() * roles.length)];
        const when = month ?? 1 + Math.floor(random() * 12);
        postings.push({
          job_id: String(postings.length),
          title: `${occupation} ${index}`,
          company,
          occupation,
          experience_level: "Mid",
          country: "United States",
          state: "OH",
          board: "Main",
          posted_date: new Date(Date.UTC(2024, when - 1, 1 + Math.floor(random() * 28))),
          salary_avg: Math.round(rates[occupation] * factor * Math.exp(level + noise())),
          salary_source: "quoted",
          pay_doubtful: false,
          required_skills: skills(random),
          ...fields
        });
      }
    }
  }
  return {postings, add, random};
}

/** A database of these postings, with the functions of pages. */
export async function openMarket(postings, filters = {}) {
  const db = await openDatabase();
  const names = Object.keys(postings[0]);
  await db.run(`set threads = 1; create table all_postings (${columns.map(({name, type}) => `${name} ${type}`)});
    insert into all_postings (${names}) values ${postings.map((row) => `(${names.map((name) => literal(row[name]))})`)}`);
  const choose = async (chosen) => {
    filters = chosen;
    for (const [name, view] of Object.entries(filterViews(chosen, facts.facets)))
      await db.run(`create or replace view ${name} as ${view}`);
  };
  await choose(filters);
  await db.run(macros(facts.thresholds));
  return {db, choose, rows: async (sql) => withSource(await db.rows(sql), {sql, filters})};
}
