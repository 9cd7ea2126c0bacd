import {readFileSync} from "node:fs";
import {Command} from "commander";
import {buildCommand} from "./build.js";
import {checkCommand} from "./check.js";
import {devCommand} from "./dev.js";
import {exportCommand} from "./export.js";
import {initCommand} from "./init.js";
import {modelsCommand} from "./models.js";
import {processCommand} from "./process.js";
import {queryCommand} from "./query.js";
import {statsCommand} from "./stats.js";

const {version, description} = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

// Each command imports what it needs when it runs, so that start-up stays quick.
const commands = [
  buildCommand,
  checkCommand,
  devCommand,
  exportCommand,
  processCommand,
  modelsCommand,
  statsCommand,
  queryCommand,
  initCommand
];

export const program = new Command("job-atlas").description(description).version(version);
for (const command of commands) program.addCommand(command().showHelpAfterError("Add --help to see the options."));
