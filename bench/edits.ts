import {spawn} from "node:child_process";
import {once} from "node:events";
import {mkdir, readFile, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {createInterface} from "node:readline";
import {median} from "d3-array";
import type {Browser} from "playwright-core";
import {builtInPages} from "../generator/pages/source-pages.js";
import {idle} from "./browser-session.js";
import {report, seconds} from "./report.js";
import {command} from "./run-command.js";

/** Each edit puts "Edit number N" on the page. Its target is the time of a cold build divided by `speedup`. */
const edits = [
  {name: "prose", speedup: 20, text: (turn: number) => `Edit number ${turn}.`},
  {
    name: "a `sql` block",
    speedup: 12,
    text: (turn: number) =>
      `\`\`\`sql id=[edit]\nselect ${turn} as turn, median(salary_avg) from job_postings\n\`\`\`\n\nEdit number \${edit.turn}.`
  }
];

/** Measures the time from saving the Salary page under `dev` until the browser shows the change. */
export async function benchEdits(browser: Browser, project: string, coldBuildSeconds: number): Promise<void> {
  const [file, original] = [join(project, "src/salary.md"), await readFile(join(builtInPages, "salary.md"), "utf8")];
  await mkdir(join(project, "src"));
  await writeFile(file, original);
  const preview = spawn(process.execPath, [command, "dev", "--port", "0"], {
    cwd: project,
    stdio: ["ignore", "pipe", "ignore"]
  });
  try {
    const [line] = (await once(createInterface(preview.stdout), "line")) as [string];
    const page = await browser.newPage();
    await page.goto(`${/http\S+/.exec(line)![0]}salary`);
    await page.waitForSelector("html[data-warm]");
    let turn = 0;
    for (const {name, speedup, text} of edits) {
      const measured: number[] = [];
      while (measured.length < 5) {
        const start = performance.now();
        await writeFile(file, `${original}\n${text(++turn)}\n`);
        await page.waitForFunction(`document.body?.textContent.includes("Edit number ${turn}.")`);
        measured.push((performance.now() - start) / 1000);
        await idle(page);
        await page.waitForSelector("html[data-warm]");
      }
      const time = median(measured)!;
      report({
        name: `Saving an edit of ${name} in \`dev\`, until it shows`,
        measured: `${seconds(time)}, 1/${Math.round(coldBuildSeconds / time)} of a cold build's ${seconds(coldBuildSeconds)}`,
        target: `1/${speedup}`,
        met: time <= coldBuildSeconds / speedup
      });
    }
  } finally {
    preview.kill();
  }
}
