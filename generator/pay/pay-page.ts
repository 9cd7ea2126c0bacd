import type {SiteFacts} from "../../core/site-facts.js";
import type {Project} from "../../project/project.js";
import {isPayPage} from "../framework/front-matter.js";
import {choosePages} from "../layout/choose-pages.js";
import {findPages, readPage} from "../pages/source-pages.js";

/** Whether the site will have the page "Your pay". Other pages' text depends on that, so it is settled before they are read. */
export async function hasPayPage(project: Project, facts: SiteFacts): Promise<boolean> {
  const pages = (await findPages(project)).map((file) =>
    file.path === "pay" ? readPage(file, async () => "") : {...file, markdown: ""}
  );
  return choosePages(await Promise.all(pages), facts, project.config).pages.some(isPayPage);
}
