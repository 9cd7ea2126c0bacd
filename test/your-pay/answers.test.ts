import {beforeAll, describe, expect, it} from "vitest";
import {estimate} from "../../core/estimator.js";
import {payFor} from "../../core/pay/answer.js";
import {parseOffer, splitQuestion} from "../../core/pay/question.js";
import {questionReader} from "../../core/pay/understand.js";
import {searcher} from "../../core/search/search.js";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {readSiteData} from "../../generator/incremental/site-data.js";
import {hasPayPage} from "../../generator/pay/pay-page.js";
import {writePayGuide} from "../../generator/pay/write-guide.js";
import {openSiteQueries} from "../../generator/queries/site-queries.js";
import {searchIndex, searchWords} from "../../generator/search-index.js";
import {pageContext} from "../../src/components/context/page-context.js";
import {html, unescapeText} from "../../src/components/markup/markup.js";
import {payAnswer, replyTo} from "../../src/components/pages/pay/pay-answer.js";
import {payingTools} from "../../src/components/pages/pay/pay-table.js";
import {whoIsHiring} from "../../src/components/pages/pay/who-is-hiring.js";
import {csv, newFolder, run} from "../pipeline/run.js";
import {writeFiles} from "../site/sites.js";
import {plantedPostings} from "./planted.js";

const text = (content) => unescapeText(html`${content}`.text.replace(/<[^>]*>/g, "")).replace(/\s+/g, " ");

/** All that the page works from, with no site built. */
async function open(rows, config = {}) {
  const {project} = await run({"jobs.csv": csv(rows)}, config);
  const snapshot = await loadSnapshot(project);
  const queries = await openSiteQueries(snapshot, project);
  const models = await loadModels(project, snapshot, {hidden: withheldColumns(snapshot, project.config)});
  const data = await readSiteData({project, snapshot, queries}, Promise.resolve(models));
  const {guide, postings} = await writePayGuide(data, newFolder());
  const typical = await queries.rows("select label, median from pay_by(occupation) where quoted >= min_quotes()");
  const index = await searchIndex([], data.facts, queries);
  await queries.close();
  const [page, read] = [pageContext(data.facts, "./"), questionReader(guide)];
  const reply = (question) => replyTo(guide, question, read(question));
  const say = (question) => text(payAnswer(page, guide, reply(question)));
  const pay = (question) => payFor(guide, reply(question).asked);
  return {project, models, guide, postings, typical, index, page, read, say, pay};
}

const planted = plantedPostings(900);
const rare = (title, salary, number) => ({...planted[number], job_id: title + number, title, salary});

describe("on planted postings", () => {
  let site;
  beforeAll(async () => {
    const abroad = {...rare("Accountant", "$30000 per year", 3), location: "Lisbon, Portugal"};
    site = await open([...planted, rare("Actuary", "$80000 per year", 0), rare("Zorbist", "", 1), abroad], {
      publishLinks: true
    });
  });

  it("gives a job alone the typical pay of the other pages", () => {
    expect(site.typical.length).toBe(4);
    for (const {label, median} of site.typical) expect(site.pay({job: label}).pay).toBeCloseTo(median, 4);
  });

  it("finds the planted effects of place, years and a word of the title", () => {
    const ratio = (a, b) => site.pay({job: "accountant", ...a}).pay / site.pay({job: "accountant", ...b}).pay;
    expect(ratio({place: "Chicago"}, {place: "Toledo"})).toBeCloseTo(1.5, 0.7);
    expect(ratio({years: "7"}, {years: "0"})).toBeCloseTo(1.3 / 0.8, 0.7);
    expect(ratio({job: "tax accountant"}, {})).toBeGreaterThan(1.08);
  });

  it("reads a suburb as its metro, in the page and in the API", () => {
    expect(site.pay({job: "lawyer", place: "naperville"}).pay).toBe(site.pay({job: "lawyer", place: "Chicago"}).pay);
    expect(site.say({job: "lawyer", place: "naperville"})).toMatch(
      /rests on \d+ postings with pay in the Chicago, IL area, and \d+ elsewhere. Naperville, IL counts/
    );
    const steps = (place) => estimate(site.models.estimator, {place}).steps.map(({value}) => value);
    expect([steps("Naperville"), steps("IL")]).toEqual([["IL", "Chicago, IL"], ["IL"]]);
  });

  it.each([
    [{job: "Sr. acountant portland maine"}, "Accountant jobs in the Portland, ME area at senior level"],
    [{job: "software eng", place: "Portland, OR", years: "4"}, "in the Portland, OR area with 4 years’ experience"],
    [{job: "attorney", place: "tx"}, /^Lawyer jobs in Texas.*counts that job under Lawyer/],
    [
      {job: "underwater accountant", place: "Atlantis", years: "lots"},
      "Left out of the estimate: “underwater”, “Atlantis” and “lots”"
    ],
    [{job: "accountant", place: "Lisbon"}, /^Accountant jobs typically.*cannot tell how pay differs in the Lisbon/],
    [{job: "cashier"}, /typically pay \$[\d.]+ an hour/],
    [{job: "cashier", per: "month"}, /typically pay \$[\d,]+ a month/],
    [{job: "cashier", offer: "60k"}, /offer of \$60,000 a year is \d+% above typical pay. It lies over/],
    [{job: "accountant", offer: "20"}, /offer of \$20 an hour is \d+% below typical pay. It lies under/],
    [{job: "actuary"}, "rests on 1 posting with pay. That is few, so it borrows from related jobs"],
    [{job: "civil engineer"}, /^No job in this data matches “civil engineer”. Nearest: Software Engineer\.$/],
    [{job: "zorbist"}, /^Too few Zorbist postings give pay/],
    [{place: "Chicago", years: "5"}, /^Name a job[^$]*$/]
  ])("answers %j", (question, said) => expect(site.say(question)).toMatch(said));

  it("puts an offer at the range's ends and middle at 10%, 90% and 50%", () => {
    const {low, high, pay, shareBelow} = site.pay({job: "lawyer", place: "Austin", years: "3"});
    expect([low, high, pay].map((amount) => +shareBelow(amount).toFixed(2))).toEqual([0.1, 0.9, 0.5]);
  });

  it("advises a tool that pays, and no soft skill", () => {
    expect(text(payingTools(site.page, site.read({job: "lawyer"}).job))).toMatch(
      /more pay: Python \(in \d+% of its postings\)\.$/
    );
  });

  it("lists like postings first, closed ones only for want of others, and links only to web addresses", () => {
    const understood = site.read({job: "senior lawyer", place: "Toledo"});
    const list = (postings) => whoIsHiring(site.page, site.guide, postings, understood).text.split("<li>").slice(1);
    const postings = site.postings.get("Lawyer");
    const [first] = list(postings);
    expect(first).toMatch(
      /href="https:\/\/jobs.example.com\/\d+" rel="nofollow noopener">Senior Attorney<.*\$[\d,]+–\$[\d,]+ a year.*Toledo/
    );
    const best = postings.find(({url}) => first.includes(`"${url}"`));
    const far = postings.find(({place, company}) => place === "Austin, TX" && company !== best.company);
    const closed = {...best, closed_date: "2024-04-01"};
    const listed = list([closed, {...far, url: "javascript:alert(1)"}]);
    expect(listed.map((item) => [item.includes("Austin"), item.includes("href")])).toEqual([[true, false]]);
    expect(list([closed])[0]).toContain("Closed Apr 1, 2024");
  });

  it("leads the search box there for a job, known or not, and elsewhere for an employer or a place", () => {
    const first = (typed, index = site.index) => searcher(index)(typed, {payFirst: true})[0]?.path;
    expect(["accountant in Chicago with 5 years", "lawyer", "astronaut", "texas"].map((typed) => first(typed))).toEqual(
      ["pay?job=accountant&place=Chicago&years=5", "pay?job=lawyer", "pay?job=astronaut", "profiles/state/texas"]
    );
    expect(first("lawyer", {...site.index, hasPayPage: false})).toBe("profiles/occupation/lawyer");
  });

  it("gives way to a project's own page, and to a navigation with no page that leads to it", async () => {
    const has = (files, settings = {}) => {
      const root = newFolder();
      writeFiles(root, files);
      return hasPayPage({...site.project, root, config: {...site.project.config, ...settings}}, site.page.facts);
    };
    expect(await has({})).toBe(true);
    expect(await has({"src/pay.md": "# Ours"})).toBe(false);
    expect(await has({"src/index.md": "# A whole site"})).toBe(false);
    expect([await has({}, {navigation: ["salary"]}), await has({}, {navigation: ["skills"]})]).toEqual([true, false]);
  });
});

