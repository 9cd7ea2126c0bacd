import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {UserError} from "./user-error.js";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** An installed Chromium or Chrome: the one that JOB_ATLAS_BROWSER or CHROME_PATH names, else on the PATH, else in its usual place. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  for (const setting of ["JOB_ATLAS_BROWSER", "CHROME_PATH"]) {
    const named = env[setting];
    if (named && !existsSync(named))
      throw new UserError(`${setting} names ${named}, which does not exist. Set it to the path of Chromium or Chrome.`);
    if (named) return named;
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const windows = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((folder) =>
    folder ? join(folder, "Google", "Chrome", "Application", "chrome.exe") : []
  );
  const mac = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  return [...commands.flatMap((name) => folders.map((folder) => join(folder, name))), ...windows, ...mac].find((path) =>
    existsSync(path)
  );
}
