import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, expect, it} from "vitest";
import {loadProject} from "../../project/project.js";
import {suggest} from "../../project/suggest.js";

const cwd = mkdtempSync(join(tmpdir(), "job-atlas-config-"));
afterAll(() => rmSync(cwd, {recursive: true}));

function load(content) {
  writeFileSync(join(cwd, "job-atlas.json"), content);
  return loadProject({cwd});
}

it.each(["utf8", "utf16le"])("reads %s with a byte-order mark", async (encoding) => {
  expect((await load(Buffer.from('\ufeff{"title": "Café"}', encoding))).config.title).toBe("Café");
});

it.each([
  ['{\n"title": "A"\n"base": "/"}', "job-atlas.json, line 3, column 1: not valid JSON (a comma is missing"],
  ['{"titel": "A"}', 'unknown key "titel". Did you mean "title"?'],
  ['{"thresholds": {"min_salary": 1}}', 'unknown key "thresholds.min_salary". Did you mean "minSalary"?'],
  ['{"minSalary": 1}', 'It belongs inside "thresholds".'],
  ['{"thresholds": {"minSalary": "1"}}', '"thresholds.minSalary" is "1". Invalid input: expected number.'],
  ['{"input": 3}', '"input" is 3. Expected string or array.'],
  ["[]", "expected one object"]
])("explains what is wrong with %j", async (content, message) => {
  await expect(load(content)).rejects.toMatchObject({name: "UserError", message: expect.stringContaining(message)});
});

it("refuses a named configuration that is missing", async () => {
  await expect(loadProject({cwd, config: "other.json"})).rejects.toThrow("other.json: no such file");
});

it("does not take an empty --data, as from an unset variable, for the working folder", async () => {
  await load("{}");
  await expect(loadProject({cwd, data: [""]})).rejects.toThrow("The name of the input is empty");
});

it("suggests nothing where nothing is close", () => {
  expect(suggest("colour", ["title", "base"])).toBeUndefined();
});
