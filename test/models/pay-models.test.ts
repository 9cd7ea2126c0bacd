import {mean, sum} from "d3-array";
import {beforeAll, describe, expect, it} from "vitest";
import {randomFolds} from "../../data-loaders/models/folds.js";
import {crossValidate, payData} from "../../data-loaders/models/pay/cross-validate.js";
import {chanceScores, payScores} from "../../data-loaders/models/pay/scores.js";
import {shuffled} from "../../data-loaders/models/random.js";
import {makePostings, train} from "./synthetic.js";

const postings = makePostings(4000);
let models;
beforeAll(async () => (models = await train(postings)));

describe("regression", () => {
  it("explains nearly all that the planted rules allow, and no more", () => {
    // The planted noise has a variance of 0.0203, of about 0.123 in all.
    expect(models.regression.r2_log).toBeGreaterThan(0.815);
    expect(models.regression.r2_log).toBeLessThan(0.845);
    expect(models.regression.baseline.r2_log).toBeCloseTo(0, 1);
    expect(models.regression.mae).toBeLessThan(models.regression.baseline.mae / 2);
  });

  it("holds about 80% of held-out pay in its interval", () => {
    const {interval, interval_coverage, sample} = models.regression;
    expect(Math.abs(interval_coverage - 0.8)).toBeLessThan(0.03);
    expect(sample).toHaveLength(600);
    const ratios = sample.map(({actual, predicted}) => actual / predicted - 1);
    expect(mean(ratios, (ratio) => +(ratio >= interval.low && ratio <= interval.high))).toBeCloseTo(0.8, 1);
  });

  it("does worse on companies that it has not seen, and widens its interval to hold their pay", () => {
    const {r2_log, interval, companies_held_out} = models.regression;
    expect(companies_held_out.companies).toBe(60);
    expect(companies_held_out.r2_log).toBeLessThan(r2_log - 0.02);
    expect(companies_held_out.r2_log).toBeGreaterThan(0.75);
    expect(companies_held_out.interval.high).toBeGreaterThan(interval.high);
    expect(Math.abs(companies_held_out.interval_coverage - 0.8)).toBeLessThan(0.02);
  });

  it("finds experience most important, education not at all, and omits what never varies", () => {
    const shares = Object.fromEntries(models.regression.importance.map(({group, share}) => [group, share]));
    expect(Object.keys(shares)[0]).toBe("Experience");
    expect(shares.Education).toBeLessThan(0.005);
    expect(shares).not.toHaveProperty("Industry");
    expect(sum(Object.values(shares))).toBeCloseTo(1, 3);
  });

  it("counts every posting among its residuals", () => {
    expect(sum(models.regression.residuals, (bin) => bin.postings)).toBe(4000);
  });
});

describe("classifier", () => {
  it("gives scores that agree with its confusion matrix", () => {
    const {confusion, accuracy, precision, recall, f1, threshold} = models.classification;
    const {true_positive: tp, false_positive: fp, false_negative: fn, true_negative: tn} = confusion;
    expect(tp + fn).toBe(postings.filter(({salary_avg}) => salary_avg > threshold).length);
    expect([tp + fn, fp + tn]).toEqual([2000, 2000]);
    expect(accuracy).toBeCloseTo((tp + tn) / 4000, 4);
    expect(precision).toBeCloseTo(tp / (tp + fp), 4);
    expect(recall).toBeCloseTo(tp / (tp + fn), 4);
    expect(f1).toBeCloseTo(2 / (1 / precision + 1 / recall), 4);
  });

  it("sorts postings well, with chances that come true", () => {
    const {auc, roc, calibration} = models.classification;
    expect(auc).toBeGreaterThan(0.94);
    expect([roc[0], roc.at(-1)].map(Object.values)).toEqual([
      [0, 0],
      [1, 1]
    ]);
    expect(sum(calibration, (bin) => bin.postings * Math.abs(bin.actual - bin.predicted)) / 4000).toBeLessThan(0.025);
  });
});

