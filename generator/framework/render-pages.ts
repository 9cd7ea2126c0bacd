import {cp} from "node:fs/promises";
import {join} from "node:path";
import {build} from "@observablehq/framework/dist/build.js";
import type {Config} from "@observablehq/framework/dist/config.js";
import {parseMarkdown} from "@observablehq/framework/dist/markdown.js";
import {relativePath, resolvePath} from "@observablehq/framework/dist/path.js";
import {renderPage} from "@observablehq/framework/dist/render.js";
import {getResolvers} from "@observablehq/framework/dist/resolvers.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import {writeSiteFile} from "../write-site-file.js";
import {forFramework} from "./front-matter.js";
import {quiet} from "./page-files.js";
import type {FrameworkSettings, ParsedPage} from "./parsed-page.js";
import {providedCells} from "./provided-cells.js";

export type PageRenderer = (pages: ParsedPage[], changed: string[]) => Promise<Record<string, string>>;

/** Strips the content hash from a path. It is in the name of a `written` file, and otherwise in the query string. */
function unhashed(path: string, written: boolean): string {
  return written
    ? path.replace(/([./])[\da-f]{8}(\.[^./]+)?$/, "$1$2").replace("..", ".")
    : path
        .replace(/\?sha=\w+$/, "")
        .replace(/\/_esm\.js$/, "/.js")
        .replace(/\._esm\.js$/, ".js");
}

/**
 * Renders pages incrementally. Framework's full build takes seconds, so a changed page whose scripts and files were all
 * written by the last full build is rendered alone, reusing their hashed names.
 */
export function pageRenderer(config: Config, {root, out, components}: FrameworkSettings): PageRenderer {
  let aliases = new Map<string, string>();
  const parse = (page: ParsedPage): object =>
    parseMarkdown(forFramework(page.markdown) + providedCells(page, components), {...config, path: `/${page.path}`});

  async function buildAll(pages: ParsedPage[]): Promise<Record<string, string>> {
    const html: Record<string, string> = {};
    const written = new Map<string, string>();
    const byPath = new Map(pages.map((page) => [`/${page.path}`, page]));
    config.paths = () => byPath.keys();
    config.loaders.loadPage = async (path) => parse(byPath.get(path)!);
    await build(
      {config},
      {
        ...quiet,
        prepare: async () => {},
        writeBuildManifest: async () => {},
        copyFile: (source, path) => (written.set(path, path), cp(source, join(out, path))),
        writeFile(path, content) {
          const page = path.endsWith(".html") && byPath.get(path.slice(0, -".html".length));
          if (page) html[page.path] = String(content);
          else written.set(unhashed(path, true), path);
          // Pages still lack the site layout, so they go to a scratch folder, where Framework reads their size.
          return writeSiteFile(page ? config.output : out, path, content);
        }
      }
    );
    aliases = written;
    return html;
  }

  async function renderAlone(page: ParsedPage): Promise<string | undefined> {
    const [path, parsed] = [`/${page.path}`, parse(page)];
    const resolvers = await getResolvers(parsed, {...config, path});
    let hasAllFiles = true;
    const aliased = (resolve: (specifier: string) => string) => (specifier: string) => {
      const resolved = resolve(specifier);
      if (/^\w+:/.test(resolved)) return resolved;
      const alias = aliases.get(unhashed(resolvePath(path, resolved), false));
      hasAllFiles &&= alias !== undefined;
      return alias ? relativePath(path, alias) : specifier;
    };
    const resolveImport = aliased(resolvers.resolveImport);
    for (const specifier of [...resolvers.globalImports, ...resolvers.localImports]) resolveImport(specifier);
    const html = await renderPage(parsed, {
      ...config,
      path,
      resolvers: {
        ...resolvers,
        resolveImport,
        resolveFile: aliased(resolvers.resolveFile),
        resolveStylesheet: aliased(resolvers.resolveStylesheet),
        resolveScript: aliased(resolvers.resolveScript)
      }
    });
    return hasAllFiles ? html : undefined;
  }

  async function render(pages: ParsedPage[], changed: string[]): Promise<Record<string, string>> {
    if (aliases.size === 0) return buildAll(pages);
    const html: Record<string, string> = {};
    for (const page of pages.filter(({path}) => changed.includes(path))) {
      const alone = await renderAlone(page);
      if (alone === undefined) return buildAll(pages);
      html[page.path] = alone;
    }
    return html;
  }

  return (pages, changed) =>
    render(pages, changed).catch((error: unknown) => {
      if (error instanceof UserError) throw error;
      throw new UserError(`The pages could not be built: ${errorMessage(error).replaceAll(root, "src")}`);
    });
}
