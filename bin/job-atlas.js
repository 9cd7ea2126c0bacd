#!/usr/bin/env node
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`Error: Job Atlas needs Node 20.19, or 22.12 or later. This is ${process.versions.node}.`);
  process.exit(1);
}

// These have hundreds of modules, which load much faster before tsx's loader hooks are registered. Help needs neither.
const printsHelp = process.argv.length < 3 || process.argv.some((word) => /^(help|--help|-h|--version|-V)$/.test(word));
if (!printsHelp) await Promise.all([import("zod"), import("d3-array")]);

// The package ships as TypeScript, so that an install from git needs no build step.
const {register} = await import("tsx/esm/api");
register({tsconfig: false});
await import("../cli/main.ts");
