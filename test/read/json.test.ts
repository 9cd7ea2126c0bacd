import {expect, it} from "vitest";
import {readOne} from "./read-files.js";

const jobs = [
  {title: "Cook", pay: 1.5},
  {title: "Clerk", pay: null}
];
const lines = (values) => values.map((value) => JSON.stringify(value)).join("\r\n");

it.each(
  Object.entries({
    "an array": JSON.stringify(jobs, null, 2),
    "an array with a record a line": `[\n${jobs.map((job) => JSON.stringify(job)).join(",\n")}\n]`,
    lines: lines(jobs),
    "UTF-16 lines": Buffer.from(`\ufeff${lines(jobs)}\n\n`, "utf16le"),
    "a wrapper with its own title": JSON.stringify({title: "Feed", errors: [], result: {jobs}}),
    "search hits": JSON.stringify({hits: {hits: jobs.map((_source) => ({_id: 1, _source}))}}),
    "pages of results as lines": lines(jobs.map((job) => ({data: [job]}))),
    "objects one after another": jobs.map((job) => JSON.stringify(job, null, 1)).join("\n"),
    "records by ID": JSON.stringify({a: jobs[0], b: jobs[1]}),
    "pandas' columns": '{"title":{"0":"Cook","1":"Clerk"},"pay":{"0":1.5,"1":null}}',
    "pandas' split": '{"columns":["title","pay"],"index":[0,1],"data":[["Cook",1.5],["Clerk",null]]}',
    "rows under a header": '[["title","pay"],["Cook",1.5],["Clerk",null]]',
    "NaN, comments and spare commas": '// jobs\n[{"title":"Cook","pay":1.5,},{"title":"Clerk","pay":NaN},]'
  })
)("reads postings from %s", async (_, content) => {
  expect((await readOne(content)).rows).toEqual([
    {title: "Cook", pay: "1.5"},
    {title: "Clerk", pay: null}
  ]);
});

it("keeps long IDs exact, lists as JSON and keys that appear late", async () => {
  const {rows} = await readOne('{"title":"NaN // x","id":9007199254740993}\n{"title":"B","skills":["SQL"]}');
  expect(rows).toEqual([
    {title: "NaN // x", id: "9007199254740993", skills: null},
    {title: "B", id: null, skills: '["SQL"]'}
  ]);
});

it("offers the fields of nested objects as columns", async () => {
  const {rows} = await readOne('[{"title":"A","company":{"id":7,"name":"Acme"},"location":{"city":"Reno"}}]');
  expect(rows).toMatchObject([{company: "Acme", "company.id": "7", "location.city": "Reno", city: "Reno"}]);
});

it("does not take a posting's list of titled things for the postings", async () => {
  const {rows} = await readOne('[{"title":"Cook","perks":[{"title":"Meals"},{"title":"Tips"}]},{"title":"Clerk"}]');
  expect(rows.map(({title}) => title)).toEqual(["Cook", "Clerk"]);
});

it("rejects a broken line by its number, also the first", async () => {
  const {rows, rejects} = await readOne('{"title":"A\n{"title":"B"}\n7\n{"title":"C"}\n');
  expect([rows.length, rejects.map(({row}) => row)]).toEqual([2, [1, 3]]);
});

it("names the line of a broken document", async () => {
  await expect(readOne('[\n{"title":"A"},\n{"title":B}\n]', {}, "jobs.json")).rejects.toThrow(
    /jobs.json, line 3, column 10/
  );
});

it("does not offer an object as text beside fields of it that are known", async () => {
  const {rows} = await readOne(
    '[{"title":"A","pay":{"min":30},"company":{"name":null}},{"pay":"$9","company":"Acme"}]'
  );
  expect(rows).toEqual([
    {title: "A", pay: null, "pay.min": "30", company: null},
    {title: null, pay: "$9", "pay.min": null, company: "Acme"}
  ]);
});
