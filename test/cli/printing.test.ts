import {afterAll, expect, it} from "vitest";
import {formatResult} from "../../cli/format-result.js";
import {runQuery} from "../../data-loaders/database/run-query.js";
import {terminalLog} from "../../cli/terminal-log.js";
import {toCsv} from "../../core/csv.js";
import {openDatabase} from "../../data-loaders/database/database.js";

const db = await openDatabase();
afterAll(() => db.close());
const printed = async (sql, format) => formatResult(await runQuery(db, sql), format);

it("prints JSON with numbers of every width as numbers and dates as ISO text", async () => {
  const sql = `select count(*) as n, sum(2) as n, 1.50 as exact, date '2024-06-02' as day,
    timestamp '2024-06-02 10:00' as moment, [1::bigint] as list, {a: 2.5} as record, null as nothing`;
  expect(JSON.parse(await printed(sql, "json"))).toEqual([
    {
      n: 1,
      "n:1": 2,
      exact: 1.5,
      day: "2024-06-02",
      moment: "2024-06-02T10:00:00",
      list: [1],
      record: {a: 2.5},
      nothing: null
    }
  ]);
});

it("lines up a table and spells out control characters", async () => {
  const table = await printed("from (values ('求人', 5), (chr(27) || '[2J' || chr(10), 100)) rows(title, n)", "table");
  expect(table.split("\n").toSpliced(1, 1)).toEqual([
    "title          n",
    "求人           5",
    "\\u001b[2J\\n  100",
    "(2 rows)",
    ""
  ]);
});

it("prints the header of a CSV with no rows", async () => {
  expect(await printed("select 1 as a, 2 as b where false", "csv")).toBe("a,b\n");
});

it("writes CSV in which formulas are text and negative numbers are numbers", () => {
  const rows = [{a: '=HYPERLINK("x")', b: -5, c: ["x", "y"], d: null, e: "'@a", f: "'tis"}];
  expect(toCsv(rows)).toBe(`a,b,c,d,e,f\n"'=HYPERLINK(""x"")",-5,"[""x"",""y""]",,''@a,'tis\n`);
});

it("treats wrong SQL as the user's mistake", async () => {
  await expect(runQuery(db, "selec 1")).rejects.toMatchObject({
    name: "UserError",
    message: expect.stringContaining("selec")
  });
});

it("logs plain lines to a pipe, with no escape codes even from a file name", async () => {
  let text = "";
  const log = terminalLog({write: (more) => (text += more)});
  expect(await log.step("Reading \u001b[2J", async () => (log.warn("odd"), 7))).toBe(7);
  expect(text).toBe("Reading \\u001b[2J...\nWarning: odd\n");
});

it("a month is printed as a date", async () => {
  const {rows} = await runQuery(db, "select date_trunc('month', date '2019-06-15') as month");
  expect(rows).toEqual([{month: "2019-06-01"}]);
});
