/**
 * Replaces a part of what Framework wrote. Its HTML is no public API, so an edit that finds nothing is a bug, and must
 * not pass for a page that needed none.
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
