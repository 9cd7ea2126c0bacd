import {messageOf, UserError} from "./user-error.js";

const denied = "permission denied. Check its permissions, or choose another place.";
const full = "the disk is full. Free some space and run the command again.";

/** By Node's code, the words that DuckDB uses for the same failure, and what to tell the user. */
const failures: Record<string, {words: string; advice: string}> = {
  ENOSPC: {words: "No space left on device", advice: full},
  EDQUOT: {words: "Disk quota exceeded", advice: full},
  EFBIG: {words: "File too large", advice: "the file is larger than this system allows. Choose another disk."},
  EACCES: {words: "Permission denied", advice: denied},
  EPERM: {words: "Operation not permitted", advice: denied},
  EROFS: {words: "Read-only file system", advice: "the disk is read-only. Choose another place."},
  EBUSY: {words: "used by another process", advice: "another program has it open. Close it there and try again."},
  ENOTDIR: {words: "Not a directory", advice: "part of the path is a file, not a folder. Check the path."},
  ENAMETOOLONG: {words: "File name too long", advice: "the name is too long. Choose a shorter one."},
  ELOOP: {words: "Too many levels of symbolic links", advice: "its links go in a circle. Check the path."}
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The error as a UserError if it is one or if the machine caused it, as with a full disk; undefined for a bug. */
export function asUserError(error: unknown, place?: string): UserError | undefined {
  if (error instanceof UserError) return error;
  const message = messageOf(error);
  const failure =
    failures[codeOf(error) ?? ""] ??
    Object.values(failures).find(({words}) => message.includes("IO Error") && message.includes(words));
  if (!failure) return undefined;
  const path = place ?? (error as NodeJS.ErrnoException).path ?? /"([^"]+)"/.exec(message)?.[1] ?? "Cannot write";
  return new UserError(`${path}: ${failure.advice}`);
}
