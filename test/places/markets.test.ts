import {describe, expect, test} from "vitest";
import {countryName} from "../../data-loaders/parse/places/areas.js";
import {findMarket} from "../../data-loaders/parse/places/find-market.js";
import {parsePlaceCells} from "../../data-loaders/parse/places/place-cells.js";
import {resolvePlace} from "../../data-loaders/parse/places/resolve-place.js";
import {csv, run} from "../pipeline/run.js";

const blank = {location: null, city: null, state: null, country: null, latitude: null, longitude: null};
const inputOf = (cells) => parsePlaceCells({...blank, ...(typeof cells === "string" ? {location: cells} : cells)});
const shown = ({name, state, country, remote}) =>
  `${name ?? (remote ? "Remote" : "")}|${state ?? countryName(country ?? "") ?? ""}`;

/** Reads the cells as part of a file in which each of `common` is written fifty times. */
function placesAmong(common, cells) {
  const inputs = cells.map(inputOf);
  const market = findMarket([
    ...common.map((each) => ({...inputOf(each), postings: 50})),
    ...inputs.map((input) => ({...input, postings: 1}))
  ]);
  return inputs.map((input) => shown(resolvePlace(input, market)));
}

const markets = {
  "United Kingdom": {
    common: ["London", "Manchester", "Leeds", "Bristol", "Cambridge"],
    home: {
      London: [
        "Shoreditch, East London",
        "East London",
        "Central London",
        "London EC2A",
        "Victoria, London",
        "City of London",
        "Canary Wharf, London",
        "London (Hybrid)",
        {city: "Hoxton", state: "London", country: "England"}
      ],
      Leeds: [
        "Hyde Park, Leeds",
        "Leeds, West Yorkshire",
        "Leeds LS1 4AP",
        "Leeds City Centre",
        "Hyde Park, Leeds, UK"
      ],
      Manchester: ["Rusholme, Manchester", "Manchester Airport", "Manchester, Greater Manchester"],
      Boston: ["Boston", "Boston, Lincolnshire"],
      Washington: ["Washington", "Washington, Tyne and Wear"],
      Perth: ["Perth"],
      "Newcastle upon Tyne": ["Newcastle", "Newcastle Upon Tyne, Tyne & Wear"],
      Marlow: ["Marlow, Buckinghamshire", `['UK', 'South East England', 'Buckinghamshire', 'Marlow']`],
      Remote: ["Remote", "Work from home"],
      "": ["Kent", "Surrey", "Norfolk", "South East England", "North West", "RG12 1WA", "SW1A1AA", "Nether Quillmere"]
    },
    other: {
      Dubai: "Dubai|United Arab Emirates",
      "Boston, MA": "Boston|MA",
      Europe: "|",
      "Remote, Worldwide": "Remote|",
      "": "|"
    }
  },
  India: {
    common: ["Bengaluru", "Pune", "Hyderabad"],
    home: {
      Kochi: ["Kochi", "Kochi/Cochin", "Cochin, Kerala"],
      Hyderabad: ["Hyderabad/Secunderabad, Pune, Chennai", "Hyderabad Secunderabad", "Hyderabad, TS, IN"],
      Delhi: ["Delhi / NCR, Bangalore/Bengaluru", "Delhi NCR", "New Delhi"],
      Mumbai: ["Mumbai (All Areas)", "Andheri East, Mumbai", "Mumbai Suburban", "Hybrid - Mumbai, Pune"],
      Salem: ["Salem", "Salem, TN", "Salem, IN"],
      Ghaziabad: ["Ghaziabad"],
      "": ["Karnataka", "Pan India", "Punjab"]
    },
    other: {"Nashville, TN": "Nashville|TN", Singapore: "|Singapore"}
  },
  Canada: {
    common: ["Toronto (ON)", "Calgary (AB)"],
    home: {
      London: ["London (ON)", "London, ON", "London, CA", {city: "London", state: "Ontario"}],
      Surrey: ["Surrey (BC)", "Surrey"],
      Victoria: ["Victoria"],
      Tarnwick: ["Tarnwick (SK)", "Tarnwick (NL)", "Tarnwick, CA", {city: "Tarnwick", state: "PE"}],
      "": ["Ontario", "Various locations (QC)"]
    },
    other: {"San Diego, CA": "San Diego|CA"}
  },
  Australia: {
    common: ["Sydney NSW", "Melbourne", {city: "Fremantle", state: "WA"}],
    home: {
      Perth: ["Perth WA", "Perth", {city: "Perth", state: "WA"}],
      Sydney: ["North Sydney, Sydney NSW", "Sydney CBD", "All Sydney NSW"],
      Newcastle: ["Newcastle, Maitland & Hunter"],
      Richmond: ["Richmond VIC 3121"],
      Alexandria: ["Alexandria"],
      Bellevue: ["Bellevue, WA"],
      "": ["Victoria", "ACT", "WA"]
    },
    other: {"Seattle, WA": "Seattle|WA", Auckland: "Auckland|New Zealand"}
  },
  Germany: {
    common: ["Berlin", "München"],
    home: {
      Berlin: ["Berlin, Darmstadt, Köln, München", "Berlin-Mitte", "10115 Berlin", "Kreuzberg, Berlin"],
      Munich: ["Muenchen", "Großraum München"],
      Frankfurt: ["Frankfurt/Main, Leipzig"],
      "Frankfurt (Oder)": ["Frankfurt (Oder)"],
      Ottobrunn: ["Ottobrunn bei München"],
      Ismaning: ["Ismaning (bei München), Köln"],
      Freiburg: ["Freiburg im Breisgau"],
      Remote: ["Homeoffice"],
      "": ["Nordrhein-Westfalen"]
    },
    other: {Wien: "Vienna|Austria"}
  }
};

