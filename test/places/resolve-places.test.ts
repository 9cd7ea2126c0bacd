import fc from "fast-check";
import {afterAll, describe, expect, test} from "vitest";
import {literal} from "../../core/sql-text.js";
import {states} from "../../core/states.js";
import {openDatabase} from "../../data-loaders/database/database.js";
import {resolvePlaces} from "../../data-loaders/steps/clean/resolve-places.js";

const db = await openDatabase();
afterAll(() => db.close());

async function resolve(...inputs) {
  const rows = inputs.map(({location, city, state, country, latitude, longitude}, id) =>
    [id, location, city, state, country, latitude, longitude].map(literal)
  );
  await db.run(`create or replace table place_inputs (place_id integer, location varchar, city varchar, state varchar,
    country varchar, latitude double, longitude double, postings integer default 1);
    insert into place_inputs (place_id, location, city, state, country, latitude, longitude) values (${rows.join("), (")})`);
  await resolvePlaces(db);
  return db.rows("from places order by place_id");
}

const shown = ({city_name, state, country}) => `${city_name}, ${state ?? country}`;
const place = async (input) => shown((await resolve(input))[0]);
const base64 = (text) => Buffer.from(text).toString("base64");

const spellings = {
  "Austin, TX": [
    ...["Austin, TX", "austin,tx", "AUSTIN, TEXAS", "Austin, TX 78701", "Austin TX 78701-1234", "Austin, TX, US"],
    ...["Austin, Texas, United States", "Austin, TX  (+2 others)", "Austin, TX 78701 (Downtown area)", "TX - Austin"],
    ...["US-TX-Austin", "US, TX, Austin", "Austin, Texas Metropolitan Area", "Austin", "500 Main St, Austin, TX"],
    ...["Austin, TX; Denver, CO", "Austin, TX or Remote", "Remote or Austin, TX", "Austin, TX USA", "Austin, USA"],
    ...["Austin Texas United States", "Austin, TX +3 locations", "Austin, TX•Hybrid work", "Austin (TX)"]
  ],
  "New York, NY": ["New York, NY", "New York, New York", "NYC", "New York City Metropolitan Area", "New York NY"],
  "Washington, DC": ["Washington, DC", "Washington, D.C.", "Washington DC", "Washington DC-Baltimore Area", "DC"],
  "St. Louis, MO": ["Saint Louis, MO", "St Louis, Missouri", "Greater St. Louis"],
  "Boston, MA": ["Greater Boston Area", "Greater Boston"],
  "San Francisco, CA": ["San Francisco Bay Area", "Bay Area", "SF Bay Area", "Bay Area, CA"],
  "Dallas, TX": ["Dallas-Fort Worth Metroplex"],
  "Minneapolis, MN": ["Greater Minneapolis-St. Paul Area"],
  "Winston-Salem, NC": ["Winston Salem, NC"],
  "Portland, OR": ["Portland, OR", "portland, or", "Portland OR", "Portland, OR 97201", "portland, or 97201"],
  "Ontario, CA": ["Ontario, CA", "Ontario, California", "Ontario, CA, US", "12 Oak Ave, Ontario, CA"],
  "Atlanta, GA": ["Atlanta, Georgia"],
  "Truth or Consequences, NM": ["Truth or Consequences, NM"],
  "Pune, India": ["Pune, MH"],
  "Dover, DE": ["Dover, DE"],
  "Paris, TX": ["Paris, TX"],
  "Mexico, MO": ["Mexico, MO"],
  "Santa Fe, NM": ["Santa Fe, New Mexico", "Santa Fe New Mexico"],
  "Charleston, WV": ["Charleston West Virginia"],
  "Vancouver, WA": ["Vancouver, WA"],
  "Nowhereville, KS": ["NOWHEREVILLE, KS"],
  "Unknown, WA": ["Washington", "Washington State", "WA", "Washington, United States"],
  "Unknown, NY": ["New York", "New York, United States"],
  "Unknown, GA": ["Georgia"],
  "Unknown, CA": ["California", "CA, US", "California (+2 others)", "Orange County, CA", "[Unknown City], CA"],
  "Unknown, United States": ["United States", "USA", "U.S."],
  "Toronto, Canada": ["Toronto, ON, Canada", "Toronto, ON, CA", "Toronto, Ontario, CA", "Toronto, ON M5V 2T6"],
  "Richmond, Canada": ["Richmond, BC, CA"],
  "Unknown, Canada": ["Ontario, Canada", "Canada", "ON, CA"],
  "Berlin, Germany": ["Berlin, DE", "Berlin, Germany", "Berlin, BE, DE", "10115 Berlin, Deutschland"],
  "Munich, Germany": ["München, DEU"],
  "Bengaluru, India": ["Bengaluru, KA, IN", "Bangalore, IN", "Bengaluru, Karnataka, India", "Bangalore"],
  "Perth, Australia": ["Perth, WA, Australia", "Perth WA, Australia", "Perth, WA"],
  "London, United Kingdom": ["London, UK", "London, England", "Greater London", "London EC1A 1BB", "London"],
  "Tbilisi, Georgia": ["Tbilisi, Georgia"],
  "Dubai, United Arab Emirates": ["Dubai - United Arab Emirates"],
  "San Juan, Puerto Rico": ["San Juan, PR", "San Juan, Puerto Rico", "San Juan, PR, USA", "San Juan, PR 00901"],
  "Springfield, Unknown": ["Springfield"],
  "Unknown, Unknown": [
    "",
    "Multiple Locations",
    "N/A",
    "APO, AE",
    "See description",
    "Contact me",
    "Not Remote",
    "Hybrid"
  ],
  "Remote, Unknown": ["Remote", "Anywhere", "Work from home", "100% Remote", "Remote - Worldwide"],
  "Remote, United States": [
    "Remote, US",
    "Remote (USA)",
    "United States (Remote)",
    "Anywhere in the U.S.",
    "US Remote"
  ],
  "Remote, CA": ["Remote in California"]
};

