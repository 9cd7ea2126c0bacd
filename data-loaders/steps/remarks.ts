import type {Quality} from "../../core/quality.js";

/** What the steps have to tell the user. Each adds to the lists, which go into the log and the quality report. */
export type Remarks = Pick<Quality, "notes" | "warnings">;
