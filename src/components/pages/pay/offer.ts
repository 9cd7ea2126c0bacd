import {least} from "d3-array";
import {format} from "../../../../core/format.js";
import type {PayAnswer} from "../../../../core/pay/answer.js";
import {periods, type Period} from "../../../../core/pay/guide.js";
import {parseOffer} from "../../../../core/pay/question.js";
import type {PageContext} from "../../context/page-context.js";
import {html, type Markup} from "../../markup/markup.js";
import {exactAmount, perPeriod} from "./pay-words.js";

export interface Offer {
  amount: number;
  period: string;
  annual: number;
}

/** An amount with no period is for the one on show, unless that makes it absurd: 25 is an hour's pay, not a year's. */
export function readOffer({facts}: PageContext, text: string, {pay}: PayAnswer, shown: Period): Offer | undefined {
  const parsed = parseOffer(text);
  if (!parsed) return undefined;
  const annual = (period: string): number => parsed.amount * facts.periodsPerYear[period]!;
  const gap = (period: string): number => Math.abs(Math.log(annual(period) / pay));
  const period = parsed.period ?? (gap(shown) < Math.log(3) ? shown : least(periods, gap)!);
  return {amount: parsed.amount, period, annual: annual(period)};
}

function standing({low, high}: PayAnswer, annual: number, share: number | undefined): string {
  if (annual < low) return "It lies under the usual range.";
  if (annual > high) return "It lies over the usual range.";
  return share === undefined
    ? "It lies within the usual range."
    : `About ${Math.round(share * 20) * 5}% of such jobs pay less.`;
}

export function offerSentence(page: PageContext, answer: PayAnswer, {amount, period, annual}: Offer): Markup {
  const gap = Math.round((annual / answer.pay - 1) * 100);
  const against =
    Math.abs(gap) < 2
      ? "about typical"
      : `${format(Math.abs(gap), "count")}% ${gap < 0 ? "below" : "above"} typical pay`;
  const share = answer.shareBelow?.(annual);
  return html`<p class="pay-offer" data-metric="offer-standing" data-value="${share}">Your offer of
    ${exactAmount(page, amount)} ${perPeriod[period]} is <strong>${against}</strong>. ${standing(answer, annual, share)}</p>`;
}

/** The range on a log scale, with a mark for the offer. Each `data-value` is a year's pay. */
export function rangeBar({pay, low, high}: PayAnswer, money: (annual: number) => string, offer?: Offer): Markup {
  const position = (amount: number): string => {
    const along = Math.log(amount / low) / Math.log(high / low);
    return `left:${Math.min(Math.max(15 + 70 * along || 50, 3), 97).toFixed(1)}%`;
  };
  const tile = (metric: string, label: string, value: number): Markup =>
    html`<div><dt>${label}</dt><dd data-metric="${metric}" data-value="${value}">${money(value)}</dd></div>`;
  return html`<div class="pay-range"><div class="track" aria-hidden="true"><span class="typical" style="${position(pay)}"></span>
      ${offer && html`<span class="offer" style="${position(offer.annual)}">You</span>`}</div>
    <dl>${[tile("estimate-low", "Low", low), tile("estimate", "Typical", pay), tile("estimate-high", "High", high)]}</dl></div>`;
}
