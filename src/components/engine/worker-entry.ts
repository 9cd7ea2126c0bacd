/** The engine's worker: one page's own, or shared by every page of a visit. */
import "./no-network.js";
import {earlyDatabase} from "./early-database.js";
import type {Answer, Calls, Port, Request} from "./messages.js";

const database = earlyDatabase();

function callsOfOnePage(): {[Name in keyof Calls]: (...values: Parameters<Calls[Name]>) => unknown} {
  let attached = "";
  let giveUp: (error: Error) => void;
  const restFails = new Promise<never>((_, reject) => (giveUp = reject));
  restFails.catch(() => {});

  return {
    missing: database.missing,
    prepare: (wasm, settings) => database.prepare(wasm, settings, restFails),
    load: (snapshot, filters) => database.load(snapshot, filters, restFails),
    link: (rest) =>
      database.link(rest ?? new Blob()).catch((error: unknown) => {
        giveUp(new Error("Part of the query engine did not load. Reload the page."));
        throw error;
      }),
    attach: (sql) => void (attached = sql),
    query: (sql, filters, maxRows) => database.run((db) => db.query(sql, filters, attached, maxRows), restFails)
  };
}

function serve(port: Port): void {
  const calls = callsOfOnePage();
  port.onmessage = async ({data: {id, name, values}}: MessageEvent<Request>) => {
    try {
      const value = await (calls[name] as (...values: unknown[]) => unknown)(...values);
      port.postMessage({id, value} satisfies Answer);
    } catch (error) {
      port.postMessage({id, error: error instanceof Error ? error.message : String(error)} satisfies Answer);
    }
  };
}

if ("onconnect" in self) self.onconnect = ({ports}: MessageEvent) => serve(ports[0]!);
else serve(self as unknown as Port);
