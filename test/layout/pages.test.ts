import {rgb} from "d3-color";
import {describe, expect, it} from "vitest";
import {choosePages} from "../../generator/layout/choose-pages.js";
import {withContents} from "../../generator/layout/contents.js";
import {navigation} from "../../generator/layout/navigation.js";
import {paletteOf} from "../../generator/layout/theme/palette.js";
import {configSchema} from "../../project/config.js";

describe("the choice of pages", () => {
  const page = (path, front = "") => ({path, file: `src/${path}.md`, markdown: `---\n${front}\n---\n`});
  const facts = {comparesPlaces: false, columns: [{name: "state"}], emptyColumns: [], variedColumns: []};
  const choose = (pages, settings = {}) => choosePages(pages, facts, configSchema.parse(settings));

  it("leaves out a page whose condition fails, and knows where its address leads", () => {
    const {pages, leftOut} = choose([
      page("geography", "onlyIf: [has state, site comparesPlaces]\notherwise: market"),
      page("market", "onlyIf: has state")
    ]);
    expect(pages.map(({path}) => path)).toEqual(["market"]);
    expect(leftOut[0]).toEqual({path: "geography", reason: "data", otherwise: "market"});
  });

  it("builds only the built-in pages that navigation names, and all of the project's own", () => {
    const found = ["index", "404", "salary", "quality", "profiles/index", "mine"].map((path) => page(path));
    const {pages} = choose(found, {navigation: [{name: "More", pages: ["/salary", "profiles"]}]});
    expect(pages.map(({path}) => path)).toEqual(["index", "404", "salary", "profiles/index", "mine"]);
  });

  it("names the mistake in a condition or in navigation", () => {
    expect(() => choose([page("a", "title: A\nonlyIf: varies stat")])).toThrow(/src\/a.md:3: .*Did you mean "state"/);
    expect(() => choose([page("a", "onlyIf: true")])).toThrow('src/a.md:2: write onlyIf as "has COLUMN"');
    expect(() => choose([], {navigation: ["salery"]})).toThrow(/"salery", which is not a page.*"salary"/);
  });
});

it("lists what readers want first, then a project's own pages, then the data's", () => {
  const pages = ["quality", "mine", "salary", "index"].map((path) => ({path, title: path}));
  expect(navigation(pages, undefined).map(({title}) => title)).toEqual(["index", "salary", "mine", "About the data"]);
});

it("puts a long page's contents after its lead figure, and gives a short page none", () => {
  const page = (words) =>
    `<main><h2 id="a">A</h2><figure></figure><h2 id="b"><a>B</a></h2>${"word ".repeat(words)}</main>`;
  expect(withContents(page(100))).toBe(page(100));
  expect(withContents(page(2000))).toMatch(/<\/figure><nav class="contents".*"#a">A<.*"#b">B<.*<\/nav><h2 id="b"/);
});

it.each(["#ffeb3b", "#000080", "red", "lime", "black", "white"])("keeps %s legible in light and dark", (accent) => {
  const luminance = (colour) => {
    const {r, g, b} = rgb(colour);
    const [x, y, z] = [r, g, b].map((v) => (v <= 10 ? v / 3294 : ((v / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * x + 0.7152 * y + 0.0722 * z + 0.05;
  };
  const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));
  const schemes = {light: ["#f4f5f6", "#1b1f24", "#fff"], dark: ["#1f2429", "#e8eaed", "#10161b"]};
  for (const [scheme, [panel, ink, onStrong]] of Object.entries(schemes)) {
    const palette = paletteOf(accent, scheme);
    for (const [fill, text] of [
      [panel, palette.accent],
      [palette["shade-3"], ink],
      [palette["shade-4"], onStrong]
    ])
      expect(contrast(fill, text), `${scheme}: ${text} on ${fill}`).toBeGreaterThan(4.5);
  }
});
