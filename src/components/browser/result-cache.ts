import type {Row} from "../../../core/rows.js";

const prefix = "job-atlas answer ";

/** In characters. A longer result is quicker to recompute than to store. */
const maxLength = 200_000;

/** Results are cached in sessionStorage, so that revisiting a page in the same tab needs no engine. */
export function readCachedRows(cacheKey: string): Row[] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(prefix + cacheKey) ?? "null") ?? undefined;
  } catch {
    // Storage is disabled.
    return undefined;
  }
}

export function cacheRows(cacheKey: string, rows: Row[]): void {
  const text = JSON.stringify(rows);
  if (text.length > maxLength) return;
  try {
    sessionStorage.setItem(prefix + cacheKey, text);
  } catch {
    clearCache();
  }
}

/** Makes room when the storage is full. */
function clearCache(): void {
  try {
    for (const key of Object.keys(sessionStorage)) if (key.startsWith(prefix)) sessionStorage.removeItem(key);
  } catch {
    // Storage is disabled, not full.
  }
}
