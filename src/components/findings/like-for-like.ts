import {sum} from "d3-array";
import {counted, format} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {premiumVerdict} from "../../../core/statistics/like-for-like.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import type {Basis} from "../context/basis.js";
import {isKnown, numberIn, requireColumns, requireOneRowEach} from "../context/columns.js";
import {toGroups, type Group, type GroupOptions, type Groups} from "./groups.js";
import {fill, rankingFinding} from "./ranking-finding.js";

export interface LikeForLikeOptions extends Partial<Omit<GroupOptions, "format" | "count" | "minimum">> {
  /** What the groups are, such as `state`. The rows may hold them under that name, or as `label`. */
  label: string;
  /** The finding where there is one group: `{label}`, and `{comparison}` for "9% more than the going rate". */
  single?: string;
  /** Whether each job title has a vote, as within one employer, and not each employer. */
  byTitle?: boolean;
}

export function votesByTitle({label, byTitle}: Pick<LikeForLikeOptions, "label" | "byTitle">): boolean {
  return byTitle ?? label === "company";
}

export function likeForLikeOptions(given: LikeForLikeOptions): GroupOptions {
  if (!given?.label) throw new Error('likeForLike needs {label: "column"}.');
  return {
    value: "premium",
    interval: ["low", "high"],
    finding: "{label} pays most for the same job: {value} against the going rate.",
    tie: "For the same job, {labels} pay most, at {values} against the going rate. Their order may be chance.",
    noLeader: "None clearly pays more than the others for the same job.",
    ...given,
    format: "change",
    count: "compared",
    minimum: 0,
    pay: true,
    comparable: true,
    details: [
      {name: "median", heading: "Plain median", format: "money"},
      {name: "employers", heading: votesByTitle(given) ? "Job titles" : "Employers", format: "count"},
      ...(given.details ?? [])
    ]
  };
}

/** The groups that can be ranked among rows of `like_for_like(…)`, with notes on what is left out. */
export function likeForLikeGroups(
  page: PageContext,
  rows: readonly Row[],
  options: GroupOptions,
  basis: Basis
): Groups {
  const {label, value} = options;
  requireColumns(rows, value, "compared", "employers", "set_aside");
  const named = rows.map((row) => (label in row || !("label" in row) ? row : {...row, [label]: row.label!}));
  requireOneRowEach(named, label, "or keep one `part`");
  const {groups, count, columns} = toGroups(page, named, options, {...basis, comparable: true});
  const known = named.filter((row) => isKnown(row[label]));
  const small = numberIn(rows[0] ?? {}, options.leftOut) ?? known.length - groups.length;
  const voters = votesByTitle(options) ? "job titles" : "employers";
  const needs = `${page.facts.thresholds.minGroupEmployers} ${voters} and ${minQuotes(page)} comparable quotes`;
  const isDominated = groups.some(({row}) => row.top_employer);
  return {
    groups: groups.map((group) => withEvidence(page, group, voters)),
    count: numberIn(rows[0] ?? {}, "all_compared") ?? (label === "skill" ? undefined : count),
    columns: [
      ...columns.map((column) => (column.name === value ? {...column, heading: "Like for like"} : column)),
      ...(isDominated ? [{name: "top_employer", heading: "Mostly from"}] : [])
    ],
    notes: [
      small > 0 && `${counted(small, "group")} short of ${needs} ${small === 1 ? "is" : "are"} left out.`,
      setAsideNote(known, label)
    ].filter((note) => note !== false)
  };
}

function setAsideNote(rows: readonly Row[], label: string): string | false {
  // A posting has many skills, so their counts cannot be added up.
  const total = numberIn(rows[0] ?? {}, "all_set_aside");
  const count = total ?? sum(rows, (row) => numberIn(row, "set_aside"));
  if (total === undefined && label === "skill") return count > 0 && "Doubtful quotes and outliers are left out.";
  return doubtfulNote(count);
}

export function doubtfulNote(count: number): string | false {
  return count > 0 && `Left out as doubtful or as outliers: ${counted(count, "quote")}.`;
}

function withEvidence(page: PageContext, group: Group, voters: string): Group {
  const {median, employers, top_employer, top_share} = group.row;
  const lines = [
    group.tip,
    `From ${format(employers, "count")} ${voters}`,
    top_employer && `${format(top_share, "percent")} of the quotes are from ${top_employer}`,
    `Plain median: ${page.format(median, "exactMoney")}`
  ];
  return {...group, tip: lines.filter(Boolean).join("\n")};
}

/** "9% more than the going rate", or what can be said where the interval holds zero. */
export function againstGoingRate(premium: number, [low, high]: [number, number], baseline = "the going rate"): string {
  const size = format(Math.abs(premium), "percent");
  const words = {
    above: `${size} more than`,
    below: `${size} less than`,
    about: "about",
    unclear: "neither clearly more nor clearly less than"
  };
  return `${words[premiumVerdict(low, high)]} ${baseline}`;
}

export function likeForLikeFinding(
  page: PageContext,
  groups: readonly Group[],
  options: GroupOptions & Pick<LikeForLikeOptions, "single">
): string {
  const [only, second] = groups;
  if (!only?.interval || second || !options.finding?.includes("{")) return rankingFinding(page, groups, options);
  const [low, high] = only.interval.map((end) => format(end, "change"));
  const template = options.single ?? "{label} pays {comparison} for the same job (95% interval {low} to {high}).";
  return fill(template, {
    label: only.name,
    comparison: againstGoingRate(only.value, only.interval),
    low: low!,
    high: high!
  });
}
