#!/usr/bin/env node
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`Error: Job Atlas needs Node 20.19, or 22.12 or later. This is ${process.versions.node}.`);
  process.exit(1);
}

const {runTypeScript} = await import("./run-typescript.js");
await runTypeScript(new URL("../cli/main.ts", import.meta.url), process.argv[2]);
