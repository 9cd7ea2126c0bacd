/**
 * `npm run bench:engine [-- DIST...]` builds the sample site, and records which wasm functions it and any other given
 * sites call. Those go in the first part of the split wasm.
 */
import {execFileSync} from "node:child_process";
import {mkdir} from "node:fs/promises";
import {join} from "node:path";
import {chromium, type Page} from "playwright-core";
import {writeEarlyFunctions} from "../generator/engine/engine-files.js";
import {serveSite} from "../generator/serve.js";
import {findBrowser} from "../project/find-browser.js";
import {packageRoot} from "../project/project.js";
import {applyFilters, tourOf, visit} from "./engine-tour.js";

type Trace = {traceEvents: {name: string; args: {func_index: number}}[]};

/** Defines `engineIdle()`, which resolves once the page has had no call to the engine open for a quarter of a second. */
const watchEngine = `{
  let open = 0, calls = 0;
  const answered = () => open--;
  for (const {prototype} of [MessagePort, Worker]) {
    const post = prototype.postMessage;
    prototype.postMessage = function (message) {
      this.addEventListener("message", answered);
      open++, calls++;
      post.call(this, message);
    };
  }
  self.engineIdle = async () => {
    for (let seen; open > 0 || seen !== calls; ) {
      seen = open > 0 ? undefined : calls;
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
  };
}`;

const engineIdle = (page: Page): Promise<void> => page.evaluate("engineIdle()");

async function buildSample(): Promise<string> {
  const cwd = join(packageRoot, ".job-atlas/engine-sample");
  await mkdir(cwd, {recursive: true});
  execFileSync(process.execPath, [join(packageRoot, "bin/job-atlas.js"), "build"], {cwd, stdio: "inherit"});
  return join(cwd, "dist");
}

/** Tries the controls that change a page's SQL: its menus, its sort buttons and its text fields. */
async function useControls(page: Page): Promise<void> {
  const controls = "main select, main input:is([type=search], [type=text], :not([type])), main th button";
  for (let at = 0; at < (await page.locator(controls).count()); at++) {
    await page
      .locator(controls)
      .nth(at)
      .evaluate((control: HTMLElement) => {
        if (control instanceof HTMLButtonElement) return control.click();
        if (control instanceof HTMLSelectElement) control.selectedIndex = control.length - 1;
        else Object.assign(control, {value: control.inputMode ? "90000" : "an"});
        control.dispatchEvent(new Event("input", {bubbles: true}));
      });
    await engineIdle(page);
  }
}

/** Opens each picker, which counts its choices under the other filters. */
async function openPickers(page: Page): Promise<void> {
  for (const picker of await page.locator("#filters [role=combobox]").all()) await picker.dispatchEvent("click");
}

// Optimised code inlines functions, which would hide their calls.
const args = ["--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering"];
const dists = [await buildSample(), ...process.argv.slice(2)];
const browser = await chromium.launch({executablePath: findBrowser(), args});
const called = new Set<number>();

/** V8 compiles a wasm function on its first call, so the lazy-compile events of a trace list the functions called. */
async function record(use: (page: Page) => Promise<void>): Promise<void> {
  const page = await browser.newPage({viewport: {width: 1280, height: 800}});
  page.setDefaultTimeout(300_000);
  await page.addInitScript(watchEngine);
  await browser.startTracing(page, {categories: ["v8.wasm", "disabled-by-default-v8.wasm.detailed"]});
  await use(page);
  await engineIdle(page);
  const {traceEvents}: Trace = JSON.parse(String(await browser.stopTracing()));
  for (const {name, args} of traceEvents) if (name === "wasm.CompileLazy") called.add(args.func_index);
  await page.close();
}

for (const dist of dists) {
  const {pages, link, kinds, selections} = await tourOf(dist);
  const {url, close} = await serveSite(dist, {port: 0, base: () => "/"});
  // Each way of arriving loads the snapshot differently: by a filtered link, with no filter, and with every filter.
  await record(async (page) => {
    for (const path of pages) {
      await visit(page, url + path + link);
      for (const search of [...selections, link]) await applyFilters(page, search);
      await useControls(page);
      console.log(`${dist}: /${path}`);
    }
  });
  await record(async (page) => {
    await visit(page, `${url}explore`);
    await page.waitForSelector("html[data-warm]");
    for (const search of [...kinds, link]) await applyFilters(page, search);
    await openPickers(page);
  });
  await record((page) => visit(page, `${url}explore${kinds.at(-1)}`).then(() => openPickers(page)));
  close();
}
await browser.close();
if (called.size === 0) throw new Error("This browser's traces have no wasm.CompileLazy events. The list is unchanged.");
await writeEarlyFunctions(called);
console.log(`${called.size} functions.`);
