/** Whether a cell holds an object or a list of objects, as JSON or as a Python literal. */
export function isRecord(text: string): boolean {
  return /^\s*\[?\s*\{/.test(text);
}

/** The first text or number under a key that matches the pattern, at any depth. */
export function valueIn(record: string, keys: string): string | null {
  const match = new RegExp(`["'](?:${keys})["']\\s*:\\s*(?:"([^"]*)"|'([^']*)'|([-\\d.][-+\\d.e]*))`, "i").exec(record);
  const value = match?.[1] ?? match?.[2] ?? match?.[3];
  return value?.replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))) ?? null;
}
