import {mean, median, sum, variance} from "d3-array";
import {build} from "esbuild";
import {runInNewContext} from "node:vm";
import {beforeAll, expect, it} from "vitest";
import {estimate} from "../../core/estimator.js";
import {makePostings, train} from "./synthetic.js";

const postings = makePostings(5000);
const unseen = makePostings(1500, 2);
let model, models;
beforeAll(async () => (model = (models = await train(postings)).estimator));

const choiceOf = (p) => ({role: p.occupation, place: p.state, experience: p.experience_level});
const like = (choice) => postings.filter((p) => Object.entries(choice).every(([key, is]) => choiceOf(p)[key] === is));

it.each([
  {},
  {role: "Nurse"},
  {place: "OH", experience: "Entry"},
  {role: "Analyst", place: "CA", experience: "Senior"}
])("is near the median of postings like %j, and counts them", (choice) => {
  const {pay, similar, fewSimilar} = estimate(model, choice);
  expect(Math.abs(pay / median(like(choice), (p) => p.salary_avg) - 1)).toBeLessThan(0.03);
  expect([similar, fewSimilar]).toEqual([like(choice).length, false]);
});

it.each([
  ["nothing", () => ({})],
  ["a role", (p) => ({role: p.occupation})],
  ["skills alone", (p) => ({skills: p.required_skills})],
  ["a title", (p) => ({title: p.title})],
  ["a title and an employer", (p) => ({title: p.title, employer: p.company})],
  ["everything", (p) => ({...choiceOf(p), skills: p.required_skills})]
])("has a range and a chance that come true of new postings, given %s", (_name, choose) => {
  const results = unseen.map((p) => ({...estimate(model, choose(p)), actual: p.salary_avg}));
  expect(Math.abs(mean(results, ({low, high, actual}) => +(low <= actual && actual <= high)) - 0.8)).toBeLessThan(
    0.035
  );
  for (const likely of [true, false]) {
    const group = results.filter(({chanceAboveMedian}) => chanceAboveMedian > 0.5 === likely);
    const excess = sum(group, ({chanceAboveMedian, actual}) => chanceAboveMedian - +(actual > model.median));
    expect(Math.abs(excess) / results.length).toBeLessThan(0.03);
  }
});

it("comes within 0.07 of the full model with a title and an employer, by its own score and on new postings", () => {
  const errors = unseen.map((p) => {
    const {pay} = estimate(model, {...choiceOf(p), title: p.title, employer: p.company});
    return Math.log(p.salary_avg / pay) ** 2;
  });
  const r2 = 1 - mean(errors) / variance(unseen, (p) => Math.log(p.salary_avg));
  expect(r2).toBeGreaterThan(models.regression.r2_log - 0.07);
  expect(Math.abs(r2 - model.scores.r2_log)).toBeLessThan(0.03);
});

it("reads the role from a title, and an employer's pay from its name in any case", () => {
  const payOf = (choice) => estimate(model, choice).pay;
  expect(payOf({title: "Staff Engineer"}) / payOf({role: "Engineer"})).toBeCloseTo(1, 1);
  expect(payOf({title: "team analyst"}) / payOf({role: "Analyst"})).toBeCloseTo(1, 1);
  const at = (parity) =>
    mean([2, 4, 6, 8, 10], (number) => payOf({role: "Nurse", employer: `COMPANY ${number + parity} `}));
  expect(at(1) / at(0)).toBeCloseTo(1.08 / 0.92, 1);
});

it("widens its range for an employer that it has not seen, and the range holds", () => {
  const results = unseen.map((p) => ({
    ...estimate(model, {...choiceOf(p), title: p.title, employer: `New ${p.company}`}),
    actual: p.salary_avg
  }));
  expect(Math.abs(mean(results, ({low, high, actual}) => +(low <= actual && actual <= high)) - 0.8)).toBeLessThan(
    0.035
  );
  const [known, stranger] = ["Company 1", "Nobody"].map((employer) =>
    estimate(model, {role: "Analyst", place: "TX", experience: "Mid", employer})
  );
  expect(stranger).toMatchObject({ignored: ["Nobody"], employerQuotes: null});
  expect(stranger.high / stranger.low).toBeGreaterThan((known.high / known.low) * 1.03);
});

it("names the words of a title that it does not know", () => {
  expect(estimate(model, {title: "Quantum Nurse"})).toEqual({
    ...estimate(model, {title: "Nurse"}),
    steps: [expect.objectContaining({field: "title"})],
    unknownWords: ["quantum"]
  });
  expect(estimate(model, {title: "__proto__ wizard"})).toMatchObject({pay: estimate(model, {}).pay, steps: []});
});

