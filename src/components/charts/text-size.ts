/** Helvetica's and Arial's widths, in thousandths of the font size. Labels are laid out with no browser to measure them. */
const widthClasses: [characters: string, width: number][] = [
  ["'ijl|", 222],
  [" !,./:;I[\\]ft", 278],
  ['"()-*r{}`', 340],
  ["Jcksvxyz", 500],
  ["0123456789$#?_Labdeghnopqu–", 556],
  ["+<=>~−×FTZ", 600],
  ["&ABEKPSVXY", 667],
  ["CDHNRUw", 722],
  ["GOQ", 778],
  ["%Mm", 860]
];
const widths = new Map(
  widthClasses.flatMap(([characters, width]) => [...characters].map((one) => [one, width] as const))
);

export const labelSize = 13;

/** Slightly overestimates, to allow for fonts wider than Helvetica. */
export function textWidth(text: string, size = labelSize): number {
  let total = 0;
  for (const character of text) total += widths.get(character.normalize("NFD")[0]!) ?? 1000;
  return (total / 1000) * size * 1.03;
}

export function truncate(text: string, width: number, size = labelSize): string {
  if (textWidth(text, size) <= width) return text;
  const characters = [...text.slice(0, 300)];
  while (characters.length > 1 && textWidth(`${characters.join("")}…`, size) > width) characters.pop();
  return `${characters.join("").trimEnd()}…`;
}

/** Breaks between words. What does not fit in `maxLines` lines ends in an ellipsis. */
export function wrap(text: string, width: number, maxLines: number, size = labelSize): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && (lines.length === maxLines || textWidth(joined, size) <= width))
      lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => truncate(line, width, size));
}

/** Drops a trailing qualifier where space is short: "SQL (Programming Language)" becomes "SQL". */
export function shortName(name: string): string {
  return name.replace(/(?<=\S)\s+\([^()]*\)$/, "");
}
