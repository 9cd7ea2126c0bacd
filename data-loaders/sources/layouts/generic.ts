import type {Layout} from "../layout.js";

/** Any table whose columns have usual names. */
export const generic: Layout = {name: "generic", recognises: () => true, headers: () => ({}), gluedRatings: true};
