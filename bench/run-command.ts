import {spawn} from "node:child_process";
import {once} from "node:events";
import {readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {packageRoot} from "../project/project.js";

export const command = join(packageRoot, "bin/job-atlas.js");

export interface Run {
  seconds: number;
  /** Peak resident memory of the command and its child processes. NaN where there is no /proc. */
  peakGigabytes: number;
  log: string;
}

function residentKilobytes(pid: string): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    return own + childrenOf(pid).reduce((total, child) => total + residentKilobytes(child), 0);
  } catch {
    // The process has just exited.
    return 0;
  }
}

function childrenOf(pid: string): string[] {
  return readdirSync(`/proc/${pid}/task`).flatMap(
    (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? []
  );
}

/** Runs `job-atlas` as a user would, start-up included. */
export function runCommand(cwd: string, ...args: string[]): Promise<Run> {
  return run(cwd, process.execPath, [command, ...args]);
}

/** Like `runCommand`, under RLIMIT_DATA, which limits writable memory whether or not it is resident. Linux only. */
export function runWithinMemory(bytes: number, cwd: string, ...args: string[]): Promise<Run> {
  return run(cwd, "prlimit", [`--data=${bytes}`, process.execPath, command, ...args]);
}

async function run(cwd: string, program: string, args: string[]): Promise<Run> {
  const start = performance.now();
  const child = spawn(program, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe"]
  });
  let [log, peak] = ["", 0];
  child.stderr.setEncoding("utf8").on("data", (text: string) => (log += text));
  const watching = setInterval(() => (peak = Math.max(peak, residentKilobytes(String(child.pid)))), 50);
  const [code] = await once(child, "close");
  clearInterval(watching);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${log}`);
  return {seconds: (performance.now() - start) / 1000, peakGigabytes: (peak * 1024) / 1e9 || NaN, log};
}
