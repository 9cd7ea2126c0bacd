/**
 * Replaces part of Framework's output, and throws if nothing matches. That HTML is not a public API, so a change in it
 * must fail loudly.
 */
export function edit(
  text: string,
  part: string | RegExp,
  replace: (found: string, ...groups: string[]) => string
): string {
  let matches = 0;
  const edited = text.replace(part, (found, ...groups: string[]) => (matches++, replace(found, ...groups)));
  if (matches === 0) throw new Error(`Framework's output has no ${part}. Is its version the one that is pinned?`);
  return edited;
}
