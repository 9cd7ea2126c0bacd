import {existsSync} from "node:fs";
import {appendFile} from "node:fs/promises";
import type {IncomingMessage, ServerResponse} from "node:http";
import {setTimeout as sleep} from "node:timers/promises";
import {glob} from "tinyglobby";
import type {Log} from "../../project/log.js";
import {loadProject, type ProjectOptions} from "../../project/project.js";
import {serveSite} from "../serve.js";
import {watchedState} from "./watched-state.js";

export interface PreviewOptions {
  project: ProjectOptions;
  folder: string;
  port?: number;
  log: Log;
  /** Builds the site into `folder`. Gives what went wrong, or null. */
  build(): Promise<string | null>;
  onReady(url: string): void;
  signal: AbortSignal;
}

const statePath = "/_preview";

/** Reloads when a newer build is there, and shows a failed one's message over the last good page. */
function client(version: number): string {
  return `<script type="module">
const banner = document.createElement("pre");
banner.setAttribute("role", "alert");
banner.style.cssText = "position:fixed;inset:auto 0 0;z-index:9;margin:0;padding:16px;white-space:pre-wrap;background:#7a1616;color:#fff";
const check = async () => {
  const {version, problem} = await (await fetch("${statePath}")).json();
  if (version !== ${version}) return location.reload();
  banner.textContent = problem;
  if (problem) document.body.append(banner);
  else banner.remove();
};
const poll = () => check().catch(() => {}).then(() => setTimeout(poll, 400));
poll();
</script>`;
}

/** Serves the site exactly as it would be published, and builds it again on each change, until `signal` aborts. */
export async function preview({project, folder, port, log, build, onReady, signal}: PreviewOptions): Promise<void> {
  const state: {version: number; problem: string | null} = {version: 0, problem: null};
  let base = "/";

  async function rebuild(): Promise<void> {
    state.problem = await build();
    if (signal.aborted) return;
    if (state.problem !== null)
      return log.warn("The build failed. Fix the cause and save: the preview is still running.");
    base = (await loadProject(project).catch(() => undefined))?.config.base ?? base;
    for (const page of await glob("**/*.html", {cwd: folder, absolute: true}))
      await appendFile(page, client(state.version + 1));
    state.version++;
  }

  function intercept(request: IncomingMessage, response: ServerResponse): boolean {
    if (request.url === statePath)
      response.writeHead(200, {"content-type": "application/json"}).end(JSON.stringify(state));
    else if (existsSync(folder)) return false;
    else
      response
        .writeHead(200, {"content-type": "text/html"})
        .end(`<title>Job Atlas</title><p>No site has been built yet.</p>${client(0)}`);
    return true;
  }

  let seen = await watchedState(project);
  await rebuild();
  const server = await serveSite(folder, {port, base: () => base, intercept});
  if (!signal.aborted) onReady(server.url);
  while (!signal.aborted) {
    await sleep(300);
    const now = await watchedState(project);
    if (now === seen) continue;
    seen = now;
    await rebuild();
  }
  server.close();
}
