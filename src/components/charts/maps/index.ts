export {cityBubbles} from "./city-bubbles.js";
export {countryMap} from "./country-map.js";
export {stateMap} from "./state-map.js";
