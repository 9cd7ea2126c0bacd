/** Takes the place of Framework's `rollup.js` in its `build.js`; `bin/run-typescript.js` makes the swap. */
import {resolve} from "node:path";
import {resolveImport, rollupClient as bundleClient} from "@observablehq/framework/dist/rollup.js";
import {readCached, writeCached} from "../../project/installation-cache.js";

export {bundleStyles} from "@observablehq/framework/dist/rollup.js";

interface ClientScript {
  code: string;
  /** Where each of its imports led. That depends on the versions of the libraries that a project has installed. */
  imports: Map<string, string | undefined>;
}

/** Bundles one of Framework's own browser scripts, or reuses the last result if its imports resolve as they did. */
export async function rollupClient(input: string, root: string, path: string, options: object): Promise<string> {
  const name = `client ${path} ${JSON.stringify(options)}`;
  const kept = readCached<ClientScript>(name);
  const resolveAsBefore = [...(kept?.imports ?? [])].map(
    async ([from, to]) => (await resolveImport(root, from)) === to
  );
  if (kept && (await Promise.all(resolveAsBefore)).every(Boolean)) return kept.code;

  const imports: ClientScript["imports"] = new Map();
  const record = async (from: string): Promise<string | undefined> =>
    imports.set(from, await resolveImport(root, from)).get(from);
  const code = await bundleClient(input, root, path, {...options, resolveImport: record});
  writeCached(name, {code, imports}, [resolve(input)]);
  return code;
}
