import {spawnSync} from "node:child_process";
import {existsSync} from "node:fs";
import {chromium} from "playwright-core";
import {findBrowser} from "../project/find-browser.js";

const run = (command, ...args) => spawnSync(command, args, {stdio: "inherit"}).status === 0;

/** Debian's package where that can be installed without a password, else Playwright's own build. */
function installBrowser() {
  const asRoot = (...args) => (process.getuid?.() === 0 ? run(args[0], ...args.slice(1)) : run("sudo", "-n", ...args));
  const apt = (...args) => asRoot("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args);
  if (existsSync("/etc/debian_version") && apt("update")) apt("install", "-y", "chromium", "fonts-liberation");
  if (findBrowser()) return findBrowser();
  run(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  throw new Error("The tests need Chromium or Chrome. Install one, or set JOB_ATLAS_BROWSER to its path.");
}

export default function setup() {
  const downloaded = existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
  process.env.JOB_ATLAS_BROWSER = findBrowser() ?? downloaded ?? installBrowser();
}
