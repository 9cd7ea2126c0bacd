import type {Page} from "playwright-core";

const eastAsian = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** The letters of the open page that no installed font has. Each is drawn as the same box as a noncharacter is. */
export function undrawableLetters(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const letters = [...new Set(document.querySelector("main")!.textContent.match(/(?![ -~])\p{L}/gu))];
    const canvas = Object.assign(document.createElement("canvas"), {width: 32, height: 32});
    const context = canvas.getContext("2d", {willReadFrequently: true})!;
    context.font = "24px sans-serif";
    const [box, ...drawn] = ["\u{10ffff}", ...letters].map((letter) => {
      context.clearRect(0, 0, 32, 32);
      context.fillText(letter, 2, 26);
      return context.getImageData(0, 0, 32, 32).data.join();
    });
    return letters.filter((_, at) => drawn[at] === box);
  });
}

/** A warning for each font that would draw some of these letters. */
export function missingFontWarnings(letters: string[]): string[] {
  const fonts: [string, string[]][] = [
    ["Noto Sans CJK (on Debian or Ubuntu, fonts-noto-cjk)", letters.filter((letter) => eastAsian.test(letter))],
    ["Noto Sans (on Debian or Ubuntu, fonts-noto-core)", letters.filter((letter) => !eastAsian.test(letter))]
  ];
  return fonts
    .filter(([, lacking]) => lacking.length > 0)
    .map(
      ([font, lacking]) =>
        `No font on this computer has letters such as ${lacking.slice(0, 5).join(" ")}, so the images and the report ` +
        `show boxes in their place. Install ${font}, and export again.`
    );
}
