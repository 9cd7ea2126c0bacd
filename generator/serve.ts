import {once} from "node:events";
import {readFile} from "node:fs/promises";
import {createServer, type IncomingMessage, type Server, type ServerResponse} from "node:http";
import type {AddressInfo} from "node:net";
import {join} from "node:path";
import sirv from "sirv";
import {UserError} from "../project/user-error.js";

export interface ServeOptions {
  /** Defaults to the first free port from 3000. */
  port?: number;
  /** The site's base path, with a slash at each end. Called on each request. */
  base(): string;
  /** Returns true for a request that it has answered. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean;
}

export interface Served {
  url: string;
  close(): void;
}

/** Serves a built site on localhost, as a static host would: `/salary` is `salary.html`. */
export async function serveSite(folder: string, {port, base, intercept}: ServeOptions): Promise<Served> {
  const files = sirv(folder, {dev: true, etag: true});
  const server = createServer((request, response) => {
    if (intercept?.(request, response)) return;
    const url = request.url ?? "/";
    if (!url.startsWith(base())) return void response.writeHead(302, {location: base()}).end();
    request.url = url.slice(base().length - 1);
    files(request, response, async () => {
      const page = await readFile(join(folder, "404.html")).catch(() => "Not found");
      response.writeHead(404, {"content-type": "text/html; charset=utf-8"}).end(page);
    });
  });
  await listen(server, port);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base()}`,
    close: () => server.close().closeAllConnections()
  };
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  for (let port = wanted ?? 3000; ; port++) {
    try {
      return void (await once(server.listen(port, "127.0.0.1"), "listening"));
    } catch (error) {
      const inUse = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (inUse && wanted === undefined) continue;
      throw new UserError(`Port ${port} ${inUse ? "is in use" : "cannot be opened"}. Choose another with --port.`);
    }
  }
}
