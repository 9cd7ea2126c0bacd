import {format, formatDate} from "../../../core/format.js";
import type {Row} from "../../../core/rows.js";
import {rankedBars} from "../charts/ranked-bars.js";
import {hidesRemote} from "../context/basis.js";
import {numberIn} from "../context/columns.js";
import type {FigureOptions} from "../charts/figure.js";
import {luckOfTheBest} from "../../../core/statistics/leaders.js";
import {html, type Markup} from "../markup/markup.js";
import {minQuotes, type PageContext} from "../context/page-context.js";
import {lineChart} from "../charts/plotly/series.js";
import {listOf} from "../findings/list-of.js";
import {sourceMarks} from "./trends.js";

/** A share in the two halves of `comparable_halves()`, with the 95% margin of its change. */
type Shift = {subject: string; day: string; share_before: number; share_after: number; margin: number};

const fromTo = ({share_before, share_after}: Row): string => {
  const digits = format(share_before, "percent") === format(share_after, "percent") ? 1 : undefined;
  const write = (share: unknown): string =>
    digits ? `${(Number(share) * 100).toFixed(digits)}%` : format(share, "percent");
  return `${write(share_before)} to ${write(share_after)}`;
};

function halvesNote(page: PageContext, day: unknown): string {
  const boards = page.facts.variedColumns.includes("board") ? "each job board weighs the same in both, and " : "";
  return `Postings after ${formatDate(String(day))} are compared with those up to it; ${boards}no employer counts for more than five postings.`;
}

/** The skills that moved one way by more than the luckiest of all those tested might have. */
function movers(rows: Row[], direction: number, tested: number): string[] {
  const errors = ({change, high}: Row): number => (1.96 * direction * Number(change)) / (Number(high) - Number(change));
  return rows
    .filter((row) => errors(row) > luckOfTheBest(tested))
    .sort((a, b) => (Number(b.change) - Number(a.change)) * direction)
    .slice(0, 3)
    .map((row, rank) => `${row.skill} (${fromTo(row)}${rank === 0 ? " of postings" : ""})`);
}

function movesFinding(rows: Row[], tested: number): string {
  const [gaining, losing] = [movers(rows, 1, tested), movers(rows, -1, tested)];
  if (gaining.length + losing.length === 0)
    return "No skill is clearly gaining or losing: even the largest moves, below, are within chance.";
  const say = (word: string, skills: string[]): string =>
    skills.length > 0 ? `${word}: ${listOf(skills)}.` : `No skill is clearly ${word.toLowerCase()}.`;
  return `${say("Gaining", gaining)} ${say("Losing", losing)}`;
}

/** Changes in skills' shares between the earlier and the later half of the postings. Only those beyond luck are named. */
export function skillMoves(page: PageContext, rows: Row[]): Markup {
  const [first] = rows;
  const tested = first && numberIn(first, "tested");
  const halves = tested
    ? halvesNote(page, first.day)
    : first && `Postings after ${formatDate(String(first.day))} are compared with those up to it.`;
  const mixesBoards = !tested && page.facts.sourceChanges.length > 0;
  const finding =
    movesFinding(rows, tested ?? 100) + (mixesBoards ? " The sources changed, which may explain any move." : "");
  return rankedBars(page, rows, {
    label: "skill",
    value: "change",
    format: "points",
    top: rows.length,
    details: ["share_before", "share_after"].map((name) => ({name, format: "percent"})),
    total: first && numberIn(first, "total"),
    id: "skills-rising-and-falling",
    title: "Change in each skill's share of postings",
    finding: page.facts.givesTrend
      ? finding
      : "These dates cannot show which skills are gaining: older postings are too few, or have closed.",
    note: halves && `${halves} Among so many skills, a few whiskers miss zero by chance alone.`
  });
}

/** A share by month. Its finding is of the `shift` between comparable halves, so a change of sources cannot make one. */
export function shareByMonth(
  page: PageContext,
  rows: Row[],
  {y, shift, ...options}: FigureOptions & {y: string; shift: Shift | undefined}
): Markup {
  if (y === "remote_share" && hidesRemote(page, page.filters())) return html``;
  const change = shift ? shift.share_after - shift.share_before : 0;
  const basis = page.facts.variedColumns.includes("board") ? "Board for board, the" : "The";
  const finding = !shift
    ? "Too few postings to show a trend."
    : Math.abs(change) > (shift.margin / 1.96) * luckOfTheBest(2)
      ? `${basis} share of ${shift.subject} ${change > 0 ? "rose" : "fell"} from ${fromTo(shift)} between the earlier and the later postings.`
      : `${basis} share of ${shift.subject} shows no clear change.`;
  return lineChart(page, rows, {
    x: "month",
    y,
    format: "percent",
    minimum: minQuotes(page),
    optional: true,
    finding,
    ...sourceMarks(
      page,
      shift && `The line is the plain share. For the finding: ${halvesNote(page, shift.day).replace("P", "p")}`
    ),
    ...options
  });
}
