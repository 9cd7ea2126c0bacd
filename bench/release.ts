import {median} from "d3-array";
import {packageRoot} from "../project/project.js";
import {freshProject} from "./commands.js";
import {csvInput, smallInput, standardRows} from "./inputs.js";
import {atMost, report, seconds, times} from "./report.js";
import {runCheckout, type Run} from "./run-command.js";

interface Case {
  name: string;
  input: string;
  args: string[];
  /** What the other checkout runs, where it may lack this command. */
  otherArgs?: string[];
  turns: number;
  target: number;
}

/** Runs a command cold in this checkout and in another, in turns, so that noise affects both alike. */
async function compare(
  folder: string,
  against: string,
  {name, input, args, otherArgs, turns, target}: Case
): Promise<void> {
  const [ours, theirs]: [Run[], Run[]] = [[], []];
  for (let turn = 0; turn < turns; turn++) {
    theirs.push(await runCheckout(against, await freshProject(folder, "theirs", {input}), ...(otherArgs ?? args)));
    ours.push(await runCheckout(packageRoot, await freshProject(folder, "ours", {input}), ...args));
  }
  const medians = (figure: Exclude<keyof Run, "log">): [number, number] => [
    median(ours, (run) => run[figure]) ?? NaN,
    median(theirs, (run) => run[figure]) ?? NaN
  ];
  const [[time, otherTime], memory] = [medians("seconds"), medians("peakGigabytes")];
  report({
    name,
    measured:
      `${seconds(time)} against ${seconds(otherTime)}, ${times(time, otherTime)}; ` +
      `processor ${times(...medians("processorSeconds"))}; ${memory.map((size) => size.toFixed(2)).join(" against ")} GB`,
    ...atMost(time / otherTime, target, "×")
  });
}

/** Compares the commands on 400 rows with those of another checkout. */
export async function benchSmallAgainst(folder: string, against: string, data?: string): Promise<void> {
  const input = data ?? (await smallInput(folder));
  // The first run of an installation compiles it, which is not what is being measured.
  for (const checkout of [against, packageRoot])
    await runCheckout(checkout, await freshProject(folder, "ours", {input}), "build");
  const cases = [
    {name: "`stats`, 400 rows", input, args: ["stats"], turns: 3, target: 0.6},
    {name: "`check`, 400 rows, against `stats`", input, args: ["check"], otherArgs: ["stats"], turns: 3, target: 0.6},
    {name: "`build`, 400 rows", input, args: ["build"], turns: 3, target: 0.7}
  ];
  for (const each of cases) await compare(folder, against, each);
}

/** Compares the commands on the usual Lightcast file with those of another checkout. */
export async function benchLargeAgainst(folder: string, against: string): Promise<void> {
  const input = await csvInput(folder, standardRows);
  const cases = [
    {name: "`process`, the usual file", input, args: ["process", "--out", "out"], turns: 3, target: 1.1},
    {name: "`build`, the usual file", input, args: ["build"], turns: 1, target: 0.75}
  ];
  for (const each of cases) await compare(folder, against, each);
}
