import {cp} from "node:fs/promises";
import {join} from "node:path";
import {glob} from "tinyglobby";
import type {Project} from "../../project/project.js";
import type {SourcePage} from "../framework/parsed-page.js";

/** Files that hosts, browsers and search engines look for by name at a site's root. */
const rootFiles = [
  "{CNAME,_headers,_redirects,.htaccess,netlify.toml,vercel.json,staticwebapp.config.json}",
  "{robots,ads,humans,llms}.txt",
  "{favicon.ico,apple-touch-icon.png,sitemap.xml,BingSiteAuth.xml,google*.html}",
  ".well-known/**"
];

/**
 * Copies a project's root files from `src/` to the site, over any that the build wrote. Warns of similar files that are
 * left out because no page uses them.
 */
export async function copyRootFiles(project: Project, pages: {page: SourcePage}[], out: string): Promise<void> {
  const cwd = join(project.root, "src");
  for (const name of await glob(rootFiles, {cwd, dot: true}))
    await cp(join(cwd, name), join(out, name), {dereference: true});
  for (const name of await glob("*.{html,txt,xml,webmanifest}", {cwd, ignore: rootFiles})) {
    if (pages.some(({page}) => page.markdown.includes(name))) continue;
    project.log.warn(`src/${name} is not published, as no page uses it. If you need it, copy it after the build.`);
  }
}
