import {readFile} from "node:fs/promises";
import {greatest, sum} from "d3-array";
import type {PostingGroup, SkillClusters} from "../../../core/models.js";
import {literal} from "../../../core/sql-text.js";
import type {Database} from "../../database/database.js";
import {groupName, percentileLevels, postingGroup} from "../posting-groups.js";
import {Unavailable} from "../unavailable.js";
import type {SkillCounts} from "./count-skills.js";
import {partitions} from "./k-means.js";

const minSkills = 6;
const maxClusters = 12;

export async function skillClusters(
  db: Database,
  counts: SkillCounts,
  minQuotes: number
): Promise<SkillClusters | Unavailable> {
  const all = [...counts.postings].map(([skill, postings]) => ({skill, postings}));
  const vectors = ppmiVectors(counts.pairs);
  const points = vectors.map(({vector}) => vector);
  const tried =
    points.length < minSkills ? [] : partitions(points, Math.min(maxClusters, Math.floor(points.length / 2)));
  const best = greatest(tried, ({silhouette}) => silhouette);
  if (!best)
    return new Unavailable(
      `Clusters need at least ${minSkills} common skills that postings ask for in different combinations.`
    );
  const lists = best.members.map((members) => members.map((member) => all[vectors[member]!.skill]!));
  const asking = await postingsByCluster(db, lists, minQuotes);
  const groups = lists.map((skills, at) => ({name: groupName(skills.map(({skill}) => skill)), ...asking[at]!, skills}));
  return {
    k: best.k,
    silhouette: best.silhouette,
    silhouette_by_k: tried.map(({k, silhouette}) => ({k, silhouette})),
    postings: counts.compared,
    groups: groups.sort((a, b) => b.postings - a.postings)
  };
}

/**
 * Embeds each skill as its positive pointwise mutual information (PPMI) with every skill, normalised to unit length, so
 * that popularity alone does not make two skills similar. The most popular skill comes first.
 */
function ppmiVectors(pairs: SkillCounts["pairs"]): {skill: number; vector: number[]}[] {
  const shared = pairs.filter(({first, second}) => first !== second);
  const skills = [...new Set(shared.flatMap(({first, second}) => [first, second]))].sort((a, b) => a - b);
  const indexOf = new Map(skills.map((skill, at) => [skill, at]));
  const table = skills.map(() => skills.map(() => 0));
  for (const {first, second, together} of shared) {
    const [a, b] = [indexOf.get(first)!, indexOf.get(second)!];
    table[a]![b] = table[b]![a] = together;
  }
  const totals = table.map((line) => sum(line));
  const total = sum(totals);
  return table.map((line, a) => {
    const vector = line.map((together, b) => Math.max(0, Math.log((together * total) / (totals[a]! * totals[b]!))));
    // Fill the diagonal with the row's maximum, or two skills that always occur together would look dissimilar.
    vector[a] = Math.max(...vector);
    const length = Math.hypot(...vector);
    return {skill: skills[a]!, vector: vector.map((value) => value / length)};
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
