import {readFileSync} from "node:fs";
import {Command} from "commander";
import {fitAllocatorToLimit} from "../project/allowed-memory.js";
import {asUserError, codeOf} from "../project/system-error.js";
import {buildCommand} from "./build.js";
import {devCommand} from "./dev.js";
import {exportCommand} from "./export.js";
import {initCommand} from "./init.js";
import {modelsCommand} from "./models.js";
import {printableLines} from "./printable.js";
import {processCommand} from "./process.js";
import {queryCommand} from "./query.js";
import {statsCommand} from "./stats.js";

const {version, description} = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

// Each command imports what it needs when it runs, so that start-up stays quick.
const commands = [
  buildCommand(),
  devCommand(),
  exportCommand(),
  processCommand(),
  modelsCommand(),
  statsCommand(),
  queryCommand(),
  initCommand()
];

const program = new Command("job-atlas").description(description).version(version);
for (const command of commands) program.addCommand(command.showHelpAfterError("Add --help to see the options."));

/** A user's mistake is a message. Anything else is a bug, and keeps its stack trace. */
function fail(error: unknown): void {
  const mistake = asUserError(error);
  console.error(mistake ? printableLines(`Error: ${mistake.message}`) : error);
  process.exitCode = 1;
}

// A reader that has seen enough, as `head` does, closes the pipe.
process.stdout.on("error", (error) => (codeOf(error) === "EPIPE" ? process.exit() : fail(error)));
process.stderr.on("error", () => {});

fitAllocatorToLimit();
await program.parseAsync().catch(fail);
