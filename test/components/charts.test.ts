import {afterAll, beforeAll, describe, expect, it} from "vitest";
import {filterViews, standaloneSql} from "../../core/filter-sql.js";
import {facetsOf, parseFilters} from "../../core/filters.js";
import {formatIn} from "../../core/format.js";
import {macros} from "../../core/macros.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {applyConditions} from "../../generator/pages/conditions.js";
import {openBrowserDialect, sortsBesideSummary} from "../../generator/queries/browser-dialect.js";
import {libraryFor} from "../../src/components/library.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {unescapeText} from "../../src/components/markup/markup.js";
import {pageContext} from "../../src/components/context/page-context.js";
import {withSource} from "../../src/components/context/query-source.js";

const columns = columnsOf(builtInFields);
const facets = facetsOf(columns);
const facts = {
  columns,
  facets,
  currency: "USD",
  postings: 100,
  browserPostings: 100,
  firstDate: "2024-01-15",
  lastDate: "2024-03-31",
  thresholds: {minGroupQuotes: 10, minGroupEmployers: 5, lowOutlier: 20_000, highOutlier: 500_000},
  givesTrend: true,
  emptyColumns: ["industry"],
  withheldColumns: [],
  profiles: {}
};
const {columnChart, rankedBars, wordCloud} = libraryFor(pageContext(facts, "./"));
const textOf = (markup) => unescapeText(markup.text.replace(/<[^>]*>/g, " ")).replace(/\s+/g, " ");
const pay = {label: "role", value: "median", format: "dollars"};

