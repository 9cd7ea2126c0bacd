import {expect, test} from "vitest";
import {missingFontWarnings, undrawableLetters} from "../../generator/export/missing-fonts.js";
import {drawPreview} from "../../generator/layout/preview-image.js";
import {useBrowser} from "./browser.js";

const site = useBrowser();

test("export names the font for letters that none installed can draw", async () => {
  // An ideograph of CJK Extension H, which even computers with Chinese fonts lack.
  const rare = "\u{31350}";
  const page = await site.newPage();
  await page.setContent(`<main>Düsseldorf Москва ${rare}</main>`);
  const letters = await undrawableLetters(page);
  expect(letters).toEqual([rare]);
  expect(missingFontWarnings(letters)).toEqual([expect.stringMatching(`${rare}.*Noto Sans CJK`)]);
});

test("the preview image says when its font cannot draw the title", async () => {
  const warnings = [];
  const log = {warn: (text) => warnings.push(text)};
  for (const title of ["Вакансии", "北京招聘"]) await drawPreview({title, postings: 9}, "#036", "example.org", log);
  expect(warnings).toEqual([expect.stringMatching(/PT Serif.*北京招聘/)]);
});
