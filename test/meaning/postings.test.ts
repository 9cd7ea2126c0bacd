import {expect, test} from "vitest";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import {csv, run} from "../pipeline/run.js";

const routes =
  "1. A bachelor's degree and two years of experience; or 2. A high school diploma and six years of experience.";
const titled = [
  {title: "Data Analyst (Remote)", work_from_home: "False"},
  {title: "Data Engineer - Hybrid", work_from_home: "True"},
  {title: "Hybrid Cloud Architect", work_from_home: "False", description: "You will lead remote teams."},
  {title: "Data Analyst", work_from_home: "False", location: "Remote, OR"},
  {title: "Welder (Remote)", work_from_home: "On-site", soc_code: "51-4122.00"},
  {title: "Deputy Commissioner", description: `Hybrid role. ${routes}`},
  {title: "Apiarist", description: routes, preferred_skills: "A master's degree and one year of experience"},
  {title: "Senior Zookeeper", preferred_skills: "A master's degree"}
].map((row, id) => ({id, company: `Fernhollow ${id}`, location: "Austin, TX", ...row}));

const columns = "occupation, soc_code, remote_type, education_required, experience_min, experience_level";

test("titles and descriptions fill what columns leave open, and the result reads back unchanged", async () => {
  const {select, snapshot} = await run({"jobs.csv": csv(titled)}, {occupations: {Beekeeper: ["apiarist"]}});
  const rows = await select(columns);
  expect(rows).toEqual([
    ["Data Analyst", "15-2051", "Remote", "Unknown", null, "Unknown"],
    ["Data Engineer", "15-1243", "Hybrid", "Unknown", null, "Unknown"],
    ["Solutions Architect", "15-1299", "On-site", "Unknown", null, "Unknown"],
    ["Data Analyst", "15-2051", "Remote", "Unknown", null, "Unknown"],
    ["Welder", "51-4122", "On-site", "Unknown", null, "Unknown"],
    ["Manager (other)", "11-0000", "Hybrid", "Bachelor's", 2, "Principal"],
    ["Beekeeper", null, "Unknown", "Bachelor's", 2, "Entry"],
    ["Animal Care Worker", "39-2021", "Unknown", "Unknown", null, "Senior"]
  ]);
  expect(await (await run([snapshot.parquet])).select(columns)).toEqual(rows);
  expect(withheldColumns(snapshot, {doNotPublish: ["title"]})).toEqual(["title", "occupation", "soc_code"]);
});

test("a source's own occupations keep their names and get codes, and its joined categories are split", async () => {
  const rows = [
    ["Accountants and Auditors", "Legal Affairs Policy, Research & Analysis"],
    ["Hive Keepers", "Legal Affairs"]
  ].map(([occupation, category]) => ({
    "Business Title": "Welder",
    "Civil Service Title": occupation,
    "Job Category": category
  }));
  const {select, snapshot} = await run({"jobs.csv": csv(rows)});
  expect(await select("occupation, soc_code, industry", "order by 1")).toEqual([
    ["Accountants and Auditors", "13-2011", "Legal Affairs"],
    ["Hive Keepers", null, "Legal Affairs"]
  ]);
  expect(withheldColumns(snapshot, {doNotPublish: ["occupation"]})).toEqual(["occupation", "soc_code"]);
});

test("says so when many titles fit no occupation", async () => {
  const rows = Array.from({length: 40}, (_, id) => ({id, title: id % 2 ? "Imker" : "Welder", company: "Fernhollow"}));
  expect((await run({"jobs.csv": csv(rows)})).log).toContain("50% of titles fit no occupation");
});
