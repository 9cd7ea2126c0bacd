import {fork} from "node:child_process";
import {fileURLToPath} from "node:url";
import type {ProjectOptions} from "../../project/project.js";
import {UserError} from "../../project/user-error.js";
import type {FrameworkJob, FrameworkMessage, ParsedPage} from "./parsed-page.js";

export interface Framework {
  /** Gives the pages once they are parsed; the build goes on behind. */
  start(job: FrameworkJob): Promise<ParsedPage[]>;
  /** Gives the warnings. */
  built: Promise<string[]>;
  /** Settles once the process is gone, so that its folders can be removed. */
  stop(): Promise<void>;
}

/** Starts Framework's process, which then waits for its job. `options` tell its data loader which project to load. */
export function launchFramework(root: string, options: ProjectOptions): Framework {
  const child = fork(fileURLToPath(new URL("start-process.js", import.meta.url)), {
    cwd: root,
    execArgv: [],
    env: {
      ...process.env,
      OBSERVABLE_TELEMETRY_DISABLE: "true",
      JOB_ATLAS_PROJECT: JSON.stringify({...options, cwd: root})
    },
    stdio: ["ignore", "ignore", "pipe", "ipc"]
  });
  // Its data loaders share this pipe, so `close` waits for them too, and they can be silenced once the build has failed.
  let stopped = false;
  child.stderr!.on("data", (text: Buffer) => stopped || process.stderr.write(text));
  const closed = new Promise<void>((resolve) => child.on("close", () => resolve()));

  function awaitMessage<T>(pick: (message: FrameworkMessage) => T | false): Promise<T> {
    const awaited = new Promise<T>((resolve, reject) => {
      child.on("message", (message: FrameworkMessage) => {
        const picked = pick(message);
        if (picked) resolve(picked);
        else if ("error" in message) reject(new UserError(message.error));
      });
      child.on("error", reject);
      child.on("close", (code, signal) => reject(new Error(`Framework stopped early (${signal ?? code}).`)));
    });
    // A build that fails for another reason never asks.
    awaited.catch(() => {});
    return awaited;
  }

  const pages = awaitMessage((message) => "pages" in message && message.pages);
  return {
    start: (job) => (child.send(job), pages),
    built: awaitMessage((message) => "built" in message && message.warnings),
    stop() {
      stopped = true;
      child.kill();
      return closed;
    }
  };
}
