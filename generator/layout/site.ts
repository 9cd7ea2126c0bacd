import type {FacetValues} from "../../core/filters.js";
import {urlOf, type LinkRules} from "../../core/links.js";
import type {PageData} from "../../core/page-data.js";
import type {SiteFacts} from "../../core/site-facts.js";
import type {Config} from "../../project/config.js";
import type {Project} from "../../project/project.js";
import type {Markup} from "../../src/components/markup/markup.js";
import type {Assets} from "../assets.js";
import type {ParsedPage} from "../framework/parsed-page.js";
import type {LeftOutPage} from "./choose-pages.js";
import {filterBar} from "./filter-bar.js";
import {isListed} from "./front-matter.js";
import {navigation, type Navigation} from "./navigation.js";
import {writeLook, type Look} from "./theme/write-look.js";

export interface SiteParts {
  project: Project;
  out: string;
  facts: SiteFacts;
  choices: FacetValues;
  pages: ParsedPage[];
  leftOut: LeftOutPage[];
  assets: Assets;
  dataAssets: PageData["assets"];
}

/** What all pages share. */
export interface Site {
  facts: SiteFacts;
  config: Config;
  /** The paths of the markdown pages. */
  pages: string[];
  /** Those that readers and crawlers are told of. */
  listed: string[];
  leftOut: LeftOutPage[];
  nav: Navigation;
  look: Look;
  assets: Assets;
  dataAssets: PageData["assets"];
  filterBar: Markup;
  /** Addresses that lead on to another page, each with the link to follow from the site's root. */
  forwards: Map<string, string>;
}

/** Settles what all pages share, and writes the files of the site's look into `out`. */
export async function makeSite(parts: SiteParts): Promise<Site> {
  const {project, out, facts, choices, pages, leftOut, assets, dataAssets} = parts;
  const {config, log} = project;
  for (const [reason, cause] of Object.entries({
    data: "the data gives nothing to show",
    navigation: "navigation does not name"
  })) {
    const paths = leftOut.filter((page) => page.reason === reason).map(({path}) => path);
    if (paths.length > 0)
      log.info(`Pages left out, ${reason === "data" ? "as" : "which"} ${cause}: ${paths.join(", ")}.`);
  }
  const paths = pages.map(({path}) => path);
  const forwards = leftOut
    .filter(({reason}) => reason === "data")
    .map(({path, otherwise}): [string, string] => [path, urlOf(paths.includes(otherwise!) ? otherwise! : "index")]);
  return {
    facts,
    config,
    pages: paths,
    listed: pages.filter(isListed).map(({path}) => path),
    leftOut,
    nav: navigation(pages.filter(isListed), config.navigation),
    look: await writeLook(project, out, assets.css),
    assets,
    dataAssets,
    filterBar: filterBar(facts, choices),
    forwards: new Map(forwards)
  };
}

export function linkRules(from: string, {pages, leftOut, config}: Site): LinkRules {
  return {from, pages, leftOut: leftOut.map(({path}) => path), preserveExtension: config.preserveExtension};
}

/** The public address of the site's root, if the configuration gives it. An address with no path gets `base`. */
export function publicRoot({config}: Site): string | undefined {
  if (!config.url) return undefined;
  const {origin, pathname} = new URL(config.url);
  return origin + (pathname === "/" ? config.base : pathname.replace(/\/?$/, "/"));
}

/** A page's one public address. Every host answers for the root, so that has no ending. */
export function publicUrl(path: string, site: Site): string | undefined {
  const root = publicRoot(site);
  return root && root + urlOf(path, site.config.preserveExtension && path !== "index");
}
