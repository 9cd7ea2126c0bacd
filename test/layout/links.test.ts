import {expect, it} from "vitest";
import {resolveLink} from "../../core/links.js";
import {profilePath} from "../../core/profiles.js";
import {slug} from "../../core/slug.js";

const rules = {
  from: "profiles/skill/sql",
  pages: ["index", "salary", "profiles/index", "v1.2 notes"],
  leftOut: ["quality"]
};

it.each([
  ["../../", "../../index.html"],
  ["../../salary?state=CA#x", "../../salary.html?state=CA#x"],
  ["../../salary.html", "../../salary.html"],
  ["../", "../../profiles/index.html"],
  ["../../profiles", "../../profiles/index.html"],
  ["python", "../../profiles/skill/python.html"],
  ["../../v1.2%20notes", "../../v1.2%20notes.html"],
  ["../../quality#rows", null],
  ["../../_file/data.csv", "../../_file/data.csv"],
  ["../../../salary", "../../../salary"],
  ["https://example.org/salary", "https://example.org/salary"],
  ["#salary", "#salary"],
  ["100%", "100%"]
])("writes %s as %s for a host without clean URLs", (href, expected) => {
  expect(resolveLink(href, {...rules, preserveExtension: true})).toBe(expected);
  expect(resolveLink(href, {...rules, preserveExtension: false})).toBe(expected && href);
});

it("gives every profile a safe path of its own", () => {
  expect(["C++", "C#", "../../etc", "日本"].map(slug)).toEqual(["c-plus-plus", "c-sharp", "etc", "untitled"]);
  const profiles = {skill: ["R&D", "R/D", "Index"], state: ["TX"], company: ["AT&T"], city: ["Austin, TX"]};
  const paths = Object.entries(profiles).flatMap(([kind, names]) =>
    names.map((name) => profilePath({profiles}, kind, name))
  );
  expect(paths).toEqual([
    "profiles/skill/r-d",
    "profiles/skill/r-d-2",
    "profiles/skill/index-2",
    "profiles/state/texas",
    "profiles/employer/at-t",
    "profiles/city/austin-tx"
  ]);
  expect(profilePath({profiles}, "constructor", "TX")).toBeUndefined();
});

it("gives a profile the same address whatever its rank", () => {
  const names = ["東京, CA", "大阪, CA", "St. Paul, MN", "St Paul, MN", "Łódź, Poland"];
  const pathsOf = (city) => names.map((name) => profilePath({profiles: {city}}, "city", name));
  expect(pathsOf(names.toReversed())).toEqual(pathsOf(names));
  expect(pathsOf([names[1]])[1]).toBe(pathsOf(names)[1]);
  expect(pathsOf(names)[4]).toBe("profiles/city/odz-poland");
});
