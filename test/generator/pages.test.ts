import {readdirSync, readFileSync, rmSync} from "node:fs";
import {join} from "node:path";
import {beforeAll, describe, expect, test} from "vitest";
import {openDatabase} from "../../data-loaders/database/database.js";
import {queryPostings} from "../../data-loaders/snapshot/with-postings.js";
import {fetchInstalled} from "../../generator/framework/installed-packages.js";
import {chartOptionsFile} from "../../generator/pages/option-warnings.js";
import {ignoredConfigs} from "../../generator/pages/page-warnings.js";
import {readChartOptions} from "../../generator/pages/write-chart-options.js";
import {silentLog} from "../../project/log.js";
import {loadProject, packageRoot} from "../../project/project.js";
import {unescapeText} from "../../src/components/markup/markup.js";
import {projectFolder, writeFiles} from "../site/sites.js";
import {evaluatePages} from "./evaluate.js";

const fixtures = join(packageRoot, "test/fixtures/pages");
const fixture = (name) => readFileSync(join(fixtures, name), "utf8");
const sql = (id, query) => `\`\`\`sql id=${id}\n${query}\n\`\`\`\n\n`;
const js = (code) => `\`\`\`js\n${code}\n\`\`\`\n\n`;
const attaching = (file, query) => `---\nsql:\n  own: ${file}\n---\n\n${sql("rows", query)}\${JSON.stringify(rows)}`;

/** 120 Entry postings and 60 Mid ones, spread over July to November 2019. */
const rows = Array.from({length: 180}, (_, i) => {
  const day = new Date(Date.UTC(2019, 6, 1 + (i % 153))).toISOString().slice(0, 10);
  const title = `${i % 2 ? "Analyst" : "Clerk"} ${i}`;
  return `${title},Firm ${i % 7},${["Energy", "Retail"][i % 2]},${day},${50_000 + 100 * i},${i % 3 ? 1 : 4},${1 + (i % 2)},Unit ${i % 4}`;
});
const csv = ["title,company,industry,posted_date,salary,min_years_experience,positions,Division/Work Unit", ...rows];
const cwd = projectFolder("pages", {"data/raw/jobs.csv": csv.join("\n")});

async function evaluated(files, checks = true) {
  const warnings = [];
  const pages = Object.entries(files).map(([name, text]) => [`src/${name}`, text]);
  writeFiles(cwd, Object.fromEntries(pages));
  try {
    const project = await loadProject({cwd}, {...silentLog, warn: (message) => warnings.push(message)});
    const html = await evaluatePages(project, {checks});
    return {html, text: (path) => unescapeText(html[path].replace(/<[^>]*>/g, " ")).replace(/\s+/g, " "), warnings};
  } finally {
    rmSync(join(cwd, "src"), {recursive: true, force: true});
  }
}

const brokenCases = ["dup-labels", "group-param", "image-missing", "inputs-typo", "source-column", "tex"].map(
  (name) => `${name}.md`
);
const cases = (names) => Object.fromEntries(names.map((name) => [name, fixture(name)]));

describe("pages that work", () => {
  let site;
  const warningsOf = (page) => site.warnings.filter((warning) => warning.startsWith(`src/${page}.md`));

  beforeAll(async () => {
    const db = await openDatabase();
    writeFiles(cwd, {"src/index.md": "# Home"});
    await db.run(`copy (select 0.1::double as d, 9007199254740991 as big, 1.25::decimal(9, 2) as dec, date '2020-02-03' as day,
      e'it\\'s;\\nso' as text, ['a,b', null] as list, {n: 2} as record, null::integer as none) to '${cwd}/src/typed.parquet'`);
    db.close();
    site = await evaluated({
      ...cases(readdirSync(fixtures).filter((name) => name.endsWith(".md") && !brokenCases.includes(name))),
      "data/targets.csv": fixture("data/targets.csv"),
      "typed.md": attaching("./typed.parquet", "from own"),
      "made.json.js": "console.log(JSON.stringify(Array.from({length: 30000}, (_, n) => ({n}))));",
      "loaded.md": attaching("./made.json", "select sum(n) as total from own"),
      "comments.md":
        sql("[row]", "-- Write ${…} or ${nothing}, it's ${\nselect /* ${x y} */ ${1 + 1} || '--' || '${3}' as n") +
        '${row.n} ${row.absent ?? "none"}',
      "written.md.js": 'console.log("# Written\\n\\n${6 * 7}");',
      "chosen.md": `${js('const by = view(Inputs.select(["industry", "company"]));')}${sql("[row]", 'select count(distinct "${by}") as n from job_postings')}\${row.n}`,
      "differs.md": sql(
        "rows",
        "select date_trunc('month', posted_date)::varchar as month, random() as luck, any_value(title) as one from job_postings group by 1"
      ),
      "keys.md":
        "---\ntheme: dashboard\ndescripton: A page\nsidebar: false\n---\n\n[Gone](./nowhere) [Home](./) [Typed](./typed?state=CA)"
    });
  });

  test("a value between quotes, a column chosen by a control, and a query that reads another", () => {
    expect([site.text("like-param"), site.text("quoted-param"), site.text("chosen")]).toEqual([
      "90",
      expect.stringMatching(/ 120$/),
      "2"
    ]);
    expect(site.text("sql-chain")).toContain("Entry 120");
  });

  test("a table joins, from a file or a data loader, with its types", () => {
    expect(site.text("own-frontmatter")).toContain("Entry −1,000");
    expect(site.text("loaded")).toBe('[{"total":449985000}]');
    expect(JSON.parse(unescapeText(site.html.typed))).toEqual([
      {
        d: 0.1,
        big: 9007199254740991,
        dec: 1.25,
        day: "2020-02-03",
        text: "it's;\nso",
        list: ["a,b", null],
        record: {n: 2},
        none: null
      }
    ]);
  });

  test("a ${…} in a SQL comment is not run, and prose may allow for a missing column", () =>
    expect(site.text("comments").trim()).toBe("2--3 none"));

  test("a page loader's page is computed like any other", () => expect(site.html.written).toBe("42"));

  test("only the pages with a mistake get warnings: both engines agree on the rest", () => {
    const warned = site.warnings.flatMap((warning) => /^src\/(.*?)\.md/.exec(warning)?.[1] ?? []);
    expect([...new Set(warned)]).toEqual(["differs", "keys", "option-typo"]);
    expect(site.text("zero-divisor")).toBe('{"per_extra_opening":59000}');
  });

  test("a column on which the engines differ is named, and one that chance decides is not", () => {
    expect(warningsOf("differs")).toEqual([
      expect.stringMatching(/^src\/differs.md:2: the column "month" .*"2019-07-01 00:00:00".*"2019-07-01"/)
    ]);
  });

  test("a mistyped option, key or link is told with its line and the nearest", () => {
    expect(warningsOf("option-typo")).toEqual(
      [
        ["limit", "top"],
        ["titel", "title"],
        ["sort", "order"]
      ].map(([typed, meant]) => `src/option-typo.md:7: rankedBars has no option "${typed}". Did you mean "${meant}"?`)
    );
    expect(warningsOf("keys")).toEqual([
      expect.stringMatching(/:2: "theme" .* no effect.*job-atlas.json/),
      expect.stringMatching(/:3: "descripton" .*"description"/),
      expect.stringMatching(/:7 links to \/nowhere/)
    ]);
  });
});

