import {describe, expect, it} from "vitest";
import {withSource} from "../../src/components/context/query-source.js";
import {chartsWith, findingOf, labelsOf, textOf} from "./planted.js";

const {payDistribution, payRanges, rankedBars, treemap} = chartsWith();

describe("bars with two dimensions", () => {
  const rows = [
    {team: "Ops", level: "Junior", postings: 300},
    {team: "Ops", level: "Senior", postings: 250},
    {team: "Law", level: "Junior", postings: 20},
    {team: "Law", level: "Senior", postings: 380}
  ];
  const options = {label: "team", value: "postings", format: "count"};
  const split = (layout) => rankedBars(rows, {...options, series: "level", layout});

  it("are an error without a series", () =>
    expect(() => rankedBars(rows, options)).toThrow(
      /repeat a label, "Ops". Group them by team alone, or name .* `series`/
    ));

  it("rank totals when stacked, cells when grouped, and shares as shares", () => {
    expect(labelsOf(split())).toEqual(["Ops", "Law"]);
    expect(findingOf(split())).toBe("Ops has the highest total, 550.");
    expect(findingOf(split("grouped"))).toBe("Law: Senior is highest, at 380; Law: Junior is lowest, at 20.");
    expect(findingOf(split("shares"))).toBe("Senior has its highest share in Law: 95%.");
    expect(() => split("pie")).toThrow("stacked, grouped, shares");
  });
});

it("wraps a long name rather than cut it", () => {
  const name = "Engineering, Architecture, & Planning, Public Safety, Inspections, & Enforcement";
  const rows = [
    {name, family: name, postings: 5},
    {name: "Law", family: "Law", postings: 4}
  ];
  const options = {label: "name", value: "postings", format: "count"};
  expect(rankedBars(rows, options).text + treemap(rows, {...options, family: "family"}).text).not.toContain("…");
});

it("joins steps of 10,000 rupees into bars that can be seen", () => {
  const rows = Array.from({length: 300}, (_, index) => ({pay_from: 200_000 + index * 10_000, salaries: 2}));
  const summary = {quoted: 600, p25: 950_000, median: 1_700_000, p75: 2_450_000};
  const chart = chartsWith({currency: "INR"}).payDistribution(rows, {summary});
  expect(labelsOf(chart)).toHaveLength(30);
  expect(textOf(chart)).toContain("600 postings with quoted pay");
  expect(textOf(chart)).toContain("in a step of ₹1L");
  expect(textOf(payDistribution(rows.slice(0, 25), {summary}))).toContain("in a step of $10K");
});

it("says where a plain median puts countries together", () => {
  const row = {
    role: "Engineer",
    p10: 5e4,
    p25: 8e4,
    median: 108_000,
    p75: 15e4,
    p90: 19e4,
    quoted: 621
  };
  const mixed = chartsWith({mixedCountries: true, mainCountry: "United States"});
  const text = (charts, filters) =>
    textOf(charts.payRanges(withSource([{...row}], {sql: "", filters}), {label: "role"}));
  expect(text(mixed, {})).toContain("all countries together");
  expect(text(mixed, {country: "India"})).not.toContain("all countries together");
  expect(text({payRanges}, {})).not.toMatch(/countries/i);
});

it("leaves out an optional figure that the data cannot give, but explains one that a filter has emptied", () => {
  const chart = (filters) =>
    rankedBars(withSource([], {sql: "", filters}), {label: "a", value: "b", optional: true}).text;
  expect(chart({})).toBe("");
  expect(chart({state: "TX"})).toContain("Too few postings");
});
