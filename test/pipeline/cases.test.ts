import {readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {packageRoot} from "../../project/project.js";
import {run} from "./run.js";

const folder = join(packageRoot, "test/fixtures/cases");
const expected: [string, [string, unknown[]]][] = readdirSync(folder)
  .filter((name) => /^expected.*\.json$/.test(name))
  .flatMap((name) => Object.entries(JSON.parse(readFileSync(join(folder, name), "utf8"))));

test.each(expected)("%s is read rightly with no configuration", async (name, [select, row]) => {
  const {query} = await run([join(folder, name)]);
  expect((await query(`${select} from job_postings`)).map(Object.values)).toEqual([row]);
});

test("warns that the source marks its pay as predicted", async () => {
  const {quality} = await run([join(folder, "predicted-pay.csv")]);
  expect(quality.warnings.join("\n")).toMatch(/predicted/);
});
