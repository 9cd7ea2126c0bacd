/** The engine's worker, which runs as either a dedicated or a shared worker. */
import "./no-network.js";
import {earlyDatabase, restFailure} from "./early-database.js";
import type {WorkerResponse, WorkerMethods, Port, WorkerRequest} from "./messages.js";

const database = earlyDatabase();

function callsOfOnePage(): {[Name in keyof WorkerMethods]: (...values: Parameters<WorkerMethods[Name]>) => unknown} {
  let attached = "";
  let rejectRest: (error: Error) => void;
  const restFails = new Promise<never>((_, reject) => (rejectRest = reject));
  restFails.catch(() => {});

  return {
    missing: database.missing,
    prepare: (wasm, settings) => database.prepare(wasm, settings, restFails),
    load: (snapshot, filters) => database.load(snapshot, filters, restFails),
    link: (rest) =>
      database.link(rest ?? new Blob()).catch((error: unknown) => {
        rejectRest(new Error(restFailure));
        throw error;
      }),
    attach: (sql) => void (attached = sql),
    query: (sql, filters, maxRows) => database.run((db) => db.query(sql, filters, attached, maxRows), restFails)
  };
}

function serve(port: Port): void {
  const calls = callsOfOnePage();
  port.onmessage = async ({data: {id, name, values}}: MessageEvent<WorkerRequest>) => {
    try {
      const value = await (calls[name] as (...values: unknown[]) => unknown)(...values);
      port.postMessage({id, value} satisfies WorkerResponse);
    } catch (error) {
      port.postMessage({id, error: error instanceof Error ? error.message : String(error)} satisfies WorkerResponse);
    }
  };
}

if ("onconnect" in self) self.onconnect = ({ports}: MessageEvent) => serve(ports[0]!);
else serve(self as unknown as Port);
