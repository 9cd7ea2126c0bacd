import type {Pay} from "./pay.js";
import {vocabulary} from "./vocabulary.js";

/** An amount of money in a description, with the words around it. */
export interface Mention {
  before: string;
  /** What follows the amount and its period. */
  after: string;
  isRange: boolean;
  /** It has cents. */
  isExact: boolean;
  /** The period written beside it, and the one that it is taken to be for. */
  stated: Pay["period"];
  period: Pay["period"];
}

const words = vocabulary("pay-in-text");
const cues = new RegExp(
  ["other money", "whole package", "pay"].map((name) => `(${words.source(name)})`).join("|"),
  "gi"
);
const otherMoneyFollows = new RegExp(`^ *(?:${words.source("linking")} ){0,4}${words.source("other money")}`, "i");
const payFollows = new RegExp(`^[ ,(]*(?:\\w+ ){0,2}${words.source("pay after")}(?!:)`, "i");
/** In "the salary for this Budget Analyst role is", the budget is no money. */
const jobName = new RegExp(
  `(?<=${words.source("pay")}(?: range)?) for (?:this|the|an?|our) [^$£€]{1,70}? (?=is|will|ranges)`,
  "gi"
);
const sentenceEnd = /[.!?](?<!\b(?:[A-Z]|Rs|approx|est|incl|p\.a)\.) +(?=[A-Z\p{Sc}])|[•;]/u;
/** A heading stays with the line below it. */
const lineEnd = /(?<![:\s]|[Rr]ange|[Ss]alary|[Pp]ay|[Rr]ate|[Cc]ompensation) *\n/;
/** Nothing, or a label such as "New York:", and then the sign. */
const opening = /(?:^|[:|(–—-])\s*(?:[A-Z]{0,3} ?\p{Sc}? ?)$/u;

/** The last sentence or line of a text. */
export function clauseEnding(text: string): string {
  return text.split(sentenceEnd).at(-1)!.split(lineEnd).at(-1)!;
}

/**
 * How plainly an amount is pay; 0 where it is not. The nearest word before it says what it is, so a bonus, a budget or
 * tuition is passed over. Base pay outranks a whole package, and a range a single figure.
 */
export function weighAsPay({before, after, isRange, isExact, stated, period}: Mention): number {
  const [, other, whole, base] = [...before.replace(jobName, " ").matchAll(cues)].at(-1) ?? [];
  // In "Salary: $85,000 Sign-on bonus: $5,000" a new line was lost.
  if (other || (otherMoneyFollows.test(after) && !(base && /^ *[A-Z]/.test(after)))) return 0;
  const standsAlone = opening.test(before);
  // "You pay $25 for the check".
  if (period === null && !isRange && !isExact && !standsAlone) return 0;
  const speaksForItself = stated
    ? isRange || stated === "hour" || standsAlone
    : isRange && (standsAlone || before.length < (period === "year" ? 80 : 40)) && period !== null;
  const weight = whole ? 1 : base || payFollows.test(after) ? 3 : speaksForItself ? 2 : 0;
  return weight && weight + (isRange ? 0.5 : 0);
}
