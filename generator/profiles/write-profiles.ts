import {group} from "d3-array";
import type {Models} from "../../core/models.js";
import type {Row} from "../../core/rows.js";
import type {ProfileKind} from "../../core/facts/navigation.js";
import {nameOf} from "../../src/components/figure/table.js";
import {pageContext} from "../../src/components/page-context.js";
import {unfilteredSource, withSource} from "../../src/components/query-source.js";
import {writeSiteFile} from "../assets.js";
import type {SiteQueries} from "../queries/site-queries.js";
import {plainPage, rootOf, type Site} from "../shell/shell.js";
import {profileLead, profilePage, type Profile, type Ranks} from "./profile-page.js";
import {profileSql, rankSql, type ProfilePart} from "./profile-sql.js";

/** Writes every profile in one pass, from a few queries a kind: Framework would start a process for each. Gives their number. */
export async function writeProfiles(out: string, site: Site, models: Models, queries: SiteQueries): Promise<number> {
  const {facts} = site;
  const kinds = Object.entries(facts.profiles).filter(([, entries]) => entries.length > 0) as [
    ProfileKind,
    [string, string][]
  ][];
  const byProfile = async (sql: string): Promise<Map<unknown, Row[]>> =>
    group(await queries.rows(sql), (row) => row.profile);
  for (const [kind, entries] of kinds) {
    const names = entries.map(([name]) => name);
    const ranks = await byProfile(rankSql(kind, names));
    const results: [ProfilePart, Map<unknown, Row[]>][] = [];
    for (const [part, sql] of Object.entries(profileSql(kind, names)))
      results.push([part as ProfilePart, await byProfile(sql)]);

    for (const [name, path] of entries) {
      const context = pageContext(facts, rootOf(path));
      const ownSql = profileSql(kind, [name]);
      const parts = Object.fromEntries(
        results.map(([part, rows]) => [
          part,
          withSource(rows.get(name) ?? [], {...unfilteredSource(ownSql[part], facts), selection: undefined})
        ])
      );
      const premium = kind === "skill" ? models.skills.find(({skill}) => skill === name) : undefined;
      const profile = {kind, name, parts, ranks: ranks.get(name)![0] as Ranks, premium} as Profile;
      const page = {
        path,
        title: `${nameOf(kind, name)}: pay and demand`,
        description: profileLead(context, profile),
        isFiltered: false
      };
      await writeSiteFile(
        out,
        `${path}.html`,
        plainPage(
          page,
          site,
          profilePage(
            context,
            profile,
            site.nav.map((entry) => entry.path)
          )
        )
      );
    }
  }
  return kinds.flatMap(([, entries]) => entries).length;
}
