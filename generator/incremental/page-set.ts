import {counted} from "../../core/format.js";
import {rootOf} from "../../core/links.js";
import {UserError} from "../../project/user-error.js";
import {pageContext} from "../../src/components/context/page-context.js";
import type {FrameworkService} from "../framework/framework-service.js";
import type {PageCell, ParsedPage, SourcePage} from "../framework/parsed-page.js";
import {applyConditions} from "../pages/conditions.js";
import {evaluatePage, type EvaluatedPage} from "../pages/evaluate-page.js";
import {PageErrors} from "../pages/page-errors.js";
import {deadLinks} from "../pages/page-warnings.js";
import {builtInText, findPages, readPage} from "../pages/source-pages.js";
import {choosePages, type LeftOutPage} from "../layout/choose-pages.js";

import type {SiteData} from "./site-data.js";

export interface ComputedPage {
  page: ParsedPage;
  figures: EvaluatedPage;
  /** The SQL that creates the page's attached tables. */
  tables: string | undefined;
}

export interface ComputedPages {
  /** Unchanged pages keep their object identity between updates. */
  pages: ComputedPage[];
  leftOut: LeftOutPage[];
}

export interface PageSetOptions {
  /**
   * Which queries to check against the browser's DuckDB. The default, "new", skips those of the built-in pages, which
   * the tests cover.
   */
  checks?: "new" | "all" | "none";
}

/**
 * Returns a function that reads the project's pages and recomputes those that changed, reporting all broken pages
 * together. Its `onParsed` callback fires before the figures are computed, so that rendering can start in parallel.
 */
export function pageSet(
  data: SiteData,
  framework: Pick<FrameworkService, "parse" | "runPageLoader">,
  {checks = "new"}: PageSetOptions = {}
): (onParsed?: (pages: ParsedPage[]) => void) => Promise<ComputedPages> {
  const {project, facts, queries, snapshot, variables} = data;
  const parsed = new Map<string, ParsedPage>();
  const computed = new WeakMap<ParsedPage, ComputedPage>();
  const builtIn = builtInText();

  async function parse(source: SourcePage): Promise<ParsedPage> {
    if (/\[[a-z_]\w*\]/i.test(source.path)) {
      throw new UserError(
        `${source.file}: a page cannot have a parameter in its name. Write one page and link to it with a filter, ` +
          "such as ./salary?state=CA, or let a control choose. The leading occupations, skills and places have profiles already."
      );
    }
    const markdown = applyConditions(source.markdown, source.file, facts);
    if (parsed.get(source.path)?.markdown !== markdown) {
      parsed.delete(source.path);
      parsed.set(source.path, await framework.parse({...source, markdown}));
    }
    return parsed.get(source.path)!;
  }

  async function compute(page: ParsedPage, paths: string[]): Promise<void> {
    const warnings = new Set([...page.warnings, ...deadLinks(page, paths)]);
    const known = await builtIn;
    const needsCheck = ({text}: PageCell): boolean =>
      checks === "all" || (checks === "new" && !known.includes(`\n${text}\`\`\``));
    const own = await queries.forPage(page);
    try {
      const figures = await evaluatePage(page, {
        context: pageContext(facts, rootOf(page.path)),
        siteData: variables,
        queries: own,
        quality: snapshot.quality,
        needsCheck,
        warn: ({line}, message) => warnings.add(`${page.file}:${line}: ${message}`)
      });
      computed.set(page, {page, figures, tables: own.tables?.sql});
    } finally {
      own.close();
      for (const warning of [...warnings, ...(own.tables?.warnings ?? [])]) project.log.warn(warning);
    }
  }

  return async (onParsed) => {
    const errors = new PageErrors();
    const files = await findPages(project);
    const found = await errors.each(files, (file) => readPage(file, framework.runPageLoader));
    const {pages: chosen, leftOut} = choosePages(found, facts, project.config);
    const pages = await errors.each(chosen, parse);
    if (errors.isEmpty) onParsed?.(pages);

    const waitsForModels = ({cells}: ParsedPage): number => Number(cells.some(({reads}) => reads.includes("models")));
    const changed = pages.filter((page) => !computed.has(page)).sort((a, b) => waitsForModels(a) - waitsForModels(b));
    const paths = [...files, ...leftOut].map(({path}) => path);
    await project.log.step(`Computing the figures of ${counted(changed.length, "page")}`, () =>
      errors.each(changed, (page) => compute(page, paths))
    );
    errors.throwIfAny();
    return {pages: pages.map((page) => computed.get(page)!), leftOut};
  };
}
