import {fitAllocatorToLimit} from "../project/allowed-memory.js";
import {asUserError, errorCode} from "../project/system-error.js";
import {printableLines} from "./printable.js";
import {program} from "./program.js";
import {endCommandLog} from "./project-options.js";

/** Prints only the message of a user error. Any other error is a bug, and is printed with its stack trace. */
function fail(error: unknown): void {
  const userError = asUserError(error);
  console.error(userError ? printableLines(`Error: ${userError.message}`) : error);
  process.exitCode = 1;
}

// Exit quietly when the next program in a pipe, such as `head`, closes it.
process.stdout.on("error", (error) => (errorCode(error) === "EPIPE" ? process.exit() : fail(error)));
process.stderr.on("error", () => {});

fitAllocatorToLimit();
void program.parseAsync().finally(endCommandLog).catch(fail);
