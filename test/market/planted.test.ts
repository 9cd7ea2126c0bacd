import {mkdirSync, mkdtempSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {randomLcg} from "d3-random";
import {afterAll, describe, expect, it} from "vitest";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {profilePage} from "../../generator/profiles/profile-page.js";
import {readProfiles} from "../../generator/profiles/read-profiles.js";
import {openSiteQueries} from "../../generator/queries/site-queries.js";
import {readSiteData} from "../../generator/incremental/site-data.js";
import {nextMovesSql} from "../../generator/profiles/next-moves.js";
import {hasClearPremium} from "../../core/statistics/like-for-like.js";
import {againstGoingRate} from "../../src/components/findings/like-for-like.js";
import {evaluatePages} from "../generator/evaluate.js";
import {loadProject} from "../../project/project.js";
import {marketSql} from "../../src/components/pages/market/market-sql.js";
import {marketTable} from "../../src/components/pages/market/market-table.js";
import {periodNames, periodsOf} from "../../core/statistics/periods.js";
import {unescapeText} from "../../src/components/markup/markup.js";
import {pageContext} from "../../src/components/context/page-context.js";

const random = randomLcg(7);
const pick = (values) => values[Math.floor(random() * values.length)];
const roles = {
  "Data Analyst": [60_000, ["SQL", "Excel", "Tableau"]],
  "Data Engineer": [90_000, ["SQL", "Tableau", "Spark"]],
  Accountant: [55_000, ["SQL", "Excel", "SAP"]],
  Dentist: [120_000, ["Radiography", "Suturing", "Sedation"]]
};
/** Each pays more than Data Analyst: one with its very skills but a licence, and one with only its soft skills. */
const traps = {Pharmacist: [130_000, ["SQL", "Excel", "Tableau"]], Copywriter: [95_000, ["Photoshop"]]};
const soft = ["Communication", "Teamwork", "Problem Solving"];

/** Rust spreads through the market; one employer's burst lifts Cobol, and one new board Fortran. Acme pays 20% more, Denver 12% and AWS 10%. */
function posting(
  id,
  {company = `Firm ${id % 300}`, month = 1 + (id % 12), board = "Indeed", more = [], jobs = roles} = {}
) {
  const occupation = pick(Object.keys(jobs));
  const [pay, own] = jobs[occupation];
  const skills = ["Data Analyst", "Copywriter"].includes(occupation) ? [...own, ...soft] : own;
  const location = pick(["Austin, TX", "Denver, CO", "Remote"]);
  const isCloud = random() < 0.1;
  return {
    ...{id, company, occupation, location, board},
    title: `${occupation} ${id}`,
    remote_type: location === "Remote" ? "Remote" : "On-site",
    skills: [...skills, ...more, ...(random() < (month > 6 ? 0.2 : 0.05) ? ["Rust"] : []), ...(isCloud ? ["AWS"] : [])],
    salary: Math.round(
      pay *
        (company === "Acme" ? 1.2 : 1) *
        (location === "Denver, CO" ? 1.12 : 1) *
        (isCloud ? 1.1 : 1) *
        (0.85 + 0.3 * random())
    ),
    posted: `2024-${String(month).padStart(2, "0")}-${String(1 + Math.floor(random() * 28)).padStart(2, "0")}`
  };
}

const many = (count, from, options) => Array.from({length: count}, (_, i) => posting(from + i, options));
const cwd = mkdtempSync(join(process.env.JOB_ATLAS_TEST_SITES ?? tmpdir(), "planted-"));
mkdirSync(join(cwd, "data/raw"), {recursive: true});
const postings = [
  ...many(2400, 0),
  ...many(60, 3000, {company: "Acme"}),
  ...many(90, 4000, {company: "Burst", month: 9, more: ["Cobol"]}),
  ...many(90, 5000, {board: "ZipRecruiter", month: 10, more: ["Fortran"]}),
  ...many(120, 6000, {company: "Robert Half"}),
  ...many(120, 7200, {jobs: traps}),
  // Outliers, which move a plain median but not typical pay.
  ...many(40, 8000).map((each) => ({...each, company: `Outlier ${each.id}`, salary: 600_000 + each.id}))
];
writeFileSync(join(cwd, "data/raw/jobs.json"), JSON.stringify(postings));
const project = await loadProject({cwd});
const snapshot = await loadSnapshot(project);
const queries = await openSiteQueries(snapshot, project);
afterAll(() => queries.close());
const {facts} = await readSiteData({project, snapshot, queries}, Promise.resolve(null));
const page = pageContext(facts, "./");
const textOf = ({text}) =>
  unescapeText(text.replace(/<details.*?<\/details>/gs, "").replace(/<[^>]*>/g, " ")).replace(/\s+/g, " ");
const list = (name) => queries.rows(marketSql(facts, name, periodsOf(facts)));
const textOfProfile = (profile) => textOf(profilePage(page, profile, [], {guide: {jobs: []}}));
const view = {search: "", list: "skill", sort: "rank", rows: "first"};

describe("the market table", () => {
  it("names the skill that gains, and not one lifted by an employer or a new board", async () => {
    const rows = await list("skill");
    expect(textOf(marketTable(page, rows, view))).toContain("Rust gained share of postings in Jul–Dec 2024.");
    for (const name of ["Cobol", "Fortran"]) {
      const row = rows.find((each) => each.name.toLowerCase() === name.toLowerCase());
      expect([row.later > 0.05, Math.abs(row.share_z) < 2], name).toEqual([true, true]);
    }
    const rust = postings.filter(({posted}) => posted >= "2024-07").map(({skills}) => skills.includes("Rust"));
    expect(rows.find(({name}) => name === "Rust").later).toBeCloseTo(rust.filter(Boolean).length / rust.length, 4);
  });

  it("ranks agencies apart from employers", async () => {
    expect((await list("agency")).map(({name}) => name)).toEqual(["Robert Half"]);
    const employers = await list("employer");
    expect(employers.map(({name}) => name)).toEqual(["Burst", "Acme"]);
    expect(employers[1].premium).toBeCloseTo(0.2, 1);
  });

  it("shows no change where the data gives no trend", async () => {
    const still = pageContext({...facts, givesTrend: false}, "./");
    const text = textOf(
      marketTable(still, await queries.rows(marketSql(facts, "skill", periodsOf(still.facts))), view)
    );
    expect(text).toContain("Typical pay");
    expect(text).not.toMatch(/change|gained|over time/i);
  });

  it("compares equal runs of whole months, within the dates chosen", () => {
    const periods = (filters) => periodsOf(facts, filters);
    expect(periodNames(periods({}))).toEqual(["Jan–Jun 2024", "Jul–Dec 2024"]);
    expect(periodNames(periods({from: "2024-02-10", to: "2024-08-15"}))).toEqual(["Apr–May 2024", "Jun–Jul 2024"]);
    expect(periods({from: "2024-11-20"})).toBeNull();
  });
});

describe("a profile", () => {
  async function profile(kind, value) {
    const profiles = await readProfiles(page, kind, queries);
    return profiles.find((each) => each.value === value);
  }
  const text = async (kind, value) => textOfProfile(await profile(kind, value));

  it("leads an employer's with what the same job pays there", async () => {
    expect(await text("company", "Acme")).toMatch(
      /Acme For the same job, Acme pays (1[7-9]|2[0-3])% more than the going rate/
    );
    expect(await text("company", "Robert Half")).toContain("This is an agency");
  });

  it("suggests only a job with similar skills that pays more, and what it lacks", async () => {
    const analyst = await profile("occupation", "Data Analyst");
    expect(analyst.part("nextMoves")).toMatchObject([{occupation: "Data Engineer", missing: "Spark"}]);
    expect(analyst.part("nextMoves")[0].pays_more).toBeCloseTo(0.5, 1);
  });

  it("suggests no licensed profession, and no job that shares only soft skills", async () => {
    const unguarded = await queries.rows(nextMovesSql("= 'Data Analyst'", []));
    expect(unguarded.map(({occupation}) => occupation)).toEqual(["Pharmacist", "Data Engineer"]);
    const withSoft = await queries.rows(
      nextMovesSql("= 'Data Analyst'", []).replace(" and not is_soft_skill(skill)", "")
    );
    expect(withSoft.map(({occupation}) => occupation)).toContain("Copywriter");
    const all = await readProfiles(page, "occupation", queries);
    const suggested = all.flatMap((each) => each.part("nextMoves").map(({occupation}) => occupation));
    expect(suggested).toContain("Data Engineer");
    expect(suggested.filter((name) => name in traps)).toEqual([]);
  });

  it("lists the skills that mark it out, and draws nothing that finds nothing", async () => {
    const marks = (await profile("skill", "Spark")).part("skills").map(({skill}) => skill);
    expect(marks).toEqual(["Tableau"]);
    for (const kind of ["occupation", "skill", "metro", "state", "city", "company"])
      for (const each of await readProfiles(page, kind, queries))
        expect(textOfProfile(each), each.name).not.toMatch(/no clear|none clearly|neither clearly|[*†‡≈]/i);
  });

  it("leads from a city to its metro area", async () => {
    expect(await text("city", "Austin, TX")).toContain("This city is part of the Austin, TX area");
  });

  it("gives a name the figure and the verdict that the pages and the market table give it", async () => {
    const pages = await evaluatePages(project);
    const figureOf = (path, id) => new RegExp(`<figure id="${id}".*?</figure>`, "s").exec(pages[path])[0];
    const drawn = (path, id) =>
      new Map(
        [...figureOf(path, id).matchAll(/data-label="([^"]*)" data-value="([^"]*)"/g)].map(([, name, value]) => [
          unescapeText(name),
          Number(value)
        ])
      );
    for (const [name, kind, path, id] of [
      ["state", "state", "geography", "state-pay-like-for-like"],
      ["metro", "metro", "geography", "metro-pay-like-for-like"],
      ["employer", "company", "employers", "employer-pay-like-for-like"],
      ["skill", "skill", "skills", "best-paid-skills"]
    ]) {
      const [rows, profiles] = [await list(name), await readProfiles(page, kind, queries)];
      const shared = rows.filter((row) => drawn(path, id).has(row.name));
      expect(shared.length, name).toBeGreaterThan(1);
      for (const row of shared) {
        expect(drawn(path, id).get(row.name), row.name).toBeCloseTo(row.premium, 4);
        const own = textOfProfile(profiles.find(({value}) => value === row.name));
        if (hasClearPremium(row)) expect(own, row.name).toContain(againstGoingRate(row.premium, [row.low, row.high]));
        else expect(own, row.name).not.toMatch(/For the same job, [^.]* (more|less) than/);
      }
    }

    for (const [kind, path, id] of [
      ["occupation", "index", "annual-pay-in-the-ten-most-advertised-occupations"],
      ["metro", "geography", "median-pay-by-metro"]
    ]) {
      const [rows, profiles] = [await list(kind), await readProfiles(page, kind, queries)];
      expect(drawn(path, id).size, kind).toBe(rows.length);
      for (const [name, typical] of drawn(path, id)) {
        expect(rows.find((row) => row.name === name).median, name).toBe(Math.round(typical));
        const own = textOfProfile(profiles.find(({value}) => value === name));
        expect(own).toContain(`typically offer ${page.format(typical, "exactMoney")} a year`);
      }
    }

    const skills = await readProfiles(page, "skill", queries);
    const moved = skills.filter((each) => /share of postings (rose|fell)/.test(textOfProfile(each)));
    expect(moved.map(({name}) => name)).toEqual(["Rust"]);
    for (const figure of [pages.trends, marketTable(page, await list("skill"), view).text])
      expect(figure).toContain(">Rust gained share of postings in Jul–Dec 2024.<");
    const {earlier, later} = moved[0].row;
    expect(later - earlier).toBeCloseTo(0.15, 1);
  });

  it("gives a place no remote share where remote jobs have no place", async () => {
    expect(await text("state", "TX")).not.toContain("remote or hybrid");
    expect(await text("occupation", "Dentist")).toMatch(/3\d% of its postings say they are remote or hybrid/);
  });
});
