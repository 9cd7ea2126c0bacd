import {sum} from "d3-array";
import type {Quality} from "../../core/quality.js";
import type {Config} from "../../project/config.js";

type Gates = Config["qualityGates"];

const measures: Record<keyof Gates, [label: string, measure: (quality: Quality) => number]> = {
  minPostings: ["the number of postings", ({rows}) => rows.postings],
  minScore: ["the quality score", ({score}) => score.value],
  maxRejectedShare: ["the share of rows rejected", ({rows}) => rows.rejected / rows.read],
  maxDuplicateShare: ["the share of rows that are duplicates", ({rows}) => rows.duplicates / rows.read],
  maxMissingPayShare: [
    "the share of postings with no valid pay",
    ({rows, pay}) => (rows.postings - pay.quoted) / rows.postings
  ],
  maxUnknownPlaceShare: [
    "the share of postings with no known place",
    ({rows, places}) => places.unknown / rows.postings
  ],
  maxUnreadableCells: ["the number of unreadable cells", ({unreadable}) => sum(unreadable, ({cells}) => cells)]
};

/** A line for each gate that the data does not pass. */
export function brokenGates(quality: Quality, gates: Gates): string[] {
  return Object.entries(measures).flatMap(([name, [label, measure]]) => {
    const [limit, value] = [gates[name as keyof Gates], measure(quality)];
    if (limit === undefined || (name.startsWith("min") ? value >= limit : value <= limit)) return [];
    return `qualityGates.${name} is ${limit}, but ${label} is ${Number.isInteger(value) ? value : +value.toPrecision(4)}.`;
  });
}
