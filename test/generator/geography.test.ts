import {expect, test} from "vitest";
import {csv, run} from "../pipeline/run.js";
import {evaluatePages} from "./evaluate.js";

/** Each place's pay against the usual, and its employers. Arkansas pays what its prices warrant, and has few. */
const places = [
  ["Seattle, WA", 1.2, 30],
  ["Austin, TX", 1, 30],
  ["Chicago, IL", 1, 30],
  ["Little Rock, AR", 0.87, 5],
  ["Leeds, UK", 0.6, 12],
  ["Remote", 1, 12]
];
const roles = {Accountant: 70_000, "Data Scientist": 140_000};

test("the Geography page compares the same job between states, prices and countries", async () => {
  const rows = places.flatMap(([location, level, employers], place) =>
    Array.from({length: employers}, (_, employer) =>
      // Leeds advertises only the better-paid role, so its plain median is no guide.
      (location === "Leeds, UK" ? ["Data Scientist"] : Object.keys(roles)).map((title) => ({
        title,
        company: `Quillmere ${place}-${employer}`,
        location,
        salary_in_usd: Math.round(roles[title] * level * (1 + ((employer % 5) - 2) * 0.04))
      }))
    ).flat()
  );
  const {project} = await run({"jobs.csv": csv(rows)});
  const {geography} = await evaluatePages(project);
  const figure = (id) => new RegExp(`<figure id="${id}".*?</figure>`, "s").exec(geography)[0];
  const finding = (id) => /class="finding">([^<]*)/.exec(figure(id))[1];
  const value = (id, label) => Number(new RegExp(`data-label="${label}" data-value="([^"]*)`).exec(figure(id))[1]);

  expect(finding("state-pay-like-for-like")).toMatch(/^Washington pays 1\d% more than the going rate/);
  expect(finding("price-adjusted-pay")).toMatch(/goes furthest in Washington:/);
  expect(value("price-adjusted-pay", "AR")).toBeLessThan(0);
  // The US rate is the mean over its employers, of whom nearly a third pay 20% more.
  expect(value("country-pay-like-for-like", "United Kingdom")).toBeCloseTo(0.6 / 1.05 - 1, 1);
  expect(geography).not.toContain("Remote share");
  expect(geography).not.toContain("data-empty");
});