describe.each(Object.entries(markets))("a file from %s", (country, {common, home, other}) => {
  test("has its namesakes, districts and regions at home, and what is plainly abroad abroad", () => {
    const cases = [
      ...Object.entries(home).flatMap(([city, written]) => written.map((cells) => [cells, `${city}|${country}`])),
      ...Object.entries(other)
    ];
    const places = placesAmong(
      common,
      cases.map(([cells]) => cells)
    );
    expect(cases.map(([cells], index) => [cells, places[index]])).toEqual(cases);
  });
});

test("a US file keeps its states, and reads counties, area lists and lists of places", () => {
  const cases = [
    ["Salem, Marion County", "Salem|OR"],
    ["Lebanon, Warren County", "Lebanon|OH"],
    ["Lowell, Middlesex", "Lowell|MA"],
    ["Tarnwick, Anne Arundel County", "Tarnwick|MD"],
    ["Norfolk", "Norfolk|VA"],
    ["Hyde Park, Chicago", "Chicago|IL"],
    ["Tarnwick, DE", "Tarnwick|DE"],
    ["Salem, IN", "Salem|IN"],
    ["Füssen, DE", "Füssen|Germany"],
    ["London", "London|United Kingdom"],
    ["Austin, TX, Denver, CO", "Austin|TX"],
    ['["Austin, TX", "Denver, CO"]', "Austin|TX"],
    ["San Francisco, New York", "San Francisco|CA"],
    ["California, Texas", "|CA"],
    ["Canada/USA", "|Canada"],
    ["Germany, Portugal, Spain", "|Germany"],
    ['{"display_name": "Owego, Tioga County", "area": ["US", "New York", "Tioga County", "Owego"]}', "Owego|NY"],
    [{location: "Tarnwick, Marion County", state: '["US","Ohio","Marion County","Tarnwick"]'}, "Tarnwick|OH"],
    [{location: "Birmingham", latitude: "52.48", longitude: "-1.9"}, "Birmingham|United Kingdom"],
    [{location: "Portland", latitude: "43.66", longitude: "-70.26"}, "Portland|ME"]
  ];
  const places = placesAmong(
    ["Austin, TX", "Boston, MA", "Reno, NV"],
    cases.map(([cells]) => cells)
  );
  expect(cases.map(([cells], index) => [cells, places[index]])).toEqual(cases);
});

test.each([
  [["Bengaluru", "Pune", "Chennai", "Hyderabad", "Kochi"], Array(5).fill("India")],
  [["London (ON)", "Waterloo (ON)", "Surrey (BC)"], Array(3).fill("Canada")],
  [["Hyde Park, Leeds", "Shoreditch, East London", "Bristol"], Array(3).fill("United Kingdom")],
  [
    ["USA, Canada", "Germany, Portugal", "Füssen, DE", "Dover, DE"],
    ["United States", "Germany", "Germany", "DE"]
  ],
  [["Cambridge"], [""]]
])("a file of only %j is read by itself", (locations, countries) => {
  expect(placesAmong([], locations).map((place) => place.split("|")[1])).toEqual(countries);
});

test("the log names the main country, and its mapping overrules it", async () => {
  const files = {
    "jobs.csv": csv(["London", "Cambridge", "Peterborough"].map((location) => ({title: "Welder", location})))
  };
  const guessed = await run(files);
  expect(guessed.quality.notes).toContain(
    `The main country is taken to be United Kingdom, so 3 rows that name no country are placed there. To name another: {"columns": {"country": "'United Kingdom'"}}`
  );
  const told = await run(files, {columns: {country: "'Canada'"}});
  expect(await told.select("distinct country")).toEqual([["Canada"]]);
});
