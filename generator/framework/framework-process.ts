/**
 * Runs Framework in a process of its own: it loads while the pipeline runs, builds while the figures are computed,
 * and its logging, signal handlers and caches stay out of the command's.
 */
import {once} from "node:events";
import {mkdir, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import {stripVTControlCharacters} from "node:util";
import {build, FileBuildEffects} from "@observablehq/framework/dist/build.js";
import {normalizeConfig} from "@observablehq/framework/dist/config.js";
import spec from "../../observablehq.config.js";
import {messageOf, UserError} from "../../project/user-error.js";
import {fillNpmCache} from "./offline-cache.js";
import {parsePage} from "./parse-page.js";
import type {FrameworkJob, FrameworkMessage} from "./parsed-page.js";
import {providedCells, snapshotPath} from "./provided-cells.js";

globalThis.fetch = (url) => {
  throw new UserError(
    `A page needs ${String(url)}, but a build fetches nothing. Install the library with npm and import it by its bare name.`
  );
};

const send = (message: FrameworkMessage): Promise<unknown> => new Promise((resolve) => process.send!(message, resolve));

async function run({root, output, title, base, pages, components}: FrameworkJob): Promise<void> {
  const config = normalizeConfig({...spec, root, output, title, base, pages: [], dynamicPaths: []});
  const quiet = {logger: {log() {}, warn() {}, error() {}}, output: {write() {}}};
  const parsed = pages.map((page) => parsePage(page, config, components));
  await send({pages: parsed});
  // Started now, the loader runs beside the build, which reports its failure when it asks for the file.
  if (parsed.some((page) => page.isFiltered))
    config.loaders
      .find(snapshotPath)!
      .load({}, quiet)
      .catch(() => {});
  for (const page of parsed) {
    const file = join(root, `${page.path}.md`);
    await mkdir(dirname(file), {recursive: true});
    await writeFile(file, page.markdown + providedCells(page, components));
  }
  await fillNpmCache(root);
  const warnings: string[] = [];
  const log = (line = ""): void => {
    const [, page, link] = /^↳ \/(.*) → (.*)/.exec(stripVTControlCharacters(line)) ?? [];
    // Framework knows only the anchors and pages of the markdown, not those of figures and profiles.
    if (link && !/#|^\/profiles\//.test(link)) warnings.push(`${page}.md links to ${link}, which is not a page.`);
  };
  const effects = new FileBuildEffects(output, join(root, ".observablehq", "cache"), {
    ...quiet,
    logger: {...quiet.logger, log}
  });
  effects.prepare = async () => {};
  await build({config}, effects);
  await send({built: true, warnings});
}

process.on("disconnect", () => process.exit());
const [job] = (await once(process, "message")) as [FrameworkJob];
await run(job).catch((error: unknown) =>
  send({
    error:
      error instanceof UserError
        ? error.message
        : `The pages could not be built: ${messageOf(error).replaceAll(job.root, "src")}`
  })
);
process.exit();
