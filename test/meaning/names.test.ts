import {expect, test} from "vitest";
import {parseCompanySize} from "../../data-loaders/parse/company-size.js";
import {employerKey, isAnonymous, suggestAliases} from "../../data-loaders/parse/employers.js";
import {skillFinder} from "../../data-loaders/parse/skills/skill-finder.js";
import {csv, run} from "../pipeline/run.js";

const runRows = (rows: object[], config = {}) => run({"jobs.csv": csv(rows)}, config);
const numbered = (rows: object[]) => rows.map((row, index) => ({id: 100 + index, title: "Welder", ...row}));

test.each([
  ["Marrow Optics", "The Marrow Optics Co., Inc."],
  ["Marrow Optics", "MARROW OPTICS L.L.C."],
  ["Tarn & Fell", "Tarn and Fell Pty. Ltd."],
  ["Müller Bau", "Muller Bau GmbH & Co. KG"],
  ["Orvet", "Orvet, S.A. de C.V."],
  ["Orvet", "Orvet Sp. z o.o."],
  ["Orvet", "Orvet S.p.A."],
  ["Ромашка", "ООО «Ромашка»"],
  ["青禾科技", "青禾科技股份有限公司"]
])("%s and %s are one employer", (a, b) => expect(employerKey(b)).toBe(employerKey(a)));

test.each([
  ["Capital One", "Capital Group"],
  ["Capital", "Capital Group"],
  ["Woodfern", "Woodfern Spa"],
  ["The Limited", "The Company"],
  ["Мой дом", "Мои дом"],
  ["???", "!!!"]
])("%s and %s are two", (a, b) => expect(employerKey(b)).not.toBe(employerKey(a)));

test("an advertiser is anonymous only where its whole name says so", () => {
  const anonymous = [
    "Confidential",
    "Empresa Confidencial",
    "Société confidentielle",
    "Vertraulich",
    "Компания скрыта",
    "某知名公司"
  ];
  expect(anonymous.filter(isAnonymous)).toEqual(anonymous);
  expect(
    ["Anonymous Content", "Confidential Shredding", "Private Bank", "Stealth Monitoring"].filter(isAnonymous)
  ).toEqual([]);
});

test("aliases merge employers, keep others apart, and change no ID or count", async () => {
  const rows = ["Tarn", "Tarn", "Tarn, Inc.", "Tarn Cloud LLC", "Fell AG", "Fell Inc", "Confidential"].map(
    (company, index) => ({
      title: index < 2 ? `Welder ${index}` : "Welder",
      company,
      posted_date: "2024-03-01"
    })
  );
  const plain = await runRows(rows);
  const aliased = await runRows(rows, {employerAliases: {"Tarn Group": ["Tarn", "tarn cloud"], "Fell AG": []}});
  const counts = ["company, count(*)", "group by 1 order by 1"] as const;
  expect(await plain.select(...counts)).toEqual([
    ["Fell AG", 2],
    ["Tarn", 3],
    ["Tarn Cloud LLC", 1],
    ["Undefined", 1]
  ]);
  expect(await aliased.select(...counts)).toEqual([
    ["Fell AG", 1],
    ["Fell Inc", 1],
    ["Tarn Group", 4],
    ["Undefined", 1]
  ]);
  expect(await aliased.select("job_id")).toEqual(await plain.select("job_id"));
  expect(plain.snapshot.names.employerSpellings).toEqual([
    ["Confidential", "Undefined"],
    ["Fell Inc", "Fell AG"],
    ["Tarn, Inc.", "Tarn"]
  ]);
  expect(await (await run([aliased.snapshot.parquet])).select(...counts)).toEqual(await aliased.select(...counts));
});

test("suggests names that start with another employer's whole name", () => {
  const employers = {
    Tarn: 50,
    "Capital One": 40,
    "Capital Group": 30,
    "Tarn.com": 20,
    "Tarn Web Services": 9,
    Tarnish: 9
  };
  expect(suggestAliases(Object.entries(employers).map(([name, postings]) => ({name, postings})))).toEqual({
    Tarn: ["Tarn.com", "Tarn Web Services"]
  });
});