test("one build reports every broken page, each with its line and the way out", async () => {
  const failure = await evaluated(
    {
      "index.md": "# Home",
      ...cases(brokenCases),
      "[state].md": "# State",
      "unknown-value.md":
        js("const n = view(Inputs.number());") + sql("rows", "select titel from job_postings where positions > ${n}"),
      "prose.md": sql("[row]", "select 1 as median") + "Pay is ${row.medain}.",
      "formatted.md": sql("rows", "select 1 as median") + 'Pay is ${format(rows[0].pay, "count")}.',
      "undefined.md": sql("[{medain}]", "select 1 as median") + "Pay is ${medain}.",
      "by-name.md": sql("first", "select 1") + sql("second", "from first"),
      "shadow.md": "---\nsql:\n  job_postings: ./a.csv\n---\n",
      "a.csv": "a\n1\n",
      "no-table.md": attaching("./gone.csv", "from own"),
      "imports.md": js('import pad from "npm:left-pad";')
    },
    false
  ).catch((error) => error);
  expect(failure.name).toBe("UserError");
  const expected = [
    /^15 pages cannot be built/,
    /dup-labels.md:7: .*repeat.*series/i,
    /group-param.md:8: .*"\$\{…\}"/,
    /image-missing.md:3: .*src\/img\/none.png/,
    /inputs-typo.md:8: .*"compnay"/,
    /source-column.md:4: [^]*?"extraColumns".*"from":"Division\/Work Unit"/,
    /tex.md:3: .*npm install katex/,
    /\[state\].md: .*filter/,
    /unknown-value.md:6: .*"titel"/,
    /prose.md:5: row has no column "medain". Did you mean "median"/,
    /formatted.md:5: rows has no column "pay"/,
    /undefined.md:5: .*shows as "undefined"/,
    /by-name.md:6: [^]*?from \$\{first\}/,
    /shadow.md:3: .*another name/,
    /no-table.md:3: .*src\/gone.csv/,
    /imports.md:2: .*npm install left-pad/
  ];
  expect(
    expected.filter((pattern) => !pattern.test(failure.message)),
    failure.message
  ).toEqual([]);
});

test("a kept result follows its table's content", async () => {
  const page = {"index.md": attaching("./own.csv", "from own")};
  expect((await evaluated({...page, "own.csv": "n\n1\n"}, false)).text("index")).toBe('[{"n":1}]');
  expect((await evaluated({...page, "own.csv": "n\n2\n"}, false)).text("index")).toBe('[{"n":2}]');
});

test("the command's SQL is told how to keep a column too", async () => {
  await expect(
    queryPostings(await loadProject({cwd}), 'select "Division/Work Unit" from job_postings')
  ).rejects.toThrow("extraColumns");
});

test("a library comes from the project's own packages, and Framework's configuration is said to be ignored", async () => {
  const root = projectFolder("libraries", {
    "observablehq.config.js": "export default {};",
    "node_modules/tiny/package.json": {version: "1.2.3", type: "module", main: "main.js"},
    "node_modules/tiny/main.js": 'export default "so small";'
  });
  expect(await (await fetchInstalled("https://cdn.jsdelivr.net/npm/tiny@1.2.3/+esm", root)).text()).toContain(
    "so small"
  );
  expect(ignoredConfigs(await loadProject({cwd: root}))).toEqual([
    expect.stringContaining("observablehq.config.js is not read")
  ]);
});

test("the list of chart options is that of their types; `npm run schema` writes it", () => {
  expect(JSON.parse(readFileSync(chartOptionsFile, "utf8"))).toEqual(readChartOptions());
});

test("the built-in pages, which a build does not check, get one answer from both engines and no warning", async () => {
  const warnings = [];
  const project = await loadProject(
    {cwd: projectFolder("built-in")},
    {...silentLog, warn: (message) => warnings.push(message)}
  );
  await evaluatePages(project, {checks: true});
  expect(warnings.filter((warning) => warning.startsWith("src/"))).toEqual([]);
});
