import {describe, expect, it} from "vitest";
import {interpolate} from "../../core/sql-text.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {libraryFor} from "../../src/components/library.js";
import {unescapeText} from "../../src/components/markup/markup.js";
import {pageContext} from "../../src/components/context/page-context.js";
import {unfilteredSource, withSource} from "../../src/components/context/query-source.js";

const facts = {
  columns: columnsOf(builtInFields),
  facets: [],
  currency: "USD",
  firstDate: "2018-01-01",
  lastDate: "2024-12-31",
  givesTrend: true,
  thresholds: {minGroupQuotes: 10, minGroupEmployers: 5},
  emptyColumns: [],
  withheldColumns: [],
  profiles: {}
};

function chart(kind, rows, options, {sql = "select posted_date", ...other} = {}) {
  const own = {...facts, ...other};
  const given = withSource(rows, unfilteredSource(sql, own));
  const {text} = libraryFor(pageContext(own, "./"))[kind](given, {x: "at", y: "n", format: "count", ...options});
  const part = (pattern) => unescapeText(pattern.exec(text)[1]);
  const spec = JSON.parse(part(/data-specs="([^"]*)"/)).wide;
  return {
    finding: part(/class="finding">([^<]*)/),
    spec,
    names: spec.data.flatMap(({hovertext = []}) => hovertext.map((tip) => tip.split("<br>")[0]))
  };
}

const months = (values) => values.map((n, i) => ({at: `2024-${String(i + 1).padStart(2, "0")}-01`, n}));
const levels = [
  ...months([100, 400]).map((row) => ({...row, experience_level: "Mid"})),
  ...months([50, 100]).map((row) => ({...row, experience_level: "Entry"})),
  ...months([50, 0]).map((row) => ({...row, experience_level: "Unknown"}))
];

describe("an axis", () => {
  it.each([
    [["2024-03-05", "2024-03-06"], "", ["Mar 5, 2024", "Mar 6, 2024"]],
    [["2024-03-04", "2024-03-11"], "", ["The week of Mar 4, 2024", "The week of Mar 11, 2024"]],
    [["2024-01-01", "2024-04-01"], "", ["Q1 2024", "Q2 2024"]],
    [["2019-01-01", "2020-01-01"], "", ["2019", "2020"]],
    [["2024-01-01"], "select date_trunc('month', posted_date) as at", ["Jan 2024"]],
    [[2019, 2020], "select year(posted_date) as at", ["2019", "2020"]],
    [[2019, 2020], "select positions as at", ["2,019", "2,020"]],
    [["b", "a"], "order by 1 desc", ["b", "a"]]
  ])("names %j as what they are", (values, sql, names) => {
    expect(
      chart(
        "columnChart",
        values.map((at) => ({at, n: 1})),
        {},
        {sql}
      ).names
    ).toEqual(names);
  });

  it("has no hole where a category is left out", () => {
    const rows = ["a", "Unknown", "b"].map((at) => ({at, n: 1}));
    expect(chart("columnChart", rows, {}, {sql: "order by 1"}).spec.data[0].x).toEqual([0, 1]);
  });

  it("takes a labelled mark", () => {
    const {layout, data} = chart("lineChart", months([1, 2, 3]), {marks: [{x: "2024-02-01", label: "New board"}]}).spec;
    expect([layout.shapes[0].x0, layout.annotations[0].text]).toEqual([data[0].x[1], "New board"]);
  });
});

describe("series", () => {
  it("stack with a label each, and the finding is of their total", () => {
    const {finding, spec} = chart("columnChart", levels, {series: "experience_level"});
    expect(finding).toBe("Feb 2024 is highest, at 500 in all. Mid is the largest part, at 71% of all months together.");
    expect(spec.layout.barmode).toBe("relative");
    expect(spec.layout.annotations.map(({text}) => text)).toEqual(["Entry", "Mid", "Unknown"]);
  });

  it("are shares of each total", () => {
    const {data} = chart("columnChart", levels, {series: "experience_level", layout: "shares"}).spec;
    expect(data.map(({y}) => y)).toEqual([
      [0.25, 0.2],
      [0.5, 0.8],
      [0.25, 0]
    ]);
  });

  it.each([
    [{format: "money", minimum: 0}, "select posted_date"],
    [{}, "from job_skills"]
  ])("are never added where they do not add up", (options, sql) => {
    const {finding, spec} = chart("columnChart", levels, {series: "experience_level", ...options}, {sql});
    expect([spec.layout.barmode, finding]).toEqual(["group", "Mid is highest in all 2 months."]);
  });

  it("come from a list of columns", () => {
    const rows = months([5, 6, 7]).map((row) => ({...row, other: 6.5}));
    const {finding, spec} = chart("lineChart", rows, {y: ["n", "other"]});
    expect([spec.data.length, finding]).toEqual([2, "Other is highest in 2 of the 3 months."]);
  });

  it("must be named where rows repeat a label", () => {
    expect(() => chart("lineChart", levels, {})).toThrow('name a series: {series: "experience_level"}');
  });
});

describe("a line's finding", () => {
  it("is not moved by two noisy ends", () => {
    expect(chart("lineChart", months([20, 52, 48, 51, 47, 53, 49, 50, 90]), {}).finding).toBe(
      "Between 20 and 90, with no steady rise or fall."
    );
  });

  it("compares thirds where there is a trend", () => {
    expect(chart("lineChart", months([10, 20, 30, 45, 40, 60, 70, 80, 90]), {}).finding).toBe(
      "Up from an average of 20 over the first 3 months to 80 over the last 3."
    );
  });

  it.each([
    ["lineChart", undefined],
    ["lineChart", "It went from {startValue} to {endValue}."],
    ["columnChart", "{label} is the busiest month."]
  ])("claims nothing of dates that give no trend: %s, %s", (kind, finding) => {
    expect(chart(kind, months([1, 2, 3, 4, 5, 600]), {finding}, {givesTrend: false}).finding).toBe(
      "Jun 2024, the latest whole month shown, stands at 600. This data’s dates cannot show a trend."
    );
  });

  it("is not held back for the dates of another table", () => {
    expect(chart("lineChart", months([1, 2, 3, 4, 5, 6]), {}, {givesTrend: false, sql: "from prices"}).finding).toMatch(
      /^Up from/
    );
  });
});

it("keeps a value out of the SQL, wherever it stands", () => {
  const sql = (strings, ...values) => interpolate(strings, values);
  const value = `a'"\nb`;
  expect(sql`${value} '%${value}%' "${value}" -- it's ${value}\n ${1}`).toBe(
    `'a''"\nb' '%a''"\nb%' "a'""\nb" -- it's  \n 1`
  );
});
