import matter from "gray-matter";
import type {SiteFacts} from "../../core/site-facts.js";
import type {Config} from "../../project/config.js";
import type {SourcePage} from "../framework/parsed-page.js";

export interface LeftOutPage {
  path: string;
  /** The page that its address leads to. */
  otherwise?: string;
}

export interface ChosenPages {
  pages: SourcePage[];
  leftOut: LeftOutPage[];
}

function frontMatterOf({markdown}: SourcePage): Record<string, unknown> {
  try {
    return matter(markdown, {}).data;
  } catch {
    // Parsing the page reports it, with the file's name.
    return {};
  }
}

/** Which of the pages that were found are built. */
export function choosePages(found: SourcePage[], _facts: SiteFacts, _config: Config): ChosenPages {
  const pages = found.filter((page) => !frontMatterOf(page).draft);
  return {pages, leftOut: found.filter((page) => !pages.includes(page)).map(({path}) => ({path}))};
}
