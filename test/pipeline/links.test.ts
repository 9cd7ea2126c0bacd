import {expect, test} from "vitest";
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
