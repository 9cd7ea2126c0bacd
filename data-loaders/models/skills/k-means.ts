import {bisectRight, cumsum, least, mean, min, range, sum} from "d3-array";
import {kmeans} from "ml-kmeans";
import {rowsByKey} from "../folds.js";
import {seededRandom} from "../random.js";

export interface Partition {
  k: number;
  /** The indexes of each cluster's points. */
  members: number[][];
  silhouette: number;
}

const restarts = 5;

/** For each feasible k from 2 to `maxK`, the seeded k-means run with the least inertia. */
export function partitions(points: number[][], maxK: number): Partition[] {
  const distances = points.map((a) => points.map((b) => distanceBetween(a, b)));
  const distinct = distances.filter((line, point) => line.findIndex((distance) => distance < 1e-6) === point).length;
  const inertia = (members: number[][]): number =>
    sum(members, (cluster) => sum(cluster, (a) => sum(cluster, (b) => distances[a]![b]! ** 2)) / cluster.length);
  const random = seededRandom();
  return range(2, Math.min(maxK, distinct) + 1).flatMap((k) => {
    const runs = range(restarts).map(() => {
      const initialization = kMeansPlusPlus(distances, k, random).map((point) => [...points[point]!]);
      return rowsByKey(kmeans(points, k, {initialization}).clusters);
    });
    const complete = runs.filter(({length}) => length === k);
    const members = least(complete, inertia);
    return members ? [{k, members, silhouette: silhouette(distances, members)}] : [];
  });
}

function distanceBetween(a: number[], b: number[]): number {
  let squares = 0;
  for (let at = 0; at < a.length; at++) squares += (a[at]! - b[at]!) ** 2;
  return Math.sqrt(squares);
}

/** k-means++ initialisation. ml-kmeans has its own, but recomputes all distances for every run. */
function kMeansPlusPlus(distances: number[][], k: number, random: () => number): number[] {
  const chosen = [Math.floor(random() * distances.length)];
  while (chosen.length < k) {
    const cumulativeWeights = cumsum(distances, (line) => min(chosen, (point) => line[point])! ** 2);
    chosen.push(bisectRight(cumulativeWeights, random() * cumulativeWeights.at(-1)!));
  }
  return chosen;
}

/** The mean silhouette coefficient. A point that is alone in its cluster scores 0. */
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
