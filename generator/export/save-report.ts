import {writeFile} from "node:fs/promises";
import {join} from "node:path";
import type {Page} from "playwright-core";
import type {SiteFacts} from "../../core/site-facts.js";
import {fillPages} from "./fill-pages.js";
import {paperFor, printedArea, type Paper} from "./paper.js";
import {readBlocks} from "./read-blocks.js";
import {wordFile} from "./word-file.js";

/** Writes the open page, as it prints, to report.docx and report.pdf. */
export async function saveReport(page: Page, facts: SiteFacts, out: string): Promise<void> {
  const paper = paperFor(facts.currency);
  const screen = page.viewportSize()!;
  await page.emulateMedia({media: "print"});
  await page.setViewportSize(printedArea(paper));
  // Wait for responsive charts to redraw at the new width.
  await page.evaluate("new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))");

  const blocks = await runInPage(page, readBlocks);
  const pictures: Buffer[] = [];
  for (const picture of await page.locator("[data-picture]").all()) pictures.push(await picture.screenshot());
  await writeFile(join(out, "report.docx"), await wordFile(blocks, pictures, facts.title, paper));

  await runInPage(page, fillPages, printedArea(paper));
  await savePdf(page, paper, join(out, "report.pdf"));
  await page.emulateMedia({media: null});
  await page.setViewportSize(screen);
}

/** Like `page.evaluate`, but for any number of arguments. */
function runInPage<Values extends unknown[], Result>(
  page: Page,
  work: (...values: Values) => Result,
  ...values: Values
): Promise<Result> {
  return page.evaluate(`(${work})(...${JSON.stringify(values)})`);
}

async function savePdf(page: Page, {width, height}: Paper, path: string): Promise<void> {
  // Unlink internal links, which would point at the temporary server.
  await page.$$eval("a[href]", (links) =>
    links.forEach((link) => (link as HTMLAnchorElement).origin === location.origin && link.removeAttribute("href"))
  );
  await page.pdf({
    path,
    width,
    height,
    printBackground: true,
    tagged: true,
    outline: true,
    displayHeaderFooter: true,
    headerTemplate: "<span></span>",
    footerTemplate:
      '<div style="width:100%;font:9px Arial;text-align:center"><span class="pageNumber"></span> of <span class="totalPages"></span></div>'
  });
}
