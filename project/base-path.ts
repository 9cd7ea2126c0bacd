export const basePathAdvice = "Write only the path of the site's address, such as /jobs/";

/** Rejects a full URL, a Windows path, and a path with a query or a fragment. */
export const basePathPattern = /^[^:?#\\]*$/;

/** URL-encodes the path and puts a slash at each end: "jobs" gives "/jobs/", and "" gives "/". */
export function normalizeBasePath(path: string): string {
  return new URL(`/${path.trim()}/`.replace(/[/\s]*\/[/\s]*/g, "/"), "http://localhost").pathname;
}
