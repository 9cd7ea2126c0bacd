import {readFileSync} from "node:fs";
import {describe, expect, it} from "vitest";
import {evidenceFacts} from "../../generator/data-summary/evidence.js";
import {chartsWith, findingOf, market, openMarket} from "./planted.js";

const {comparedPeriods, payTracker, skillMoves} = chartsWith();
const page = readFileSync(new URL("../../src/trends.md", import.meta.url), "utf8");
const query = (id) =>
  new RegExp(`sql id=${id}\\n(.*?)\`\`\``, "s").exec(page)[1].replace("${comparedPeriods()}", comparedPeriods().text);
const payFinding = async (site) =>
  findingOf(payTracker(await site.rows(query("payByMonth")), {change: (await site.rows(query("\\[payChange]")))[0]}));
const factsOf = ({db}, currency = "USD") => evidenceFacts({queries: db, snapshot: {quality: {pay: {currency}}}});
const months = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const asking = (chances) => (random) => Object.keys(chances).filter((skill) => random() < chances[skill]);

it("takes a new, low-paying board for a change of sources, not of pay or of skills", async () => {
  const {postings, add} = market(0.3);
  for (const month of months) {
    add({month, employers: 100, each: 2, skills: asking({SQL: 0.5, Excel: 0.3, Rust: month > 6 ? 0.25 : 0.1})});
    if (month >= 8)
      add({month, employers: 45, each: 2, factor: 0.7, board: "Cheap", skills: asking({SQL: 0.1, Excel: 0.9})});
  }
  const site = await openMarket(postings);
  expect(await factsOf(site)).toMatchObject({
    givesTrend: true,
    isOpenList: false,
    comparesPay: true,
    sourceChanges: [{month: "2024-08-01", board: "Cheap", before: 0}]
  });
  expect(await payFinding(site)).toContain("no clear change between Jan–Jun 2024 and Jul–Dec 2024");
  expect(findingOf(skillMoves(await site.rows(query("moves"))))).toMatch(
    /^Rust gained share of postings in Jul–Dec 2024\.$/
  );
  await site.db.close();
});

it("finds a true rise in pay while the mix moves to cheaper jobs", async () => {
  const {postings, add} = market(0.4);
  for (const month of months) {
    add({month, employers: 30, each: 2, factor: 1.01 ** month});
    add({month, employers: 4 * month, each: 2, factor: 1.01 ** month, roles: ["Clerk"]});
  }
  const site = await openMarket(postings);
  expect(await payFinding(site)).toMatch(/^Pay for the same job rose [4-7]\.\d%/);
  await site.db.close();
});

it("centres the months on the going rate, though the largest employers pay most", async () => {
  const {postings, add} = market(0.6);
  for (const month of months) {
    add({month, employers: 40, each: 1});
    add({month, employers: 2, each: 40, factor: 1.4});
  }
  const site = await openMarket(postings);
  const premiums = (await site.rows(query("payByMonth"))).map(({premium}) => premium);
  await site.db.close();
  expect(Math.min(...premiums)).toBeLessThan(0);
  expect(Math.max(...premiums)).toBeGreaterThan(0);
});

describe("the dates of postings", () => {
  const judged = async (ageOf, currency) => {
    const {postings, add, random} = market(0.5);
    add({employers: 100, factor: 10});
    for (const posting of postings)
      posting.posted_date = new Date(Date.UTC(2024, 11, 31 - Math.floor(ageOf(random()))));
    const site = await openMarket(postings);
    return factsOf(site, currency).finally(() => site.db.close());
  };

  it("give no trend where they thin out with age, as open jobs do", async () =>
    expect(await judged((chance) => -60 * Math.log(1 - chance))).toMatchObject({isOpenList: true, givesTrend: false}));

  it("give none over a few weeks", async () =>
    expect(await judged((chance) => 30 * chance)).toMatchObject({
      isOpenList: false,
      givesTrend: false,
      payStep: 10_000
    }));

  it("give one where the market only grows", async () =>
    expect(await judged((chance) => 365 * (1 - Math.sqrt(0.1 + 0.9 * chance)), "INR")).toMatchObject({
      givesTrend: true,
      payStep: 100_000
    }));
});
