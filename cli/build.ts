import {Command} from "commander";
import {counted} from "../core/format.js";
import type {ProjectOptions} from "../project/project.js";
import {portOption} from "./port-option.js";
import {projectFrom, withProject} from "./project-options.js";

interface BuildOptions extends ProjectOptions {
  out: string;
  serve?: boolean;
  port?: number;
}

export function buildCommand(): Command {
  return withProject(new Command("build"))
    .description("build the whole site")
    .option("--out <folder>", "where to write it", "dist")
    .option("--serve", "then serve it on this machine")
    .addOption(portOption())
    .action(async (options: BuildOptions) => {
      const project = await projectFrom(options);
      const {publishSite} = await import("../site/publish-site.js");
      const {pages, facts} = await publishSite(project, options.out);
      const postings = counted(facts.postings, facts.synthetic ? "synthetic posting" : "posting");
      console.log(`Built ${counted(pages, "page")} from ${postings} in ${options.out}`);
      if (!options.serve) return;
      const {serveSite} = await import("../site/serve.js");
      const {url} = await serveSite(options.out, {port: options.port, base: () => project.config.base});
      console.log(`Serving at ${url}`);
    });
}
