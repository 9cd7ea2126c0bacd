/** The top of the page "Your pay": the answer, how the question was taken, and what the answer rests on. */
import {levelName} from "../../../../core/columns.js";
import {counted, format, inWords, listOf} from "../../../../core/format.js";
import {modelledPlace, payFor, type PayCase} from "../../../../core/pay/answer.js";
import {areaOf, enclosing, periods, type GuideJob, type PayGuide, type Period} from "../../../../core/pay/guide.js";
import {questionSearch, type Question} from "../../../../core/pay/question.js";
import {nearestLevel, type Understood} from "../../../../core/pay/understand.js";
import {homeCountry} from "../../context/country-name.js";
import {minQuotes, profileLink, type PageContext} from "../../context/page-context.js";
import {html, type Content, type Markup} from "../../markup/markup.js";
import {offerSentence, rangeBar, readOffer} from "./offer.js";
import {inPlace, payWriter, perPeriod} from "./pay-words.js";

/** A question, with the part of it that the data can answer. */
export interface Reply {
  question: Question;
  understood: Understood;
  asked?: PayCase;
  period: Period;
}

const quoted = (text: string): string => `“${text}”`;
const atLevel = (level: string): string => `${levelName(level).toLowerCase()} level`;

export function replyTo(guide: PayGuide, question: Question, understood: Understood): Reply {
  const {job, qualifiers, place, level} = understood;
  const abroad = enclosing(guide.places, place)
    .map((at) => guide.places[at]!.abroad)
    .find(Boolean);
  const isModelled = modelledPlace(guide, place) !== undefined;
  const usual = (isModelled && abroad) || (job?.period ?? "year");
  return {
    question,
    understood,
    // Pay at home says nothing of another country's.
    asked: job && {
      job,
      qualifiers,
      place: isModelled || !abroad ? place : undefined,
      level: level && nearestLevel(guide, job, level)
    },
    period: periods.find((period) => period === question.per) ?? usual
  };
}

export function hasPay(guide: PayGuide): boolean {
  return guide.jobs.some((job) => payFor(guide, {job}));
}

export function payAnswer(page: PageContext, guide: PayGuide, reply: Reply): Markup {
  const {question, understood, asked, period} = reply;
  const answer = asked && payFor(guide, asked);
  function offered(start: string, jobs: GuideJob[]): Content {
    const links = jobs
      .slice(0, 4)
      .map(({name}, at) => html`${at > 0 && ", "}<a href="${questionSearch({...question, job: name})}">${name}</a>`);
    return links.length > 0 && html`<p class="pay-others">${start}: ${links}.</p>`;
  }
  if (!answer) {
    const isPaid = hasPay(guide);
    const answerable = (jobs: GuideJob[]): GuideJob[] =>
      jobs.slice(0, 30).filter((job) => !isPaid || payFor(guide, {job}));
    return html`<p class="answer">${noAnswer(page, reply, isPaid)}</p>
      ${(isPaid || !asked) && (offered("Nearest", answerable(understood.nearest)) || offered("The commonest jobs here", answerable(guide.jobs)))}`;
  }
  const {name} = asked.job;
  const money = payWriter(page, period);
  const offer = readOffer(page, understood.offer, answer, period);
  const ignored = [...understood.ignored, ...(understood.offer && !offer ? [understood.offer] : [])];
  const profile = profileLink(page, "occupation", name);
  return html`<p class="answer">${subject(guide, reply)} typically pay <strong>${money(answer.pay)} ${perPeriod[period]}</strong>;
      about 8 in 10 pay ${money(answer.low)} to ${money(answer.high)}.</p>
    ${rangeBar(answer, money, offer)}${offer && offerSentence(page, answer, offer)}
    ${ignored.length > 0 && html`<p class="alert">Left out of the estimate: ${listOf(ignored.map(quoted))}.</p>`}
    <p class="pay-basis">${[evidence(page, guide, asked), ...adjustments(page, guide, reply)].filter(Boolean).join(" ")}
      ${profile && html`<a href="${profile}">${name} profile</a>`}</p>
    ${
      name.toLowerCase() !== question.job?.trim().toLowerCase() &&
      offered(
        "Or did you mean",
        understood.nearest.filter((other) => other.typical)
      )
    }`;
}

