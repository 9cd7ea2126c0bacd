import {once} from "node:events";
import {existsSync, readFileSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {createServer} from "node:http";
import {join} from "node:path";
import {sum} from "d3-array";
import {glob} from "tinyglobby";
import {describe, expect, it} from "vitest";
import {toCsv} from "../../core/csv.js";
import {choose, drawn, metric, settled, useBrowser} from "./browser.js";
import {jobAtlas, projectFolder} from "./sites.js";

async function build(name, files) {
  const folder = projectFolder(name, {"job-atlas.json": {base: "/jobs/"}, ...files});
  const {code, stderr} = await jobAtlas(folder, "build");
  expect(code, stderr).toBe(0);
  return join(folder, "dist");
}

const awkward = [
  "<img src=x onerror=window.ran=1>",
  "</script><script>window.ran=1</script>",
  "${window.ran=1} $& {label}",
  "x'); drop table job_postings; --",
  '=HYPERLINK("x","y")',
  "<a href='x'>Link</a> <!--"
];

describe("a site of more postings than browsers get, whose text looks like code", () => {
  const rows = Array.from({length: 360}, (_, i) => ({
    id: i,
    title: `${awkward[i % 6]} ${i}`,
    company: awkward[i % 6],
    occupation: awkward[i % 6],
    skills: [awkward[i % 6], awkward[(i + 1) % 6]],
    location: i % 5 ? "Austin, TX" : "Reno, NV",
    salary: 50_000 + (i % 6) * 9000 + i,
    posted: `2024-0${1 + (i % 7)}-10`
  }));
  const page = [
    "# Framework's own",
    '```js\nconst least = view(Inputs.range([0, 9], {label: "Least", value: 1, step: 1}));\n```',
    "```sql\nselect company from job_postings group by company having count(*) > ${least} order by company\n```",
    "${html`<b id=own>${least}</b>`}",
    "```sql id=pay\nselect company, count(*) as postings, min(salary_avg) as least, max(salary_avg) as most from job_postings group by company order by company\n```",
    '${scatterPlot(pay, {label: "company", x: "least", y: "most", id: "dots"})}'
  ].join("\n\n");
  let dist;
  const site = useBrowser(
    async () =>
      (dist = await build("awkward", {
        "look/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><path d="M0 0h20v10H0z"/></svg>',
        "look/own.css": "h1 { letter-spacing: 3px; background: url(logo.svg) no-repeat 0 -99px }",
        "data/raw/jobs.json": rows,
        "src/own.md": page,
        "job-atlas.json": {
          url: "https://example.org/jobs",
          title: awkward[1],
          maxBrowserRows: 300,
          browserSampleRows: 240,
          preserveExtension: true,
          theme: {
            accent: "gold",
            logo: "look/logo.svg",
            favicon: "look/logo.svg",
            stylesheet: "look/own.css",
            footer: `${awkward[0]} [Ours](own)`
          },
          navigation: [
            "index",
            "market",
            {name: "Pay", path: "salary"},
            {name: "The rest", pages: ["skills", "employers", "models", "explore", "own", "profiles"]}
          ]
        }
      }))
  );

  it("shows that text as text, on every page", async () => {
    const page = await site.newPage();
    for (const path of [
      "",
      "salary",
      "skills",
      "employers",
      "pay",
      "explore",
      "models",
      "own",
      "profiles/",
      "profiles/occupation/img-src-x-onerror-window-ran-1"
    ]) {
      await site.visit(page, path);
      if (path === "own") await page.waitForSelector("table td");
      // Models names no title, employer or place.
      if (path !== "models") expect(await page.locator("main").textContent(), path).toContain(awkward[0]);
      expect(await page.locator("main img, main a[href='x'], .observablehq--error").count(), path).toBe(0);
      expect(await page.evaluate(() => window.ran), path).toBeUndefined();
    }
    await site.visit(page, "own");
    const labels = await page.locator("#dots .annotation-text").allTextContents();
    expect(labels).toContainEqual(expect.stringMatching(/^<a href='x'>/));
    await site.visit(page, "skills");
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.locator("#skills-in-demand [data-download=csv]").click()
    ]);
    expect(readFileSync(await file.path(), "utf8")).toContain(toCsv([{cell: awkward[4]}]).split("\n")[1]);
  });

  it("has the look and the navigation that it was given", async () => {
    const page = await site.open("profiles/state/texas");
    expect(await page.locator(".pages > a, .pages summary").allTextContents()).toEqual([
      "Overview",
      "Market",
      "Pay",
      "The rest"
    ]);
    expect(await page.locator(".brand img").boundingBox()).toMatchObject({width: 56, height: 28});
    expect(await page.locator("footer").innerText()).toContain(`${awkward[0]} Ours`);
    const style = (selector, name) => page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);
    expect(await style("h1", "letterSpacing")).toBe("3px");
    const [red, green, blue] = (await style("footer a", "color")).match(/\d+/g).map(Number);
    expect([red > green, green > blue, red < 140]).toEqual([true, true, true]);
  });

  it("links only to files that exist, and tells crawlers of each", async () => {
    const files = await glob("**/*.html", {cwd: dist});
    expect(files).not.toContain("methodology.html");
    const sitemap = readFileSync(join(dist, "sitemap.xml"), "utf8");
    for (const file of files.filter((name) => !["404.html", "geography.html"].includes(name))) {
      const html = readFileSync(join(dist, file), "utf8");
      const address = `https://example.org/jobs/${file === "index.html" ? "" : file}`;
      expect(html, file).toContain(`<link rel="canonical" href="${address}">`);
      expect(sitemap).toContain(`<loc>${address}</loc>`);
      for (const [, path] of html.matchAll(/<a [^>]*?href="(\.[^"?#]*)/g))
        expect(path.endsWith(".html") && existsSync(join(dist, file, "..", path)), `${file}: ${path}`).toBe(true);
    }
    const image = readFileSync(join(dist, "preview.png"));
    expect([image.toString("latin1", 1, 4), image.readUInt32BE(16), image.readUInt32BE(20)]).toEqual([
      "PNG",
      1200,
      630
    ]);
  });

  it("works on a server with no clean URLs, and lends a chart to another page", async () => {
    const types = {
      html: "text/html",
      js: "text/javascript",
      css: "text/css",
      svg: "image/svg+xml",
      wasm: "application/wasm"
    };
    const server = createServer(async ({url}, response) => {
      const path = new URL(url, "http://host").pathname;
      const file = await readFile(join(dist, path)).catch(() => null);
      response.writeHead(file ? 200 : 404, {"content-type": types[path.split(".").pop()] ?? "text/plain"}).end(file);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const root = `http://127.0.0.1:${server.address().port}/`;
    try {
      const page = await site.newPage();
      await page.goto(`${root}index.html`);
      await settled(page);
      expect(await page.locator("main a[href*=quality], main a[href*=methodology]").count()).toBe(0);
      await page.getByLabel("Search the site").fill("market");
      await page.keyboard.press("Enter");
      await page.waitForURL(`${root}market.html`);
      await settled(page);
      await page.getByRole("button", {name: "Cities"}).click();
      await page.getByRole("link", {name: "Reno, NV"}).click();
      await page.waitForURL(`${root}profiles/city/reno-nv.html`);

      await page.getByRole("button", {name: "Embed: Distribution"}).click();
      const snippet = await page.getByLabel("Paste this").inputValue();
      expect(snippet).toContain(
        'src="https://example.org/jobs/profiles/city/reno-nv.html?embed=distribution-of-annual-pay"'
      );
      await page.setContent(snippet.replace("https://example.org/jobs/", root));
      const frame = page.frameLocator("iframe");
      await frame.locator(".embed-credit").waitFor();
      expect(await frame.locator("figure:visible, h1:visible, nav:visible").count()).toBe(1);
      expect(await frame.locator("html").evaluate(({scrollHeight}) => scrollHeight <= innerHeight)).toBe(true);
    } finally {
      server.close().closeAllConnections();
    }
  });

  it("counts all postings with no filter, and says that a filter uses the sample", async () => {
    const page = await site.open("employers");
    expect(await metric(page, "postings")).toBe(360);
    expect(await page.locator("#filter-status").textContent()).toBe("All 360 postings; filters use a sample of 240");
    let total = 0;
    for (const text of awkward) {
      await choose(page, "Skill", text);
      await settled(page);
      const postings = await metric(page, "postings");
      const employers = new Map(await drawn(page, "employers-by-postings"));
      expect([employers.size, employers.has(text), sum(employers.values())]).toEqual([2, true, postings]);
      total += postings;
      expect(await page.locator("#employers-by-postings figcaption").textContent()).toContain(
        "in a sample of 240 of 360"
      );
      await choose(page, "Skill", text);
    }
    // Each posting has two of the skills.
    expect(total).toBe(480);
  });
});

describe("a site of nothing but two titles", () => {
  const site = useBrowser(() => build("titles", {"data/raw/jobs.csv": "title\nBaker\nNurse\n"}));

  it("has only the pages with something to say, and leads on from the others' addresses", async () => {
    const page = await site.newPage();
    for (const [path, words] of Object.entries({models: "No model of pay was trained", report: "2 job postings"})) {
      await site.visit(page, path);
      const text = await page.locator("main").innerText();
      expect(text, path).toContain(words);
      expect(text, path).not.toMatch(/NaN|undefined|Infinity/);
    }
    for (const path of ["market", "salary", "skills", "geography", "trends"]) {
      await page.goto(`${site.url}${path}?from=x`, {waitUntil: "commit"});
      await page.waitForURL(`${site.url}?from=x`);
      await settled(page);
      expect(await page.locator(`a[href^="./${path}"]`).count(), path).toBe(0);
    }
  });
});
