import {inWords} from "../core/format.js";
import type {SearchEntry} from "../core/page-data.js";
import type {SiteFacts} from "../core/site-facts.js";
import {nameOf} from "../src/components/figure/table.js";
import {unescapeText} from "../src/components/markup/markup.js";
import type {ParsedPage} from "./framework/parsed-page.js";
import type {EvaluatedPage} from "./pages/evaluate-page.js";
import {urlOf} from "./shell/shell.js";

/** Every page, every chart that has something to show, and every profile. */
export function searchIndex(pages: [ParsedPage, EvaluatedPage][], facts: SiteFacts): SearchEntry[] {
  const listed = pages.filter(([{path}]) => path !== "404");
  const charts = listed.flatMap(([page, {cells}]) =>
    [...cells.values()].flatMap(({html}) =>
      [...html.matchAll(/<figure id="([^"]*)" data-chart="\w+" data-title="([^"]*)" data-count/g)].map(
        ([, id, title]) => ({
          title: unescapeText(title!),
          context: page.title,
          path: `${urlOf(page.path)}#${unescapeText(id!)}`
        })
      )
    )
  );
  const profiles = Object.entries(facts.profiles).flatMap(([kind, entries]) =>
    entries.map(([name, path]) => ({title: nameOf(kind, name), context: `${inWords(kind)} profile`, path}))
  );
  return [...listed.map(([{title, path}]) => ({title, context: "Page", path: urlOf(path)})), ...profiles, ...charts];
}
