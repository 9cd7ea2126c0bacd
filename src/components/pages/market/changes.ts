import type {MarketRow} from "./market-sql.js";

/** Standard errors from none at which a change is called real. A list has hundreds of rows, so this is 99%, not 95%. */
const realChange = 2.58;

export function isReal(z: number | null | undefined): boolean {
  return Math.abs(z ?? 0) >= realChange;
}

export function shareChange({earlier, later}: MarketRow): number | null {
  return typeof earlier === "number" && typeof later === "number" ? later - earlier : null;
}

export function differsFromGoingRate({low, high}: MarketRow): boolean {
  return low !== null && high !== null && (low > 0 || high < 0);
}
