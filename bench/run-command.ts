import {spawn} from "node:child_process";
import {once} from "node:events";
import {existsSync, readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {packageRoot} from "../project/project.js";

export const command = join(packageRoot, "bin/job-atlas.js");

export interface Run {
  seconds: number;
  /** User and system time, child processes included. NaN where there is no /proc. */
  processorSeconds: number;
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

/** The processor time of every child process that has ended, which Linux counts in hundredths of a second. */
function childrenSeconds(): number {
  if (!existsSync("/proc/self/stat")) return NaN;
  const [user, system] = readFileSync("/proc/self/stat", "utf8").split(") ")[1]!.split(" ").slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}

/** Runs the `job-atlas` of any checkout. */
export function runCheckout(checkout: string, cwd: string, ...args: string[]): Promise<Run> {
  return run(cwd, process.execPath, [join(checkout, "bin/job-atlas.js"), ...args]);
}

/** Runs `job-atlas` as a user would, start-up included. */
export function runCommand(cwd: string, ...args: string[]): Promise<Run> {
  return runCheckout(packageRoot, cwd, ...args);
}

/** Like `runCommand`, under RLIMIT_DATA, which limits writable memory whether or not it is resident. Linux only. */
export function runWithinMemory(bytes: number, cwd: string, ...args: string[]): Promise<Run> {
  return run(cwd, "prlimit", [`--data=${bytes}`, process.execPath, command, ...args]);
}

async function run(cwd: string, program: string, args: string[]): Promise<Run> {
  const [start, before] = [performance.now(), childrenSeconds()];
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
  return {
    seconds: (performance.now() - start) / 1000,
    processorSeconds: childrenSeconds() - before,
    peakGigabytes: (peak * 1024) / 1e9 || NaN,
    log
  };
}
