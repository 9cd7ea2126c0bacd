import type {Finding} from "../core/verdicts.js";

/** Something that the user must fix. The message names the file, the place, the cause and the remedy. */
export class UserError extends Error {
  override name = "UserError";
}

/** Input that cannot be read at all until a setting is made. `check` reports its finding. */
export class ReadingError extends UserError {
  constructor(
    message: string,
    readonly finding: Finding
  ) {
    super(message);
  }
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