it("answers from sixty quotes of one employer, and gives no link unless asked to", async () => {
  const site = await open(
    planted.slice(0, 200).map((row, at) => ({...row, company: "Acme", salary: at < 60 ? row.salary : ""}))
  );
  const [junior, senior] = ["1", "8"].map((years) => site.pay({job: "accountant", years}).pay);
  expect(senior / junior).toBeGreaterThan(1.25);
  expect(JSON.stringify([...site.postings])).not.toContain("example.com");
});

it("gives a middling experience the job's plain pay, where only titles name a level", async () => {
  const site = await open(planted.slice(0, 400).map((row) => ({...row, experience_level: ""})));
  expect(site.pay({job: "accountant", years: "4"}).pay).toBe(site.pay({job: "accountant"}).pay);
  expect(site.say({job: "accountant", years: "4"})).toContain("say mid level, so the figure is for any level");
  expect(site.say({job: "accountant", years: "25"})).toContain("counts as senior level");
});

it.each([
  ["has none", planted.slice(0, 60).map((row) => ({...row, salary: ""})), {}, "This data has no usable pay"],
  ["withholds it", planted.slice(0, 60), {doNotPublish: ["salary_avg"]}, "This site does not publish pay"]
])("says so where the data %s", async (_, rows, config, said) => {
  const site = await open(rows, config);
  expect(site.say({job: "accountant"})).toMatch(new RegExp(`^${said}, so there is no figure to give[^$]*$`));
  expect(
    site.postings
      .get("Accountant")
      .map((row) => row.salary_avg ?? row.salary_min ?? row.salary_max)
      .filter(Boolean)
  ).toEqual([]);
});

it.each([
  ["What should I ask for as a nurse in Austin, TX with 3+ yrs of experience?", ["nurse", "Austin, TX", "3", ""]],
  ["is $25/hr fair for a welder in Portland, OR", ["welder", "Portland, OR", "", "$25/hr"]],
  ["3D artist, no experience", ["3D artist", "", "0", ""]]
])("splits %j", (typed, fields) => expect(Object.values(splitQuestion(typed, searchWords().fillers))).toEqual(fields));

it.each([
  ["95,000", 95_000],
  ["$95k", 95_000],
  ["R$ 3.500,50", 3500.5],
  ["12 lakh", 1_200_000],
  ["22.50/hr", 22.5, "hour"],
  ["4000 a month", 4000, "month"],
  ["4000 monthly", 4000, "month"],
  ["-5"],
  ["plenty"]
])("reads the offer %s", (typed, amount?, period?) => expect(parseOffer(typed)).toEqual(amount && {amount, period}));
