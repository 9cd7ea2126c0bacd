/**
 * Every component that a page can call without importing it. Each takes the page's context first, and must run at build
 * time too, so none may touch the DOM.
 */
export {cityBubbles} from "./charts/city-bubbles.js";
export {dataTable} from "./charts/data-table.js";
export {heatmap} from "./charts/heatmap.js";
export {payDistribution} from "./charts/pay-distribution.js";
export {payRanges} from "./charts/pay-ranges.js";
export {rankedBars} from "./charts/ranked-bars.js";
export {stateMap} from "./charts/state-map.js";
export {treemap} from "./charts/treemap.js";
export {wordCloud} from "./charts/word-cloud.js";
export {scatterPlot} from "./plots/scatter-plot.js";
export {columnChart, lineChart} from "./plots/series.js";

export {finding} from "./text/finding.js";
export {headlines} from "./text/headlines.js";
export {percentileTiles, summaryTiles} from "./text/pay-tiles.js";
export {tiles} from "./text/tiles.js";

export {groupPicker} from "./controls/controls.js";
export {groupName, matches} from "./controls/fragments.js";

// The parts of the built-in pages.
export {calibration, classifierScores, confusionMatrix, rocCurve} from "./models/classifier.js";
export {clusterClouds, clusterPay, clusterTreemap, topicShares} from "./models/clusters.js";
export {estimateParts, estimatorFields, salaryEstimate} from "./models/estimator.js";
export {premiumAdvice, skillPremiums} from "./models/premiums.js";
export {featureImportance, modelComparison, predictedAgainstActual, residuals} from "./models/regression.js";
export {modelSummary} from "./models/summary.js";
export {schemaTable, sqlConsole} from "./pages/console.js";
export {bestPaidPostings, employerTiles} from "./pages/employers.js";
export {equalPay, measureMap, placesTile, stateMeasures} from "./pages/geography.js";
export {coverage, experienceFinding} from "./pages/overview.js";
export {postingsTable} from "./pages/postings-table.js";
export {profileIndex} from "./pages/profile-index.js";
export {negotiationAdvice, quotedShare} from "./pages/report.js";
export {offerStanding, sideBySide} from "./pages/salary.js";
export {nextSkills, skillGrid, skillMoves, skillsTile} from "./pages/skills.js";
export {
  doubtfulPay,
  imputationLevels,
  payByPeriod,
  placeMethods,
  qualityScore,
  qualitySummary,
  rowSum,
  sourceColumns,
  unreadableCells
} from "./pages/quality.js";
