import type {Filters} from "../../../core/filters.js";
import {formatIn, type Format} from "../../../core/format.js";
import {profilePath} from "../../../core/profiles.js";
import type {SiteFacts} from "../../../core/site-facts.js";

/** Where a component is being drawn. Each takes it as its first argument, which a page's author never passes. */
export interface PageContext {
  facts: SiteFacts;
  /** The way from this page to the site's root: "./" or "../../../". */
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

/** The link to the profile of a filter's value, such as an `occupation` or a `company`, if it has one. */
export function profileLink(page: PageContext, kind: string, name: string): string | undefined {
  const path = profilePath(page.facts, kind, name);
  return path && link(page, path);
}

export function minQuotes(page: PageContext): number {
  return page.facts.thresholds.minGroupQuotes;
}
