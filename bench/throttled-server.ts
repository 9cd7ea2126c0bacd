import {once} from "node:events";
import {readFile} from "node:fs/promises";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {extname, join} from "node:path";
import {setTimeout as sleep} from "node:timers/promises";
import {gzipSync} from "node:zlib";
import {glob} from "tinyglobby";

export const bytesPerMillisecond = 20e6 / 8 / 1000;
const latencyMilliseconds = 40;
const chunkBytes = 8192;
const contentTypes: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm"
};

export interface ThrottledServer {
  url: string;
  /** Every file requested so far, with its gzipped size. Clear it to start a new count. */
  sent: {path: string; bytes: number}[];
  allowsCaching: boolean;
  close(): void;
}

/** A loopback server that gzips, answers after 40 ms, and shares 20 Mbit/s among all its connections. */
export async function throttledServer(folder: string): Promise<ThrottledServer> {
  const files = new Map<string, Buffer>();
  for (const path of await glob("**", {cwd: folder, ignore: ["profiles/*/**"]}))
    files.set(`/${path}`, gzipSync(await readFile(join(folder, path))));
  const sent: ThrottledServer["sent"] = [];
  let linkFreeAt = 0;
  const server = createServer(async (request, response) => {
    const asked = new URL(request.url!, "http://localhost").pathname;
    const path = [asked, `${asked}.html`, `${asked}index.html`].find((name) => files.has(name));
    await sleep(latencyMilliseconds);
    if (!path) return void response.writeHead(404).end();
    const body = files.get(path)!;
    sent.push({path, bytes: body.length});
    response.writeHead(200, {
      "content-type": contentTypes[extname(path)] ?? "application/octet-stream",
      "content-encoding": "gzip",
      "cache-control": served.allowsCaching ? "max-age=600" : "no-store",
      "content-length": body.length
    });
    for (let start = 0; start < body.length && !response.destroyed; start += chunkBytes) {
      const part = body.subarray(start, start + chunkBytes);
      // Timers fire late, so credit up to 2 ms of idle time to keep the bandwidth at its nominal rate.
      linkFreeAt = Math.max(linkFreeAt, performance.now() - 2) + part.length / bytesPerMillisecond;
      await sleep(linkFreeAt - performance.now());
      response.write(part);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const served: ThrottledServer = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    sent,
    allowsCaching: false,
    close: () => server.close().closeAllConnections()
  };
  return served;
}
