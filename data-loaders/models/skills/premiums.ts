import {range} from "d3-array";
import {placeholders} from "../../../core/columns.js";
import type {SkillPremium} from "../../../core/models.js";
import {z95} from "../../../core/statistics/thresholds.js";
import {commonest} from "../commonest.js";
import {quantileOf, valuesAt} from "../folds.js";
import {toSparseColumns} from "../linear/coordinate-descent.js";
import {buildDesign, type DesignMatrix, type FeatureGroup} from "../linear/design.js";
import {estimateEffects} from "../linear/effects.js";
import {logBin} from "../pay/features.js";
import {employerKeys, logPayOf, type Posting, type Quote} from "../quotes.js";
import {Unavailable} from "../unavailable.js";

const maxSkills = 120;
/** Allow one predictor of each kind per this many quotes, to limit overfitting. */
const quotesPerColumn = 10;
const minControlQuotes = 3;

/** Control variables besides the company and other skills, each with its maximum number of dummy columns. */
const controls: [values: (posting: Posting) => string[], limit: number][] = [
  [(p) => [p.role], 200],
  [(p) => [...new Set(p.words)], 120],
  [(p) => [p.place], 70],
  [(p) => [`${p.city}\t${p.place}`], 50],
  [(p) => [p.industry], 50],
  [(p) => [p.experience, `years ${p.years}`], 20],
  [(p) => [p.education, `highest ${p.degree}`], 10],
  [(p) => [p.employment, `remote ${p.remote}`], 12]
];

export interface Premiums {
  skills: SkillPremium[];
  inseparable: string[];
}

/** `postingsBySkill` counts all postings, also those with no pay. */
export function skillPremiums(
  quotes: Quote[],
  postingsBySkill: Map<string, number>,
  minQuotes: number
): Premiums | Unavailable {
  const limit = Math.min(maxSkills, Math.floor(quotes.length / quotesPerColumn));
  const skillLists = quotes.map(({skills}) => skills);
  const common = commonest(skillLists, minQuotes, limit);
  if (common.length === 0) return new Unavailable(`No skill is named in ${minQuotes} or more postings that quote pay.`);
  const isCommon = new Set(common.map(([skill]) => skill));
  const asked = quotes.map(({skills}) => skills.filter((skill) => isCommon.has(skill)));
  const design = buildDesign(range(quotes.length), [
    (row) => asked[row]!,
    // Control for rarer skills by their count.
    (row) => [logBin(quotes[row]!.skills.length - asked[row]!.length)],
    ...controls.map(([values, limit]) => frequentOnly(quotes.map(values), limit))
  ]);
  const columns = common.map(([skill]) => design.columnOf[0]!.get(skill)!);
  const named = (quote: Quote): boolean => !placeholders.includes(quote.company);
  const effects = estimateEffects(design, logPayOf(quotes), {
    columns,
    absorbed: quotes.map(({company}) => company),
    clusters:
      employerKeys(quotes) ?? quotes.map((quote, row) => (named(quote) ? `${quote.company}\t${quote.title}` : row))
  });
  const medians = mediansByColumn(quotes, design, columns);
  const result: Premiums = {skills: [], inseparable: []};
  common.forEach(([skill, quoted], at) => {
    const effect = effects[at];
    if (!effect || quotes.length - quoted < minQuotes) return void result.inseparable.push(skill);
    const {median_with, median_without} = medians[at]!;
    result.skills.push({
      skill,
      postings: postingsBySkill.get(skill)!,
      quoted,
      median_with,
      median_without,
      raw_premium: median_with / median_without - 1,
      adjusted_premium: Math.expm1(effect.size),
      low: Math.expm1(effect.size - effect.margin),
      high: Math.expm1(effect.size + effect.margin),
      beyond_chance: Math.abs(effect.size) > effect.margin * bonferroniFactor(common.length)
    });
  });
  return result.skills.length > 0
    ? result
    : new Unavailable("No common skill varies enough between similar postings for its premium to be measured.");
}

/**
 * The factor by which a Bonferroni correction for `count` tests widens a 95% interval. It uses an asymptotic
 * approximation of the normal quantile, which is within 5% for one test and 1% from twenty.
 */
function bonferroniFactor(count: number): number {
  const tail = 2 * Math.log(count / 0.025);
  return Math.max(1, Math.sqrt(tail - Math.log(2 * Math.PI * tail)) / z95);
}

function frequentOnly(lists: string[][], limit: number): FeatureGroup<number> {
  const kept = new Map(commonest(lists, minControlQuotes, Math.min(limit, Math.floor(lists.length / quotesPerColumn))));
  return (row) => lists[row]!.filter((value) => kept.has(value));
}

function mediansByColumn(
  quotes: Quote[],
  design: DesignMatrix,
  columns: number[]
): Pick<SkillPremium, "median_with" | "median_without">[] {
  const pay = Float64Array.from(quotes, (quote) => quote.pay);
  const allPay = pay.toSorted();
  const rowsByPay = Int32Array.from(pay.keys()).sort((a, b) => pay[a]! - pay[b]!);
  const {starts, rows} = toSparseColumns(design, rowsByPay);
  return columns.map((column) => {
    const own = valuesAt(pay, rows.subarray(starts[column], starts[column + 1]));
    // Both lists are sorted, so one merge pass gives the quotes without the skill.
    const others = new Float64Array(pay.length - own.length);
    for (let at = 0, taken = 0; at < allPay.length; at++) {
      if (taken < own.length && allPay[at] === own[taken]) taken++;
      else others[at - taken] = allPay[at]!;
    }
    return {median_with: quantileOf(own, 0.5), median_without: quantileOf(others, 0.5)};
  });
}
