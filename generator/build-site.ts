import {rm} from "node:fs/promises";
import type {SiteFacts} from "../core/site-facts.js";
import {linkFiles} from "../data-loaders/publish/links.js";
import {loadSnapshot, type Snapshot} from "../data-loaders/snapshot/snapshot.js";
import {makePagesFolder} from "../project/cache-folder.js";
import type {Project} from "../project/project.js";
import {libraryFor} from "../src/components/library.js";
import {pageContext} from "../src/components/context/page-context.js";
import {writeAssets} from "./assets.js";
import type {ParsedPage} from "./framework/parsed-page.js";
import {frameworkPath, launchFramework, type Framework} from "./framework/run-framework.js";
import {ignoredConfigs} from "./pages/page-warnings.js";
import {stageRoot} from "./pages/source-pages.js";
import {openSiteQueries} from "./queries/site-queries.js";
import {loadModelsInBackground} from "./incremental/background-models.js";
import {pageSet} from "./incremental/page-set.js";
import {readSiteData, type SiteData} from "./incremental/site-data.js";
import {siteWriter, type SiteWriter} from "./incremental/site-writer.js";
import {writeSiteFile} from "./write-site-file.js";

export interface BuiltSite {
  snapshot: Snapshot;
  facts: SiteFacts;
  /** The number of pages written, including profiles. */
  pages: number;
}

/** An incremental build. It stays valid while only the markdown changes. */
export interface BuildSession {
  data: SiteData;
  /**
   * Rebuilds the pages that changed; if any is broken, nothing is written. When `onPages` is given, it is called after
   * the markdown pages are written and before the profiles are.
   */
  update(onPages?: () => void): Promise<BuiltSite>;
  close(): Promise<void>;
}

/** Writes the whole site into `out`, an empty folder. */
export async function buildSite(project: Project, out: string): Promise<BuiltSite> {
  const session = await openBuild(project, out);
  try {
    const built = await session.update();
    await session.data.queries.save();
    return built;
  } finally {
    await session.close();
  }
}

export async function openBuild(project: Project, out: string): Promise<BuildSession> {
  const framework = launchFramework(project);
  const cleanups: (() => Promise<unknown>)[] = [framework.stop];
  let root: string | undefined;
  async function close(): Promise<void> {
    await Promise.allSettled(cleanups.map((stop) => stop()));
    if (root) await rm(root, {recursive: true, force: true, maxRetries: 3});
  }

  try {
    for (const warning of ignoredConfigs(project)) project.log.warn(warning);
    const snapshot = await loadSnapshot(project);
    const {models, stop} = loadModelsInBackground(project, snapshot);
    const assets = writeAssets(out);
    const assetsSettled = assets.catch(() => {});
    cleanups.push(stop, () => assetsSettled);
    const queries = await openSiteQueries(snapshot, project);
    cleanups.push(queries.close);
    const data = await readSiteData({project, snapshot, queries}, models);
    const linked = await linkFiles(snapshot, project);
    for (const [path, content] of linked?.contents ?? []) await writeSiteFile(out, path, content);
    if (linked) data.facts.links = linked.links;
    root = await makePagesFolder(project);
    await stageRoot(project, root);
    await framework.call("open", {
      projectRoot: project.root,
      root: frameworkPath(project, root),
      out,
      title: project.config.title,
      base: project.config.base,
      components: Object.keys(libraryFor(pageContext(data.facts, "./")))
    });
    return {data, update: updater(data, framework, siteWriter(data, await assets, out)), close};
  } catch (error) {
    await close();
    throw error;
  }
}

function updater(data: SiteData, framework: Framework, writer: SiteWriter): BuildSession["update"] {
  const compute = pageSet(data, {
    parse: (page) => framework.call("parse", page),
    runPageLoader: (file) => framework.call("runPageLoader", file)
  });
  const html: Record<string, string> = {};
  const rendered = new WeakSet<ParsedPage>();

  async function render(pages: ParsedPage[]): Promise<void> {
    const pathsOf = (some: ParsedPage[]): string[] => some.map(({path}) => path);
    const changed = pages.filter((page) => !rendered.has(page));
    Object.assign(html, await framework.call("render", pathsOf(pages), pathsOf(changed)));
    changed.forEach((page) => rendered.add(page));
  }

  return async (onPages) => {
    let rendering: Promise<void> | undefined;
    // Render while the figures are computed. If computing throws, a rendering error must not go unhandled.
    const computed = await compute((pages) => void (rendering = render(pages)).catch(() => {}));
    const site = await writer.resolveSite(computed);
    if (!onPages) await writer.writeProfiles(site);
    await data.project.log.step("Writing pages", async () => {
      await rendering;
      await writer.writePages(computed.pages, html, site);
    });
    onPages?.();
    const profiles = await writer.writeProfiles(site);
    return {snapshot: data.snapshot, facts: data.facts, pages: computed.pages.length + profiles};
  };
}
