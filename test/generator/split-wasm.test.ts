import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {engineParts, wasmFile} from "../../generator/engine/engine-files.js";
import {readSections, reader} from "../../generator/engine/wasm-format.js";

const bodiesOf = (wasm) => {
  const {count, entries} = readSections(wasm).code;
  const code = reader(entries);
  return Array.from({length: count}, () => code.sized());
};

test("puts each of the engine's functions, unchanged, in just one of two valid modules", async () => {
  const {first, rest} = await engineParts();
  const [whole, early, late] = [readFileSync(wasmFile), first, rest].map(bodiesOf);
  const homes = whole.map(
    (body, at) => [early[at], late[at]].filter((each) => Buffer.compare(each, body) === 0).length
  );
  expect(new Set(homes)).toEqual(new Set([1]));
  expect([first, rest].map((part) => WebAssembly.validate(part))).toEqual([true, true]);
  expect(first.length).toBeLessThan(rest.length);
});
