/** The Geography page's own components. */
export {measureMap, stateMeasures} from "./measure-map.js";
export {countryPay, countryRanking, worldPostings} from "./countries.js";
export {equalPay, onePlace} from "./one-place.js";
export {placesTile} from "./places-tile.js";
export {plainMedians} from "./plain-medians.js";
export {priceAdjustedPay} from "./price-adjusted-pay.js";
export {cityRanking} from "./city-ranking.js";