describe("location text", () => {
  test.each(Object.entries(spellings))("reads every spelling of %s", async (expected, locations) => {
    const places = await resolve(...locations.map((location) => ({location})));
    expect(places.map((each, index) => [locations[index], shown(each)])).toEqual(
      locations.map((each) => [each, expected])
    );
  });

  test("keeps the city of a remote job, and does not call a hybrid one remote", async () => {
    const texts = ["Remote in Austin, TX", "Hybrid remote in Austin, TX 78701", "Austin, TX (On-site)"];
    const places = await resolve(...texts.map((location) => ({location})));
    expect(places.map((each) => [shown(each), each.says_remote, each.says_hybrid])).toEqual([
      ["Austin, TX", true, false],
      ["Austin, TX", false, true],
      ["Austin, TX", false, false]
    ]);
  });

  test("finds every state by its name and its code", async () => {
    const places = await resolve(...states.flatMap(({code, name}) => [{location: name}, {state: code}]));
    expect(places.map(({state}) => state)).toEqual(states.flatMap(({code}) => [code, code]));
  });
});

describe("columns together", () => {
  test.each([
    [{city: "Portland", state: "Maine"}, "Portland, ME"],
    [{city: "Washington", state: "DC"}, "Washington, DC"],
    [{city: "Lebanon", state: "NH"}, "Lebanon, NH"],
    [{city: "New York"}, "New York, NY"],
    [{city: "Austin, TX", state: "CA"}, "Austin, TX"],
    [{city: "Perth", state: "WA", country: "AU"}, "Perth, Australia"],
    [{city: "London", state: "ON", country: "CA"}, "London, Canada"],
    [{city: "Paris", country: "US"}, "Paris, United States"],
    [{city: "Tinyplace", location: "Ohio"}, "Tinyplace, OH"],
    [{location: "Head office", state: "Ohio"}, "Unknown, OH"],
    [{location: "Georgia", country: "Georgia"}, "Unknown, Georgia"],
    [{location: "Cambridge", country: "UK"}, "Cambridge, United Kingdom"],
    [{location: "Austin, TX", country: "Sudan"}, "Austin, TX"],
    [{location: "Toronto, ON, Canada", country: "United States"}, "Toronto, Canada"],
    [{location: "Anywhere", country: "Canada"}, "Remote, Canada"]
  ])("reads %j as %s", async (input, expected) => expect(await place(input)).toBe(expected));

  test("disbelieves a country that the locations beside it contradict", async () => {
    const locations = ["Anywhere", "Austin, TX", "Boston, MA", "Reno, NV"];
    const [anywhere] = await resolve(...locations.map((location) => ({location, country: "Sudan"})));
    expect(shown(anywhere)).toBe("Remote, Unknown");
  });

  test("decodes a base64 city, and leaves a plain one alone", async () => {
    const places = await resolve({city: base64("El Dorado, AR")}, {city: "Portland", state: "OR"});
    expect(places.map((each) => [shown(each), each.method])).toEqual([
      ["El Dorado, AR", "base64"],
      ["Portland, OR", "named"]
    ]);
    expect([places[0].latitude, places[0].longitude]).toEqual([expect.closeTo(33.2, 1), expect.closeTo(-92.67, 1)]);
  });

  test("spells a city outside the gazetteer one way, whatever the order", async () => {
    const inputs = ["MCQUILL FALLS, VT", "McQuill Falls, Vermont", "mcquill falls, vt"].map((location) => ({location}));
    for (const order of [inputs, inputs.toReversed()]) {
      expect((await resolve(...order)).map(shown)).toEqual(Array(3).fill("McQuill Falls, VT"));
    }
  });

  test("gives the same places again from its own output", async () => {
    const locations = [
      ...Object.values(spellings).flat(),
      "Singapore",
      "Washington, UK",
      "Florida, OH",
      "Ispra, Italy"
    ];
    const first = await resolve(...locations.map((location) => ({location})));
    const again = await resolve(...first.map((each) => ({...each, city: each.city_name})));
    const facts = (each) => [shown(each), each.country, each.latitude, each.longitude];
    expect(again.map(facts)).toEqual(first.map(facts));
  });
});

