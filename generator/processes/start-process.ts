import {fork} from "node:child_process";
import {fileURLToPath} from "node:url";
import {UserError} from "../../project/user-error.js";
import type {Reply, Service} from "./messages.js";

export interface ProcessOptions {
  cwd?: string;
  env?: Record<string, string>;
  onEvent?(event: string): void;
}

export interface ServiceProcess<S extends Service> {
  call<Name extends keyof S & string>(name: Name, ...values: Parameters<S[Name]>): ReturnType<S[Name]>;
  /** Resolves once the process has exited, so that its folders can be removed. */
  stop(): Promise<void>;
}

/** The child process exited before it replied. */
export class ProcessEnded extends Error {}

/** Forks a module that calls `answerCalls`, and returns an RPC client for it. */
export function startProcess<S extends Service>(module: URL, options: ProcessOptions = {}): ServiceProcess<S> {
  const child = fork(fileURLToPath(new URL("entry.js", import.meta.url)), [module.href], {
    cwd: options.cwd,
    execArgv: [],
    env: {...process.env, ...options.env},
    stdio: ["ignore", "ignore", "pipe", "ipc"]
  });
  // Grandchildren inherit this pipe, so `close` waits for them too, and `stop` silences them.
  let stopped = false;
  child.stderr!.on("data", (text: Buffer) => stopped || process.stderr.write(text));
  const closed = new Promise<void>((resolve) => child.on("close", () => resolve()));
  const waiting = new Map<number, {resolve(result: unknown): void; reject(error: Error): void}>();
  let ended: Error | undefined;
  let calls = 0;

  function end(error: Error): void {
    ended = error;
    for (const {reject} of waiting.values()) reject(error);
  }
  child.on("error", end);
  child.on("exit", (code, signal) =>
    end(new ProcessEnded(`A process of the build stopped early (${signal ?? code}).`))
  );

  const ready = new Promise<void>((resolve) =>
    child.on("message", (reply: Reply) => {
      if ("ready" in reply) return resolve();
      if ("event" in reply) return options.onEvent?.(reply.event);
      const caller = waiting.get(reply.id)!;
      waiting.delete(reply.id);
      if ("result" in reply) return caller.resolve(reply.result);
      const {message, stack, isUserError} = reply.failure;
      caller.reject(isUserError ? new UserError(message) : Object.assign(new Error(message), {stack}));
    })
  );

  return {
    call: (name, ...values) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        const id = calls++;
        waiting.set(id, {resolve, reject});
        void ready.then(() => child.send({id, name, values}, () => {}));
      }) as never,
    stop() {
      stopped = true;
      // An idle process is asked to exit, so that it can save its bytecode.
      if (calls > 0 && waiting.size === 0) child.send("exit", () => {});
      else child.kill();
      return closed;
    }
  };
}
