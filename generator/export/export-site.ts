import {rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {chromium, type Browser, type Page} from "playwright-core";
import {glob} from "tinyglobby";
import {inputPaths} from "../../data-loaders/read/find-input.js";
import {makePagesFolder} from "../../project/cache-folder.js";
import {findBrowser} from "../../project/find-browser.js";
import type {Project} from "../../project/project.js";
import {replaceFolder} from "../../project/replace-folder.js";
import {messageOf, UserError} from "../../project/user-error.js";
import {buildSite} from "../build-site.js";
import {serveSite} from "../serve.js";
import {urlOf} from "../shell/shell.js";
import {saveCharts, type RegisteredChart} from "./save-charts.js";

export interface Exported {
  charts: RegisteredChart[];
  /** Whether there is a report.pdf: a project may have no report page. */
  hasReport: boolean;
}

/** Writes every chart of the markdown pages as SVG and PNG, a registry of them, and the report as a PDF. */
export async function exportSite(project: Project, out: string): Promise<Exported> {
  const inputs = await inputPaths(project);
  const browser = await launch();
  let exported: Exported | undefined;
  try {
    await replaceFolder(out, async (folder) => void (exported = await exportInto(folder, project, browser)), {
      command: "export",
      inputs
    });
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
    // No name resolves, so the browser can reach nothing but the site on this machine.
    return await chromium.launch({executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]});
  } catch (error) {
    throw new UserError(`${executablePath} did not start: ${messageOf(error).split("\n")[0]}\n${remedy}`);
  }
}

async function exportInto(out: string, project: Project, browser: Browser): Promise<Exported> {
  const site = await makePagesFolder(project);
  const server = await serveSite(site, {port: 0, base: () => "/"});
  try {
    const {facts} = await buildSite(project, site);
    const profiles = new Set(Object.values(facts.profiles).flatMap((entries) => entries.map(([, path]) => path)));
    const paths = (await glob("**/*.html", {cwd: site, ignore: ["_*/**"]})).map((file) =>
      file.slice(0, -".html".length)
    );
    const page = await browser.newPage({viewport: {width: 1280, height: 900}, colorScheme: "light"});
    const charts: RegisteredChart[] = [];
    for (const path of paths.filter((path) => path !== "404" && !profiles.has(path)).sort()) {
      await project.log.step(`Exporting ${path}`, async () => {
        await page.goto(server.url + urlOf(path));
        await page.waitForFunction(
          '!document.querySelector("observablehq-loading, atlas-plot:not([data-drawn])")',
          null,
          {timeout: 120_000}
        );
        charts.push(...(await saveCharts(page, path, out)));
        if (path === "report") await savePdf(page, join(out, "report.pdf"));
      });
    }
    const registry = {title: facts.title, synthetic: facts.synthetic, postings: facts.postings, charts};
    await writeFile(join(out, "chart_registry.json"), `${JSON.stringify(registry, null, 2)}\n`);
    return {charts, hasReport: paths.includes("report")};
  } finally {
    server.close();
    await rm(site, {recursive: true, force: true});
  }
}

async function savePdf(page: Page, path: string): Promise<void> {
  // They would point at the server that is about to stop.
  await page.$$eval("a[href]", (links) => links.forEach((link) => link.removeAttribute("href")));
  await page.pdf({
    path,
    format: "Letter",
    printBackground: true,
    tagged: true,
    outline: true,
    displayHeaderFooter: true,
    headerTemplate: "<span></span>",
    footerTemplate:
      '<div style="width:100%;font:9px Arial;text-align:center"><span class="pageNumber"></span> of <span class="totalPages"></span></div>'
  });
}
