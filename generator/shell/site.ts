import type {FacetValues} from "../../core/filters.js";
import type {PageData} from "../../core/page-data.js";
import type {SiteFacts} from "../../core/site-facts.js";
import type {Project} from "../../project/project.js";
import type {Assets} from "../assets.js";
import type {ParsedPage} from "../framework/parsed-page.js";
import type {LeftOutPage} from "./choose-pages.js";
import {filterBar} from "./filter-bar.js";
import {navigation, type Site} from "./shell.js";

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

/** Settles what all pages share, and writes the files of the site's look into `out`. */
export async function makeSite({facts, choices, pages, assets, dataAssets}: SiteParts): Promise<Site> {
  return {facts, nav: navigation(pages), assets, dataAssets, filterBar: filterBar(facts, choices)};
}
