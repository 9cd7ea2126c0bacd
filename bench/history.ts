/** Two years of weekly exports. Figures are processor time in this process, which other load disturbs little. */
import {createHash} from "node:crypto";
import {readdir, readFile, stat, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {range, sum} from "d3-array";
import {randomLcg} from "d3-random";
import {addToHistory} from "../data-loaders/snapshot/add-to-history.js";
import {loadSnapshot, type Snapshot} from "../data-loaders/snapshot/snapshot.js";
import {loadProject, type Project} from "../project/project.js";
import {freshProject} from "./commands.js";
import {atMost, report, seconds, times} from "./report.js";

const [weeks, openPostings, newEachWeek] = [104, 5000, 800];
const titles = ["Registered Nurse", "Welder", "Data Analyst", "Accountant", "Truck Driver", "Software Engineer"];
const places = ["Austin, TX", "Reno, NV", "Boston, MA", "Denver, CO", "Fresno, CA"];
const header = "job_id,title,company,location,posted_date,salary,skills,scraped_at";

const dayOf = (day: number): string => new Date(Date.UTC(2023, 0, 2 + day)).toISOString().slice(0, 10);

/** Each week's open postings as CSV lines, without the day of the scrape. */
function weeklyLines(): string[][] {
  const random = randomLcg(7);
  const pick = (count: number): number => Math.floor(random() * count);
  let made = 0;
  const line = (day: number): string =>
    `j${made++},${titles[pick(6)]},Firm ${pick(3000)},"${places[pick(5)]}",${dayOf(day)},${40_000 + 100 * pick(900)},SQL; Excel`;
  let open = range(openPostings).map(() => line(-pick(60)));
  return range(weeks).map((week) => {
    if (week > 0) open = [...open];
    for (let added = 0; week > 0 && added < newEachWeek; added++) open.splice(pick(open.length), 1);
    while (open.length < openPostings) open.push(line(7 * week - pick(7)));
    return open;
  });
}

async function processorSeconds<T>(work: () => Promise<T>): Promise<[number, T]> {
  const start = process.cpuUsage();
  const result = await work();
  const {user, system} = process.cpuUsage(start);
  return [(user + system) / 1e6, result];
}

export async function benchHistory(folder: string): Promise<void> {
  const exports = weeklyLines();
  async function projectOf(cwd: string, lines: string[], week: number): Promise<Project> {
    await writeFile(
      join(cwd, "jobs.csv"),
      [header, ...lines.map((line) => `${line},${dayOf(7 * week)}`), ""].join("\n")
    );
    return loadProject({cwd, data: ["jobs.csv"]});
  }
  const plain = async (lines: string[]): Promise<[number, Snapshot]> => {
    const project = await projectOf(await freshProject(folder, "one-file", {}), lines, weeks - 1);
    return processorSeconds(() => loadSnapshot(project));
  };

  // The earlier exports are stored directly, as 103 builds would only repeat the measurement.
  const cwd = await freshProject(folder, "history", {history: "history"});
  const first = await loadSnapshot(await projectOf(cwd, exports[0]!, 0));
  for (const week of range(weeks - 1)) {
    const project = await projectOf(cwd, exports[week]!, week);
    const sha256 = createHash("sha256")
      .update(await readFile(join(cwd, "jobs.csv")))
      .digest("hex");
    const inInput = [{...first.exports.inInput[0]!, date: dayOf(7 * week)}];
    await addToHistory(project, {
      ...first,
      inputs: [{...first.inputs[0]!, sha256}],
      exports: {...first.exports, inInput}
    });
  }
  const [oneExport] = await plain(exports.at(-1)!);
  const [oneFile, {quality}] = await plain([...new Set(exports.flat())]);
  const oneFileBytes = (await stat(join(folder, "one-file/jobs.csv"))).size;
  const project = await projectOf(cwd, exports.at(-1)!, weeks - 1);
  const [reading, snapshot] = await processorSeconds(() => loadSnapshot(project));
  const [adding] = await processorSeconds(() => addToHistory(project, snapshot));
  const names = await readdir(project.historyFolder!);
  const bytes = sum(await Promise.all(names.map((name) => stat(join(project.historyFolder!, name)))), ({size}) => size);

  report({
    name: `History: adding export ${weeks}, against cleaning one`,
    measured: `${seconds(adding)}, ${times(adding, oneExport)}`,
    ...atMost(adding / oneExport, 1.5, "×")
  });
  report({
    name: `History: cleaning its ${snapshot.quality.rows.postings} postings, against ${quality.rows.postings} in one file`,
    measured: `${seconds(reading)}, ${times(reading, oneFile)}`,
    ...atMost(reading / oneFile, 1.5, "×")
  });
  report({
    name: "History: size, against that CSV file",
    measured: `${(bytes / 1e6).toFixed(1)} MB, ${times(bytes, oneFileBytes)}`
  });
}
