export {dataTable} from "./data-table.js";
export {heatmap} from "./heatmap.js";
export {likeForLike} from "./like-for-like.js";
export {payDistribution} from "./pay-distribution.js";
export {payRanges} from "./pay-ranges.js";
export {rankedBars} from "./ranked-bars.js";
export {treemap} from "./treemap.js";
export {wordCloud} from "./word-cloud.js";