it("shrinks a word cloud rather than cut its largest word short", () => {
  const rows = [
    {skill: "Vulnerability Management", postings: 90},
    {skill: "SQL", postings: 30}
  ];
  const {text} = wordCloud(rows, {label: "skill", value: "postings", format: "count"});
  const words = [...text.matchAll(/<text class="word[^>]*>([^<]*)/g)].map(([, word]) => word);
  expect(words).toEqual(["Vulnerability Management", "SQL", "Vulnerability Management", "SQL"]);
});

describe("a ranking of pay", () => {
  it("leaves out small groups and placeholders, and says so", () => {
    const rows = [
      {role: "Rare", median: 900_000, quoted: 9},
      {role: "Unknown", median: 500_000, quoted: 40},
      {role: "Baker", median: 50_000, quoted: 10},
      {role: "Nurse", median: 111_175, quoted: 30}
    ];
    const text = textOf(rankedBars(rows, pay));
    expect(text).toContain("Nurse is highest, at $111K; Baker is lowest, at $50K.");
    expect(text).toContain("40 postings with quoted pay.");
    expect(text).toContain("1 group with fewer than 10 quoted salaries is left out.");
    expect(text).not.toMatch(/Rare|\$500K/);
  });

  it("does not let imputed pay make a group large enough", () => {
    const rows = [
      {role: "Guessed", median: 90_000, quoted: 2, salaries: 300},
      {role: "Nurse", median: 80_000, quoted: 12, salaries: 50}
    ];
    const text = textOf(rankedBars(withSource(rows, {sql: "", filters: {pay: "imputed"}}), pay));
    expect(text).toContain("50 postings with quoted or imputed pay");
    expect(text).not.toContain("Guessed");
  });

  it("names a tie, and a lead that may be chance", () => {
    const row = (role, median, low, high) => ({role, median, low, high, quoted: 20});
    expect(
      textOf(
        rankedBars(
          [row("A", 9e4), row("B", 9e4)].map(({role, median, quoted}) => ({role, median, quoted})),
          pay
        )
      )
    ).toContain("A and B share first place");
    expect(textOf(rankedBars([row("A", 9e4, 7e4, 1e5), row("B", 8e4, 7e4, 9e4)], pay))).toContain("None clearly leads");
    expect(textOf(rankedBars([row("A", 9e4, 8.8e4, 1e5), row("B", 8e4, 7e4, 8.2e4)], pay))).not.toContain("too close");
  });

  it("names the column that the data lacks, and the one that the rows lack", () => {
    const source = {sql: "select industry from job_postings", filters: {}, selection: {postings: 100, salaries: 50}};
    expect(textOf(rankedBars(withSource([], source), pay))).toContain("the data has no industry column");
    expect(() => rankedBars([{role: "A", medain: 1}], pay)).toThrow('no column "median". They have: role, medain');
  });

  it("keeps a partial month out of its finding", () => {
    const rows = [
      {month: "2024-01-01", postings: 50},
      {month: "2024-02-01", postings: 30},
      {month: "2024-03-01", postings: 20}
    ];
    const text = textOf(columnChart(rows, {x: "month", y: "postings", format: "count"}));
    expect(text).toContain("Feb 2024 is highest, at 30");
    expect(text).toContain("Jan 2024 (partial)");
    expect(text).not.toContain("Mar 2024 (partial)");
  });
});

describe("the SQL of pages", () => {
  let db;
  beforeAll(async () => {
    db = await openDatabase();
    await db.run(`create table all_postings (${columnsOf(builtInFields).map(({name, type}) => `${name} ${type}`)});
      insert into all_postings by name
      select i as salary_avg, i as salary_avg_imputed, 'quoted' as salary_source, if(i <= 17, 'O''Neil', 'other') as industry,
        ['SQL'] as required_skills, i as job_id
      from range(1, 101) as numbers (i);
      create view postings_anywhere as from all_postings;
      create view job_postings as from all_postings; create view job_skills as ${filterViews({}, []).job_skills};
      create view place_choice as ${filterViews({}, []).place_choice};
      ${macros(facts.thresholds)}`);
  });
  afterAll(() => db.close());

  it("gives the median the interval that binomial tables give", async () => {
    const interval = (n) =>
      db.rows(
        `select median_low(salary_avg) as low, median_high(salary_avg) as high from job_postings where salary_avg <= ${n}`
      );
    expect(await Promise.all([100, 20, 10, 3].map(async (n) => Object.values((await interval(n))[0])))).toEqual([
      [40, 61],
      [6, 15],
      [2, 9],
      [null, null]
    ]);
  });

  it.each([
    "select count(*) as n from job_postings",
    "-- Note\nWITH t as (from job_skills) select count(*) as n from t",
    "select postings as n from headline_figures()"
  ])("carries the filters when shown alone: %s", async (sql) =>
    expect(await db.rows(standaloneSql(sql, {industry: "O'Neil"}, facets))).toEqual([{n: 17}])
  );

  it("is refused where it is too new for the browser's engine", async () => {
    const {rows} = await openBrowserDialect(facts);
    expect(rows("select skill, count(*) from job_skills group by skill")).toEqual([]);
    expect(() => rows("select array_value(1) from job_postings")).toThrow("array_value");
  });

  it("is refused only where the browser would sort it wrongly", () => {
    const summary = "select state, unnest(pay_summary(a, b)), 1 as later from t group by state";
    const verdicts = [
      `${summary} order by state desc`,
      `with s as (${summary}) from s order by later`,
      `${summary} order by later`,
      `${summary} order by count(*)`
    ];
    expect(verdicts.map(sortsBesideSummary)).toEqual([false, false, true, true]);
  });
});

it("drops filters in a URL that are not valid", () => {
  expect(parseFilters("?state=ca&from=2024-02-30&to=2024-03-01&pay=all&skill=&x=1", facets)).toEqual({
    state: "CA",
    to: "2024-03-01"
  });
});

it("writes numbers as a newspaper would, and never NaN or minus zero", () => {
  const format = formatIn("USD");
  const written = [
    format(111_175, "dollars"),
    format(999_600, "dollars"),
    format(-4400, "dollars"),
    format(0.9996, "percent"),
    format(-0.0001, "change"),
    format(NaN, "count")
  ];
  expect(written).toEqual(["$111K", "$1M", "−$4.4K", "99.9%", "0.0%", "–"]);
});

it("keeps the part of a page that suits the data, on the same lines", () => {
  const page = "<!-- if varies state -->\nmap\n<!-- else -->\nwords\n<!-- end -->";
  expect(applyConditions(page, "a.md", {columns, emptyColumns: [], variedColumns: []})).toBe("\n\n\nwords\n");
  expect(() => applyConditions("\n<!-- if has stat -->", "a.md", {columns})).toThrow(
    'a.md:2: job_postings has no column "stat". Did you mean "state"?'
  );
});
