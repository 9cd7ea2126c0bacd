import {bisectRight, cumsum, group, least, mean, min, range, sum} from "d3-array";
import {kmeans} from "ml-kmeans";
import {seededRandom} from "../random.js";

export interface Partition {
  k: number;
  /** Each cluster's points, by number. */
  members: number[][];
  silhouette: number;
}

const starts = 5;

/** For each k from 2 to `maxK` that the points allow, the tightest of a few seeded k-means runs. */
export function partitions(points: number[][], maxK: number): Partition[] {
  const distances = points.map((a) => points.map((b) => distanceBetween(a, b)));
  const distinct = distances.filter((line, point) => line.findIndex((distance) => distance < 1e-6) === point).length;
  const scatter = (members: number[][]): number =>
    sum(members, (cluster) => sum(cluster, (a) => sum(cluster, (b) => distances[a]![b]! ** 2)) / cluster.length);
  const random = seededRandom();
  return range(2, Math.min(maxK, distinct) + 1).flatMap((k) => {
    const runs = range(starts).map(() => {
      const initialization = spreadOut(distances, k, random).map((point) => [...points[point]!]);
      const {clusters} = kmeans(points, k, {initialization});
      return [...group(points.keys(), (point) => clusters[point]).values()];
    });
    const members = least(
      runs.filter(({length}) => length === k),
      scatter
    );
    return members ? [{k, members, silhouette: silhouette(distances, members)}] : [];
  });
}

function distanceBetween(a: number[], b: number[]): number {
  let squares = 0;
  for (let at = 0; at < a.length; at++) squares += (a[at]! - b[at]!) ** 2;
  return Math.sqrt(squares);
}

/** The start of k-means++. ml-kmeans has its own, but measures all distances again for every run. */
function spreadOut(distances: number[][], k: number, random: () => number): number[] {
  const chosen = [Math.floor(random() * distances.length)];
  while (chosen.length < k) {
    const odds = cumsum(distances, (line) => min(chosen, (point) => line[point])! ** 2);
    chosen.push(bisectRight(odds, random() * odds.at(-1)!));
  }
  return chosen;
}

/** The mean over points of how much nearer they are to their own cluster than to the next; 0 for a lone point. */
function silhouette(distances: number[][], members: number[][]): number {
  const scores = members.flatMap((own) =>
    own.map((point) => {
      if (own.length === 1) return 0;
      const total = (cluster: number[]): number => sum(cluster, (other) => distances[point]![other]);
      const inside = total(own) / (own.length - 1);
      const outside = min(members, (cluster) => (cluster === own ? undefined : total(cluster) / cluster.length))!;
      return (outside - inside) / Math.max(inside, outside);
    })
  );
  return mean(scores)!;
}
