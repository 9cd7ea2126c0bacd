import {readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {vocabulary} from "../../data-loaders/parse/vocabulary.js";
import {fieldTables, regenerateTable} from "../../generator/init/field-tables.js";
import {packageRoot} from "../../project/project.js";
import {run} from "./run.js";

test("every field that is declared is in use, from the file of its name", () => {
  const folder = join(packageRoot, "data-loaders/fields");
  const declaring = readdirSync(folder).filter((file) =>
    readFileSync(join(folder, file), "utf8").includes("= defineField(")
  );
  expect(builtInFields.map(({name}) => `${name.replaceAll("_", "-")}.ts`).sort()).toEqual(declaring.sort());
});

test.each(fieldTables)("$page has the fields as they are declared (npm run schema)", (table) => {
  const text = readFileSync(join(packageRoot, table.page), "utf8");
  expect(text).toBe(regenerateTable(text, table));
});

test("a mistyped column in doNotPublish is an error, with the nearest", async () => {
  await expect(run({"jobs.csv": "title\nCook\n"}, {doNotPublish: ["compny"]})).rejects.toThrow(
    '"doNotPublish.0" is "compny". Did you mean "company"?'
  );
});

test("no placeholder starts as the cells do that staging takes for values at a glance", () => {
  expect(
    vocabulary("missing")
      .list("placeholders")
      .filter((text) => /^[\da-m]/.test(text))
  ).toEqual([]);
});
