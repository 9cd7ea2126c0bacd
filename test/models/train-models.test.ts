import {median} from "d3-array";
import {beforeAll, describe, expect, it} from "vitest";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {estimate} from "../../core/estimator.js";
import {shuffled} from "../../data-loaders/models/random.js";
import {makePostings, skillFamilies, train} from "./synthetic.js";

const postings = makePostings(900).map((posting) => ({
  ...posting,
  text: `You must have ${posting.required_skills.join(" and ")}. Write to anna@secretcorp.example (${posting.job_id}).`
}));
const parts = ["regression", "classification", "skills", "clusters", "topics", "estimator"];
let models;
beforeAll(async () => (models = await train(postings)));

/** Paths of nulls, which is what NaN and Infinity become in JSON. */
function nulls(value, path = "") {
  if (value === null) return [path];
  return typeof value === "object" ? Object.entries(value).flatMap(([key, v]) => nulls(v, `${path}.${key}`)) : [];
}

function expectSound(result) {
  const missing = parts.filter((part) => result[part] === null || result[part].length === 0);
  expect(Object.keys(result.reasons).sort()).toEqual(missing.sort());
  const allowed = new RegExp(
    `\\.(${parts.join("|")}|companies_held_out|scores_unseen_employers|from|to|pay|precision|chance)$`
  );
  expect(nulls(result).filter((path) => !allowed.test(path))).toEqual([]);
  if (result.estimator) {
    const role = result.estimator.options.role[0]?.value;
    const skills = result.estimator.options.skills.map(({value}) => value);
    const [title, employer] = [result.estimator.details.words[0], result.estimator.details.employers[0]];
    const estimated = JSON.parse(JSON.stringify(estimate(result.estimator, {title, employer, role, skills})));
    expect(nulls(estimated).filter((path) => ![".scores", ".employerQuotes"].includes(path))).toEqual([]);
  }
}

it("gives the same bytes whatever the row order, the IDs and the threads", async () => {
  const reordered = shuffled(postings).map((posting, row) => ({...posting, job_id: `row ${row}`}));
  expect(JSON.stringify(await train(reordered, {}, {threads: "1"}))).toBe(JSON.stringify(models));
  expect(models.reasons).toEqual({});
  expectSound(models);
});

it("trains on a sample above the limit, and says so", async () => {
  const {data, regression} = await train(postings, {maxQuotes: 300});
  expect(data).toMatchObject({quoted: 900, used: 300, sampled: true});
  expect(regression.postings).toBe(300);
});

describe("clusters and topics", () => {
  it("puts the skills of each role together, at the k with the best silhouette", () => {
    const {groups, k, silhouette, silhouette_by_k} = models.clusters;
    const found = groups.map(({skills}) =>
      skills
        .map(({skill}) => skill)
        .filter((skill) => skillFamilies.flat().includes(skill))
        .sort()
    );
    for (const family of skillFamilies) expect(found).toContainEqual(family.toSorted());
    expect(groups).toHaveLength(k);
    expect(silhouette).toBe(Math.max(...silhouette_by_k.map((each) => each.silhouette)));
  });

  it("names a cluster from its leading skills, and gives the pay of postings that ask for any", () => {
    for (const {name, skills, postings: count, pay} of models.clusters.groups) {
      const asking = postings.filter((p) => skills.some(({skill}) => p.required_skills.includes(skill)));
      expect(name).toContain(skills.toSorted((a, b) => b.postings - a.postings)[0].skill);
      expect([count, pay.median]).toEqual([asking.length, median(asking, (p) => p.salary_avg)]);
    }
  });

  it("finds a topic for each role, without stop words or parts of addresses", () => {
    const {groups} = models.topics;
    const paidFor = (words) => groups.find(({name}) => words.test(name)).pay.median;
    expect(paidFor(/^(java|docker|linux|git)/)).toBeGreaterThan(paidFor(/^(excel|tableau|power|statistics)/) * 1.2);
    expect(JSON.stringify(groups)).not.toMatch(/"(must|and|anna|secretcorp)"/);
  });
});

describe("thin data", () => {
  const some = postings.slice(0, 150);
  const only = (...names) => some.map((p) => Object.fromEntries(["job_id", ...names].map((name) => [name, p[name]])));

  it.each([
    ["no rows", [], /has 0 quotes/],
    ["one row", postings.slice(0, 1), /at least 100 quoted salaries, and the data has 1 quote\./],
    ["no pay", only("title", "required_skills"), /has 0 quotes/],
    ["constant pay", some.map((p) => ({...p, salary_avg: 50_000})), /is the same/]
  ])("says why there is no pay model with %s", async (_name, rows, reason) => {
    const result = await train(rows);
    expect(result.reasons.regression).toMatch(reason);
    expectSound(result);
  });

  it.each([
    ["pay alone", only("salary_avg")],
    ["titles and pay", only("title", "salary_avg")],
    ["one salary that differs", some.map((p, row) => ({...p, salary_avg: row ? 50_000 : 60_000}))],
    ["pay that the role fixes", some.map((p) => ({...p, salary_avg: p.occupation === "Nurse" ? 9e4 : 5e4}))],
    ["the same skills everywhere", some.map((p) => ({...p, required_skills: [..."abcdefgh"]}))],
    ["a company for each posting", some.map((p) => ({...p, company: p.job_id, title: p.job_id}))],
    ["quotes and SQL in skills", some.map((p) => ({...p, required_skills: p.required_skills.map((s) => `');${s}`)}))]
  ])("gives finite figures or a reason with %s", async (_name, rows) => {
    const result = await train(rows);
    expect(result.regression.postings).toBe(150);
    expectSound(result);
  });
});

describe("hidden columns", () => {
  it("reveals no skill, in topics either", async () => {
    const result = await train(postings, {hidden: ["required_skills"]});
    expect(JSON.stringify(result)).not.toMatch(/tableau|triage/i);
    expect(result.reasons.topics).toMatch(/required_skills/);
    expectSound(result);
  });

  it("reveals no role, state, word of a title or employer", async () => {
    const result = await train(postings, {hidden: ["occupation", "state", "title", "company"]});
    for (const secret of [/nurse/i, /"TX"/, /"staff"/, /Company \d/]) {
      expect(JSON.stringify(models)).toMatch(secret);
      expect(JSON.stringify(result)).not.toMatch(secret);
    }
  });

  it("keeps clusters and topics, without pay, where pay is hidden", async () => {
    const {clusters, topics, reasons} = await train(postings, {hidden: ["salary_avg"]});
    expect(new Set([...clusters.groups, ...topics.groups].map(({pay}) => pay))).toEqual(new Set([null]));
    expect(reasons.regression).toMatch(/not published/);
  });

  it("keeps topics where only job_id is hidden", async () => {
    expect((await train(postings, {hidden: ["job_id"]})).topics).toEqual(models.topics);
  });

  it("survives every column being hidden", async () => {
    expectSound(await train(postings, {hidden: columnsOf(builtInFields).map(({name}) => name)}));
  });
});
