import {spawnSync} from "node:child_process";
import * as fs from "node:fs";
import {tmpdir} from "node:os";
import {dirname, join} from "node:path";
import {afterEach, beforeEach, describe, expect, it, vi} from "vitest";
import {checkFolder, replaceFolder} from "../../project/replace-folder.js";
import {listLeafPaths} from "../../project/written-files.js";

let parent, out;
beforeEach(() => {
  parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "job-atlas-out-")));
  out = join(parent, "out");
});
afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(parent, {recursive: true});
});

const writing = (files) => async (folder) => {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), {recursive: true});
    fs.writeFileSync(join(folder, name), text);
  }
};
const content = () =>
  Object.fromEntries(listLeafPaths(out).map((name) => [name, fs.readFileSync(join(out, name), "utf8")]));

describe.each(["a folder", "the working folder"])("%s", (kind) => {
  beforeEach(() => {
    if (kind === "a folder") return;
    fs.mkdirSync(out);
    vi.spyOn(process, "cwd").mockReturnValue(out);
  });

  it("loses a command's stale files, and keeps the user's and other commands'", async () => {
    await replaceFolder(out, writing({"index.html": "1", "pages/old.html": "1"}));
    await replaceFolder(out, writing({"models.json": "m"}), {command: "models"});
    await writing({CNAME: "mine", "pages/notes.txt": "mine"})(out);
    await replaceFolder(out, writing({"index.html": "2"}));
    expect(content()).toEqual({"index.html": "2", "models.json": "m", CNAME: "mine", "pages/notes.txt": "mine"});
    expect(fs.readdirSync(parent)).toEqual(["out"]);
  });

  it("keeps the last good output when the disk fills", async () => {
    await replaceFolder(out, writing({a: "good"}));
    const fillDisk = async (folder) => {
      await writing({a: "half"})(folder);
      throw Object.assign(new Error("write failed"), {code: "ENOSPC"});
    };
    await expect(replaceFolder(out, fillDisk)).rejects.toThrow(/out: the disk is full/);
    expect([content(), fs.readdirSync(parent)]).toEqual([{a: "good"}, ["out"]]);
  });

  it.each(["b", "b/c"])("does not write %s over a user's file", async (name) => {
    await replaceFolder(out, writing({a: "1"}));
    await writing({b: "mine"})(out);
    await expect(replaceFolder(out, writing({a: "2", [name]: "2"}))).rejects.toThrow(/b was not written by Job Atlas/);
    expect(content()).toEqual({a: "1", b: "mine"});
  });
});

it("refuses someone else's folder, or a file, before any work", async () => {
  await writing({"thesis.txt": "mine"})(out);
  await expect(checkFolder(out)).rejects.toThrow(/did not write, such as thesis.txt/);
  await expect(checkFolder(join(out, "thesis.txt"))).rejects.toThrow(/is a file/);
  await expect(checkFolder(join(out, "thesis.txt", "below"))).rejects.toMatchObject({name: "UserError"});
  expect(content()).toEqual({"thesis.txt": "mine"});
});

it("refuses to replace the input", async () => {
  await replaceFolder(out, writing({"clean.csv": "1"}));
  await expect(checkFolder(out, {inputs: [join(out, "clean.csv")]})).rejects.toThrow(/is the input/);
});

it("writes through a link to the folder", async () => {
  fs.mkdirSync(out);
  fs.symlinkSync(out, join(parent, "link"));
  await replaceFolder(join(parent, "link"), writing({a: "1"}));
  expect([content(), fs.lstatSync(join(parent, "link")).isSymbolicLink()]).toEqual([{a: "1"}, true]);
});

it("survives a kill, and clears up on the next run", async () => {
  await replaceFolder(out, writing({a: "good"}));
  const script = `
    import {writeFileSync} from "node:fs";
    import {replaceFolder} from "./project/replace-folder.ts";
    await replaceFolder(process.argv[1], async (folder) => {
      writeFileSync(folder + "/a", "half");
      process.kill(process.pid, "SIGKILL");
    });`;
  const killed = spawnSync(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script, out]);
  expect([killed.signal, content()]).toEqual(["SIGKILL", {a: "good"}]);

  // As if the kill had come between the two renames.
  const staging = fs.readdirSync(parent).find((name) => name !== "out");
  fs.renameSync(out, join(parent, staging, "old"));
  await checkFolder(out);
  expect([content(), fs.readdirSync(parent)]).toEqual([{a: "good"}, ["out"]]);
});
