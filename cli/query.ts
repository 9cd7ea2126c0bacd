import {Command, Option} from "commander";
import type {ProjectOptions} from "../project/project.js";
import {UserError} from "../project/user-error.js";
import type {ResultFormat} from "./format-result.js";
import {loadCommandProject, addProjectOptions} from "./project-options.js";

const example = 'job-atlas query "select state, median(salary_avg) from job_postings group by state"';

export function queryCommand(): Command {
  return addProjectOptions(new Command("query"))
    .description("run SQL on job_postings")
    .usage('"SQL" [options]')
    .argument("[sql]", "a DuckDB query on job_postings or job_skills")
    .addOption(new Option("--format <format>", "how to print rows").choices(["table", "csv", "json"]).default("table"))
    .addHelpText("after", `\nExample:\n  ${example}`)
    .action(async (argument: string | undefined, options: ProjectOptions & {format: ResultFormat}) => {
      // --data is variadic, so SQL that follows it is parsed as its last path.
      const sql = argument ?? (options.data && options.data.length > 1 ? options.data.pop() : undefined);
      if (!sql?.trim()) throw new UserError(`No SQL was given. For example:\n  ${example}`);
      const project = await loadCommandProject(options);
      const {queryPostings} = await import("../data-loaders/snapshot/with-postings.js");
      const {formatResult} = await import("./format-result.js");
      const result = await queryPostings(project, sql);
      process.stdout.write(formatResult(result, options.format));
    });
}
