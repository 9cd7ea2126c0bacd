/** The engine's worker: one page's own, or shared by every page of a visit. */
import "./no-network.js";
import {openDatabase, type Database} from "./database.js";
import type {Answer, Calls, Port, Request} from "./messages.js";

let opening: Promise<Database> | undefined;
let started: Database | undefined;

/** The next page may bring sound files. */
function forget(error: unknown): never {
  opening = undefined;
  throw error;
}

/** Each page brings the files itself until one has succeeded, so a page that is left halfway holds up no other. */
function callsOfOnePage(): {[Name in keyof Calls]: (...values: Parameters<Calls[Name]>) => unknown} {
  let pieces: ReadableStreamDefaultController<Uint8Array>;
  let compiled: Promise<WebAssembly.Module> | undefined;
  let prepared: Database | undefined;
  let attached = "";

  function compile(): Promise<WebAssembly.Module> {
    const stream = new ReadableStream<Uint8Array>({start: (controller) => void (pieces = controller)});
    // The type is ours, so a host that sends the wrong one for .wasm does no harm.
    const compiling = WebAssembly.compileStreaming(
      new Response(stream, {headers: {"content-type": "application/wasm"}})
    );
    // `prepare` reports its failure.
    compiling.catch(() => {});
    return compiling;
  }

  return {
    isStarted: () => started !== undefined,
    addWasm(bytes) {
      compiled ??= compile();
      pieces.enqueue(bytes);
    },
    async prepare(settings) {
      if (!compiled) throw new Error("The host did not send the engine's wasm.");
      pieces.close();
      if (!started) prepared = await (opening ??= compiled.then((wasm) => openDatabase(wasm, settings)).catch(forget));
    },
    load(snapshot) {
      if (started) return;
      prepared!.load(snapshot);
      started = prepared;
    },
    attach: (sql) => void (attached = sql),
    query: (sql, filters, maxRows) => started!.query(sql, filters, attached, maxRows)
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
