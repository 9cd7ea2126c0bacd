import fc from "fast-check";
import {expect, test} from "vitest";
import {dictionary, spellingKey, wording} from "../../data-loaders/parse/skills/dictionary.js";
import {skillNamer} from "../../data-loaders/parse/skills/skill-names.js";

const name = skillNamer({});

test.each([
  ["sql", "SQL"],
  [" power  bi ", "Power BI"],
  ["r", "R"],
  ["c#", "C#"],
  ["golang", "Go"],
  ["PYTHON", "Python"],
  ["sql server", "SQL Server"],
  ["mysql", "MySQL"],
  ["t-sql", "T-SQL"],
  ["problem-solving", "Problem Solving"],
  ["care of bees", "Care of Bees"],
  ["sql tuning", "SQL Tuning"],
  ["constructor", "Constructor"]
])("names %j as %s", (raw, expected) => expect(name(raw)).toBe(expected));

test("leaves a taxonomy's names as they are", () => {
  const names = ["SQL (Programming Language)", "Microsoft Excel", "Amazon Web Services", "Detail Oriented", "iThing"];
  expect(names.map(name)).toEqual(names);
});

test("the user's names win", () => {
  const own = skillNamer({Sheets: ["excel", "Microsoft Excel"], SQL: ["SQL (Programming Language)"]});
  const raw = ["Excel", "ms excel", "Microsoft Excel", "SQL (Programming Language)"];
  expect(raw.map(own)).toEqual(["Sheets", "Sheets", "Sheets", "SQL"]);
});

test("naming a name changes nothing", () => {
  const spellings = [...dictionary({}).values()].flatMap(({text}) => [text, text.toLowerCase(), text.toUpperCase()]);
  const noise = fc.sample(fc.oneof(fc.string(), fc.string({unit: "grapheme"})), {seed: 5, numRuns: 2000});
  for (const namer of [name, skillNamer({Sheets: ["Excel"], Golang: ["go"], A: ["B"], B: ["A"]})]) {
    expect([...spellings, ...noise].filter((raw) => namer(namer(raw)) !== namer(raw))).toEqual([]);
  }
});

test("every ambiguous spelling is in the dictionary", () => {
  const known = dictionary({});
  const careful = [...wording.asWritten, ...wording.ambiguous, ...wording.neverInText];
  expect(careful.filter((text) => known.get(spellingKey(text))?.text !== text)).toEqual([]);
});
