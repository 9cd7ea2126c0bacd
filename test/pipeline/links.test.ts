import {expect, test} from "vitest";
import {linkFilePath} from "../../core/posting-links.js";
import {browserCopy} from "../../data-loaders/publish/browser-copy.js";
import {linkFiles, linksAdvice} from "../../data-loaders/publish/links.js";
import {openSiteQueries} from "../../generator/queries/site-queries.js";
import {csv, run} from "./run.js";

test("keeps a posting's own http or https address, and nothing else", async () => {
  const cells = [
    [" https://jobs.example.org/1?a=b&c=d ", "https://jobs.example.org/1?a=b&c=d"],
    ['[\n  "http://example.org/2",\n  "http://example.org/3"\n]', "http://example.org/2"],
    ["https://example.org/4, https://example.org/5", "https://example.org/4"],
    ["https://example.org/night porter", "https://example.org/night%20porter"],
    ["https://example.org/go?to=https://example.com/6", "https://example.org/go?to=https://example.com/6"],
    ["javascript:alert(1)//https://example.org/", null],
    ["/jobs/7", null],
    ["https://example.org/logo.png", null]
  ];
  const rows = cells.map(([link], id) => ({id, title: "Welder", company_url: "https://example.org/acme", link}));
  const {select} = await run({"jobs.csv": csv(rows)});
  expect((await select("url", "order by job_id")).flat()).toEqual(cells.map(([, url]) => url));
});

/** Numbers, an address and no ID at all, so that the browser's copy has other IDs than the build. */
const postings = Array.from({length: 300}, (_, at) => ({
  id: at === 0 ? "https://example.org/Welder-0" : at === 1 ? "" : at,
  title: `Welder ${at}`,
  company: "Copperwick",
  url: `https://example.org/Welder-${at}`
}));
const linked = await run({"jobs.csv": csv(postings)});
const configured = (config: object) => ({...linked.project, config: {...linked.project.config, ...config}});

test.each([[[]], [["salary_avg"]]])(
  "finds each link by the build's ID and the browser's, withholding %j",
  async (doNotPublish) => {
    const project = configured({publishLinks: true, doNotPublish});
    const {links, contents} = await linkFiles(linked.snapshot, project);
    const queries = await openSiteQueries(linked.snapshot, project);
    const built = await queries.rows("from job_postings");
    const found = await queries.links(built.map(({job_id}) => job_id));
    await queries.close();
    const inBrowser = await linked.query(`from '${await browserCopy(linked.snapshot, project)}'`);
    const files = new Map(contents.map(([path, text]) => [path, new Map(JSON.parse(text))]));
    const linkOf = ({title}) => `https://example.org/${title.replace(" ", "-")}`;
    const rows = [...built, ...inBrowser];
    expect([rows.length, files.size]).toEqual([600, 3]);
    expect(rows.map(({job_id}) => files.get(linkFilePath(links, job_id)).get(job_id))).toEqual(rows.map(linkOf));
    expect(built.map(({job_id}) => found.get(job_id))).toEqual(built.map(linkOf));
    expect(JSON.stringify(rows)).not.toContain("example.org");
  }
);

test.each([
  [{}, /set "publishLinks": true/],
  [{publishLinks: false}, /^$/],
  [{publishLinks: true, doNotPublish: ["company"]}, /withheld/],
  [{publishLinks: true, doNotPublish: ["title"]}, /withheld/]
])("publishes no link with %j", async (config, advice) => {
  expect(await linkFiles(linked.snapshot, configured(config))).toBeUndefined();
  expect(linksAdvice(linked.snapshot, configured(config)) ?? "").toMatch(advice);
});

test("publishes a project's own url column as any other", async () => {
  const {project, snapshot, query} = await run({"jobs.csv": csv(postings.slice(2, 3))}, {extraColumns: {url: {}}});
  expect(await query(`select url from '${await browserCopy(snapshot, project)}'`)).toEqual([{url: postings[2].url}]);
  expect(linksAdvice(snapshot, project)).toBeUndefined();
});
