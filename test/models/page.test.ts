import {beforeAll, expect, it} from "vitest";
import {formatIn} from "../../core/format.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {shuffled} from "../../data-loaders/models/random.js";
import * as components from "../../src/components/pages/models/index.js";
import {makePostings, train} from "./synthetic.js";

const facts = {
  columns: [],
  facets: [],
  profiles: {},
  emptyColumns: [],
  withheldColumns: [],
  thresholds: {minGroupQuotes: 10}
};
const page = {facts, root: "./", filters: () => ({}), format: formatIn("GBP")};
const text = (name, ...values) => components[name](page, ...values).text.replace(/<[^>]*>/g, " ");
const postings = makePostings(700);
let models;
beforeAll(async () => (models = await train(postings.map((p, row) => ({...p, pay_doubtful: row < 40})))));

it("gives the estimator's own error and what was left out, in the site's currency", () => {
  const said = text("salaryEstimate", models, {title: "Staff Nurse", employer: "Company 3"});
  const {mae} = models.estimator.scores_by_inputs.find(({inputs}) => inputs.join() === "title,employer");
  expect(said).toContain(`Given title and employer, the estimator missed by ${page.format(mae, "money")}`);
  expect(said).toContain("Left out: 40 quotes that look like a board");
  expect(said).not.toContain("$");
});

it("names a skill and a part of a posting only where pay follows them", async () => {
  const pay = shuffled(postings.map(({salary_avg}) => salary_avg));
  const noise = await train(postings.map((posting, row) => ({...posting, salary_avg: pay[row]})));
  expect(text("skillPremiums", models)).toMatch(/Triage goes with \d+% higher pay/);
  expect(text("skillPremiums", noise)).toContain("no skill goes with higher pay");
  expect(text("premiumAdvice", noise).trim()).toBe("");
  expect(text("featureImportance", noise)).toContain("No one part");
  expect(text("salaryEstimate", noise, {})).toMatch(/next to nothing(?!.*Common skills)/s);
});

it("draws no box for a model that the data cannot give", async () => {
  const none = await train(postings.slice(0, 20).map((posting) => ({...posting, required_skills: []})));
  const drawn = Object.keys(components).filter(
    (name) => !["likeness", "comparablePostings", "modelFindings"].includes(name) && text(name, none, {}).trim()
  );
  expect(drawn.sort()).toEqual(["modelSummary", "salaryEstimate"]);
});

it("ranks postings by how like the choice they are, and leaves other jobs out", async () => {
  const db = await openDatabase();
  await db.run(`create table job_postings as
    select *, 'Other' as occupation, 'United States' as country, 'Unknown' as city_name from (values
      ('C++ Engineer', 'Company 1', 'TX'), ('Staff C++ Engineer', 'O''Neil', 'TX'), ('c++ engineer', 'O''Neil', 'CA'),
      ('C++ Engineer', 'Company 1', 'OH'), ('Nurse', 'O''Neil', 'TX'), (null, null, null)) as postings(title, company, state)`);
  const ranked = async (choice) => {
    const likeness = components.likeness(page, models, choice).text;
    const rows = await db.rows(
      `select title, state from job_postings where ${likeness} > 0 order by ${likeness} desc, state desc`
    );
    return rows.map(({title, state}) => `${title} ${state}`);
  };
  expect(await ranked({title: "C++ engineer'", employer: "o'neil", place: "TX"})).toEqual([
    "Staff C++ Engineer TX",
    "c++ engineer CA",
    "C++ Engineer TX",
    "C++ Engineer OH"
  ]);
  expect(await ranked({title: "", skills: []})).toEqual([]);
  db.close();
});