it("adds for each skill just what its premium is", () => {
  for (const {skill, adjusted_premium} of models.skills) {
    for (const choice of [{}, {title: "Nurse", employer: "Company 3"}])
      expect(estimate(model, {...choice, skills: [skill]}).steps.at(-1).change).toBeCloseTo(adjusted_premium, 2);
  }
});

it("reads a model of the first release, which knows no title", () => {
  const variants = model.variants.map((variant) => ({...variant, blends: undefined}));
  const old = {...model, variants, details: undefined, unclear_skills: undefined};
  const choice = {role: "Nurse", skills: ["Triage"]};
  expect(estimate(old, {...choice, title: "Nurse"})).toMatchObject({
    pay: estimate(model, choice).pay,
    ignored: ["Nurse"]
  });
});

it("offers cities, and speaks pounds, for British postings", async () => {
  const cities = {CA: "London", TX: "Leeds", OH: "Hull"};
  const british = postings.slice(0, 400).map((p) => ({
    ...p,
    state: null,
    country: "United Kingdom",
    city_name: cities[p.state],
    salary_avg: p.salary_avg / 8
  }));
  const {currency, data, estimator} = await train(british, {
    currency: "GBP",
    outliers: {lowOutlier: 1000, highOutlier: 1e5}
  });
  expect([currency, data.used]).toEqual(["GBP", 400]);
  expect(estimator.options.place.map(({value}) => value).sort()).toEqual(["Hull", "Leeds", "London"]);
  expect(estimate(estimator, {place: "London"}).pay).toBeGreaterThan(estimate(estimator, {place: "Hull"}).pay * 1.15);
});

it("gives a wider range to a role whose pay varies more", () => {
  const width = (role) => {
    const {low, high} = estimate(model, {role, place: "TX", experience: "Mid"});
    return Math.log(high / low);
  };
  expect(width("Engineer") / width("Analyst")).toBeGreaterThan(1.5);
});

it("has steps that add up to the estimate", () => {
  const result = estimate(model, {experience: "Senior", role: "Engineer", place: "CA", skills: ["Planted", "Git"]});
  expect(result.steps.map(({value}) => value)).toEqual(["Engineer", "CA", "Senior", "Planted", "Git"]);
  expect(result.base + sum(result.steps, ({dollars}) => dollars)).toBe(result.pay);
  expect(result.base).toBe(estimate(model, {}).pay);
  expect(result.steps[1].change).toBeCloseTo(0.2, 1);
});

it("suggests only skills that the role asks for, with what each would add", () => {
  const choice = {role: "Analyst", place: "TX", experience: "Mid"};
  const {pay, nextSkills} = estimate(model, choice);
  const names = (next) => next.map(({skill}) => skill);
  expect(names(estimate(model, {...choice, role: "Nurse"}).nextSkills)).toContain("Triage");
  expect(names(nextSkills)).toContain("Planted");
  expect(names(nextSkills)).not.toContain("Triage");
  const chosen = estimate(model, {...choice, skills: [nextSkills[0].skill]});
  expect(chosen.pay).toBe(pay + nextSkills[0].dollars);
  expect(names(chosen.nextSkills)).not.toContain(nextSkills[0].skill);
});

it("warns of a skill that the role does not ask for", () => {
  expect(estimate(model, {role: "Analyst", skills: ["Excel", "Triage"]})).toMatchObject({
    fewSimilar: true,
    rareSkills: ["Triage"]
  });
});

it("warns where no posting has the combination", async () => {
  const {estimator} = await train(postings.slice(0, 600).filter((p) => p.occupation !== "Nurse" || p.state !== "OH"));
  expect(estimate(estimator, {role: "Nurse", place: "OH"})).toMatchObject({similar: 0, fewSimilar: true});
});

it("leaves open what it does not offer, and says so", () => {
  const result = estimate(model, {role: "constructor", place: "", education: null, skills: ["Git", "Git", "COBOL"]});
  expect(result).toEqual({...estimate(model, {skills: ["Git"]}), ignored: ["constructor", "COBOL"]});
});

it("offers levels lowest first, and no placeholder", () => {
  expect(model.options.experience.map(({value}) => value)).toEqual(["Entry", "Mid", "Senior"]);
  expect(model.options.education.map(({value}) => value)).toEqual(["Bachelor's", "Master's"]);
});

it("bundles for the browser, and gives the same estimate from JSON with nothing of Node", async () => {
  const {outputFiles} = await build({
    entryPoints: ["core/estimator.ts"],
    bundle: true,
    globalName: "api",
    write: false
  });
  const choice = {title: "Staff Nurse", employer: "Company 3", place: "CA", skills: ["Triage"]};
  const call = `JSON.stringify(api.estimate(${JSON.stringify(model)}, ${JSON.stringify(choice)}))`;
  expect(JSON.parse(runInNewContext(`${outputFiles[0].text}; ${call}`))).toEqual(estimate(model, choice));
});
