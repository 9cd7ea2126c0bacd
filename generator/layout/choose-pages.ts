import type {SiteFacts} from "../../core/site-facts.js";
import type {Config} from "../../project/config.js";
import {choiceHint} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";
import type {SourcePage} from "../framework/parsed-page.js";
import {applyConditions} from "../pages/conditions.js";
import {frontMatterOf, isPayPage} from "../framework/front-matter.js";
import {builtInPaths, namesIn, pageNamed} from "./navigation.js";

export interface LeftOutPage {
  path: string;
  /** Only a page left out for lack of data gets a redirect, to the page that `otherwise` names. */
  reason: "data" | "navigation" | "draft" | "deleted";
  otherwise?: string;
}

/** Evaluates the front matter's `onlyIf`: one or more conditions, written as in `<!-- if … -->`. */
function meetsOnlyIf(page: SourcePage, facts: SiteFacts): boolean {
  const line = page.markdown.split("\n").findIndex((text) => text.startsWith("onlyIf")) + 1 || 1;
  return [frontMatterOf(page).onlyIf ?? []].flat().every((test) => {
    if (typeof test !== "string" || !/^(has|varies|site) \S+( or (has|varies|site) \S+)*$/.test(test))
      throw new UserError(`${page.file}:${line}: write onlyIf as "has COLUMN", "varies COLUMN" or "site FACT".`);
    const marked = `${"\n".repeat(line - 1)}<!-- if ${test} -->\nholds\n<!-- end -->`;
    return applyConditions(marked, page.file, facts).includes("holds");
  });
}

/** Decides which pages to build, and records why the others are left out. */
export function choosePages(
  found: SourcePage[],
  facts: SiteFacts,
  config: Config
): {pages: SourcePage[]; leftOut: LeftOutPage[]} {
  const paths = [...new Set([...builtInPaths, ...found.map(({path}) => path)])];
  const pathOf = (name: string, where: string): string => {
    const path = pageNamed(name, paths);
    if (!path) throw new UserError(`${where} names "${name}", which is not a page. ${choiceHint(name, paths)}`);
    return path;
  };
  const named = config.navigation && namesIn(config.navigation).map((name) => pathOf(name, "The setting navigation"));

  function reasonToLeaveOut(page: SourcePage): LeftOutPage["reason"] | undefined {
    if (frontMatterOf(page).draft) return "draft";
    if (page.path === "index") return undefined;
    const isBuiltIn = page.path === "pay" ? isPayPage(page) : builtInPaths.includes(page.path);
    // Salary and Models lead to "Your pay" for an offer and an estimate, so either one keeps it.
    const keptBy = page.path === "pay" ? ["pay", "salary", "models"] : [page.path];
    if (named && isBuiltIn && !keptBy.some((path) => named.includes(path))) return "navigation";
    return meetsOnlyIf(page, facts) ? undefined : "data";
  }

  const pages: SourcePage[] = [];
  const leftOut: LeftOutPage[] = [];
  for (const page of found) {
    const reason = reasonToLeaveOut(page);
    const {otherwise} = frontMatterOf(page);
    const next = otherwise === undefined ? undefined : pathOf(String(otherwise), `${page.file}: otherwise`);
    if (reason) leftOut.push({path: page.path, reason, otherwise: next});
    else pages.push(page);
  }
  for (const path of builtInPaths)
    if (!found.some((page) => page.path === path)) leftOut.push({path, reason: "deleted"});
  return {pages, leftOut};
}
