export {bestPaidPostings, employerTiles, setAsideNote} from "./employers.js";
export {coverage, experienceFinding} from "./overview.js";
export {negotiationAdvice, quotedShare} from "./report.js";
export {offerStanding, sideBySide} from "./salary.js";
export {nextSkills, skillGrid, skillsTile} from "./skills.js";
export {shareByMonth, skillMoves} from "./share-moves.js";
export {comparedPeriods, payTracker, payTrend, postingsByMonth, sourceMarks} from "./trends.js";
export {wording} from "./wording.js";
