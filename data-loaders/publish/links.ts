/** Postings' addresses are published apart from the snapshot, which they would make several times larger. */
import {group} from "d3-array";
import {isBuiltIn} from "../../core/columns.js";
import {linkFilePath, type LinkFiles} from "../../core/posting-links.js";
import type {Config} from "../../project/config.js";
import {configName, type Project} from "../../project/project.js";
import {shortHash} from "../../project/short-hash.js";
import {parquetFile} from "../database/file-literal.js";
import {openProjectDatabase} from "../database/project-database.js";
import {columnsOf} from "../fields/field.js";
import type {Snapshot} from "../snapshot/snapshot.js";
import {browserCopySteps} from "./browser-copy.js";
import {publishedIdSql, publishedPostings, withheldColumns} from "./withheld.js";

const linksPerFile = 200;

/** An address spells these out, or opens a page that does. */
const revealedColumns = ["url", "company", "title", "job_id", "board"];

function withholdsLinks(snapshot: Snapshot, config: Config): boolean {
  return withheldColumns(snapshot, config).some((column) => revealedColumns.includes(column));
}

/** SQL for the `job_id` and `link` of each posting with a link to publish; undefined where none may be. */
export function publishedLinksSql(snapshot: Snapshot, config: Config): string | undefined {
  if (!config.publishLinks || !isBuiltIn(columnsOf(snapshot.fields), "url") || withholdsLinks(snapshot, config)) return;
  // A stored snapshot's addresses were not checked when it was read.
  return `select ${publishedIdSql(snapshot, config)} as job_id, url as link from ${parquetFile(snapshot.parquet)}
    where regexp_matches(url, '(?i)^https?://')`;
}

/** What the log should say where the data has links and the site will not, unless `publishLinks` is false. */
export function linksAdvice(snapshot: Snapshot, project: Project): string | undefined {
  const {config} = project;
  const hasLinks = snapshot.quality.sources.some(({mapping}) => mapping.some(({field}) => field === "url"));
  if (!hasLinks || !isBuiltIn(columnsOf(snapshot.fields), "url") || config.publishLinks === false) return;
  if (withholdsLinks(snapshot, config))
    return config.publishLinks ? "Links are withheld, as they would give away what doNotPublish names." : undefined;
  if (config.publishLinks) return;
  return `The postings have links, which the site leaves out. To publish them, set "publishLinks": true in ${configName(project)}.`;
}

/**
 * The link files, as pairs of a path and its content; undefined where there are no links to publish. They cover the
 * postings that browsers get, each under the build's ID and the browser copy's, as a page's rows may come from either.
 */
export async function linkFiles(
  snapshot: Snapshot,
  project: Project
): Promise<{links: LinkFiles; contents: [string, string][]} | undefined> {
  const {config} = project;
  const linksSql = publishedLinksSql(snapshot, config);
  if (!linksSql) return;
  const db = await openProjectDatabase(project);
  try {
    const postings = `select job_id, occupation, state, city_name, company, title, job_id as built_id, link
      from (${publishedPostings(snapshot, config)}) left join (${linksSql}) using (job_id)`;
    await db.run(await browserCopySteps(postings, snapshot, config));
    const rows = await db.rows<{id: string; link: string}>(
      "select distinct unnest([job_id, built_id]) as id, link from browser_copy where link is not null order by id"
    );
    if (rows.length === 0) return;
    const links = {folder: `_links/${shortHash(JSON.stringify(rows))}`, files: Math.ceil(rows.length / linksPerFile)};
    const files = [...group(rows, ({id}) => linkFilePath(links, id))];
    return {links, contents: files.map(([path, some]) => [path, JSON.stringify(some.map(({id, link}) => [id, link]))])};
  } finally {
    db.close();
  }
}
