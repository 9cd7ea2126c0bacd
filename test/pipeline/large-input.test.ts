import {readFileSync} from "node:fs";
import {csvParse} from "d3-dsv";
import {expect, test} from "vitest";
import {csv, run} from "./run.js";

test("keeps the order of rows in a file that several threads read", async () => {
  const notes = "x".repeat(4200);
  const rows = Array.from({length: 8000}, (_, n) => ({id: n, title: n % 200 ? "Cook" : "", company: "Acme", notes}));
  const {snapshot} = await run({"jobs.csv": csv(rows)});
  const rejected = csvParse(readFileSync(snapshot.rejected!, "utf8"));
  expect(rejected.map(({row, text}) => [Number(row), Number(JSON.parse(text!).job_id)])).toEqual(
    rows.filter(({title}) => !title).map(({id}) => [id + 2, id])
  );
});