test("an industry makes an agency only of an advertiser with most of its postings there, and a flag outranks it", async () => {
  const [staffing, health] = ["Staffing and Recruiting", "Hospitals"];
  const {select} = await runRows(
    numbered([
      ...[staffing, staffing, health].map((industry) => ({company: "Larkspur", industry})),
      ...[staffing, health, health].map((industry) => ({company: "Sagebrook", industry})),
      {company: "Tarn", industry: staffing, is_staffing: "no"},
      {company: "Wren", industry: "HR & Recruitment"}
    ])
  );
  expect(await select("company, count(*)", "where is_staffing group by 1")).toEqual([["Larkspur", 3]]);
});

test.each([
  ["51 to 200 employees", {staff: 125.5}],
  ["10,001+", {staff: 10001}],
  ["1K-5K", {staff: 3000}],
  ["1.001 bis 5.000", {staff: 3000.5}],
  ["8400.0", {staff: 8400}],
  ["L", {size: "Large"}],
  ["Self-employed", null]
])("reads the size %s", (text, size) => expect(parseCompanySize(text)).toEqual(size));

test("sizes are all by staff or all by postings, and a snapshot keeps which", async () => {
  const companies = ["Fell", "Tarn", "Tarn", "Wren", "Confidential"];
  const sized = (sizes: string[]) =>
    runRows(numbered(companies.map((company, at) => ({company, company_size: sizes[at]}))));
  const columns = "list(company_size), min(company_size_basis)";
  const staff = await sized(["10000+", "1-50", "", "", "201-500"]);
  expect(await staff.select(columns)).toEqual([[["Large", "Small", "Small", "Unknown", "Medium"], "staff"]]);
  const codes = await sized(["7", "1", "1", "2", "3"]);
  expect(await codes.select(columns)).toEqual([[["Small", "Medium", "Medium", "Small", "Unknown"], "postings"]]);
  for (const first of [staff, codes])
    expect(await (await run([first.snapshot.parquet])).select(columns)).toEqual(await first.select(columns));
});

test("a column of job functions is not read as skills, unless it is mapped", async () => {
  const rows = numbered(["Engineering, Sales", "Legal, Other", "Information Technology"].map((skills) => ({skills})));
  const guessed = await runRows(rows);
  expect(await guessed.select("max(len(required_skills))")).toEqual([[0]]);
  expect(guessed.quality.notes.join()).toMatch(/skills holds job functions/);
  expect(await (await runRows(rows, {columns: {skills: "skills"}})).select("max(len(required_skills))")).toEqual([[2]]);
});

test("wording that an employer puts in postings of every kind names no skill", async () => {
  const about = "Oracle is a leader in machine learning. You will use Excel daily.";
  const titles = ["Accountant", "Cook", "Welder", "Registered Nurse", "Data Scientist"];
  const {select} = await runRows(
    numbered([
      ...titles.map((title, at) => ({
        title,
        company: "Oracle",
        description: `${about} ${at === 4 ? "Apply machine learning." : ""}`
      })),
      ...titles.map(() => ({company: "Fell", description: "Must know welding."}))
    ])
  );
  expect((await select("required_skills")).flat()).toEqual([
    ...Array(4).fill(["Excel"]),
    ["Excel", "Machine Learning"],
    ...Array(5).fill(["Welding"])
  ]);
});

test("soft skills are the dictionary's and Lightcast's common ones, but never tools", async () => {
  const {snapshot} = await runRows([
    {
      TITLE_RAW: "Analyst",
      SKILLS_NAME: '["Teamwork", "Planning", "Microsoft Excel", "Welding"]',
      COMMON_SKILLS_NAME: '["Planning", "Microsoft Excel"]'
    }
  ]);
  expect(snapshot.names.softSkills).toEqual(["Planning", "Teamwork"]);
});

test.each([
  [
    "熟悉Python和SQL，有Spark、Hive的开发经验，熟练使用excel，了解C端产品。",
    ["Excel", "Hive", "Python", "SQL", "Spark"]
  ],
  ["Python을 이용한 개발 경험", ["Python"]],
  ["Опыт работы с Airflow, знание Python и R для анализа", ["Airflow", "Python", "R"]],
  [
    "Chef de projet chez Orvet SAS, vous tenez le tableau de bord et la communication, avec vue sur Docker.",
    ["Docker"]
  ],
  ["Vous maîtrisez Tableau et Vue, et le machine learning.", ["Machine Learning", "Tableau", "Vue"]],
  ["Experiência com excel e Word para atendimento", ["Excel", "Word"]],
  ["We use vue, and you will excel at communication.", ["Communication", "Vue"]]
])("finds the skills in %s", (text, skills) => expect(skillFinder()(text)).toEqual(skills));
