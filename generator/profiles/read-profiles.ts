import {group} from "d3-array";
import type {ProfileKind} from "../../core/facts/navigation.js";
import {profileName} from "../../core/profiles.js";
import type {Row} from "../../core/rows.js";
import {lists, listsOf, type MarketRow} from "../../core/market.js";
import {marketSql} from "../../src/components/pages/market/market-sql.js";
import {periodsOf} from "../../core/statistics/periods.js";
import type {PageContext} from "../../src/components/context/page-context.js";
import {unfilteredSource, withSource} from "../../src/components/context/query-source.js";
import type {SiteQueries} from "../queries/site-queries.js";
import {maxCharted} from "./choose-profiles.js";
import {licensedAmongPostings} from "./next-moves.js";
import {isChartOnly, profileSql} from "./profile-sql.js";
import type {Profile, ProfilePart, ProfileSummary} from "../../core/profile.js";

/** Every profile of a kind, from a few queries for them all. */
export async function readProfiles(page: PageContext, kind: ProfileKind, queries: SiteQueries): Promise<Profile[]> {
  const {facts} = page;
  const values = facts.profiles[kind];
  if (values.length === 0) return [];
  const licensed = kind === "occupation" ? await licensedAmongPostings(queries) : [];
  const charted = values.slice(0, maxCharted[kind]);
  const [ofAll, ofCharted] = [values, charted].map((some) => profileSql(facts, kind, some, licensed));
  async function readPart(part: ProfilePart): Promise<[ProfilePart, Map<unknown, Row[]>]> {
    const rows = await queries.rows((isChartOnly(kind, part) ? ofCharted : ofAll)![part]!);
    return [part, group(rows, (row) => row.profile)];
  }
  const ownLists = listsOf(facts).filter((list) => lists[list].kind === kind);
  const [parts, market] = await Promise.all([
    Promise.all((Object.keys(ofAll!) as ProfilePart[]).map(readPart)),
    Promise.all(ownLists.map((list) => queries.rows<MarketRow>(marketSql(facts, list, periodsOf(facts)))))
  ]);
  const results = new Map(parts);

  return values.map((value) => {
    let ownSql: ReturnType<typeof profileSql> | undefined;
    function part(name: ProfilePart): Row[] {
      const sql = (ownSql ??= profileSql(facts, kind, [value], licensed))[name] ?? "";
      return withSource(results.get(name)?.get(value) ?? [], {...unfilteredSource(sql, facts), selection: undefined});
    }
    // A source may flag only some of an advertiser's postings as an agency's. The larger part speaks for it.
    const [row] = market
      .flatMap((rows) => rows.filter(({name}) => name === value))
      .sort((a, b) => b.postings - a.postings);
    return {
      kind,
      value,
      name: profileName(kind, value),
      isCharted: charted.includes(value),
      summary: part("summary")[0] as ProfileSummary,
      row,
      list: market.find((rows) => rows.includes(row!)) ?? [],
      part
    };
  });
}
