import {hcl, type HCLColor} from "d3-color";

/**
 * Each colour's lightness (CIE L*) and its share of the accent's chroma, as in styles/theme.css.
 * Contrast depends on lightness alone, so text that can be read on the built-in shades can be read on these.
 */
const tints = {
  light: {
    "accent-soft": [80, 0.5],
    "shade-1": [93, 0.2],
    "shade-2": [83, 0.45],
    "shade-3": [69, 0.75],
    "shade-4": [47, 1],
    "shade-5": [30, 0.8]
  },
  dark: {
    "accent-soft": [36, 0.55],
    "shade-1": [19, 0.35],
    "shade-2": [30, 0.55],
    "shade-3": [41, 0.75],
    "shade-4": [64, 0.9],
    "shade-5": [83, 0.6]
  }
};

/** Clamps the accent's lightness to keep a 4.5:1 contrast with the page, the panels and its own faint tint. */
const legibleLightness = {
  light: (lightness: number) => Math.min(lightness, 42),
  dark: (lightness: number) => Math.max(lightness, 70)
};

/**
 * Negative values are normally orange. These blues replace it beside a red, brown or green accent, for colour-blind
 * readers.
 */
const blueContrast = {
  light: "--contrast:#1d6996;--below-1:#b3d2e5;--below-2:#78aed0;",
  dark: "--contrast:#6cb4e0;--below-1:#244a65;--below-2:#2d668e;"
};

/** Reduces chroma until the colour is within the sRGB gamut. */
function clampToGamut(hue: number, chroma: number, lightness: number): HCLColor {
  const wanted = hcl(hue, chroma, lightness);
  return wanted.displayable() || chroma <= 0 ? wanted : clampToGamut(hue, Math.max(0, chroma - 1), lightness);
}

export function paletteOf(accent: string, scheme: "light" | "dark"): Record<string, string> {
  const given = hcl(accent);
  const [hue, chroma] = [given.h || 0, given.c || 0];
  const main = clampToGamut(hue, chroma, legibleLightness[scheme](given.l));
  const shades = Object.entries(tints[scheme]).map(([name, [lightness, share]]) => [
    name,
    clampToGamut(hue, Math.min(chroma, 55) * share!, lightness!).formatHex()
  ]);
  return {
    accent: main.formatHex(),
    "accent-faint": main.copy({opacity: scheme === "light" ? 0.16 : 0.2}).formatRgb(),
    ...Object.fromEntries(shades)
  };
}

/** CSS that recolours the site, in light and dark. */
export function accentCss(accent: string): string {
  const {h: hue, c: chroma} = hcl(accent);
  const isWarm = chroma > 15 && hue > 10 && hue < 165;
  const variables = (scheme: "light" | "dark"): string =>
    Object.entries(paletteOf(accent, scheme))
      .map(([name, value]) => `--${name}:${value};`)
      .join("") + (isWarm ? blueContrast[scheme] : "");
  return `:root{${variables("light")}}@media screen and (prefers-color-scheme:dark){:root:not(.light){${variables("dark")}}}`;
}
