import {mkdir, readdir, readFile} from "node:fs/promises";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {build} from "esbuild";
import {packageRoot} from "../../project/project.js";

/** What `Inputs`, `html` and `FileAttachment(…).csv()` need. */
const bundled = ["htl", "isoformat", "d3-dsv"];

/**
 * Fills Framework's npm cache from node_modules, so that it asks the network for nothing.
 * Its client names many libraries that it loads only on use, and it would look up a version for each. An empty folder settles that.
 */
export async function fillNpmCache(root: string): Promise<void> {
  const folderOf = (name: string): string => join(root, ".observablehq", "cache", "_npm", `${name}@0.0.0`);
  const client = fileURLToPath(new URL("client", import.meta.resolve("@observablehq/framework/dist/build.js")));
  for (const file of await readdir(client, {recursive: true})) {
    if (!file.endsWith(".js")) continue;
    const source = await readFile(join(client, file), "utf8");
    for (const [, name] of source.matchAll(/"npm:((?:@[\w-]+\/)?[\w.-]+)/g))
      await mkdir(folderOf(name!), {recursive: true});
  }
  await Promise.all(
    bundled.map((name) =>
      build({
        stdin: {contents: `export * from "${name}";`, resolveDir: packageRoot},
        outfile: join(folderOf(name), "_esm.js"),
        bundle: true,
        format: "esm",
        minify: true
      })
    )
  );
}
