/**
 * Every component that a page can call without importing it. Each takes the page's context first, and must run at build
 * time too, so none may touch the DOM.
 */
export {dataTable} from "./charts/data-table.js";
export {heatmap} from "./charts/heatmap.js";
export {likeForLike} from "./charts/like-for-like.js";
export {cityBubbles} from "./charts/maps/city-bubbles.js";
export {countryMap} from "./charts/maps/country-map.js";
export {stateMap} from "./charts/maps/state-map.js";
export {payDistribution} from "./charts/pay-distribution.js";
export {payRanges} from "./charts/pay-ranges.js";
export {percentileTiles, summaryTiles} from "./charts/pay-tiles.js";
export {scatterPlot} from "./charts/plotly/scatter-plot.js";
export {columnChart, lineChart} from "./charts/plotly/series.js";
export {rankedBars} from "./charts/ranked-bars.js";
export {tiles} from "./charts/tiles.js";
export {treemap} from "./charts/treemap.js";
export {wordCloud} from "./charts/word-cloud.js";
export {groupPicker} from "./controls/controls.js";
export {groupName, matches, placeName} from "./controls/fragments.js";
export {finding, likeForLikeLead} from "./findings/finding.js";
export {schemaTable, sqlConsole} from "./pages/console.js";
export {bestPaidPostings, employerTiles, setAsideNote} from "./pages/employers.js";
export {gapChart} from "./pages/gaps.js";
export {cityRanking} from "./pages/geography/city-ranking.js";
export {countryPay, countryRanking, worldPostings} from "./pages/geography/countries.js";
export {measureMap, stateMeasures} from "./pages/geography/measure-map.js";
export {equalPay, onePlace} from "./pages/geography/one-place.js";
export {placeDemand, placeOf, placePay} from "./pages/geography/places.js";
export {placesTile} from "./pages/geography/places-tile.js";
export {plainMedians} from "./pages/geography/plain-medians.js";
export {priceAdjustedPay} from "./pages/geography/price-adjusted-pay.js";
export {gapTiles, headlines, plainFigures} from "./pages/headlines.js";
export {findMyJob} from "./pages/market/find-my-job.js";
export {marketControls, marketRows} from "./pages/market/market-rows.js";
export {marketTable} from "./pages/market/market-table.js";
export {profileIndex} from "./pages/market/profile-index.js";
export * from "./pages/models/index.js";
export {openOverTime, sinceLastExport, timeOpen} from "./pages/openings.js";
export {countryMix, coverage, dateline, experienceFinding} from "./pages/overview.js";
export {postingsTable} from "./pages/postings-table.js";
export * from "./pages/quality.js";
export {negotiationAdvice, quotedShare} from "./pages/report.js";
export {offerStanding, sideBySide} from "./pages/salary.js";
export {shareByMonth, skillMoves} from "./pages/share-moves.js";
export {nextSkills, skillGrid, skillsTile} from "./pages/skills.js";
export {comparedPeriods, payTracker, payTrend, postingsByMonth, sourceMarks} from "./pages/trends.js";
