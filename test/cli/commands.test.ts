import {spawn} from "node:child_process";
import {once} from "node:events";
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {text} from "node:stream/consumers";
import {afterAll, expect, it} from "vitest";

const cwd = mkdtempSync(join(tmpdir(), "job-atlas-cli-"));
afterAll(() => rmSync(cwd, {recursive: true}));
writeFileSync(join(cwd, "jobs.csv"), "title,salary\nCook,40000\nClerk,50000\nNurse,90000\nPorter,\n");
writeFileSync(join(cwd, "empty.csv"), "");

const start = (...args) => spawn(process.execPath, [resolve("bin/job-atlas.js"), ...args], {cwd});

async function run(...args) {
  const child = start(...args);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return {stdout, stderr, code};
}

it("processes a file, and leaves that output alone when the next input is bad", async () => {
  expect(await run("process", "--data", "jobs.csv", "--out", "out")).toMatchObject({
    code: 0,
    stdout: "Wrote 4 postings to out\n"
  });
  const failed = await run("process", "--data", "empty.csv", "--out", "out");
  expect(failed).toMatchObject({code: 1, stdout: "", stderr: expect.stringContaining("Error: empty.csv is empty.")});
  expect(failed.stderr).not.toMatch(/^\s+at /m);
  expect(JSON.parse(readFileSync(join(cwd, "out", "quality.json"), "utf8")).rows.postings).toBe(4);
});

it("prints only JSON on standard output for stats --json", async () => {
  const {stdout} = await run("stats", "--json", "--data", "jobs.csv");
  expect(JSON.parse(stdout)).toMatchObject({synthetic: false, postings: 4, quoted: 3, median: 50_000});
  // The file does not say where work is done, which is not the same as none of it being remote.
  expect(JSON.parse(stdout).remote_availability).toBeNull();
});

it("takes SQL after --data, and stops quietly when the reader closes the pipe", async () => {
  const child = start("query", "--format", "csv", "--data", "jobs.csv", "select title from job_postings, range(50000)");
  const [first] = await once(child.stdout, "data");
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([String(first).slice(0, 6), code]).toEqual(["title\n", 0]);
  expect(stderr).not.toContain("EPIPE");
});
