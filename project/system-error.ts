import {errorMessage, UserError} from "./user-error.js";

const denied = "permission denied. Check its permissions, or choose another place.";
const full = "the disk is full. Free some space and run the command again.";

/** For each of Node's error codes: the text by which DuckDB reports the same failure, and the advice for the user. */
const failures: Record<string, {text: string; advice: string}> = {
  ENOSPC: {text: "No space left on device", advice: full},
  EDQUOT: {text: "Disk quota exceeded", advice: full},
  EFBIG: {text: "File too large", advice: "the file is larger than this system allows. Choose another disk."},
  EACCES: {text: "Permission denied", advice: denied},
  EPERM: {text: "Operation not permitted", advice: denied},
  EROFS: {text: "Read-only file system", advice: "the disk is read-only. Choose another place."},
  EBUSY: {text: "used by another process", advice: "another program has it open. Close it there and try again."},
  ENOTDIR: {text: "Not a directory", advice: "part of the path is a file, not a folder. Check the path."},
  ENAMETOOLONG: {text: "File name too long", advice: "the name is too long. Choose a shorter one."},
  ELOOP: {text: "Too many levels of symbolic links", advice: "its links go in a circle. Check the path."}
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Converts an operating-system error, such as a full disk, to a UserError. Returns a UserError as it is, and undefined for a bug. */
export function asUserError(error: unknown, subject?: string): UserError | undefined {
  if (error instanceof UserError) return error;
  const message = errorMessage(error);
  const failure =
    failures[errorCode(error) ?? ""] ??
    Object.values(failures).find(({text}) => message.includes("IO Error") && message.includes(text));
  if (!failure) return undefined;
  const path = subject ?? (error as NodeJS.ErrnoException).path ?? /"([^"]+)"/.exec(message)?.[1] ?? "Cannot write";
  return new UserError(`${path}: ${failure.advice}`);
}
