import {existsSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";
import {dictionary} from "../../data-loaders/parse/skills/dictionary.js";
import {matchSkills} from "../../data-loaders/steps/enrich/match-skills.js";
import {skillFinder} from "../../data-loaders/parse/skills/skill-finder.js";

const find = skillFinder();

describe("finds", () => {
  test.each([
    ["C++, C# and .NET; ASP.NET too", [".NET", "ASP.NET", "C#", "C++"]],
    ["C/C++ or Go", ["C", "C++", "Go"]],
    ["Python, R, and SQL.", ["Python", "R", "SQL"]],
    ["Experience with R is a plus", ["R"]],
    ["Demonstrable mastery of R (preferred)", ["R"]],
    ["Senior Go developer", ["Go"]],
    ["word, excel, access and powerpoint", ["Excel", "Microsoft Access", "PowerPoint", "Word"]],
    ["Word and Access", ["Microsoft Access", "Word"]],
    ["Excel and Access 2003", ["Excel", "Microsoft Access"]],
    ["computer use, including Word Excel and more", ["Excel", "Word"]],
    ["Uses Excel in daily work", ["Excel"]],
    ["advanced excel skills", ["Excel"]],
    ["SQL Server, MySQL and T-SQL", ["MySQL", "SQL Server", "T-SQL"]],
    ["JavaScript, node.js, K8s", ["JavaScript", "Kubernetes", "Node.js"]],
    ["Python+SQL", ["Python", "SQL"]],
    ["•Detail-oriented team player", ["Attention to Detail", "Teamwork"]],
    ["Strong writing, editing and interpersonal skills", ["Editing", "Interpersonal Skills", "Writing"]],
    ["Welding, legal research, CPR", ["CPR", "Legal Research", "Welding"]],
    ["A commercial driver’s license", ["Commercial Driver's License"]],
    ["A degree in statistics and two years of auditing", ["Auditing"]],
    ["A degree in statistics. Forecasting is key.", ["Forecasting"]],
    ["Four years of satisfactory experience in civil engineering work", ["Civil Engineering"]],
    ["Bachelor's degree, Python", ["Python"]],
    ["Java. To be appointed to Level II, you need supervisory work.\nTo be eligible, know SQL", ["Java", "SQL"]],
    ["Python is preferred but not required", ["Python"]],
    ["Although not required, Tableau helps", ["Tableau"]],
    ["You know SQL, Python is not required", ["SQL"]],
    ["Java (help desk work will not be accepted)", ["Java"]],
    ["No experience with Python is needed, but you must know Excel", ["Excel"]],
    ["Uses Java The following is not acceptable: Excel; data entry", ["Java"]]
  ])("the skills of %j", (text, skills) => expect(find(text)).toEqual(skills));
});

describe("finds no skill in", () => {
  test.each([
    "You will excel at this, and must excel.",
    "Excel in a fast-paced team",
    "Our R&D group, R & D, and Toys R Us",
    "Go above and beyond; ready to go",
    "Series C funding, the C-suite, a Class C license, or (C) a permit",
    "Access to records. Experience with Access Control",
    "Word of mouth, a positive outlook, swift action, in writing",
    "React quickly when sap runs in spring",
    "Apply at https://jobs.example.net/python or java@example.com",
    "A baccalaureate degree in accounting, statistics or civil engineering",
    "A high school diploma approved by a State's Department of Education",
    "Satisfactory experience in accounting, auditing, payroll, zoning, program evaluation or a related area",
    "The following is not acceptable: word processing; data entry",
    "Work in technical support, quality assurance (QA), or as an end user will not be accepted.",
    "Knowledge of SQL or Python is not required.",
    "The job does not involve welding or Excel."
  ])("%j", (text) => expect(find(text)).toEqual([]));
});

test("a tool does not vouch for an everyday word that goes on", () => {
  expect(find("Know SQL, and access to data will follow. Python and go to lunch.")).toEqual(["Python", "SQL"]);
});

test("every plain spelling in the dictionary finds its own skill", () => {
  const plain = [...dictionary({}).values()].filter(({ambiguity}) => ambiguity === "none");
  expect(plain.length).toBeGreaterThan(800);
  expect(plain.filter(({text, skill}) => find(`Needs ${text}.`).join() !== skill)).toEqual([]);
});

test("the user's skills extend and override the dictionary", () => {
  const own = skillFinder({"Kiln Firing": ["raku"], Spreadsheets: ["Excel"], IT: [], "a(b": ["", "*"], Ölbrand: []});
  expect(own("Raku, MS Excel and ÖLBRAND; it * helps")).toEqual(["Kiln Firing", "Spreadsheets", "Ölbrand"]);
  expect(own("Works in IT")).toEqual(["IT"]);
});

test("never throws, and what one text holds does not reach the next", () => {
  const property = fc.property(fc.string({unit: "binary"}), (text) => find(text) && find("SQL").join() === "SQL");
  fc.assert(property, {seed: 3, numRuns: 500});
});

test("writes a list for every text, over many chunks", async () => {
  const db = await openDatabase();
  await db.run(`create table skill_texts as
    select range::integer as text_id, ['SQL, sql and Python', 'nothing', null][range % 3 + 1] as text from range(9000)`);
  await matchSkills(db, {});
  expect(
    await db.rows("select text_id % 3 as kind, skills, count(*) as texts from text_skills group by all order by 1")
  ).toEqual([
    {kind: 0, skills: ["Python", "SQL"], texts: 3000},
    {kind: 1, skills: [], texts: 3000},
    {kind: 2, skills: [], texts: 3000}
  ]);
  db.close();
});

const nyc = "../shared/data/nyc-jobs.csv";

test.skipIf(!existsSync(nyc))(`finds Excel where NYC's postings name it (needs ${nyc})`, async () => {
  const db = await openDatabase();
  await db.run(`create table skill_texts as
    select (row_number() over ())::integer as text_id, "Preferred Skills" as text from read_csv('${nyc}', all_varchar = true)`);
  await matchSkills(db, {});
  const [counts] =
    await db.rows(`select count(*) filter (named) as named, count(*) filter (named and not found) as missed
    from (select regexp_matches(text, '\\bExcel\\b') as named, list_contains(skills, 'Excel') as found
      from skill_texts join text_skills using (text_id))`);
  expect(counts.named).toBeGreaterThan(500);
  expect(counts.missed).toBe(0);
  db.close();
});
