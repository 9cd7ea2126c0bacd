import {spawn} from "node:child_process";
import {once} from "node:events";
import {rm} from "node:fs/promises";
import {resolve} from "node:path";
import {fileURLToPath} from "node:url";
import {Command} from "commander";
import type {ProjectOptions} from "../project/project.js";
import {portOption} from "./port-option.js";
import {withProject} from "./project-options.js";
import {terminalLog} from "./terminal-log.js";

/** Each build is a process of its own, so that no page or file, however broken, can end the preview. */
async function buildOnce({data, config}: ProjectOptions, out: string, signal: AbortSignal): Promise<string | null> {
  const command = fileURLToPath(new URL("../bin/job-atlas.js", import.meta.url));
  const flags = [
    "--out",
    out,
    // A preview publishes nothing, so no change gate should stop it.
    "--accept-change",
    ...(config ? ["--config", config] : []),
    ...(data ?? []).map((path) => `--data=${path}`)
  ];
  const child = spawn(process.execPath, [command, "build", ...flags], {stdio: ["ignore", "ignore", "pipe"]});
  const stop = (): void => void child.kill();
  signal.addEventListener("abort", stop);
  let said = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    said += text;
    process.stderr.write(text);
  });
  const [code] = await once(child, "close");
  signal.removeEventListener("abort", stop);
  return code === 0 ? null : said.slice(Math.max(0, said.search(/^Error:/m)));
}

export function devCommand(): Command {
  return withProject(new Command("dev"))
    .description("preview the site, rebuilding it when a page, the data or the configuration changes")
    .addOption(portOption())
    .action(async ({port, ...project}: ProjectOptions & {port?: number}) => {
      const {preview} = await import("../generator/preview/preview.js");
      const folder = resolve(".job-atlas", `preview-${process.pid}`);
      const stopping = new AbortController();
      for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stopping.abort());
      const {signal} = stopping;
      try {
        await preview({
          project,
          folder,
          port,
          signal,
          log: terminalLog(),
          build: () => buildOnce(project, folder, signal),
          onReady: (url) => console.log(`Previewing at ${url}`)
        });
      } finally {
        await rm(folder, {recursive: true, force: true});
      }
    });
}
