import {randomUUID} from "node:crypto";
import {readFileSync, statSync} from "node:fs";
import type {IncomingMessage, ServerResponse} from "node:http";
import {extname, join, posix} from "node:path";
import {serveSite, type Served} from "../serve.js";
import {clientScript, eventsPath, type PreviewState} from "./client.js";

export interface ShownSite {
  /** The name of its subfolder. */
  name: string;
  base: string;
}

export interface PreviewServer extends Served {
  show(site: ShownSite): void;
  /** Shows a build error on open pages; null clears it. */
  report(problem: string | null): void;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function decoded(path: string): string {
  try {
    return posix.normalize(`/${decodeURIComponent(path).replaceAll("\\", "/")}`);
  } catch {
    return "/404";
  }
}

/** Serves the last good build, adding the live-reload script to each page. */
export async function servePreview(folder: string, port: number | undefined): Promise<PreviewServer> {
  const listeners = new Set<ServerResponse>();
  const state: PreviewState = {version: "", problem: null};
  let site: ShownSite | undefined;
  const sendState = (response: ServerResponse): unknown => response.write(`data: ${JSON.stringify(state)}\n\n`);

  function sendPage(response: ServerResponse, status: number, html: string): true {
    response.writeHead(status, {"content-type": "text/html; charset=utf-8", "cache-control": "no-store"});
    response.end(html + clientScript(state.version));
    return true;
  }

  function intercept(request: IncomingMessage, response: ServerResponse): boolean {
    const url = request.url ?? "/";
    if (url === eventsPath) {
      listeners.add(response.writeHead(200, {"content-type": "text/event-stream", "cache-control": "no-store"}));
      response.on("close", () => listeners.delete(response));
      sendState(response);
      return true;
    }
    if (!site) return sendPage(response, 200, "<title>Job Atlas</title><p>No site has been built yet.</p>");
    if (!url.startsWith(site.base)) return false;
    const path = join(folder, site.name, decoded(url.slice(site.base.length).split("?")[0]!));
    const file = [path, `${path}.html`, join(path, "index.html")].find(isFile);
    if (file && extname(file) !== ".html") {
      request.url = `${site.base}${site.name}/${url.slice(site.base.length)}`;
      return false;
    }
    const page = file ?? join(folder, site.name, "404.html");
    return sendPage(response, file ? 200 : 404, isFile(page) ? readFileSync(page, "utf8") : "Not found");
  }

  const served = await serveSite(folder, {port, base: () => site?.base ?? "/", intercept});
  return {
    get url() {
      return new URL(site?.base ?? "/", served.url).href;
    },
    close: served.close,
    show(shown) {
      site = shown;
      Object.assign(state, {version: randomUUID(), problem: null});
      listeners.forEach(sendState);
    },
    report(problem) {
      state.problem = problem;
      listeners.forEach(sendState);
    }
  };
}
