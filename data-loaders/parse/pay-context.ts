import type {ParsedPay} from "./pay.js";
import {vocabulary} from "./vocabulary.js";

/** An amount of money in a description, with the words around it. */
export interface PayMention {
  before: string;
  /** What follows the amount and its period. */
  after: string;
  isRange: boolean;
  isExact: boolean;
  /** The period written beside the amount; `period` is the one inferred. */
  stated: ParsedPay["period"];
  period: ParsedPay["period"];
}

const words = vocabulary("pay-in-text");
const cues = new RegExp(
  ["other money", "whole package", "pay"].map((name) => `(${words.source(name)})`).join("|"),
  "gi"
);
const otherMoneyFollows = new RegExp(`^ *(?:${words.source("linking")} ){0,4}${words.source("other money")}`, "i");
const payFollows = new RegExp(`^[ ,(]*(?:\\w+ ){0,2}${words.source("pay after")}(?!:)`, "i");
/** The job's name in "the salary for this Budget Analyst role is", where "budget" must not count as a cue. */
const jobName = new RegExp(
  `(?<=${words.source("pay")}(?: range)?) for (?:this|the|an?|our) [^$£€]{1,70}? (?=is|will|ranges)`,
  "gi"
);
const sentenceEnd = /[.!?](?<!\b(?:[A-Z]|Rs|approx|est|incl|p\.a)\.) +(?=[A-Z\p{Sc}])|[•;]/u;
/** A line break, except after a heading such as "Salary", which belongs with the next line. */
const lineEnd = /(?<![:\s]|[Rr]ange|[Ss]alary|[Pp]ay|[Rr]ate|[Cc]ompensation) *\n/;
/** Matches the text before an amount that starts its clause or follows a label such as "New York:". */
const opening = /(?:^|[:|(–—-])\s*(?:[A-Z]{0,3} ?\p{Sc}? ?)$/u;

export function lastClause(text: string): string {
  return text.split(sentenceEnd).at(-1)!.split(lineEnd).at(-1)!;
}

/**
 * Scores how likely an amount is to be pay; 0 if it is not. The nearest cue word before it decides, so bonuses, budgets
 * and tuition score 0. Base pay scores above total compensation, and a range above a single figure.
 */
export function payScore({before, after, isRange, isExact, stated, period}: PayMention): number {
  const [, other, whole, base] = [...before.replace(jobName, " ").matchAll(cues)].at(-1) ?? [];
  // A capital after base pay starts a new item, as in "Salary: $85,000 Sign-on bonus: $5,000".
  if (other || (otherMoneyFollows.test(after) && !(base && /^ *[A-Z]/.test(after)))) return 0;
  const standsAlone = opening.test(before);
  // A round figure in mid-sentence with no period is not pay: "You pay $25 for the check".
  if (period === null && !isRange && !isExact && !standsAlone) return 0;
  const isSelfEvident = stated
    ? isRange || stated === "hour" || standsAlone
    : isRange && (standsAlone || before.length < (period === "year" ? 80 : 40)) && period !== null;
  const weight = whole ? 1 : base || payFollows.test(after) ? 3 : isSelfEvident ? 2 : 0;
  return weight && weight + (isRange ? 0.5 : 0);
}
