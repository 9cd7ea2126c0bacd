export {countryMix} from "./country-mix.js";
export {finding, likeForLikeLead} from "./finding.js";
export {gapTiles, headlines} from "../pages/headlines.js";
export {percentileTiles, summaryTiles} from "../charts/pay-tiles.js";
export {tiles} from "../charts/tiles.js";
