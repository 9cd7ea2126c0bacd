import {existsSync} from "node:fs";
import {basename, join} from "node:path";
import {configName, packageRoot, type Project} from "../../project/project.js";
import {suggest} from "../../project/suggest.js";
import {lineOf, type ParsedPage} from "../framework/parsed-page.js";

/** Warnings for links to pages not in `paths`. Links to profiles are not checked, as those depend on the data. */
export function deadLinks(page: ParsedPage, paths: string[]): string[] {
  const leads = (link: string): boolean =>
    paths.includes(link) || paths.includes(`${link}/index`) || link.startsWith("profiles/");
  return page.links
    .filter((link) => !leads(link.replace(/\.html$/, "").replace(/(^|\/)$/, "$1index")))
    .map((link) => {
      const meant = suggest(link, paths);
      const place = `${page.file}:${lineOf(page, basename(link))}`;
      return `${place} links to /${link}, which is not a page.${meant ? ` Did you mean /${meant}?` : ""}`;
    });
}

/** Warnings for Framework config files in the project, which are never read. Job Atlas's own is exempt. */
export function ignoredConfigs(project: Project): string[] {
  return ["observablehq.config.js", "observablehq.config.ts"]
    .filter((name) => join(project.root, name) !== join(packageRoot, name) && existsSync(join(project.root, name)))
    .map(
      (name) =>
        `${name} is not read. Use ${configName(project)}: "title", "base" and "preserveExtension" mean the same there, ` +
        '"navigation" orders the pages, and "theme" holds the colour, logo, stylesheet and footer.'
    );
}
