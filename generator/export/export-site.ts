import {readFile, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {chromium, type Browser} from "playwright-core";
import {glob} from "tinyglobby";
import {inputPaths} from "../../data-loaders/read/find-input.js";
import {makePagesFolder} from "../../project/cache-folder.js";
import {findBrowser} from "../../project/find-browser.js";
import type {Project} from "../../project/project.js";
import {replaceFolder} from "../../project/replace-folder.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import {buildSite} from "../build-site.js";
import {libraryModule} from "../framework/provided-cells.js";
import {serveSite} from "../serve.js";
import {missingFontWarnings, undrawableLetters} from "./missing-fonts.js";
import {saveCharts, type RegisteredChart} from "./save-charts.js";
import {saveReport} from "./save-report.js";

const allDrawn = '!document.querySelector("observablehq-loading, atlas-plot:not([data-drawn])")';

export interface Exported {
  charts: RegisteredChart[];
  /** Whether report.pdf and report.docx were written. A project need not have a report page. */
  hasReport: boolean;
}

/** Writes every chart of the markdown pages as SVG and PNG, a registry of them, and the report as a PDF and a Word file. */
export async function exportSite(project: Project, out: string): Promise<Exported> {
  const inputs = await inputPaths(project);
  const browser = await launch();
  let exported: Exported | undefined;
  const write = async (folder: string): Promise<void> => void (exported = await exportInto(folder, project, browser));
  try {
    await replaceFolder(out, write, {command: "export", inputs});
  } finally {
    await browser.close();
  }
  return exported!;
}

async function launch(): Promise<Browser> {
  const executablePath = findBrowser();
  const remedy = "Install Chromium or Chrome, or set JOB_ATLAS_BROWSER to its path.";
  if (!executablePath)
    throw new UserError(`export draws the charts in Chromium or Chrome, and found neither. ${remedy}`);
  try {
    // Disable DNS, so that the browser can reach only the local server.
    return await chromium.launch({executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]});
  } catch (error) {
    throw new UserError(`${executablePath} did not start: ${errorMessage(error).split("\n")[0]}\n${remedy}`);
  }
}

async function exportInto(out: string, project: Project, browser: Browser): Promise<Exported> {
  const site = await makePagesFolder(project);
  const server = await serveSite(site, {port: 0, base: () => "/"});
  try {
    const {facts} = await buildSite(project, site);
    const paths = await markdownPages(site);
    const page = await browser.newPage({
      viewport: {width: 1280, height: 900},
      deviceScaleFactor: 2,
      colorScheme: "light"
    });
    // Pretend that the connection is metered, so that pages do not preload the query engine.
    await page.addInitScript('Object.defineProperty(navigator, "connection", {value: {saveData: true}})');
    const charts: RegisteredChart[] = [];
    const undrawable = new Set<string>();
    for (const path of paths) {
      await project.log.step(`Exporting ${path}`, async () => {
        await page.goto(`${server.url}${path.split("/").map(encodeURIComponent).join("/")}.html`);
        await page.$$eval("main details:not(figure details)", (folds) =>
          folds.forEach((fold) => fold.setAttribute("open", ""))
        );
        await page.waitForFunction(allDrawn, null, {timeout: 120_000});
        for (const letter of await undrawableLetters(page)) undrawable.add(letter);
        charts.push(...(await saveCharts(page, path, out)));
        if (path === "report") await saveReport(page, facts, out);
      });
    }
    for (const warning of missingFontWarnings([...undrawable])) project.log.warn(warning);
    const registry = {title: facts.title, synthetic: facts.synthetic, postings: facts.postings, charts};
    await writeFile(join(out, "chart_registry.json"), `${JSON.stringify(registry, null, 2)}\n`);
    return {charts, hasReport: paths.includes("report")};
  } finally {
    server.close();
    await rm(site, {recursive: true, force: true});
  }
}

/** Finds the markdown pages by their import of the chart library, which profiles and redirect pages lack. */
async function markdownPages(site: string): Promise<string[]> {
  const paths: string[] = [];
  for (const file of await glob("**/*.html", {cwd: site, ignore: ["_*/**", "404.html"]})) {
    if ((await readFile(join(site, file), "utf8")).includes(`"${libraryModule}"`))
      paths.push(file.slice(0, -".html".length));
  }
  return paths.sort();
}
