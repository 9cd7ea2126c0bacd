import {readFile, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import {siteDataNames, type BuiltResults, type PageData} from "../../core/page-data.js";
import {writeAsset, type Assets} from "../assets.js";
import {writeSiteFile} from "../write-site-file.js";
import {finishPage, withoutTimes} from "../pages/finish-page.js";
import {writeProfiles} from "../profiles/write-profiles.js";
import {searchIndex} from "../search-index.js";
import {finishHtml} from "../layout/finish-html.js";
import {writeHostFiles} from "../layout/host-files.js";
import {shell, type Site} from "../layout/shell.js";
import {makeSite} from "../layout/site.js";
import type {ComputedPage, ComputedPages} from "./page-set.js";
import type {SiteData} from "./site-data.js";

/** Puts computed pages into `out`, and writes again only what has changed. */
export interface SiteWriter {
  /** What all pages share. It is the same object for as long as it is the same. */
  frame(computed: ComputedPages): Promise<Site>;
  /** `html` is Framework's, by path. */
  writePages(pages: ComputedPage[], html: Record<string, string>, site: Site): Promise<void>;
  /** Gives their number. */
  writeProfiles(site: Site): Promise<number>;
}

export function siteWriter(data: SiteData, assets: Assets, out: string): SiteWriter {
  const {project, facts, queries, variables} = data;
  const written = new Map<string, {computed: ComputedPage; html: string; site: Site}>();
  let last: {site: Site; key: string} | undefined;
  let profiles: {site: Site; count: number} | undefined;
  let variableFiles: Promise<[string, string][]> | undefined;

  async function frame({pages, leftOut}: ComputedPages): Promise<Site> {
    variableFiles ??= Promise.all(
      siteDataNames.map(async (name) => [
        name,
        await writeAsset(out, `${name}.json`, JSON.stringify(await variables[name]))
      ])
    );
    const index = await searchIndex(
      pages.map(({page, figures}) => [page, figures]),
      facts,
      queries
    );
    const dataAssets = {
      ...assets.engine,
      ...Object.fromEntries(await variableFiles),
      search: await writeAsset(out, "search.json", JSON.stringify(index))
    } as PageData["assets"];
    const {choices} = variables;
    const site = await makeSite({
      project,
      out,
      facts,
      choices,
      pages: pages.map(({page}) => page),
      leftOut,
      assets,
      dataAssets
    });
    // The frame may hold whole pages, but it shows nothing of their content.
    const key = JSON.stringify(site, (name, value: unknown) =>
      ["markdown", "cells"].includes(name)
        ? undefined
        : value instanceof Map || value instanceof Set
          ? [...value]
          : value
    );
    if (key !== last?.key) last = {site, key};
    return last.site;
  }

  async function writePage(computed: ComputedPage, html: string, site: Site): Promise<void> {
    const before = written.get(computed.page.path);
    if (before?.computed === computed && before.html === html && before.site === site) return;
    const {page, figures} = computed;
    const tables = computed.tables && (await writeAsset(out, "tables.sql", computed.tables));
    const built: BuiltResults = [...figures.results];
    const results = built.length > 0 ? await writeAsset(out, "results.json", JSON.stringify(built)) : undefined;
    const framed = shell({...page, live: {facts, tables, results}}, site);
    await writeSiteFile(out, `${page.path}.html`, finishHtml(finishPage(html, figures, framed), page, site));
    written.set(page.path, {computed, html, site});
  }

  return {
    frame,
    async writePages(pages, html, site) {
      for (const path of written.keys()) {
        if (pages.some(({page}) => page.path === path)) continue;
        written.delete(path);
        await rm(join(out, `${path}.html`), {force: true});
      }
      for (const module of await glob("_import/**/*.js", {cwd: out, absolute: true}))
        await writeFile(module, withoutTimes(await readFile(module, "utf8")));
      for (const computed of pages) await writePage(computed, html[computed.page.path]!, site);
      await writeHostFiles(out, site);
    },
    async writeProfiles(site) {
      if (profiles?.site !== site) {
        const models = await variables.models;
        profiles = {
          site,
          count: await project.log.step("Writing profiles", () => writeProfiles(out, site, models, queries))
        };
      }
      return profiles.count;
    }
  };
}
