export {finding, likeForLikeLead} from "./finding.js";
export {headlines} from "./headlines.js";
export {percentileTiles, summaryTiles} from "./pay-tiles.js";
export {tiles} from "./tiles.js";
