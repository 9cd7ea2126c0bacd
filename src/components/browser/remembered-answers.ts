import type {Row} from "../../../core/rows.js";

const prefix = "job-atlas answer ";

/** In characters. A longer answer is quicker to ask for again than to store. */
const maxLength = 200_000;

/** Answers last as long as the tab, so a page that was seen before needs no engine, in any browser. */
export function recall(question: string): Row[] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(prefix + question) ?? "null") ?? undefined;
  } catch {
    // The reader has turned storage off.
    return undefined;
  }
}

export function remember(question: string, rows: Row[]): void {
  const text = JSON.stringify(rows);
  if (text.length > maxLength) return;
  try {
    sessionStorage.setItem(prefix + question, text);
  } catch {
    forgetAll();
  }
}

/** Makes room when the storage is full. */
function forgetAll(): void {
  try {
    for (const key of Object.keys(sessionStorage)) if (key.startsWith(prefix)) sessionStorage.removeItem(key);
  } catch {
    // It is not full, but turned off.
  }
}
