import {execFile} from "node:child_process";
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync
} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {promisify} from "node:util";
import {expect, onTestFinished, test} from "vitest";
import {packageRoot} from "../../project/project.js";

/** A program of two TypeScript files, run with a temporary folder of its own. */
function program() {
  const folder = mkdtempSync(join(tmpdir(), "compiled-"));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const cache = join(folder, `job-atlas-cache-${process.getuid?.() ?? "user"}`);
  writeFileSync(join(folder, "main.ts"), 'import {word} from "./word.js"; console.log(word);');
  // Every version has the same size and time, so only its content tells it apart.
  function say(word) {
    writeFileSync(join(folder, "word.ts"), `export const word: string = "${word}";`);
    utimesSync(join(folder, "word.ts"), 1e9, 1e9);
  }
  async function run(temporary = folder) {
    const args = [join(packageRoot, "generator/processes/entry.js"), pathToFileURL(join(folder, "main.ts")).href];
    const env = {...process.env, TMPDIR: temporary, TEMP: temporary};
    return (await promisify(execFile)(process.execPath, args, {env})).stdout.trim();
  }
  say("one");
  return {folder, cache, say, run, entries: () => readdirSync(cache).map((name) => join(cache, name))};
}

test("compiles once, also when runs overlap, and again as soon as a source changes", async () => {
  const {say, run, entries} = program();
  expect(await Promise.all([run(), run()])).toEqual(["one", "one"]);
  const written = () => entries().map((path) => statSync(path).mtimeMs);
  const before = written();
  expect(before).toHaveLength(2);
  expect(await run()).toBe("one");
  expect(written()).toEqual(before);
  say("two");
  expect(await run()).toBe("two");
});

test("runs where the cache is damaged or cannot be written", async () => {
  const {folder, run, entries} = program();
  await run();
  for (const path of entries()) truncateSync(path, 100);
  expect(await run()).toBe("one");
  expect(await run(join(folder, "main.ts"))).toBe("one");
});

test.skipIf(!process.getuid)("does not use a folder that other users can write to", async () => {
  const {cache, run, entries} = program();
  mkdirSync(cache);
  chmodSync(cache, 0o777);
  expect(await run()).toBe("one");
  expect(entries()).toEqual([]);
});
