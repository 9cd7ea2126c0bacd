import {readFile, realpath, rm, writeFile} from "node:fs/promises";
import {join, relative, sep} from "node:path";
import {glob} from "tinyglobby";
import {facetsOf} from "../core/filters.js";
import {columnsOf} from "../data-loaders/fields/field.js";
import {siteDataNames, type PageData} from "../core/page-data.js";
import type {SiteFacts} from "../core/site-facts.js";
import {loadModels} from "../data-loaders/models/load-models.js";
import {publishedQuality} from "../data-loaders/publish/published-quality.js";
import {withheldColumns} from "../data-loaders/publish/withheld.js";
import {loadSnapshot, type Snapshot} from "../data-loaders/snapshot/snapshot.js";
import {makePagesFolder} from "../project/cache-folder.js";
import type {Project} from "../project/project.js";
import {libraryFor} from "../src/components/library.js";
import {pageContext} from "../src/components/page-context.js";
import {writeAsset, writeAssets, writeSiteFile} from "./assets.js";
import type {ParsedPage} from "./framework/parsed-page.js";
import {launchFramework, type Framework} from "./framework/run-framework.js";
import {evaluatePage, type EvaluatedPage} from "./pages/evaluate-page.js";
import {finishPage, withoutTimes} from "./pages/finish-page.js";
import {readPages, stageRoot} from "./pages/source-pages.js";
import {writeProfiles} from "./profiles/write-profiles.js";
import {readChoices, readFacts} from "./facts/site-facts.js";
import {openSiteQueries, type SiteQueries} from "./queries/site-queries.js";
import {searchIndex} from "./search-index.js";
import {filterBar} from "./shell/filter-bar.js";
import {navigation, rootOf, shell, type Site} from "./shell/shell.js";

export interface BuiltSite {
  snapshot: Snapshot;
  facts: SiteFacts;
  /** Markdown pages and profiles. */
  pages: number;
}

interface Build {
  project: Project;
  snapshot: Snapshot;
  queries: SiteQueries;
  framework: Framework;
  /** Framework's root, a working copy of the project's `src/`. */
  root: string;
  out: string;
}

/** Writes the whole site into `out`, an empty folder. */
export async function buildSite(project: Project, out: string): Promise<BuiltSite> {
  const framework = launchFramework(project.root, {data: project.input, config: project.configFile ?? undefined});
  let root: string | undefined;
  let queries: SiteQueries | undefined;
  try {
    const snapshot = await loadSnapshot(project);
    root = await makePagesFolder(project);
    queries = await openSiteQueries(snapshot, project);
    return await writeSite({project, snapshot, queries, framework, root, out});
  } finally {
    await Promise.all([framework.stop(), queries?.close()]);
    if (root) await rm(root, {recursive: true, force: true, maxRetries: 3});
  }
}

async function writeSite({project, snapshot, queries, framework, root, out}: Build): Promise<BuiltSite> {
  const {config, log} = project;
  const choices = await readChoices(queries, facetsOf(columnsOf(snapshot.fields)));
  const facts = await readFacts(queries, snapshot, config, choices);
  await stageRoot(project, root);
  // Framework joins paths with forward slashes, so it gets them relative to where its process really runs.
  const workingFolder = await realpath(project.root);
  const fromProject = (path: string): string => relative(workingFolder, path).split(sep).join("/");
  const [pages, assets] = await Promise.all([
    framework.start({
      root: fromProject(root),
      output: fromProject(out),
      title: config.title,
      base: config.base,
      pages: await readPages(project, facts),
      components: Object.keys(libraryFor(pageContext(facts, "./")))
    }),
    writeAssets(out)
  ]);
  const hidden = withheldColumns(snapshot, config);
  const alsoHidden = hidden.filter((column) => !config.doNotPublish.includes(column));
  if (alsoHidden.length > 0)
    log.info(`Also withheld, as what doNotPublish names could be read back from them: ${alsoHidden.join(", ")}.`);
  const siteData = {
    choices,
    models: await loadModels(project, snapshot, {hidden}),
    quality: publishedQuality(snapshot.quality, hidden)
  };

  const evaluated: [ParsedPage, EvaluatedPage][] = [];
  await log.step(`Computing the figures of ${pages.length} pages`, async () => {
    for (const page of pages) {
      evaluated.push([page, await evaluatePage(page, pageContext(facts, rootOf(page.path)), siteData, queries)]);
    }
  });

  const dataAssets = {wasm: assets.wasm, worker: assets.worker} as PageData["assets"];
  for (const name of siteDataNames)
    dataAssets[name] = await writeAsset(out, `${name}.json`, JSON.stringify(siteData[name]));
  dataAssets.search = await writeAsset(out, "search.json", JSON.stringify(searchIndex(evaluated, facts)));
  const site: Site = {facts, nav: navigation(pages), assets, dataAssets, filterBar: filterBar(facts, choices)};
  const profiles = await log.step("Writing profiles", () => writeProfiles(out, site, siteData.models, queries));
  await queries.save();

  await log.step("Writing pages", async () => {
    for (const warning of await framework.built) log.warn(warning);
    for (const [page, figures] of evaluated) {
      const frame = shell({...page, live: {facts, results: [...figures.results]}}, site);
      await rewrite(join(out, `${page.path}.html`), (html) => finishPage(html, figures, frame));
    }
    for (const module of await glob("_import/**/*.js", {cwd: out, absolute: true})) await rewrite(module, withoutTimes);
    // Without it, GitHub Pages drops folders whose names start with an underscore.
    await writeSiteFile(out, ".nojekyll", "");
  });
  return {snapshot, facts, pages: pages.length + profiles};
}

async function rewrite(file: string, change: (text: string) => string): Promise<void> {
  await writeFile(file, change(await readFile(file, "utf8")));
}
