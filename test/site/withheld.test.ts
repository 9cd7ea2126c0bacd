import {readFileSync} from "node:fs";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {describe, expect, it} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";
import {findBrowser} from "../../project/find-browser.js";
import {metric, useBrowser} from "./browser.js";
import {jobAtlas, projectFolder} from "./sites.js";

describe("columns that are not to be published", () => {
  const rows = Array.from({length: 240}, (_, i) => ({
    id: `secretid${i}`,
    title: `Secrettitle ${["Baker", "Welder", "Clerk"][i % 3]} ${i}`,
    company: `Secretfirm ${i % 12}${i % 5 ? "" : ", Inc."}`,
    industry: ["Food", "Metal"][i % 2],
    location: i % 4 ? "Kalamazoo, MI" : "Tuscaloosa, AL",
    skills: [0, 1, 2].map((n) => `Secretskill${(i % 3) * 3 + n}`),
    salary: 50_000 + (i % 3) * 9000 + i,
    posted: i === 7 ? "secretday" : "2024-05-05",
    description: `Secretbody work at Secretfirm in Kalamazoo. You need ${["ovens dough flour", "torches steel sparks", "ledgers files stamps"][i % 3]}.`,
    url: "https://example.com/secreturl"
  }));
  const doNotPublish = ["job_id", "title", "company", "city_name", "required_skills", "posted_date"];
  const folder = projectFolder("withheld", {
    "data/raw/jobs.json": rows,
    "job-atlas.json": {base: "/jobs/", doNotPublish}
  });
  const site = useBrowser(async () => {
    const {code, stderr} = await jobAtlas(folder, "build");
    expect(code, stderr).toBe(0);
    return join(folder, "dist");
  });

  it("are in no file of the site, and nor are descriptions or links", async () => {
    const secret = /secret(id|title|firm|skill|day|body|url)|kalamazoo|tuscaloosa|2024-05-05/i;
    const db = await openDatabase();
    const files = await glob("**", {cwd: join(folder, "dist"), absolute: true, dot: true});
    for (const file of files) {
      const decoded = file.endsWith(".parquet") ? await db.rows(`from '${file}'`) : undefined;
      if (decoded)
        expect(Object.keys(decoded[0]).filter((name) => [...doNotPublish, "latitude"].includes(name))).toEqual([
          "job_id"
        ]);
      expect(
        secret.exec(file + (decoded ? JSON.stringify(decoded) : readFileSync(file, "latin1")))?.[0],
        file
      ).toBeUndefined();
    }
    db.close();
    expect(files.filter((file) => file.endsWith(".parquet"))).toHaveLength(1);
  });

  it("leave pages that filter, and that say what is withheld", async () => {
    const page = await site.open("?state=AL");
    expect(await metric(page, "postings")).toBe(60);
    await site.visit(page, "quality");
    expect(await page.locator("main").innerText()).toMatch(/does not publish|not published|withheld/);
  });
});

it("finds no browser where there is none, and refuses a setting that names none", () => {
  if (process.platform === "linux") expect(findBrowser({PATH: ""})).toBeUndefined();
  expect(() => findBrowser({JOB_ATLAS_BROWSER: "/no/chrome"})).toThrow("/no/chrome, which does not exist");
});
