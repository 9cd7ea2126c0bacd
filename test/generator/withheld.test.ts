import fc from "fast-check";
import {beforeAll, expect, test} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {browserCopy} from "../../data-loaders/publish/browser-copy.js";
import {publishedPostings, withheldColumns} from "../../data-loaders/publish/withheld.js";
import {unescapeText} from "../../src/components/markup/markup.js";
import {csv, run} from "../pipeline/run.js";
import {evaluatePages} from "./evaluate.js";

const names = columnsOf(builtInFields).map(({name}) => name);
const withholding = (doNotPublish) => ({...base.project, config: {...base.project.config, doNotPublish}});
let base, whole;

/** Cells that have nothing to do with one another, so that a column settles another only by the pipeline's rules. */
const cells = {
  title: ["Data Analyst", "Senior Data Analyst", "Registered Nurse", "Machine Learning Engineer"],
  company: ["Fernhollow", "Fernhollow", "Fernhollow", "Quillmere", "Quillmere", "Tarnwick", "Orbinda", "Kesvara"],
  industry: ["Software", "Banking", "Hospitals"],
  location: ["Austin, TX", "Dallas, TX", "Denver, CO", "Toronto, ON", "Remote"],
  posted: Array.from({length: 30}, (_, i) => `2024-0${1 + (i % 6)}-${10 + (i % 17)}`),
  salary: ["", "$31.#5 an hour", "$70,# - $80,000", "$90,000 - $130,#", "55#", "64#", "98#", "143#"],
  experience: ["1-2", "2-4", "3-5 years", "7+", ""],
  education: ["Bachelor's", "Master's", "High school", "Bachelor's or Master's"],
  employment_type: ["Full-time", "Contract"],
  remote_type: ["On-site", "Hybrid", "Remote"],
  posting_type: ["Internal", "External"],
  positions: [1, 2],
  skills: ["SQL", "SQL; Python", "Excel; Tableau", "Python; Spark"]
};

beforeAll(async () => {
  const row = fc.record(
    Object.fromEntries(Object.entries(cells).map(([name, values]) => [name, fc.constantFrom(...values)]))
  );
  const rows = fc
    .sample(fc.noBias(row), {seed: 1, numRuns: 240})
    .map((cells, i) => ({...cells, salary: cells.salary.replaceAll("#", String(100 + i))}));
  base = await run({"jobs.csv": csv(rows)}, {thresholds: {minGroupQuotes: 5}});
  whole = claimsOfNothing(await evaluatePages(base.project));
});

/** Each zero in a tile or a sentence, with the words around it, and each word that only a bug writes. */
function claimsOfNothing(pages) {
  // A model of unrelated cells truly scores zero.
  return Object.entries(pages)
    .filter(([path]) => path !== "models")
    .flatMap(([path, html]) => {
      // So does their drift in pay.
      const prose = html.replace(
        /<(svg|details|atlas-plot|atlas-input|atlas-console|table)\b.*?<\/\1>|the difference, 0.0%/gs,
        " "
      );
      const text = unescapeText(prose.replace(/<[^>]*>/g, " ")).replace(/\s+/g, " ");
      const claims =
        text.match(/(?:\w+ )?(?:(?<![\d.,])\$?0(?:\.0+)?%?(?![\d.,\w])|NaN|undefined|Infinity)(?: \w+)?/g) ?? [];
      return claims.map((claim) => `${path}: ${claim}`);
    });
}

/** Each takes others with it. Every run computes all pages, so columns that no figure sums up are left out. */
const summedUp = `title company occupation industry city_name state country posted_date salary_avg salary_avg_imputed
  salary_source experience_level education_required employment_type remote_allowed ai_related required_skills`.split(
  /\s+/
);

test.each(summedUp)("withholding %s makes no figure zero", async (name) => {
  const claims = claimsOfNothing(await evaluatePages(withholding([name])));
  expect(claims.filter((claim) => !whole.includes(claim))).toEqual([]);
});

test.each(names)("withholding %s leaves no column that settles it", async (name) => {
  const {config} = withholding([name]);
  const hidden = withheldColumns(base.snapshot, config);
  const db = await openDatabase();
  await db.run(`create table shown as ${publishedPostings(base.snapshot, config)};
    create table secret as select ${name} as secret from '${base.snapshot.parquet}'`);
  const settling = [];
  for (const other of names) {
    // A column whose values hardly repeat settles every other in so few rows, and gives none away.
    const [{settles}] = await db.rows(`select count(distinct secret) > 1 and count(distinct ${other}) < 40
      and count(distinct (${other}, secret)) = count(distinct [${other}]) as settles from shown positional join secret`);
    if (settles) settling.push(other);
  }
  const copy = await browserCopy(base.snapshot, withholding([name]));
  const published = Object.keys((await db.rows(`from '${copy}' limit 1`))[0]);
  const [{hashes}] = await db.rows(`select count_if(length(job_id) = 16) as hashes from '${copy}'`);
  db.close();
  expect({
    settling,
    hashes,
    published: published.filter((column) => column !== "job_id" && hidden.includes(column))
  }).toEqual({settling: [], hashes: 0, published: []});
});

test.each([
  ["remote_allowed", ["remote_type", "remote_allowed"]],
  ["posting_age_days", ["posted_date", "posting_age_days", "first_seen"]],
  ["salary_min", ["salary_min", "salary_max"]],
  ["salary_avg", ["salary_min", "salary_max", "salary_avg", "salary_avg_imputed"]],
  ["country", ["city_name", "state", "country", "latitude", "longitude", "metro", "province"]]
])("%s takes with it the columns from which it could be worked out", (name, expected) => {
  expect(withheldColumns(base.snapshot, {doNotPublish: [name]})).toEqual(expected);
});
