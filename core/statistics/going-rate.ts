export {comparisonMacros as likeForLikeMacros, readsPayGaps, storePayGapsSql} from "../macros.js";
export {payGapsSql} from "./pay-gaps.js";
