import type {Filters} from "../../core/filters.js";
import {formatIn, type Format} from "../../core/format.js";
import type {ProfileKind} from "../../core/facts/navigation.js";
import type {SiteFacts} from "../../core/site-facts.js";

/** Where a component is being drawn. Each takes it as its first argument, which a page's author never passes. */
export interface PageContext {
  facts: SiteFacts;
  /** The way from this page to the site's root: "./" or "../../". */
  root: string;
  filters(): Filters;
  /** Writes a number as this site does. */
  format: Format;
}

export function pageContext(facts: SiteFacts, root: string, filters: () => Filters = () => ({})): PageContext {
  return {facts, root, filters, format: formatIn(facts.currency)};
}

/** A link to a page of the site, such as `link(page, "salary#pay-by-industry")`. The browser adds the filters. */
export function link(page: PageContext, path: string): string {
  return page.root + path;
}

/** The link to the profile of an occupation, a skill or a state, if it has one. */
export function profileLink(page: PageContext, kind: string, name: string): string | undefined {
  const profiles = page.facts.profiles;
  const found = Object.hasOwn(profiles, kind) && profiles[kind as ProfileKind].find((entry) => entry[0] === name);
  return found ? link(page, found[1]) : undefined;
}

export function minQuotes(page: PageContext): number {
  return page.facts.thresholds.minGroupQuotes;
}
