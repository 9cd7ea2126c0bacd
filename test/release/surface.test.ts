import {expect, test} from "vitest";
import {releasedSurface, releases} from "./releases.js";
import {missingFrom, publicNames, resultColumns} from "./surface.js";

// The keys of `site` and the pages' addresses need a build, so test/site/released.test.ts checks them.
const project = releases[1].project("surface");

test.each(Object.keys(publicNames))("no released name is gone from the %s", async (kind) => {
  expect(missingFrom(await publicNames[kind](project), releasedSurface[kind])).toEqual([]);
});

test("every released SQL table and function still gives its columns", async () => {
  const columns = await resultColumns(project, Object.keys(releasedSurface.sql));
  for (const [sql, released] of Object.entries(releasedSurface.sql))
    expect.soft(columns[sql], sql).toEqual(expect.arrayContaining(released));
});
