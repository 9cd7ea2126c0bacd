import {expect, test} from "vitest";
import {pageContext} from "../../src/components/context/page-context.js";
import {missingFigures} from "../../src/components/pages/missing-figures.js";

const variedColumns = [
  "experience_level",
  "experience_min",
  "education_required",
  "company",
  "industry",
  "remote_type"
];
const whole = {
  currency: "GBP",
  postings: 100,
  thresholds: {},
  facets: [],
  profiles: {},
  columns: [],
  emptyColumns: [],
  withheldColumns: [],
  variedColumns: [...variedColumns, "employment_type"],
  comparesPay: true,
  comparesPlaces: true,
  givesTrend: true
};
const listed = (facts: object, reasons = {}) =>
  JSON.stringify(missingFigures(pageContext({...whole, ...facts}, "./"), {reasons}));

test("says so where nothing is left out", () => expect(listed({})).toContain("every kind of figure"));

test("lists each figure that is left out once, with its reason", () => {
  const text = listed(
    {
      emptyColumns: ["required_skills", "industry"],
      withheldColumns: ["industry"],
      variedColumns,
      givesTrend: false,
      isOpenList: true
    },
    {clusters: "Too few skills.", topics: "There is no text."}
  );
  for (const said of ["5 kinds", "names a skill", "withholds", "by type of employment", "still open", "no text"])
    expect(text).toContain(said);
  expect(text).not.toMatch(/Too few skills|names an industry/);
});