describe("coordinates", () => {
  test.each([
    ["the nearest city", {latitude: 30.27, longitude: -97.74}, "Austin, TX", "coordinates"],
    ["a city abroad", {latitude: 59.913, longitude: 10.746}, "Oslo, Norway", "coordinates"],
    ["the state, far from any city", {latitude: 41.5, longitude: -119.2}, "Unknown, NV", "state"],
    ["nothing at sea", {latitude: 30, longitude: -45}, "Unknown, Unknown", "unknown"],
    ["nothing off the globe", {latitude: 300, longitude: 12}, "Unknown, Unknown", "unknown"],
    ["the state column at 0, 0", {state: "Texas", latitude: 0, longitude: 0}, "Unknown, TX", "state"],
    ["way to a name", {city: "Reno, NV", latitude: 30.27, longitude: -97.74}, "Reno, NV", "named"],
    ["the right namesake", {city: "Springfield", latitude: 39.8, longitude: -89.64}, "Springfield, IL", "named"]
  ])("give %s", async (_, input, expected, method) => {
    const [found] = await resolve(input);
    expect([shown(found), found.method]).toEqual([expected, method]);
  });
});

test("never throws, and gives a state only in the United States", async () => {
  const pieces = [...Object.values(spellings).flat(), ",", " - ", "(", ")", "__proto__", "Remote", " or "];
  const mixed = fc.array(fc.constantFrom(...pieces), {maxLength: 3}).map((parts) => parts.join(" "));
  const text = fc.option(fc.oneof(fc.string({unit: "binary"}), fc.base64String(), mixed), {freq: 2});
  const degrees = fc.option(fc.oneof(fc.double(), fc.double({min: -90, max: 90}), fc.constantFrom(90, -90, 180, -180)));
  const input = fc.record({
    location: text,
    city: text,
    state: text,
    country: text,
    latitude: degrees,
    longitude: degrees
  });
  const places = await resolve(...fc.sample(input, {seed: 7, numRuns: 1000}));
  expect(places).toHaveLength(1000);
  const codes = states.map(({code}) => code);
  expect(places.filter(({state, country}) => state && (country !== "United States" || !codes.includes(state)))).toEqual(
    []
  );
  expect(places.filter(({city_name, country}) => !city_name || !country)).toEqual([]);
});
