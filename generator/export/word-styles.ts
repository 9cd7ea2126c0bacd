import type {INumberingOptions, IParagraphStyleOptions, IStylesOptions} from "docx";

/** The site's light colours, in fonts that come with Word. Sizes are in half points, and lengths in twips. */
export const colours = {ink: "1B1F24", muted: "59626C", rule: "D0D4D9"};
export const monospace = "Consolas";
const [serif, sans] = ["Cambria", "Arial"];

/** Converts CSS pixels to twips (twentieths of a point). */
export function twips(pixels: number): number {
  return Math.round(pixels * 15);
}

/** Replaces characters that XML forbids, which labels from the data may contain. */
export function xmlText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

type Style = Pick<IParagraphStyleOptions, "run" | "paragraph">;

const heading = (size: number, level: number): Style => ({
  run: {font: serif, size, bold: true, color: colours.ink},
  paragraph: {keepNext: true, outlineLevel: level - 1, spacing: {before: level > 1 ? 280 : 0, after: 100}}
});

const small = (size: number, color: string, paragraph: Style["paragraph"], bold = false): Style => ({
  run: {font: sans, size, color, bold},
  paragraph
});

const customDefaults = {basedOn: "Normal", quickFormat: true};
const customStyles: Record<string, Style> = {
  Body: {paragraph: {spacing: {after: 100, line: 259}}},
  Finding: small(21, colours.ink, {keepNext: true, keepLines: true, spacing: {before: 140, after: 30}}, true),
  Caption: small(17, colours.muted, {keepNext: true, keepLines: true, spacing: {after: 80}}),
  Note: small(16, colours.muted, {spacing: {before: 40, after: 120}}),
  Margin: small(16, colours.muted, {}),
  Cell: small(17, colours.ink, {}),
  Label: small(17, colours.ink, {}, true),
  Amount: small(30, colours.ink, {}, true),
  Gap: {run: {size: 10}},
  Code: {run: {font: monospace, size: 17}, paragraph: {spacing: {after: 100}}}
};

export const styles: IStylesOptions = {
  default: {
    document: {run: {font: serif, size: 21, color: colours.ink}},
    heading1: heading(40, 1),
    heading2: heading(30, 2),
    heading3: heading(24, 3),
    heading4: heading(21, 4)
  },
  paragraphStyles: Object.entries(customStyles).map(([id, style]) => ({id, name: id, ...customDefaults, ...style}))
};

export const numbering: INumberingOptions = {
  config: (["bullets", "numbers"] as const).map((reference) => ({
    reference,
    levels: [0, 1, 2].map((level) => ({
      level,
      format: reference === "bullets" ? "bullet" : "decimal",
      text: reference === "bullets" ? "•" : `%${level + 1}.`,
      style: {paragraph: {indent: {left: 360 * (level + 1), hanging: 280}}}
    }))
  }))
};
