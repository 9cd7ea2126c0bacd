import type {Facet} from "./filters.js";
import type {LinkRules} from "./links.js";
import type {Row} from "./rows.js";
import type {SiteFacts} from "./site-facts.js";
import {textKey} from "./slug.js";

/** The JSON that a page may name as a variable. */
export const siteDataNames = ["choices", "models", "quality", "provinceShapes"] as const;

export type SiteDataName = (typeof siteDataNames)[number];

export type EngineAsset = "wasm" | "restOfWasm" | "worker";

export interface SearchEntry {
  title: string;
  /** What it is, or the page that it is on. */
  context: string;
  path: string;
}

/** Each query's rows with no filter on. */
export type BuiltResults = [sql: string, rows: Row[]][];

/** What the build writes into each page for the browser. */
export interface PageData {
  /** The way from the page to the site's root. */
  root: string;
  /** Paths from the site's root. */
  assets: Record<SiteDataName | EngineAsset | "search" | "spellings" | "pay", string>;
  /** The filters that its links carry along. */
  facets: Facet[];
  links: LinkRules;
  /** Left out of pages that are plain HTML. */
  live?: {
    facts: SiteFacts;
    /** The path, from the site's root, of SQL that creates or replaces the tables which this page attaches. */
    tables?: string;
    /** The path of its `BuiltResults`, if it has queries. In the page itself they would put off the first paint. */
    results?: string;
  };
}

/** Names a `sql` block whatever its values, so that the browser can tell which figures wait on it. */
export function queryKey(strings: readonly string[]): string {
  return textKey(strings.join("?"));
}
