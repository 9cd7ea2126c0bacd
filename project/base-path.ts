export const basePathAdvice = "Write only the path of the site's address, such as /jobs/";

/** Not a whole address, a Windows path, or a path with a query. */
export const basePathPattern = /^[^:?#\\]*$/;

/** The path as a browser writes it, with a slash at each end: "jobs" gives "/jobs/", and "" gives "/". */
export function normalBase(path: string): string {
  return new URL(`/${path.trim()}/`.replace(/[/\s]*\/[/\s]*/g, "/"), "http://localhost").pathname;
}
