/** The Geography page's own components. */
export {measureMap, stateMeasures} from "../maps/measure-map.js";
export {countryPay, countryRanking, worldPostings} from "../places/countries.js";
export {equalPay, onePlace} from "../places/one-place.js";
export {placesTile} from "../places/places-tile.js";
export {plainMedians} from "../places/plain-medians.js";
export {priceAdjustedPay} from "../places/price-adjusted-pay.js";
export {cityRanking} from "../places/city-ranking.js";
