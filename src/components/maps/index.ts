export {cityBubbles} from "./city-bubbles.js";
export {stateMap} from "./state-map.js";
