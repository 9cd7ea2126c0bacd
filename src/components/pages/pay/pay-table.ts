import {levelName} from "../../../../core/columns.js";
import {format} from "../../../../core/format.js";
import {modelledPlace, payFor, type PayCase} from "../../../../core/pay/answer.js";
import {areaOf, type GuideJob, type PayGuide, type Period} from "../../../../core/pay/guide.js";
import {profileLink, type PageContext} from "../../context/page-context.js";
import {html, type Content} from "../../markup/markup.js";
import {payWriter, perPeriod} from "./pay-words.js";

const maxPlaces = 4;
/** A place has a row only where the job has this many quotes, unless the reader asked for it. */
const minPlaceQuotes = 3;

/** The estimate for each level in a job's main places, for "Your pay" and the job's profile. Nothing if neither varies. */
export function payTable(
  page: PageContext,
  guide: PayGuide,
  asked: PayCase,
  period: Period = asked.job.period
): Content {
  const {job, place, level} = asked;
  const {places} = guide;
  const own = modelledPlace(guide, place) === undefined ? [] : [areaOf(places, place!)];
  const candidates = Object.keys(job.quotesIn)
    .map(Number)
    .filter((at) => places[at]!.option && !places[at]!.abroad && job.quotesIn[at]! >= minPlaceQuotes)
    .sort((a, b) => job.quotesIn[b]! - job.quotesIn[a]!);
  const markets = candidates.filter((at) => places[at]!.kind !== "region");
  const rows = [undefined, ...new Set([...own, ...(markets.length >= 2 ? markets : candidates).slice(0, maxPlaces)])];
  const levels = [undefined, ...(job.levels.length > 1 ? job.levels : [])];
  if (rows.length * levels.length === 1 || !payFor(guide, asked)) return null;

  const money = payWriter(page, period);
  const cell = (at: number | undefined, each: string | undefined): Content => {
    const {pay} = payFor(guide, {...asked, place: at, level: each})!;
    return html`<td class="number ${at === own[0] && each === level && "asked"}" data-value="${pay}">${money(pay)}</td>`;
  };
  const everywhere = page.facts.mixedCountries ? page.facts.mainCountry : "All places";
  const heading = (each: string | undefined): Content =>
    each
      ? levelName(each)
          .split(/(?<=\/)/)
          .map((part) => html`${part}<wbr>`)
      : "Any level";
  return html`<div class="table-scroll" tabindex="0" role="group" aria-label="Pay by level and place"><table class="pay-table" id="pay-by-level-and-place">
    <caption>Estimated typical pay ${perPeriod[period]}</caption>
    <thead><tr><th scope="col">Place</th>${levels.map((each) => html`<th scope="col" class="number">${heading(each)}</th>`)}</tr></thead>
    <tbody>${rows.map((at) => html`<tr><th scope="row">${places[at!]?.name ?? everywhere}</th>${levels.map((each) => cell(at, each))}</tr>`)}</tbody></table></div>`;
}

/** Names the tools and no premium, which the Skills page gives. */
export function payingTools(page: PageContext, {tools}: GuideJob): Content {
  const items = tools.map(([skill, share], at) => {
    const href = profileLink(page, "skill", skill);
    return html`${at > 0 && ", "}${href ? html`<a href="${href}">${skill}</a>` : skill} (${at === 0 && "in "}${format(share, "percent")}${at === 0 && " of its postings"})`;
  });
  return (
    items.length > 0 &&
    html`<p class="pay-tools">Skills that this job asks for, and that go with more pay: ${items}.</p>`
  );
}
