import {counted, format} from "../../core/format.js";
import type {PayQuality, Remarks} from "../../core/quality.js";
import type {Config} from "../../project/config.js";
import type {Database} from "../database/database.js";
import {isCurrencyCode} from "../parse/currency.js";
import {originName, type Source} from "../sources/plan-sources.js";
import type {CurrencyBasis} from "../steps/pay/infer-currency.js";
import {boundsNotes, periodWarnings} from "./pay-level-remarks.js";

const reasons: Record<CurrencyBasis, string> = {
  configured: "as the configuration says",
  stated: "which the input names for more postings than any other currency",
  neighbours: "which the input names for more postings than any other currency",
  sign: "going by its sign and the postings' places",
  place: "as the input names no currency for most postings, and most lie where it is used",
  abroad: "as the input names no currency for most postings, and most lie where it is used",
  default: "as the input names no currency, and the postings lie in no one country"
};

/** Notes and warnings on how pay was read, each with the setting that overrules it. No cell or board is named. */
export async function payRemarks(db: Database, sources: Source[], pay: PayQuality, config: Config): Promise<Remarks> {
  const [found] = await db.rows<{basis: CurrencyBasis; abroad: number}>(
    "select basis, (select count(salary_avg) from posting_pay where posting_pay.basis = 'abroad') as abroad from pay_rules"
  );
  const {basis, abroad} = found!;
  const ends = await db.rows<{source: number; repeats: string}>("from repeated_ends order by source");
  const {currency, quoted, doubtful} = pay;
  const postings = (count: number): string => counted(count, "posting");
  const notes = [
    quoted > 0 &&
      `Pay is in ${currency}, ${reasons[basis]}.${basis === "configured" ? "" : ' To choose another, set "currency" in the configuration.'}`,
    abroad > 0 &&
      `Bare figures in ${postings(abroad)} in countries with another currency were read as the rest of their column. ` +
        'If they are in local currencies, map "currency" under "columns".',
    ...pay.converted.map(
      (from) => `Converted the pay of ${postings(from.postings)} at 1 ${from.currency} = ${from.rate} ${currency}.`
    ),
    ...boundsNotes(pay),
    pay.fromDescriptions > 0 &&
      `The pay of ${postings(pay.fromDescriptions)} was found in the description. To use pay columns only, set "payInDescriptions" to false.`,
    doubtful.postings > 0 &&
      `The pay of ${postings(doubtful.postings)} (${format(doubtful.postings / quoted, "percent")} of quotes) looks like ` +
        "a job board's default or estimate. It stays in plain medians, and out of like-for-like figures and models. " +
        'To doubt none, set {"columns": {"board": "null"}}.'
  ];
  const warnings = [
    pay.currencies.length > 0 && otherCurrencies(pay),
    pay.guessedHourly > 0 &&
      `Guessed that the pay of ${postings(pay.guessedHourly)} is hourly, as it names no period and is too small for any other. ` +
        'If that is wrong, map "pay_period" under "columns" in the configuration.',
    ...ends.map(({source, repeats}) => {
      const column = originName(sources[source]!, "salary_avg");
      return (
        `${sources[source]!.table.name}: ${column} only repeats the ${repeats} of each range, so the range's middle is used. ` +
        `To use that column, set ${JSON.stringify({columns: {salary_avg: column}})} in the configuration.`
      );
    }),
    pay.predicted > 0 &&
      `The source marks the pay of ${postings(pay.predicted)} as predicted or imputed, so it counts as not quoted. ` +
        'To count it, set {"columns": {"salary_source": "null"}} in the configuration.',
    ...periodWarnings(pay),
    pay.missingShare > config.thresholds.warnMissingPayShare && missingPay(pay)
  ];
  const withoutFalse = (lines: (string | false)[]): string[] => lines.filter((line) => line !== false);
  return {notes: withoutFalse(notes), warnings: withoutFalse(warnings)};
}

function otherCurrencies({currency, currencies, invalid}: PayQuality): string {
  const {postings, examples} = invalid.find(({reason}) => reason === "other currency")!;
  const codes = currencies.filter((other) => isCurrencyCode(other.currency));
  const counts = currencies.map((other) => `${other.currency} ${format(other.postings, "count")}`).join(", ");
  const rates = codes.map((other) => `"${other.currency}": …`).join(", ");
  return (
    `The pay of ${counted(postings, "posting")} counts as not quoted (other currency: ${counts}), ` +
    `first in ${examples[0]!.source} row ${examples[0]!.row}. ` +
    (codes.length > 0
      ? `To convert it, set {"exchangeRates": {${rates}}} in the configuration, with what one unit is worth in ${currency}.`
      : 'To name its currency, map "currency" under "columns" in the configuration.')
  );
}

function missingPay({missingShare, quoted, predicted, invalid}: PayQuality): string {
  const wasFound = predicted > 0 || invalid.length > 0;
  return (
    `Pay is missing from ${format(missingShare, "percent")} of postings, so pay figures rest on ${counted(quoted, "quote")}.` +
    (wasFound ? "" : ' If the input has pay that was not found, name its columns under "columns" in the configuration.')
  );
}
