/** A number of staff, or a size that the source gives only in words. */
export type StatedSize = {staff: number} | {size: string};

const sizeWords: [RegExp, string][] = [
  [/^(?:s|small)$/i, "Small"],
  [/^(?:m|medium|mid-?sized?)$/i, "Medium"],
  [/^(?:l|large)$/i, "Large"]
];

/** Reads "51 to 200 employees" (as its midpoint), "10,001+", "5K-10K", "8400.0" or "Large". */
export function parseCompanySize(text: string): StatedSize | null {
  const size = sizeWords.find(([pattern]) => pattern.test(text))?.[1];
  if (size) return {size};
  const ungrouped = text.replace(/(?<=\d)[,. ](?=\d{3}(?!\d))/g, "");
  const [low, high = low] = [...ungrouped.matchAll(/(\d+(?:\.\d+)?)(k\b)?/gi)].map(
    ([, digits, thousands]) => Number(digits) * (thousands ? 1000 : 1)
  );
  if (!high) return null;
  return {staff: /^(?:<|(?:less|fewer) than|under|up to)|以下|少于/i.test(text) ? high / 2 : (low! + high) / 2};
}
