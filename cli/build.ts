import {Command} from "commander";
import {counted} from "../core/format.js";
import type {ProjectOptions} from "../project/project.js";
import type {PublishOptions} from "../generator/publish-site.js";
import {portOption} from "./port-option.js";
import {printable} from "./printable.js";
import {loadCommandProject, addProjectOptions} from "./project-options.js";

interface BuildOptions extends ProjectOptions, PublishOptions {
  out: string;
  serve?: boolean;
  port?: number;
}

export function buildCommand(): Command {
  return addProjectOptions(new Command("build"))
    .description("build the whole site")
    .option("--out <folder>", "where to write it", "dist")
    .option("--base <path>", "the path that the site is served from, such as /jobs/ (default: the configuration's)")
    .option("--previous <file>", "the manifest to compare with (default: manifest.json in the output folder)")
    .option("--accept-change", "build even if the data moved more than changeGates allows")
    .option("--serve", "then serve it on this machine")
    .addOption(portOption())
    .action(async (options: BuildOptions) => {
      const project = await loadCommandProject(options);
      const {publishSite} = await import("../generator/publish-site.js");
      const {pages, facts} = await publishSite(project, options.out, options);
      const postings = counted(facts.postings, facts.synthetic ? "synthetic posting" : "posting");
      console.log(`Built ${counted(pages, "page")} from ${postings} in ${printable(options.out)}`);
      if (!options.serve) return;
      const {serveSite} = await import("../generator/serve.js");
      const {url} = await serveSite(options.out, {port: options.port, base: () => project.config.base});
      console.log(`Serving at ${url}`);
    });
}
