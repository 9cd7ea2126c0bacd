import {readFile} from "node:fs/promises";
import {greatest, sum} from "d3-array";
import type {PostingGroup, SkillClusters} from "../../../core/models.js";
import {literal} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";
import {percentileLevels, postingGroup} from "../posting-groups.js";
import {Unavailable} from "../unavailable.js";
import type {SkillCounts} from "./count-skills.js";
import {partitions} from "./partition.js";

const minSkills = 6;
const maxClusters = 12;
const skillsInName = 3;

export async function skillClusters(
  db: Database,
  counts: SkillCounts,
  minQuotes: number
): Promise<SkillClusters | Unavailable> {
  const all = [...counts.postings].map(([skill, postings]) => ({skill, postings}));
  const profiles = companionProfiles(counts.pairs);
  const tried =
    profiles.length < minSkills
      ? []
      : partitions(
          profiles.map(({profile}) => profile),
          Math.min(maxClusters, Math.floor(profiles.length / 2))
        );
  const best = greatest(tried, ({silhouette}) => silhouette);
  if (!best)
    return new Unavailable(
      `Clusters need at least ${minSkills} common skills that postings ask for in different combinations.`
    );
  const lists = best.members.map((members) => members.map((member) => all[profiles[member]!.skill]!));
  const asking = await postingsByCluster(db, lists, minQuotes);
  const groups = lists.map((skills, at) => ({
    name: skills
      .slice(0, skillsInName)
      .map(({skill}) => skill)
      .join(", "),
    ...asking[at]!,
    skills
  }));
  return {
    k: best.k,
    silhouette: best.silhouette,
    silhouette_by_k: tried.map(({k, silhouette}) => ({k, silhouette})),
    postings: counts.compared,
    groups: groups.sort((a, b) => b.postings - a.postings)
  };
}

/**
 * Describes each skill by the company that it keeps: its positive pointwise mutual information with every skill,
 * at unit length, so that popularity alone brings no two skills together. Skills come most popular first.
 */
function companionProfiles(pairs: SkillCounts["pairs"]): {skill: number; profile: number[]}[] {
  const shared = pairs.filter(({first, second}) => first !== second);
  const skills = [...new Set(shared.flatMap(({first, second}) => [first, second]))].sort((a, b) => a - b);
  const placeOf = new Map(skills.map((skill, at) => [skill, at]));
  const table = skills.map(() => skills.map(() => 0));
  for (const {first, second, together} of shared) {
    const [a, b] = [placeOf.get(first)!, placeOf.get(second)!];
    table[a]![b] = table[b]![a] = together;
  }
  const totals = table.map((line) => sum(line));
  const total = sum(totals);
  return table.map((line, a) => {
    const profile = line.map((together, b) => Math.max(0, Math.log((together * total) / (totals[a]! * totals[b]!))));
    // A skill is as close to itself as to its closest companion; otherwise two that always pair up would look unlike.
    profile[a] = Math.max(...profile);
    const length = Math.hypot(...profile);
    return {skill: skills[a]!, profile: profile.map((value) => value / length)};
  });
}

async function postingsByCluster(db: Database, lists: {skill: string}[][], minQuotes: number): Promise<PostingGroup[]> {
  const members = lists.flatMap((skills, cluster) => skills.map(({skill}) => `(${cluster}, ${literal(skill)})`));
  await db.run(`create or replace temp table model_clusters(cluster, skill) as values ${members.join(", ")}`);
  await db.run(`set variable percentile_levels = ${literal(percentileLevels)}`);
  const rows = await db.rows<{postings: number; quoted: number; percentiles: number[]}>(
    await readFile(new URL("cluster-pay.sql", import.meta.url), "utf8")
  );
  return rows.map(({postings, quoted, percentiles}) => postingGroup(postings, quoted, percentiles, minQuotes));
}
