export {countryMix} from "./country-mix.js";
export {finding, likeForLikeLead} from "./finding.js";
export {gapTiles, headlines} from "./headlines.js";
export {percentileTiles, summaryTiles} from "./pay-tiles.js";
export {tiles} from "./tiles.js";
