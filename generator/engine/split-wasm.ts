import {range} from "d3-array";
import {name, number, opcodes, readSections, withEntries, writeModule, type Section} from "./wasm-format.js";
import {calledBy, exportedFunctions, functionsOf, tableOf, type WasmFunction} from "./wasm-functions.js";

const [functionReference, withMaximum, mutableI32] = [0x70, 1, [0x7f, 1]];
const kinds = {table: 1, memory: 2, global: 3, tag: 4};

/**
 * Makes two modules of the engine's one, so that a browser can start the first while the rest downloads.
 * `early` names the functions of the first by their indexes, which do not change: where a module lacks a function it has
 * a stub, which calls the other's through the table. Until the rest is linked, such a call is a `RuntimeError`.
 * The rest imports the first's exports as `first`.
 */
export function splitWasm(wasm: Uint8Array, early: ReadonlySet<number>): Record<"first" | "rest", Buffer> {
  const sections = readSections(wasm);
  const functions = functionsOf(sections);
  const isEarly = (index: number): boolean => index < sections.import.count || early.has(index);
  const slots = tableOf(sections);
  const slotOf = new Map(slots.map((index, slot) => [index, slot]));

  /** The code of one module. A function that it calls in the other is given a slot, if it has none. */
  function codeOf(isOwn: (index: number) => boolean, exported: number[]): Section {
    const called = calledBy(functions.filter(({index}) => isOwn(index)));
    const bodies = functions.map((each) => {
      if (isOwn(each.index)) return each.body;
      if (!called.has(each.index) && !exported.includes(each.index)) return neverCalled;
      if (!slotOf.has(each.index)) slotOf.set(each.index, slots.push(each.index) - 1);
      return stub(each, slotOf.get(each.index)!);
    });
    return withEntries(null, bodies);
  }
  const isLate = (index: number): boolean => !isEarly(index);
  const [firstCode, restCode] = [codeOf(isEarly, exportedFunctions(sections)), codeOf(isLate, [])];

  const table = [functionReference, withMaximum, ...number(slots.length), ...number(slots.length)];
  const shared = [
    {kind: "table", index: 0, type: table},
    {kind: "memory", index: 0, type: sections.memory.entries},
    {kind: "tag", index: 0, type: sections.tag.entries},
    ...range(sections.global.count).map((index) => ({kind: "global", index, type: mutableI32}))
  ] as {kind: keyof typeof kinds; index: number; type: Iterable<number>}[];
  const exports = shared.map(({kind, index}) => [...name(kind + index), kinds[kind], index]);
  const imports = shared.map(({kind, index, type}) => [...name("first"), ...name(kind + index), kinds[kind], ...type]);
  return {
    first: writeModule({
      ...sections,
      table: withEntries(null, [table]),
      export: withEntries(sections.export, exports),
      element: segments(slots, isEarly),
      code: firstCode
    }),
    rest: writeModule({
      type: sections.type,
      import: withEntries(sections.import, imports),
      function: sections.function,
      element: segments(slots, isLate),
      code: restCode
    })
  };
}

/** What puts one module's own functions in the table: a segment for each run of slots. */
function segments(slots: (number | undefined)[], isOwn: (index: number) => boolean): Section {
  const runs: {from: number; indexes: number[]}[] = [];
  slots.forEach((index, slot) => {
    if (index === undefined || !isOwn(index)) return;
    const last = runs.at(-1);
    if (last && last.from + last.indexes.length === slot) last.indexes.push(index);
    else runs.push({from: slot, indexes: [index]});
  });
  return withEntries(
    null,
    runs.map(({from, indexes}) =>
      [0, opcodes.i32Const, ...number(from), opcodes.end, ...number(indexes.length)].concat(indexes.flatMap(number))
    )
  );
}

/** V8 takes a module of mostly small functions, under 50 bytes, for unoptimised, and then spends more time inlining. */
const padding = Array<number>(50).fill(opcodes.noOperation);

function bodyOf(instructions: number[]): Uint8Array {
  const body = [0].concat(padding, instructions, opcodes.end);
  return Uint8Array.from(number(body.length).concat(body));
}

const neverCalled = bodyOf([opcodes.unreachable]);

function stub({type, parameters}: WasmFunction, slot: number): Uint8Array {
  const passed = range(parameters).flatMap((at) => [opcodes.localGet, at]);
  return bodyOf([...passed, opcodes.i32Const, ...number(slot), opcodes.callIndirect, ...number(type), 0]);
}
