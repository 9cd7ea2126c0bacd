import type {Filters} from "../../core/filters.js";
import type {ProfileKind, SiteFacts} from "../../core/site-facts.js";

/** Where the components are being drawn. The build sets it for each page, the browser once. */
export interface PageContext {
  facts: SiteFacts;
  /** The way from this page to the site's root: "./" or "../../". */
  root: string;
  filters(): Filters;
}

let context: PageContext | undefined;

export function enterPage(entered: PageContext): void {
  context = entered;
}

export function page(): PageContext {
  if (!context) throw new Error("A component was drawn outside a page.");
  return context;
}

/** A link to a page of the site, such as `link("salary#pay-by-industry")`. The browser adds the filters. */
export function link(path: string): string {
  return page().root + path;
}

/** The link to the profile of an occupation, a skill or a state, if it has one. */
export function profileLink(kind: string, name: string): string | undefined {
  const profiles = page().facts.profiles;
  const found = Object.hasOwn(profiles, kind) && profiles[kind as ProfileKind].find((entry) => entry[0] === name);
  return found ? link(found[1]) : undefined;
}

export function minQuotes(): number {
  return page().facts.thresholds.minGroupQuotes;
}
