import {rm} from "node:fs/promises";
import {resolve} from "node:path";
import {Command} from "commander";
import type {ProjectOptions} from "../project/project.js";
import {portOption} from "./port-option.js";
import {addProjectOptions} from "./project-options.js";
import {terminalLog} from "./terminal-log.js";

export function devCommand(): Command {
  return addProjectOptions(new Command("dev"))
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
          builder: new URL("dev-builder.ts", import.meta.url),
          onReady: (url) => console.log(`Previewing at ${url}`)
        });
      } finally {
        await rm(folder, {recursive: true, force: true});
      }
    });
}
