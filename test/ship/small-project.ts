import {execFile} from "node:child_process";
import {createHash} from "node:crypto";
import {lstatSync, readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";

/** Made-up postings whose pay rises by $1,000 a row from `lowest`. */
export function postingsCsv(rows, lowest = 50_000) {
  const row = (_, at) =>
    `${at},Analyst ${at},Firm ${at % 3},"Austin, TX",2024-03-0${1 + (at % 9)},${lowest + 1000 * at}`;
  return ["job_id,title,company,location,posted_date,salary", ...Array.from({length: rows}, row), ""].join("\n");
}

export const onePage = `---
title: Pay
---

# Pay

\`\`\`sql id=byCompany
select company, count(*) as postings from job_postings group by company order by company
\`\`\`

\${rankedBars(byCompany, {label: "company", value: "postings"})}
`;

export function run(cwd, command, args, env = {}) {
  return new Promise<{code: number; stdout: string; stderr: string}>((done) => {
    execFile(command, args, {cwd, env: {...process.env, ...env}}, (error, stdout, stderr) =>
      done({code: error ? Number(error.code) : 0, stdout, stderr})
    );
  });
}

/** Like `run`, but a failure is an error with all that was printed. */
export async function succeed(cwd, command, args, env = {}) {
  const {code, stdout, stderr} = await run(cwd, command, args, env);
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function hashesOf(folder) {
  const files = readdirSync(folder, {recursive: true}).filter((path) => lstatSync(join(folder, path)).isFile());
  const hash = (path) =>
    createHash("sha256")
      .update(readFileSync(join(folder, path)))
      .digest("hex");
  return Object.fromEntries(files.map((path) => [path, hash(path)]));
}
