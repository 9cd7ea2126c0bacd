import {readdirSync, readFileSync, symlinkSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {openAtlas} from "../../cli/api.js";
import {finishPage} from "../../generator/pages/finish-page.js";
import {loadProject} from "../../project/project.js";
import {onePage, postingsCsv} from "../ship/small-project.js";
import {projectFolder, writeFiles} from "../site/sites.js";
import {evaluatePages} from "./evaluate.js";

const cwd = projectFolder("seams", {"data/raw/jobs.csv": postingsCsv(12)});

async function evaluated(markdown) {
  writeFiles(cwd, {"src/index.md": markdown});
  return (await evaluatePages(await loadProject({cwd}))).index;
}

const js = (code) => `\`\`\`js\n${code}\n\`\`\`\n\n`;

test("a name used before it is set stops the build, at its line", async () => {
  await expect(evaluated(`# Page\n\n${js("const a = b + 1; const b = 2;")}`)).rejects.toThrow(/index.md:4: .*'b'/);
});

test.each([
  "const a = navigator.language;",
  "const a = typeof window;",
  "const a = (() => { try { return document.title; } catch { return 'none'; } })();",
  "const a = setInterval(() => {}, 10) && 'ticking';",
  "const a = (async () => document.title)();"
])("what only a browser knows is left for it: %s", async (code) => {
  expect(await evaluated(`${js(code)}\${a} \${1 + 1}`)).toBe("2");
});

test("a name is known by a list, not by this Node", async () => {
  await expect(evaluated("${process.pid}")).rejects.toThrow('"process" is not defined');
  expect(await evaluated("${new ResizeObserver(() => {}) && 1}")).toBe("");
});

test("a query that reads the clock is not answered from the last build", async () => {
  const page = "```sql id=[row]\nselect epoch_ms(now()) as at\n```\n\n${row.at}";
  const first = Number(await evaluated(page));
  expect(Number(await evaluated(page))).toBeGreaterThan(first);
});

test("an edit of Framework's HTML that finds nothing is an error", () => {
  const html = "<html>\n<head>\n<title>A</title>\n</head>\n<body>\n</body>\n</html>\n";
  expect(() => finishPage(html, {cells: new Map()}, {})).toThrow("Framework's output has no");
});

test("a project behind a link builds again and again, beside another, and leaves nothing outside itself", async () => {
  const files = {
    "data/raw/jobs.csv": postingsCsv(12),
    "src/index.md": onePage,
    "job-atlas.json": {navigation: ["index"]}
  };
  const outer = projectFolder("linked");
  writeFiles(join(outer, "real/deep/project"), files);
  symlinkSync(join(outer, "real/deep"), join(outer, "link"), "junction");
  const other = projectFolder("beside", {...files, "data/raw/jobs.csv": postingsCsv(30)});
  const [atlas, beside] = await Promise.all([join(outer, "link/project"), other].map((cwd) => openAtlas({cwd})));
  await atlas.buildSite();
  await Promise.all([atlas.buildSite(), beside.buildSite()]);
  expect(readFileSync(join(outer, "link/project/dist/index.html"), "utf8")).toContain("</span> 12 postings.");
  expect(readFileSync(join(other, "dist/index.html"), "utf8")).toContain("</span> 30 postings.");
  expect([readdirSync(outer), readdirSync(join(outer, "real"))]).toEqual([["link", "real"], ["deep"]]);
});
