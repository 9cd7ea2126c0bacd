import {expect, test} from "vitest";
import {configSchema} from "../../project/config.js";
import {loadProject} from "../../project/project.js";
import {brokenChangeGates} from "../../generator/manifest/change-gates.js";
import {changeSummary} from "../../generator/manifest/change-summary.js";
import {publishSite} from "../../generator/publish-site.js";
import {projectFolder} from "../site/sites.js";

const manifest = ({postings = 100, quoted = 50, ...rest} = {}) => ({
  format: 1,
  synthetic: false,
  inputs: [{name: "a.csv", sha256: "1", bytes: 1}],
  settings: "s",
  counts: {read: postings, postings, duplicates: 0, empty: 0, rejected: 0, quoted, browserPostings: postings, pages: 2},
  currency: "USD",
  medianSalary: 80_000,
  firstDate: null,
  lastDate: null,
  versions: {"job-atlas": "0.1.0"},
  ...rest
});
const gates = {maxPostingsChange: 0.3, maxMedianChange: 0.1};
const passed = {broken: [], accepted: false};

test.each([
  ["a move of exactly the limit", {postings: 70, medianSalary: 88_000}, []],
  [
    "too few postings",
    {postings: 69},
    ["The number of postings went from 100 to 69 (−31%); maxPostingsChange is 0.3."]
  ],
  [
    "too high a median",
    {medianSalary: 96_000},
    ["The median salary went from $80,000 to $96,000 (+20%); maxMedianChange is 0.1."]
  ],
  ["another currency", {currency: "GBP"}, [expect.stringContaining("from USD to GBP, so pay cannot be compared")]],
  ["pay that vanished", {quoted: 0, medianSalary: null}, [expect.stringContaining("now there is none")]],
  ["pay that is now withheld", {quoted: null, medianSalary: null}, []],
  ["the sample", {synthetic: true}, [expect.stringContaining("would replace real postings")]]
])("the gates judge %s", (_, after, broken) => {
  expect(brokenChangeGates(manifest(), manifest(after), gates)).toEqual(broken);
});

test("no gate applies unless it is configured and there is a real build to compare with", () => {
  const after = manifest({postings: 1});
  expect(brokenChangeGates(manifest(), after, configSchema.parse({}).changeGates)).toEqual([]);
  expect(brokenChangeGates(null, after, gates)).toEqual([]);
  expect(brokenChangeGates(manifest({synthetic: true}), after, gates)).toEqual([]);
});

test("the summary shows no change of pay between two currencies", () => {
  expect(changeSummary(manifest(), manifest({currency: "GBP", medianSalary: 60_000}), passed)).toContain(
    "| Median quoted salary | $80,000 | £60,000 | – |"
  );
});

test("the summary names what changed, and file names stay text", () => {
  const inputs = [{name: "<b>[x].csv", sha256: "2", bytes: 1}];
  const after = manifest({postings: 110, inputs, settings: "t", versions: {"job-atlas": "0.2.0"}});
  expect(changeSummary(manifest(), after, passed).split("\n")).toEqual(
    expect.arrayContaining([
      "| Postings | 100 | 110 | +10% |",
      "- Added: \\<b\\>\\[x\\].csv",
      "- Removed: a.csv",
      "- The settings changed.",
      "- job-atlas: 0.1.0 to 0.2.0"
    ])
  );
  expect(changeSummary(manifest(), manifest(), passed)).toContain("are the same");
  expect(changeSummary(manifest(), manifest({quoted: null, medianSalary: null}), passed)).not.toContain("80,000");
});

test("a damaged or missing manifest does not open the gate", async () => {
  const cwd = projectFolder("damaged-manifest", {"job-atlas.json": {changeGates: gates}, "old.json": "{"});
  const publish = async (previous) => publishSite(await loadProject({cwd}), `${cwd}/dist`, {previous});
  await expect(publish(`${cwd}/old.json`)).rejects.toThrow(/old.json is not a Job Atlas manifest.*--accept-change/);
  await expect(publish(`${cwd}/none.json`)).rejects.toThrow(/none.json: no such file/);
});

test.each([
  ["", "/"],
  ["./", "/"],
  ["jobs", "/jobs/"],
  ["//a//b", "/a/b/"],
  ["/my jobs/", "/my%20jobs/"],
  ["/my%20jobs/", "/my%20jobs/"]
])("the base %j is %s", async (base, normal) => {
  expect(configSchema.parse({base}).base).toBe(normal);
  expect((await loadProject({cwd: process.env.JOB_ATLAS_TEST_SITES, base})).config.base).toBe(normal);
});

test("a whole address is no base", async () => {
  const base = "https://example.com/jobs/";
  expect(configSchema.safeParse({base}).success).toBe(false);
  await expect(loadProject({base})).rejects.toThrow(/--base is .* such as \/jobs\//);
});
