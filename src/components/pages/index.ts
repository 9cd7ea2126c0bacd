export {bestPaidPostings, employerTiles} from "./employers.js";
export {coverage, experienceFinding} from "./overview.js";
export {negotiationAdvice, quotedShare} from "./report.js";
export {offerStanding, sideBySide} from "./salary.js";
export {nextSkills, skillGrid, skillMoves, skillsTile} from "./skills.js";
