export {calibration, classifierScores, confusionMatrix, rocCurve} from "./classifier.js";
export {clusterClouds, clusterPay, clusterTreemap, topicShares} from "./clusters.js";
export {comparablePostings, likeness} from "./comparable.js";
export {estimatorFields} from "./estimator-form.js";
export {estimateParts, salaryEstimate} from "./estimator.js";
export {modelFindings} from "./model-findings.js";
export {premiumAdvice, skillPremiums} from "./premiums.js";
export {featureImportance, modelComparison, predictedAgainstActual, residuals} from "./regression.js";
export {modelSummary} from "./summary.js";
