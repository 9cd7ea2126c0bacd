export {findMyJob} from "./find-my-job.js";
export {marketControls, marketRows} from "./market-rows.js";
export {marketTable} from "./market-table.js";
export {profileIndex} from "./profile-index.js";
