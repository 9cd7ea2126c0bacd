/** Something that the user must fix. The message names the file, the place, the cause and the remedy. */
export class UserError extends Error {
  override name = "UserError";
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
