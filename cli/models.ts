import {writeFile} from "node:fs/promises";
import {join} from "node:path";
import {Command} from "commander";
import {counted, formatIn} from "../core/format.js";
import type {Models} from "../core/models.js";
import type {ProjectOptions} from "../project/project.js";
import {loadCommandProject, addProjectOptions} from "./project-options.js";

const fileName = "models.json";

export function modelsCommand(): Command {
  return addProjectOptions(new Command("models"))
    .description(`train the pay and skill models, and write ${fileName}`)
    .requiredOption("--out <dir>", "the folder to write to")
    .action(async ({out, ...options}: ProjectOptions & {out: string}) => {
      const project = await loadCommandProject(options);
      const {checkFolder, replaceFolder} = await import("../project/replace-folder.js");
      const {loadSnapshot} = await import("../data-loaders/snapshot/snapshot.js");
      const {loadModels} = await import("../data-loaders/models/load-models.js");
      const {withheldColumns} = await import("../data-loaders/publish/withheld.js");
      await checkFolder(out, {command: "models"});
      const snapshot = await loadSnapshot(project);
      const models = await loadModels(project, snapshot, {hidden: withheldColumns(snapshot, project.config)});
      const json = `${JSON.stringify({synthetic: snapshot.synthetic, ...models})}\n`;
      await replaceFolder(out, (folder) => writeFile(join(folder, fileName), json), {command: "models"});
      for (const reason of new Set(Object.values(models.reasons))) project.log.info(reason);
      process.stdout.write([...summary(models), `Wrote ${join(out, fileName)}`, ""].join("\n"));
    });
}

function summary({data, regression, classification, skills, estimator, currency}: Models): string[] {
  const format = formatIn(currency);
  if (!regression) return [];
  const {r2_log, mae, baseline, interval, interval_coverage} = regression;
  const leftOut = data.doubtful + data.outliers;
  return [
    `Scored on ${counted(data.used, "held-out quote")}` +
      (data.sampled ? `, a seeded sample of ${format(data.quoted - leftOut, "count")}` : ""),
    ...(leftOut > 0
      ? [`Left out: ${counted(data.doubtful, "doubtful quote")} and ${counted(data.outliers, "outlier")}`]
      : []),
    `Regression: R² ${format(r2_log, "decimal")} on log pay, mean error ${format(mae, "exactMoney")} ` +
      `(${format(baseline.mae, "exactMoney")} for the median alone)`,
    `The ${format(interval.level, "percent")} interval holds ${format(interval_coverage, "percent")} of quotes`,
    ...(estimator
      ? [
          `Estimator: R² ${format(estimator.scores.r2_log, "decimal")}, mean error ${format(estimator.scores.mae, "exactMoney")}`
        ]
      : []),
    ...(classification ? [`Classifier: AUC ${format(classification.auc, "decimal")}`] : []),
    ...(skills.length > 0 ? [`Premiums for ${counted(skills.length, "skill")}`] : [])
  ];
}
