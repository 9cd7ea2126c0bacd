import {expect, test} from "vitest";
import {facetsOf} from "../../core/filters.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {builtInFields} from "../../data-loaders/fields/index.js";
import {countryCode, countryName} from "../../data-loaders/parse/places/areas.js";
import {provinceShapes} from "../../generator/data-summary/places.js";
import {cityBubbles, countryMap, stateMap} from "../../src/components/index.js";
import {countryBasemap} from "../../src/components/charts/maps/country-shapes.js";
import {measureMap, stateMeasures} from "../../src/components/pages/geography/measure-map.js";
import {world} from "../../src/components/charts/maps/world-shapes.js";
import {pageContext} from "../../src/components/context/page-context.js";

const columns = columnsOf(builtInFields);
const facts = {
  columns,
  facets: facetsOf(columns),
  currency: "GBP",
  thresholds: {minGroupQuotes: 10, minGroupEmployers: 5},
  emptyColumns: [],
  withheldColumns: [],
  profiles: {},
  placesRemoteWork: false
};
const page = (filters = {}) => pageContext(facts, "./", () => filters);
const labelsIn = ({text}) => [...new Set([...text.matchAll(/data-label="([^"]*)"/g)].map(([, label]) => label))];
const city = (name, country, postings, latitude, longitude) => ({
  city: name,
  country,
  postings,
  latitude,
  longitude,
  median: 50_000,
  quoted: postings
});
const london = city("London", "United Kingdom", 90, 51.5, -0.12);
const pune = city("Pune", "India", 10, 18.5, 73.9);

test("cities are drawn on the country that has most of them, or else on the world", async () => {
  const british = await cityBubbles(page(), [london, pune]);
  expect(labelsIn(british)).toEqual(["London"]);
  expect(british.text).toContain("1 city outside the United Kingdom");
  expect(british.text).not.toContain("$");
  expect(labelsIn(await cityBubbles(page(), [london, {...pune, postings: 80}]))).toEqual(["London", "Pune"]);
});

test.each([
  ["France", [2.35, 48.86], [-52.3, 4.9]],
  ["Malaysia", [101.7, 3.1], [121, 14.6]],
  ["New Zealand", [174.8, -36.8], [151.2, -33.9]],
  ["Russia", [131.9, 43.1], [151.2, -33.9]]
])("the outline of %s holds its cities, and not what is far away", (country, near, far) => {
  const {project} = countryBasemap(country, 800, 640);
  expect([project(near) !== null, project(far)]).toEqual([true, null]);
});

test("the world's countries have the names of the country column", () => {
  const unmatched = world.land.map(({name}) => name).filter((name) => countryName(countryCode(name) ?? "") !== name);
  expect(unmatched.sort()).toEqual(["Fr. S. Antarctic Lands", "N. Cyprus", "Somaliland"]);
});

test("a country too small for the world map is a dot", async () => {
  const rows = [{country: "Singapore", postings: 5}];
  const {text} = await countryMap(page(), rows, {value: "postings", format: "count"});
  expect(text).toMatch(/data-label="Singapore"[^>]*><circle/);
});

test("a state's link adds it to the chosen states, or takes it out", async () => {
  const rows = [{state: "TX", postings: 5}];
  const {text} = await stateMap(page({state: ["TX", "OK"]}), rows, {value: "postings", format: "count"});
  const hrefOf = (code) => new RegExp(`href="([^"]*)" data-filter="state" data-toggles="${code}"`).exec(text)[1];
  expect([hrefOf("TX"), hrefOf("CA").replace(/&[^;]*;/g, "&")]).toEqual(["?state=OK", "?state=TX&state=OK&state=CA"]);
  expect(text).toContain("Oklahoma\nToo few postings");
  expect(text).toContain("California\nNot selected");
});

test("no state has a remote share where the source gives remote jobs no state", async () => {
  expect(Object.keys(stateMeasures(page()))).not.toContain("remote_share");
  const {text} = await measureMap(page(), [{state: "TX", postings: 500, remote_share: 0}], "remote_share", undefined);
  expect(text).toContain("gives most remote jobs no state");
  expect(text).not.toContain("0%");
});

test("a map's shades tell a giant from the small", async () => {
  const counts = {
    "United States": 26_767,
    India: 600,
    Canada: 61,
    Chile: 9,
    Peru: 5,
    Mali: 3,
    Chad: 2,
    Cuba: 2,
    Iraq: 1,
    Fiji: 1,
    Oman: 1
  };
  const rows = Object.entries(counts).map(([country, postings]) => ({country, postings}));
  const {text} = await countryMap(page(), rows, {value: "postings", format: "count"});
  const shadeOf = (name) => new RegExp(`data-label="${name}"[^>]*><path class="state ([^"]*)`).exec(text)[1];
  expect(new Set(["United States", "India", "Canada", "Oman"].map(shadeOf)).size).toBe(4);
});

test.each([
  ["Canada", 13, "Ontario", "Quebec"],
  ["United Kingdom", 4, "Wales", "England"],
  ["France", 13, "Brittany", "Grand Est"],
  ["Australia", 8, "Western Australia", "Queensland"],
  ["Brazil", 27, "Acre", "Bahia"]
])("%s has %i provinces, with %s west of %s", (country, count, west, east) => {
  const {areas} = provinceShapes(country);
  const xOf = (province) => areas.find(({name}) => name === province).centre[0];
  expect([areas.length, xOf(west) < xOf(east)]).toEqual([count, true]);
});
