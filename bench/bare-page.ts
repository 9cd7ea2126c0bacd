import {execFileSync} from "node:child_process";
import {mkdir, readdir, readFile, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {freshProject} from "./commands.js";

/** Framework looks up each of its client's libraries on the network, unless its cache has a folder for it. Make empty ones. */
async function stubNpmCache(root: string): Promise<void> {
  const client = fileURLToPath(new URL("client", import.meta.resolve("@observablehq/framework/dist/build.js")));
  for (const file of (await readdir(client, {recursive: true})).filter((name) => name.endsWith(".js"))) {
    for (const [, name] of (await readFile(join(client, file), "utf8")).matchAll(/"npm:((?:@[\w-]+\/)?[\w.-]+)/g))
      await mkdir(join(root, ".observablehq/cache/_npm", `${name}@0.0.0`), {recursive: true});
  }
}

/** Builds the baseline for load times, a plain Framework page with one inline SVG, and returns its folder. */
export async function buildBarePage(folder: string): Promise<string> {
  const project = await freshProject(folder, "bare", {});
  await mkdir(join(project, "src"));
  await stubNpmCache(join(project, "src"));
  await writeFile(join(project, "observablehq.config.js"), 'export default {root: "src", globalStylesheets: []};\n');
  await writeFile(join(project, "package.json"), '{"type": "module"}\n');
  const svg = '<svg width="600" height="300"><rect width="400" height="20"/><text y="50">A bar</text></svg>';
  await writeFile(join(project, "src/index.md"), `# A bare page\n\n<figure>${svg}</figure>\n`);
  const observable = fileURLToPath(import.meta.resolve("@observablehq/framework/dist/bin/observable.js"));
  execFileSync(process.execPath, [observable, "build"], {
    cwd: project,
    env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"}
  });
  return join(project, "dist");
}
