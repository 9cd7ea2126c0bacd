import {readFile} from "node:fs/promises";
import {join} from "node:path";
import {median} from "d3-array";
import {glob} from "tinyglobby";
import type {PayGuide} from "../core/pay/guide.js";
import {questionSearch} from "../core/pay/question.js";
import {buildBarePage} from "./bare-page.js";
import {coldPage, leadFigureTime, withBrowser} from "./browser-session.js";
import {freshProject} from "./commands.js";
import {csvInput, standardRows} from "./inputs.js";
import {atMost, milliseconds, report, times} from "./report.js";
import {runCommand} from "./run-command.js";
import {throttledServer} from "./throttled-server.js";

export async function benchPayLink(folder: string, data?: string): Promise<void> {
  const project = await freshProject(folder, "pay", {input: data ?? (await csvInput(folder, standardRows))});
  await runCommand(project, "build");
  await timePayLink(join(project, "dist"), await buildBarePage(folder));
}

/** Times a first visit to "Your pay" until its answer is painted, taking turns with a bare page. */
async function timePayLink(dist: string, bareDist: string): Promise<void> {
  const [file] = await glob("_atlas/pay.*.json", {cwd: dist, absolute: true});
  const {jobs, places} = JSON.parse(await readFile(file!, "utf8")) as PayGuide;
  const place = places.find(({option}) => option)?.name;
  const search = questionSearch({job: jobs[0]!.name.toLowerCase(), place, years: "5", offer: "90000"});
  const bareSite = await throttledServer(bareDist);
  const [bare, answers]: [number[], number[]] = [[], []];
  await withBrowser(dist, async (browser, site) => {
    for (let turn = 0; turn < 9; turn++) {
      bare.push(await leadFigureTime(browser, bareSite.url));
      const page = await coldPage(browser);
      await page.goto(`${site.url}pay${search}`, {waitUntil: "commit"});
      answers.push(await page.evaluate<number>("probe.payAnswer"));
      await page.close();
    }
  }).finally(bareSite.close);
  const [time, baseline] = [median(answers)!, median(bare)!];
  report({
    name: "A link to Your pay on a first visit, until its answer",
    measured: `${milliseconds(time)}, ${times(time, baseline)} a bare page's ${milliseconds(baseline)}`,
    ...atMost(time / baseline, 4, "×")
  });
}