describe("skill premiums", () => {
  const premium = (name) => models.skills.find(({skill}) => skill === name);

  it("recovers a planted 10%", () => {
    expect(Math.abs(premium("Planted").adjusted_premium - 0.1)).toBeLessThan(0.02);
    expect(premium("Planted").low).toBeGreaterThan(0.07);
    expect(
      models.skills
        .filter((each) => each.beyond_chance)
        .map(({skill}) => skill)
        .sort()
    ).toEqual(["Planted", "Triage"]);
  });

  it.each([
    ["Junior", "junior jobs", -1],
    ["Perk", "well-paying companies", 1]
  ])("finds %s worthless although it is common in %s", (name, _where, sign) => {
    expect(premium(name).raw_premium * sign).toBeGreaterThan(0.08);
    expect(Math.abs(premium(name).adjusted_premium)).toBeLessThan(0.02);
  });

  it("gives the raw gap between medians", () => {
    const middle = (asks) => {
      const pay = postings.filter((p) => p.required_skills.includes("Java") === asks).map((p) => p.salary_avg);
      pay.sort((a, b) => a - b);
      return (pay[(pay.length - 1) >> 1] + pay[pay.length >> 1]) / 2;
    };
    expect(premium("Java")).toMatchObject({median_with: middle(true), median_without: middle(false)});
    expect(premium("Java").raw_premium).toBeCloseTo(middle(true) / middle(false) - 1, 4);
  });

  it("has intervals that cover the truth, also where every job is posted four times", async () => {
    const truth = {Planted: 0.1, Triage: 0.2};
    const covered = [];
    for (let seed = 2; seed < 10; seed++) {
      const reposted = makePostings(300, seed).flatMap((p) =>
        [1, 2, 3, 4].map((n) => ({...p, job_id: `${p.job_id}-${n}`}))
      );
      for (const {skill, low, high} of (await train(reposted)).skills) {
        covered.push(low <= (truth[skill] ?? 0) && (truth[skill] ?? 0) <= high);
      }
    }
    expect(covered).toHaveLength(120);
    expect(mean(covered)).toBeGreaterThan(0.9);
  });

  it("gives no premium to skills that always come together", async () => {
    const twin = (skills) => (skills.includes("Planted") ? [...skills, "Twin"] : skills);
    const result = await train(postings.slice(0, 600).map((p) => ({...p, required_skills: twin(p.required_skills)})));
    expect(result.inseparable_skills).toEqual(["Planted", "Twin"]);
    expect(result.skills.map(({skill}) => skill)).not.toContain("Twin");
  });
});

describe("leakage", () => {
  it("learns nothing from shuffled pay, even where other columns give it away", async () => {
    const pay = shuffled(postings.map(({salary_avg}) => salary_avg));
    const {regression, classification, estimator} = await train(
      postings.map((posting, row) => ({
        ...posting,
        ...Object.fromEntries(["avg", "min", "max", "avg_imputed"].map((name) => [`salary_${name}`, pay[row]])),
        pay_period: pay[row] < 100_000 ? "hour" : "year"
      }))
    );
    expect(Math.abs(regression.r2_log)).toBeLessThan(0.02);
    expect(Math.abs(classification.auc - 0.5)).toBeLessThan(0.03);
    expect(Math.abs(estimator.scores.r2_log)).toBeLessThan(0.03);
  });

  it("predicts a fold the same whatever that fold's pay is", () => {
    const quotes = postings.slice(0, 500).map((p) => ({
      ...{title: p.title, words: p.title.split(" "), company: p.company, role: p.occupation, place: p.state},
      ...{experience: p.experience_level, skills: p.required_skills, pay: p.salary_avg}
    }));
    const folds = randomFolds(quotes.length);
    const changed = quotes.map((quote, row) => (folds[2].test.includes(row) ? {...quote, pay: 20_000 + row} : quote));
    const [before, after] = [quotes, changed].map((rows) => crossValidate(payData(rows), folds).predicted);
    const unchanged = [...before.keys()].filter((row) => before[row] === after[row]);
    expect(unchanged).toEqual([...folds[2].test]);
  });

  it("ignores imputed pay, doubtful pay and outliers, and counts the last two", async () => {
    const imputed = makePostings(500, 99).map((p) => ({...p, salary_avg: null, salary_avg_imputed: 5e5}));
    const doubtful = makePostings(200, 98).map((p) => ({...p, state: "WY", salary_avg: 190_000, pay_doubtful: true}));
    const outliers = makePostings(20, 97).map((p, row) => ({...p, salary_avg: row % 2 ? 960_000 : 16_000}));
    const result = await train([...postings, ...imputed, ...doubtful, ...outliers]);
    expect(result.data).toMatchObject({
      postings: 4720,
      quoted: 4220,
      doubtful: 200,
      outliers: 20,
      used: 4000,
      sampled: false
    });
    expect(result.estimator).toEqual(models.estimator);
    expect(result.regression).toEqual(models.regression);
    expect(result.skills[0].quoted).toBe(models.skills[0].quoted);
    expect(result.skills[0].postings).toBeGreaterThan(result.skills[0].quoted);
  });
});

describe("scores", () => {
  it("counts a tie as half in the AUC", () => {
    expect(chanceScores(Uint8Array.of(0, 0, 1, 1), Float64Array.of(0.1, 0.4, 0.4, 0.8)).auc).toBe(0.875);
  });

  it("gives errors as amounts", () => {
    const logs = (...pay) => Float64Array.from(pay, Math.log);
    const scores = payScores(logs(100, 200, 300), logs(130, 200, 240), Int32Array.of(0, 1, 2));
    expect(scores).toMatchObject({postings: 3, mae: 30, rmse: 39});
    expect(scores.r2).toBeCloseTo(1 - 4500 / 20_000, 9);
  });
});
