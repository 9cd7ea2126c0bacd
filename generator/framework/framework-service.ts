import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {normalizeConfig, type Config} from "@observablehq/framework/dist/config.js";
import spec from "../../observablehq.config.js";
import {loadFile} from "./page-files.js";
import {parsePage} from "./parse-page.js";
import type {FrameworkSettings, ParsedPage, SourcePage} from "./parsed-page.js";
import {snapshotPath} from "./provided-cells.js";
import {pageRenderer, type PageRenderer} from "./render-pages.js";

export type FrameworkService = {
  open(settings: FrameworkSettings): Promise<void>;
  /** Runs a page loader such as `report.md.js` and returns its markdown. */
  runPageLoader(file: string): Promise<string>;
  /** Also runs the data loaders of the files that the page attaches. */
  parse(page: SourcePage): Promise<ParsedPage>;
  /** Returns HTML by path for at least the `changed` pages, from their most recent `parse`. */
  render(paths: string[], changed: string[]): Promise<Record<string, string>>;
};

export function frameworkService(): FrameworkService {
  let settings: FrameworkSettings;
  let config: Config;
  let render: PageRenderer;
  const parsed = new Map<string, ParsedPage>();
  return {
    async open(given) {
      const {root, title, base} = (settings = given);
      config = normalizeConfig({...spec, root, output: `${root}/.observablehq/pages`, title, base, pages: []});
      render = pageRenderer(config, settings);
    },
    async runPageLoader(file) {
      const path = `/${file.replace(/\.\w+$/, "")}`;
      return readFile(join(settings.root, await loadFile(config, path, `src/${file}`)), "utf8");
    },
    async parse(source) {
      const page = await parsePage(source, config, settings);
      parsed.set(page.path, page);
      return page;
    },
    async render(paths, changed) {
      const pages = paths.map((path) => parsed.get(path)!);
      // Start the snapshot's data loader early. Framework reports any failure when it requests the file.
      if (pages.some((page) => page.isFiltered)) loadFile(config, snapshotPath, "").catch(() => {});
      return render(pages, changed);
    }
  };
}
