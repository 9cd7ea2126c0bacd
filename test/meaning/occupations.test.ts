import {existsSync, readFileSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {findOccupation} from "../../data-loaders/parse/occupations/occupation-finder.js";
import {
  licensedOccupations,
  parseHeading,
  readOccupationList
} from "../../data-loaders/parse/occupations/occupation-list.js";
import {parseSocCode} from "../../data-loaders/parse/occupations/soc-code.js";
import {phraseKey} from "../../data-loaders/parse/occupations/title-words.js";
import {bareTitle} from "../../data-loaders/parse/title-traits.js";
import {vocabulary} from "../../data-loaders/parse/vocabulary.js";

test.each([
  ["Sr. Sales Data Analyst", "Data Analyst"],
  ["Senior BI / Data Warehouse Specialist", "Data Engineer"],
  ["Director, Paid Search", "Marketing Manager"],
  ["manager, computer applications", "IT Manager"],
  ["Management Accountant - Property Developer", "Accountant"],
  ["Senior Analyst, Sales Research", "Market Research Analyst"],
  ["Data Analyst Intern", "Data Analyst"],
  ["Associate - Data Engineer", "Data Engineer"],
  ["Data Analyst SQL Server", "Data Analyst"],
  ["Nurse Recruiter", "HR Specialist"],
  ["Physician Assistant", "Physician Assistant"],
  ["Personal Assistant to the Director", "Executive Assistant"],
  ["Construction Project Mgr", "Construction Manager"],
  ["Senior Living Cook", "Food Service Worker"],
  ["HGV Class 1 Driver", "Driver"],
  ["Warehouse Operatives", "Warehouse Worker"],
  ["Accounts Executive", "Accountant"],
  ["Account Executive", "Sales Representative"],
  ["Store Incharge", "Store Manager"],
  ["Payroll Wizard", "Payroll Specialist"],
  ["Marina Director", "Manager (other)"],
  ["Beekeeper", undefined]
])("%s is %s", (title, name) => expect(findOccupation(title)?.name).toBe(name));

test("the list spans the 23 major groups, with codes that are well formed", () => {
  const codes = readOccupationList().occupations.flatMap(({code}) => code ?? []);
  expect(codes.filter((code) => parseSocCode(code) !== code)).toEqual([]);
  expect(new Set(codes.map((code) => code.slice(0, 2))).size).toBe(23);
});

test("each listed title and pairing finds its own occupation, and no other claims it", () => {
  const strays = vocabulary("occupations").sections.flatMap(([heading, entries]) =>
    entries
      .flatMap((entry) => {
        const [heads, fields] = entry.split(": ").map((side) => side.split(", "));
        return fields ? heads.flatMap((head) => fields.map((field) => `${head}, ${field}`)) : heads;
      })
      .filter((title) => !phraseKey(title) || findOccupation(title)?.name !== parseHeading(heading).name)
  );
  expect(strays).toEqual([]);
});

test("the user's occupations extend, overrule and rename the list's", () => {
  const own = {
    Beekeeper: {code: "45-2093", titles: ["apiarist"]},
    "Rust Developer": [],
    Nurse: ["ward wizard"],
    Advocate: ["Lawyer"],
    "a(b": ["", "*"]
  };
  const titles = ["Senior Apiarists", "Lead Rust Developer", "Ward Wizard", "Solicitor", "Welder *"];
  expect(titles.map((title) => Object.values(findOccupation(title, own)!).sort())).toEqual([
    ["45-2093", "Beekeeper"],
    ["15-1252", "Rust Developer"],
    ["29-1141", "Nurse"],
    ["23-1011", "Advocate"],
    ["51-4121", "Welder"]
  ]);
});

test("an unlisted title loses its rank, but not its field", () => {
  expect(["Senior Beekeeper II - Nights", "Coordinator, Hives"].map(bareTitle)).toEqual([
    "Beekeeper",
    "Coordinator, Hives"
  ]);
});

test("reads SOC codes, and no other scheme's", () => {
  const cells = ["15-2051.01", "152051", "15-1132 Developers", "2136", "12-3456"];
  expect(cells.map(parseSocCode)).toEqual(["15-2051", "15-2051", "15-1252", null, null]);
});

test("no title throws", () => {
  const pieces = fc.constantFrom(..."manager of data and intern head constructor , / ( - é".split(" "), " ");
  const titles = fc.array(pieces).map((words) => words.join(" "));
  fc.assert(
    fc.property(fc.oneof(titles, fc.string({unit: "binary"})), (title) => findOccupation(title) !== undefined),
    {seed: 1, numRuns: 500}
  );
});

test.each([
  ["Barber", "Hairstylist", "39-5011"],
  ["Retail Assistant", "Retail Associate", "41-2000"],
  ["Forging Machine Operator", "Production Worker", "51-0000"],
  ["Housekeeping Supervisor", "Housekeeper", "37-0000"],
  ["Electrician Helper", "Electrician", "47-0000"],
  ["Tax Clerk", "Accountant", null],
  ["Glaciology Technician", "Technician (other)", null],
  ["Architects, Except Landscape", "Architect", "17-1011"]
])("%s is grouped under %s, with no finer code than it shows: %s", (title, name, code) =>
  expect(findOccupation(title)).toEqual({name, code})
);

const officialTitles = new URL("../../../shared/data/soc-2018-titles.csv", import.meta.url);

test.skipIf(!existsSync(officialTitles))("at most 3% of SOC's own titles get a wrong code, and most get one", () => {
  const rows = [...readFileSync(officialTitles, "utf8").matchAll(/^([\d-]{7}),"?([^"\r\n]+)/gm)];
  const coded = rows.flatMap(([, right, title]) => {
    const code = findOccupation(title)?.code;
    return code ? [right.startsWith(code.replace(/0+$/, ""))] : [];
  });
  expect(coded.length).toBeGreaterThan(0.8 * 867);
  expect(coded.filter((isRight) => !isRight).length).toBeLessThanOrEqual(0.03 * 867);
});

test("licensed professions are marked, under every code that they have", () => {
  const licensed = licensedOccupations();
  expect(licensed).toEqual(expect.arrayContaining(["Nurse", "Pharmacist", "Lawyer", "Electrician", "Pilot"]));
  expect(licensed).not.toContain("Data Analyst");
  const headings = vocabulary("occupations").sections.map(([heading]) => heading);
  expect(headings.filter((heading) => licensed.includes(heading.slice(8)))).toEqual([]);
});