/** "Accountant jobs in the Chicago, IL area with 5 years’ experience" */
function subject(guide: PayGuide, {question, understood, asked}: Reply): string {
  const {job, qualifiers = [], place, level} = asked!;
  const {years} = understood;
  const length = years === 0 ? "no" : years === 1 ? "1 year’s" : `${years} years’`;
  return [
    ...qualifiers.map((word) => (question.job!.includes(word.toUpperCase()) ? word.toUpperCase() : inWords(word))),
    job.name,
    "jobs",
    modelledPlace(guide, place) !== undefined && inPlace(guide.places, place!),
    level && (level === understood.level && years !== undefined ? `with ${length} experience` : `at ${atLevel(level)}`)
  ]
    .filter(Boolean)
    .join(" ");
}

function noAnswer({facts}: PageContext, {question, asked}: Reply, isPaid: boolean): string {
  const typed = question.job?.trim();
  const unmatched = typed && `No job in this data matches ${quoted(typed)}.`;
  if (isPaid) {
    if (!asked) return unmatched || "Name a job to see what it pays.";
    const {name, quoted: quotes, postings} = asked.job;
    return `Too few ${name} postings give pay to say what is typical: ${format(quotes, "count")} of ${format(postings, "count")}.`;
  }
  const cause = facts.withheldColumns.includes("salary_avg")
    ? "This site does not publish pay"
    : facts.quoted === 0
      ? "This data has no usable pay"
      : "This data has too little pay that can be relied on";
  return `${cause}, so there is no figure to give. ${asked ? "" : unmatched || "Name a job to see who is hiring."}`;
}

/** How the place and the experience were taken, where that is not just as typed. */
function adjustments(page: PageContext, guide: PayGuide, {understood, asked}: Reply): (string | false)[] {
  const {place, years, level} = understood;
  const {name, kind} = guide.places[place!] ?? {};
  const isModelled = modelledPlace(guide, place) !== undefined;
  const isWholeMarket = kind === "country" && asked!.place !== undefined;
  const market = page.facts.mainCountry && asked!.place === undefined ? homeCountry(page) : "all places";
  return [
    understood.isRenamed && `This data counts that job under ${asked!.job.name}.`,
    !!name &&
      !isModelled &&
      !isWholeMarket &&
      `This data cannot tell how pay differs ${inPlace(guide.places, place!)}, so the figure is for ${market}.`,
    isModelled && areaOf(guide.places, place!) !== place && `${name} counts as part of that area.`,
    !!level && !asked!.level && `Too few postings with pay say ${atLevel(level)}, so the figure is for any level.`,
    !!asked!.level &&
      asked!.level !== level &&
      `Few of these postings are at ${atLevel(level!)}, so the nearest level is shown.`,
    !!level && asked!.level === level && years !== undefined && `That experience counts as ${atLevel(level)}.`
  ];
}

/** "It rests on 9 postings with pay in the Chicago, IL area, and 243 elsewhere." */
function evidence(page: PageContext, guide: PayGuide, {job, place}: PayCase): string {
  const {places} = guide;
  const {typical, quoted, name} = job;
  if (quoted === 0) return `No ${name} posting gives pay, so this is only a guess from related jobs.`;
  const lack =
    quoted < minQuotes(page)
      ? "That is few"
      : `Most are from one employer${page.facts.mixedCountries ? " or from abroad" : ""}`;
  const caution = !typical
    ? ` ${lack}, so it borrows from related jobs.`
    : typical.is_dominated
      ? " Most are from one employer."
      : "";
  const modelled = modelledPlace(guide, place);
  if (modelled === undefined) {
    const country = typical && page.facts.mixedCountries ? ` in ${homeCountry(page)}` : "";
    return `It rests on ${counted(typical?.quoted ?? quoted, "posting")} with pay${country}.${caution}`;
  }
  const area = areaOf(places, place!);
  const here = job.quotesIn[area] ?? 0;
  const where = modelled === area ? "there" : inPlace(places, modelled);
  const elsewhere = quoted > here ? `, and ${format(quoted - here, "count")} elsewhere` : "";
  const borrowed = here < minQuotes(page) && typical ? ` It also borrows from other jobs ${where}.` : "";
  const basis =
    here === 0
      ? `${counted(quoted, "posting")} with pay, none ${inPlace(places, area)}`
      : `${counted(here, "posting")} with pay ${inPlace(places, area)}${elsewhere}`;
  return `It rests on ${basis}.${borrowed}${caution}`;
}
