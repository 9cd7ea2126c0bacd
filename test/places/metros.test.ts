import {join} from "node:path";
import {expect, test} from "vitest";
import {withoutPlace} from "../../core/filter-sql.js";
import {facetsOf} from "../../core/filters.js";
import {citiesNamed} from "../../data-loaders/parse/places/gazetteer.js";
import {metroOf} from "../../data-loaders/parse/places/metro.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import {packageRoot} from "../../project/project.js";
import {csv, run} from "../pipeline/run.js";

test.each([
  ["Mountain View", "US", "CA", "San Jose, CA"],
  ["Oakland", "US", "CA", "San Francisco, CA"],
  ["Newark", "US", "NJ", "New York, NY"],
  ["Philadelphia", "US", "PA", "Philadelphia, PA"],
  ["Baltimore", "US", "MD", "Baltimore, MD"],
  ["Reston", "US", "VA", "Washington, DC"],
  ["Fort Worth", "US", "TX", "Dallas, TX"],
  ["Mississauga", "CA", null, "Toronto, Canada"],
  ["Düsseldorf", "DE", null, "Düsseldorf, Germany"],
  ["Yokohama", "JP", null, "Tokyo, Japan"],
  ["Singapore", "SG", null, "Singapore"]
])("%s, %s %s lies in the market of %s", (name, country, state, metro) => {
  expect(metroOf(citiesNamed(name, country, state)[0], null, country)).toBe(metro);
});

test("namesakes in one country get different labels", () => {
  const [first, second] = citiesNamed("Suzhou", "CN");
  expect([first, second].map((city) => metroOf(city, null, "CN"))).toEqual(["Suzhou, China", "Suzhou, Anhui, China"]);
});

test("the source's own metro wins, names the market's other rows, and changes no generated ID", async () => {
  const rows = ["Chicago, IL", "Evanston, IL", "Peoria, IL", "Remote"].map((location) => ({title: "Welder", location}));
  const own = "Chicago-Naperville-Elgin, IL-IN-WI";
  const named = await run({"jobs.csv": csv([{...rows[0], MSA_NAME: own}, ...rows.slice(1)])});
  expect((await named.select("metro", "order by city_name")).flat()).toEqual([own, own, "Peoria, IL", null]);
  expect(await named.select("job_id")).toEqual(await (await run({"jobs.csv": csv(rows)})).select("job_id"));
  expect(await (await run([named.snapshot.parquet])).select("metro")).toEqual(await named.select("metro"));

  expect(withheldColumns(named.snapshot, {doNotPublish: ["country"]})).toEqual(
    expect.arrayContaining(["metro", "province"])
  );
  expect(withheldColumns(named.snapshot, {doNotPublish: ["city_name"]})).toContain("metro");
  expect(withheldColumns(named.snapshot, {doNotPublish: ["metro"]})).toContain("latitude");
});

test.each(["release-1", "release-2"])("the snapshot of %s gains metros and provinces", async (release) => {
  const {select} = await run([join(packageRoot, "test/fixtures", release, "job_market_processed.parquet")]);
  expect(
    await select(
      "count(metro) = count(latitude), count(province) > 0, count_if(state is not null and province is not null)"
    )
  ).toEqual([[true, true, 0]]);
});

test("`postings_anywhere` drops the metro filter, unless the column is the project's own", () => {
  const facets = (isExtra) => facetsOf([{name: "metro", type: "VARCHAR", filter: {key: "metro"}, isExtra}]);
  expect(withoutPlace({metro: "A", province: "B", skill: "C"}, facets(false))).toEqual({skill: "C"});
  expect(withoutPlace({metro: "A"}, facets(true))).toEqual({metro: "A"});
});
