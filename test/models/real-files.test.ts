import {existsSync, mkdtempSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, beforeAll, describe, expect, it} from "vitest";
import {estimate} from "../../core/estimator.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {parquetFile} from "../../data-loaders/database/file-literal.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {loadProject, packageRoot} from "../../project/project.js";

const shared = join(packageRoot, "../shared/data");
const absent = !existsSync(shared);

/** `r2`, `auc` and `mae` are scikit-learn's best on the file. */
const files = [
  {file: "nyc-jobs.csv", r2: 0.653, auc: 0.921, mae: 11_324, medianOnly: 20_556},
  {file: "data_jobs_salary_monthly.xlsx", r2: 0.509, auc: 0.856, mae: 25_466, medianOnly: 36_884}
];

describe.skipIf(absent).each(files)(`$file${absent ? " (skipped: no ../shared/data)" : ""}`, (reference) => {
  let cwd, snapshot, models;
  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), "job-atlas-models-"));
    const project = await loadProject({cwd, data: [join(shared, reference.file)]});
    snapshot = await loadSnapshot(project);
    models = await loadModels(project, snapshot);
  });
  afterAll(() => rmSync(cwd, {recursive: true}));

  it("beats scikit-learn, whose median-only baseline is much the same", () => {
    expect(models.regression.r2_log).toBeGreaterThan(reference.r2);
    expect(models.regression.mae).toBeLessThan(reference.mae);
    expect(models.classification.auc).toBeGreaterThan(reference.auc);
    expect(models.regression.baseline.mae / reference.medianOnly).toBeCloseTo(1, 1);
  });

  it("has an estimator within 0.07 of the full model, whose range holds on unseen employers", () => {
    const {scores, scores_unseen_employers: unseen} = models.estimator;
    expect(scores.r2_log).toBeGreaterThan(models.regression.r2_log - 0.07);
    expect(Math.abs(unseen.interval_coverage - 0.8)).toBeLessThan(0.03);
    expect(JSON.stringify(models).length).toBeLessThan(260_000);
  });

  it("holds 77% to 83% of pay in its intervals", () => {
    expect(Math.abs(models.regression.interval_coverage - 0.8)).toBeLessThan(0.03);
    const wellTested = models.estimator.scores_by_inputs.filter(({postings}) => postings >= 1000);
    expect(wellTested.length).toBeGreaterThan(5);
    for (const {interval_coverage} of wellTested) expect(Math.abs(interval_coverage - 0.8)).toBeLessThan(0.03);
  });

  it("estimates what the commonest kinds of posting really quote", async () => {
    const db = await openDatabase();
    const kinds = await db.rows(`
      select occupation as role, state as place, experience_level as experience, median(salary_avg) as median
      from ${parquetFile(snapshot.parquet)}
      where state is not null and experience_level <> 'Unknown' and not pay_doubtful
      group by all order by count(salary_avg) desc, role, place, experience limit 8`);
    db.close();
    expect(kinds).toHaveLength(8);
    for (const kind of kinds)
      expect(Math.abs(estimate(models.estimator, kind).pay / kind.median - 1)).toBeLessThan(0.08);
  });
});
