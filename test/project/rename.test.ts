import {mkdirSync, readdirSync, rmdirSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {setTimeout as sleep} from "node:timers/promises";
import {expect, test} from "vitest";
import {renameWithRetry} from "../../project/rename.js";
import {replaceFolder} from "../../project/replace-folder.js";
import {projectFolder} from "../site/sites.js";

function attempts(platform, code, failures) {
  let calls = 0;
  const rename = () => {
    if (++calls <= failures) throw Object.assign(new Error(code), {code});
  };
  try {
    renameWithRetry("a", "b", {platform, rename, wait() {}});
    return [calls, "renamed"];
  } catch (error) {
    return [calls, error.code];
  }
}

test("a rename that Windows refuses for the moment is tried again, but not for ever", () => {
  expect(attempts("win32", "EPERM", 3)).toEqual([4, "renamed"]);
  expect(attempts("win32", "EBUSY", Infinity)).toEqual([9, "EBUSY"]);
  expect(attempts("win32", "ENOENT", 1)).toEqual([1, "ENOENT"]);
  expect(attempts("linux", "EPERM", 1)).toEqual([1, "EPERM"]);
});

test("a command waits while another is moving its files into the same folder", async () => {
  const parent = projectFolder("locked");
  const lock = join(parent, ".out.job-atlas-lock");
  let written;
  const isWritten = new Promise((resolve) => (written = resolve));
  const replaced = replaceFolder(join(parent, "out"), async (folder) => {
    writeFileSync(join(folder, "a.txt"), "a");
    mkdirSync(lock);
    written();
  });
  await isWritten;
  await sleep(200);
  expect(readdirSync(parent)).not.toContain("out");
  rmdirSync(lock);
  await replaced;
  expect(readdirSync(parent)).toEqual(["out"]);
});
