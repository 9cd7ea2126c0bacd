import {join} from "node:path";
import {expect, test} from "vitest";
import {facetsOf} from "../../core/filters.js";
import {processPostings} from "../../data-loaders/exports/process-postings.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import {droppedColumnAdvice} from "../../data-loaders/sources/dropped-column.js";
import {csv, newFolder, run} from "./run.js";

const jobs = csv([
  {id: 1, title: "Cook", "Division/Work Unit": " =Kitchen ", rating: "4.5", closes: "2024-06-30", union: "Y", Floor: 1},
  {id: 2, title: "Baker", "Division/Work Unit": "", rating: "good", closes: "", union: "no", Floor: 2}
]);
const extraColumns = {
  source: {from: "Division/Work Unit", filter: true, label: "Division"},
  rating: {type: "number"},
  closes: {type: "date"},
  organised: {from: "union", type: "boolean"},
  letters: {from: "length(title)", type: "integer"}
};
const names = Object.keys(extraColumns).join(", ");
const rows = [
  ["=Kitchen", 4.5, "2024-06-30", true, 4],
  [null, null, null, false, 5]
];

test("extra columns are typed, filtered, withheld, and survive process with or without their setting", async () => {
  const {select, snapshot, project, log} = await run({"jobs.csv": jobs}, {extraColumns, doNotPublish: ["rating"]});
  expect(await select(names)).toEqual(rows);
  expect(log).toContain("1 cell of rating could not be read as a number");
  expect(facetsOf(columnsOf(snapshot.fields)).at(-1)).toMatchObject({key: "source", label: "Division"});
  expect(withheldColumns(snapshot, project.config)).toEqual(["rating"]);
  expect(droppedColumnAdvice(snapshot.quality, "floor")).toContain('{"extraColumns":{"floor":{"from":"Floor"}}}');
  expect(droppedColumnAdvice(snapshot.quality, "division")).toContain("is called source");
  expect(droppedColumnAdvice(snapshot.quality, "ceiling")).toBeUndefined();

  const out = join(newFolder(), "out");
  await processPostings(project, out);
  expect(await (await run([out])).select(names)).toEqual(rows);
  expect(await (await run([join(out, "clean_job_data.csv")], {extraColumns})).select(names)).toEqual(rows);
});

test.each([
  [{state: {}}, "is a column of job_postings already"],
  [{group: {}}, 'is a keyword of SQL. Give it another name: {"source_group":{"from":"group"}}'],
  [{pay: {filter: true}}, "has another meaning in a page's link"],
  [{"Work Unit": {}}, '{"work_unit":{"from":"Work Unit"}}'],
  [{rating: {type: "number", filter: true}}, "only text can be a filter"],
  [{storey: {from: "Flor"}}, 'extraColumns.storey: jobs.csv has no column "Flor". Did you mean "Floor"?']
])("%j is refused", async (extraColumns, message) => {
  await expect(run({"jobs.csv": jobs}, {extraColumns})).rejects.toThrow(message);
});
