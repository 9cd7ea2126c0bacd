import {counted, inWords, listOf} from "../../../core/format.js";
import type {Quality} from "../../../core/quality.js";
import {findingText, needsAttention, subjects, type Subject} from "../../../core/verdicts.js";
import {dataTable} from "../charts/data-table.js";
import type {PageContext} from "../context/page-context.js";
import {html, type Markup} from "../markup/markup.js";
import {overAllPostings} from "./quality-parts.js";

const judged = ({verdicts}: Quality, verdict: string): Subject[] =>
  subjects.filter((subject) => verdicts[subject] === verdict);

export function verdictTable(page: PageContext, quality: Quality): Markup {
  const {verdicts, coverage, rows} = quality;
  const [doubtful, guessed] = [judged(quality, "doubtful"), judged(quality, "guessed")];
  const lines = subjects.map((subject) => ({
    field: inWords(subject),
    verdict: inWords(verdicts[subject]),
    postings: coverage[subject],
    share: coverage[subject] / rows.postings
  }));
  const finding =
    doubtful.length > 0
      ? `The reading of ${listOf(doubtful)} is in doubt.`
      : guessed.length > 0
        ? `The reading of ${listOf(guessed)} rests on a guess.`
        : "Nothing in the reading is in doubt.";
  return dataTable(page, lines, {
    ...overAllPostings(quality),
    id: "verdicts",
    title: "Verdict on each field",
    finding,
    columns: [
      {name: "field"},
      {name: "verdict"},
      {name: "postings", heading: "Postings that have it", format: "count"},
      {name: "share", format: "percent"}
    ],
    note: "A verdict goes by how much was read, how much was thrown away, and whether the rest is plausible. Where a file's pay is doubtful, none of it is published."
  });
}

/** The findings that need attention, and then all else that the pipeline noted. */
export function qualityMessages(_page: PageContext, {findings, warnings, notes, skipped}: Quality): Markup {
  const urgent = findings.filter(needsAttention).map(findingText);
  const others = [...warnings, ...notes].filter((text) => !urgent.includes(text));
  const items = [...others, ...skipped.map(({name, reason}) => `Skipped ${name}: ${reason}`)];
  return html`${urgent.map((text) => html`<p class="alert">${text}</p>`)}
    ${items.length > 0 && html`<ul class="notes">${items.map((item) => html`<li>${item}</li>`)}</ul>`}`;
}

/** For the overview: why pay is held back, or which other field is in doubt, and how to settle it. Otherwise empty. */
export function heldBack(page: PageContext, quality: Quality): Markup {
  const doubts = quality.findings.filter(({subject, verdict}) => subject === "pay" && verdict === "doubtful");
  const others = judged(quality, "doubtful").filter((subject) => subject !== "pay");
  const [first] = page.facts.withheldColumns.includes("salary_avg") ? [] : doubts;
  if (!first && others.length === 0) return html``;
  const sentences = [
    first?.text,
    first && doubts.length > 1 && `So is that of ${counted(doubts.length - 1, "other table")}.`,
    others.length > 0 && `Counts of ${listOf(others)} may be wrong.`
  ];
  return html`<p class="alert" data-held-back>${sentences.filter(Boolean).join(" ")} The publisher can settle this with <code>job-atlas check --fix</code>.</p>`;
}
