import {Command} from "commander";
import {counted} from "../core/format.js";
import type {ProjectOptions} from "../project/project.js";
import {loadCommandProject, addProjectOptions} from "./project-options.js";

export function exportCommand(): Command {
  return addProjectOptions(new Command("export"))
    .description("write every chart as SVG and PNG, and the report as a PDF and a Word file (needs Chromium or Chrome)")
    .requiredOption("--out <dir>", "a new or empty folder, or one that Job Atlas wrote")
    .action(async (options: ProjectOptions & {out: string}) => {
      const project = await loadCommandProject(options);
      const {exportSite} = await import("../generator/export/export-site.js");
      const {charts, hasReport} = await exportSite(project, options.out);
      console.log(
        `Wrote ${counted(charts.length, "chart")}${hasReport ? ", report.pdf, report.docx" : ""} and chart_registry.json to ${options.out}`
      );
    });
}
