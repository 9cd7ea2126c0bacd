import {readFileSync} from "node:fs";
import {join} from "node:path";
import {minVersion, satisfies} from "semver";
import {expect, test} from "vitest";
import {packageRoot} from "../../project/project.js";

const read = (name) => JSON.parse(readFileSync(join(packageRoot, name), "utf8"));
const {packages} = read("package-lock.json");

test("every production dependency supports the oldest Node of each range that we support", () => {
  const versions = read("package.json")
    .engines.node.split("||")
    .map((range) => minVersion(range).version);
  const constrained = Object.entries(packages).filter(([, {dev, engines}]) => !dev && engines?.node);
  expect(constrained.length).toBeGreaterThan(50);
  const unsupported = constrained.flatMap(([path, {engines}]) =>
    versions.filter((version) => !satisfies(version, engines.node)).map((version) => `${path} excludes ${version}`)
  );
  expect(unsupported).toEqual([]);
});

test("the lock file names no registry", () => {
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});
