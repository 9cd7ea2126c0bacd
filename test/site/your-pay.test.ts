import {readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, it} from "vitest";
import {estimate} from "../../core/estimator.js";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {loadProject, packageRoot} from "../../project/project.js";
import {csv} from "../pipeline/run.js";
import {plantedPostings} from "../your-pay/planted.js";
import {metric, rounded, settled, tabled, useBrowser} from "./browser.js";
import {jobAtlas, projectFolder} from "./sites.js";

const postings = plantedPostings(600);
const phone = {viewport: {width: 390, height: 664}};
let folder;
const site = useBrowser(async () => {
  folder = projectFolder("your-pay", {
    "jobs.csv": csv(postings),
    "src/estimator.md": readFileSync(join(packageRoot, "test/fixtures/release-2/src/models.md"), "utf8"),
    "job-atlas.json": {
      base: "/jobs/",
      input: "jobs.csv",
      publishLinks: true,
      navigation: ["index", "pay", "explore", "profiles"]
    }
  });
  expect(await jobAtlas(folder, "build")).toMatchObject({code: 0});
  return join(folder, "dist");
});

async function tabTo(page, locator) {
  for (let presses = 0; presses < 60; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`The keyboard does not reach ${locator}.`);
}

it("takes a job seeker on a phone from the overview to an answer, an offer and a posting, by keyboard", async () => {
  const page = await site.open("", phone);
  await tabTo(page, page.getByLabel("Find your job"));
  await page.keyboard.type("accountant in Naperville with 7 years");
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}pay?job=accountant&place=Naperville&years=7`);
  const answer = page.locator(".answer");
  expect(await answer.innerText()).toMatch(
    /^Accountant jobs in the Chicago, IL area with 7 years’ experience typically pay \$\d+K a year;/
  );
  const range = await page.locator(".pay-range").boundingBox();
  expect(range.y + range.height).toBeLessThan(phone.viewport.height);
  const pay = await metric(page, "estimate");
  expect(await page.locator(".pay-table .asked").getAttribute("data-value")).toBe(String(pay));

  await tabTo(page, page.getByLabel("Your offer"));
  await page.keyboard.type(String(Math.round(pay * 1.1)));
  expect(await page.locator(".pay-offer").innerText()).toMatch(
    /is 10% above typical pay. About [6-8]\d% of such jobs pay less/
  );
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  expect(await answer.innerText()).toMatch(/\$[\d,]+ a month;/);

  const said = await page.locator("[data-pay=answer]").innerText();
  await page.reload();
  await answer.waitFor();
  expect(await page.locator("[data-pay=answer]").innerText()).toBe(said);

  const posting = page.locator(".postings a").first();
  await tabTo(page, posting);
  const href = await posting.getAttribute("href");
  expect(postings.find(({job_url}) => job_url === href)).toMatchObject({
    title: await posting.innerText(),
    location: expect.stringMatching(/IL$/),
    experience_level: "Senior"
  });
  expect(await posting.getAttribute("rel")).toBe("nofollow noopener");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(requests.filter((url) => /\.(wasm|parquet)$/.test(url))).toEqual([]);
});

it("gives the same figures as the occupation's profile, and shows what is typed as text", async () => {
  const page = await site.open("pay?job=lawyer");
  const [pay, table] = [await metric(page, "estimate"), await tabled(page, "pay-by-level-and-place")];
  expect([table.length, table[0][1]]).toEqual([5, pay]);
  await page.getByLabel("Place", {exact: true}).fill("<img src=x>");
  expect(await page.locator("[data-pay] .alert").innerText()).toContain("“<img src=x>”");
  await page.getByRole("link", {name: "Lawyer profile"}).click();
  await page.waitForURL(/profiles\/occupation\/lawyer$/);
  expect(await tabled(page, "pay-by-level-and-place")).toEqual(table);
  expect(await page.locator(".postings a[rel='nofollow noopener']").count()).toBe(4);
});

it("finds a date on Explore, with each posting's advertised range and link", async () => {
  const page = await site.open("explore");
  await page.getByLabel("Search titles").fill("cashier March 5, 2024");
  const found = postings.filter(({title, date_posted}) => title.includes("Cashier") && date_posted === "2024-03-05");
  await page.waitForSelector(`#postings[data-count="${found.length}"]`);
  const row = page.locator(`#postings tr:has(a[href="${found[0].job_url}"])`);
  const [low, high] = found[0].salary.match(/\$[\d.]+/g).map((amount) => amount.replace(".00", ""));
  expect(await row.innerText()).toContain(`${low}–${high} an hour`);
});

it("gives the same estimate in the browser as at build time, on a released copy of the Models page", async () => {
  const project = await loadProject({cwd: folder});
  const {estimator} = await loadModels(project, await loadSnapshot(project), {});
  const choice = {role: "Lawyer", place: "TX", experience: "Senior", skills: [estimator.options.skills.at(-1).value]};
  const page = await site.open("estimator");
  for (const name of ["role", "place", "experience"])
    await page.locator(`select[name=${name}]`).selectOption(choice[name]);
  await page.getByLabel("Add another skill").fill(choice.skills[0]);
  await page.keyboard.press("Enter");
  await page.waitForSelector("#what-each-choice-adds .wide [data-label^=Skill]");
  await settled(page);
  const {pay, low, high, chanceAboveMedian, similar} = estimate(estimator, choice);
  const shown = await Promise.all(
    ["estimate", "estimate-low", "estimate-high", "estimate-chance"].map((name) => metric(page, name))
  );
  expect(rounded(shown)).toEqual(rounded([pay, low, high, chanceAboveMedian]));
  await page.getByText(`Few postings resemble this choice: ${similar} with`).waitFor();
});
