import {mean, median, sum} from "d3-array";
import {build} from "esbuild";
import {runInNewContext} from "node:vm";
import {beforeAll, expect, it} from "vitest";
import {estimate} from "../../core/estimator.js";
import {makePostings, train} from "./synthetic.js";

const postings = makePostings(5000);
const unseen = makePostings(1500, 2);
let model;
beforeAll(async () => (model = (await train(postings)).estimator));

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
  const choice = {role: "Nurse", place: "CA", skills: ["Triage"]};
  const call = `JSON.stringify(api.estimate(${JSON.stringify(model)}, ${JSON.stringify(choice)}))`;
  expect(JSON.parse(runInNewContext(`${outputFiles[0].text}; ${call}`))).toEqual(estimate(model, choice));
});
