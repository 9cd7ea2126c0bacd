import {expect, it} from "vitest";
import {searcher} from "../../core/search/search.js";
import {searchIndex} from "../../generator/search-index.js";

const profiles = {
  occupation: ["Data Analyst", "Data Engineer", "Machine Learning Engineer", "Senior Data Scientist", "Data Scientist"],
  skill: ["SQL (Programming Language)", "C++", "C", "Go"],
  metro: ["Denver, CO"],
  province: ["Ontario"],
  state: ["TX", "OK", "IN", "OR", "NY"],
  city: ["New York, NY", "Austin, TX", "Oklahoma City, OK", "São Paulo, Brazil"],
  company: ["Capital One"]
};
const rows = async (sql) =>
  sql.includes("title")
    ? [{title: "senior bi developer", occupation: "Data Analyst"}]
    : [{level: "Senior"}, {level: "Mid"}];
const pages = [[{path: "salary", title: "Salary", markdown: ""}, {cells: new Map()}]];
const search = searcher(await searchIndex(pages, {profiles}, {rows}));

it.each([
  ["denver", "profiles/metro/denver-co"],
  ["ontario", "profiles/province/ontario"],
  ["sr data eng", "profiles/occupation/data-engineer"],
  ["Sr. ML Engineer II", "profiles/occupation/machine-learning-engineer"],
  ["sr data sci", "profiles/occupation/senior-data-scientist"],
  ["data sci", "profiles/occupation/data-scientist"],
  ["Analyst, Data", "profiles/occupation/data-analyst"],
  ["data quality analyst", "profiles/occupation/data-analyst"],
  ["data analsyt", undefined],
  ["data enginer", "profiles/occupation/data-engineer"],
  ["BI developer", "profiles/occupation/data-analyst"],
  ["capital one", "profiles/employer/capital-one"],
  ["tx", "profiles/state/texas"],
  ["sao paulo", "profiles/city/sao-paulo-brazil"],
  ["c++", "profiles/skill/c-plus-plus"],
  ["sql", "profiles/skill/sql-programming-language"],
  ["salary", "salary"],
  ["plumber", undefined]
])("finds %s", (typed, path) => expect(search(typed)[0]?.path).toBe(path));

it.each([
  ["senior data analyst", "Senior Data Analyst", "occupation=Data+Analyst&experience=Senior"],
  [
    "what does a sr data analyst earn in Texas or Oklahoma?",
    "Senior Data Analyst in Texas or Oklahoma",
    "occupation=Data+Analyst&experience=Senior&state=TX&state=OK"
  ],
  ["senior data scientist tx", "Senior Data Scientist in Texas", "occupation=Senior+Data+Scientist&state=TX"],
  ["data engineer, Austin, Texas", "Data Engineer in Austin, TX", "occupation=Data+Engineer&city=Austin%2C+TX"],
  ["data analyst at capital one", "Data Analyst at Capital One", "occupation=Data+Analyst&company=Capital+One"]
])("takes %s straight to its pay", (typed, title, filters) => {
  expect(search(typed, {payFirst: true})[0]).toEqual({title, context: "Pay", path: `salary?${filters}`});
});

it("offers no level that the postings lack", () => {
  expect(search("junior data analyst", {payFirst: true})[0].path).toBe("profiles/occupation/data-analyst");
});
