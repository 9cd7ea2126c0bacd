import {spawnSync} from "node:child_process";
import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium} from "playwright-core";
import {findBrowser} from "../project/find-browser.js";

const run = (command, ...args) => spawnSync(command, args, {stdio: "inherit"}).status === 0;
const asRoot = (...args) => (process.getuid?.() === 0 ? run(args[0], ...args.slice(1)) : run("sudo", "-n", ...args));
const apt = (...args) => asRoot("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args);
let canInstall;

/** Installs Debian's packages, where that needs no password. */
function install(...packages) {
  canInstall ??= existsSync("/etc/debian_version") && apt("update");
  if (canInstall) apt("install", "-y", ...packages);
}

const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

export const findFirefox = () => onPath("firefox", "firefox-esr");
export const hasWebKit = () => ["WebKitWebDriver", "xvfb-run", "xauth"].every((name) => onPath(name));

/** Debian's package if possible, else Playwright's own build. */
function installChromium() {
  install("chromium", "fonts-liberation");
  if (findBrowser()) return findBrowser();
  run(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  throw new Error("The tests need Chromium or Chrome. Install one, or set JOB_ATLAS_BROWSER to its path.");
}

export default function setup() {
  const downloaded = existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
  process.env.JOB_ATLAS_BROWSER = findBrowser() ?? downloaded ?? installChromium();
  // Where these cannot be installed, their tests are skipped.
  if (!findFirefox()) install("--no-install-recommends", "firefox-esr");
  if (!hasWebKit()) install("--no-install-recommends", "webkit2gtk-driver", "xvfb", "xauth");
}
