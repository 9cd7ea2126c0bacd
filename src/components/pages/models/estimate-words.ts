import type {Estimator} from "../../../../core/estimator-model.js";
import type {Choice, Estimate} from "../../../../core/estimator.js";
import {counted, format, listOf} from "../../../../core/format.js";
import {minUsefulR2} from "../../../../core/statistics/thresholds.js";
import type {PageContext} from "../../context/page-context.js";
import {noSignalSentence} from "./regression.js";

/** States the estimator's held-out error for the reader's inputs, or for all inputs if there is no such score. */
export function errorSentence(page: PageContext, {scores, steps}: Estimate, model: Estimator): string {
  const miss = (amount: number): string => page.format(amount, "money");
  const best = `Given all that a posting states, the estimator misses by ${miss(model.scores.mae)} on average (R² ${format(model.scores.r2_log, "decimal")}).`;
  const unseen = model.scores_unseen_employers;
  const given = steps.map(({field}) => field).filter((field) => field !== "skill");
  if (model.scores.r2_log < minUsefulR2) return `${noSignalSentence} ${best}`;
  if (given.length === 0) {
    const held =
      unseen && `On employers that it never saw, its range held ${format(unseen.interval_coverage, "percent")} of pay.`;
    return `This is the middle of all postings: fill in what you know. ${best} ${held ?? ""}`;
  }
  if (!scores) return `Too few postings state ${listOf(given)} to test an estimate from just those. ${best}`;
  const tested = unseen && !given.includes("employer") ? "at employers that it never saw" : "that it never saw";
  return (
    `Given ${listOf(given)}, the estimator missed by ${miss(scores.mae)} on average in ${counted(scores.postings, "posting")} ${tested}, ` +
    `and its range held ${format(scores.interval_coverage, "percent")} of them.`
  );
}

/** Warnings about this estimate's reliability. */
export function cautions(result: Estimate, choice: Choice, model: Estimator): string[] {
  const {similar, rareSkills, unknownWords, employerQuotes, steps} = result;
  const knowsTitle = steps.some(({field}) => field === "title");
  return [
    unknownWords.length > 0 &&
      (knowsTitle
        ? `The estimator does not know ${listOf(unknownWords.map((word) => `“${word}”`))}, and goes by the rest of the title.`
        : "The estimator knows no word of that title, and leaves it out."),
    !!choice.employer?.trim() &&
      employerQuotes === null &&
      "That employer has too few quotes here, or none, so the estimate and its range are for a new one.",
    employerQuotes !== null &&
      employerQuotes < model.min_similar &&
      `That employer has only ${counted(employerQuotes, "quote")}.`,
    similar < model.min_similar && `Few postings resemble this choice: ${format(similar, "count")} with quoted pay.`,
    rareSkills.length > 0 && `Few such postings ask for ${listOf(rareSkills)}.`,
    result.fewSimilar && "The estimate leans on other postings, so treat it with care."
  ].filter((caution) => caution !== false);
}

export function skillsSentence(page: PageContext, {nextSkills, unclearSkills}: Estimate): string {
  const next = nextSkills.map(({skill, amount}) => `${skill} (+${page.format(amount, "money")})`);
  return [
    unclearSkills.length > 0 && `The effect of ${listOf(unclearSkills)} may be chance.`,
    next.length > 0 && `Common skills that go with higher pay: ${listOf(next)}.`
  ]
    .filter(Boolean)
    .join(" ");
}
