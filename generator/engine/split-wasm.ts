import {range} from "d3-array";
import {name, number, reader, readSections, withEntries, writeModule, type Section} from "./wasm-format.js";

const [noOperation, localGet, i32Const, callIndirect, end] = [0x01, 0x20, 0x41, 0x11, 0x0b];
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
  const functions = functionsOf(sections, early);
  const tableSize = reader(sections.table.entries.subarray(2)).number();
  const size = number(tableSize + functions.length);
  const table = [functionReference, withMaximum, ...size, ...size];

  /** The code of one module, and the segment that puts its own functions in the table from `from`. */
  function half(isEarly: boolean, from: number, othersFrom: number): {code: Section; segment: number[]} {
    const own = functions.filter((each) => each.isEarly === isEarly);
    let slot = othersFrom;
    const bodies = functions.map((each) => (each.isEarly === isEarly ? each.body : stub(each, slot++)));
    const indexes = own.flatMap(({index}) => number(index));
    return {
      code: withEntries(null, bodies),
      segment: [0, i32Const, ...number(from), end, ...number(own.length)].concat(indexes)
    };
  }
  const lateFrom = tableSize + functions.filter(({isEarly}) => isEarly).length;
  const [first, rest] = [half(true, tableSize, lateFrom), half(false, lateFrom, tableSize)];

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
      element: withEntries(sections.element, [first.segment]),
      code: first.code
    }),
    rest: writeModule({
      type: sections.type,
      import: withEntries(sections.import, imports),
      function: sections.function,
      element: withEntries(null, [rest.segment]),
      code: rest.code
    })
  };
}

interface WasmFunction {
  index: number;
  isEarly: boolean;
  type: number;
  parameters: number;
  /** With its length before it. */
  body: Uint8Array;
}

/** The engine imports only functions, so its own are numbered from the count of its imports. */
function functionsOf(sections: ReturnType<typeof readSections>, early: ReadonlySet<number>): WasmFunction[] {
  const types = reader(sections.type.entries);
  const parameters = range(sections.type.count).map(() => {
    types.bytes(1);
    const {length} = types.bytes(types.number());
    types.bytes(types.number());
    return length;
  });
  const [declared, code] = [reader(sections.function.entries), reader(sections.code.entries)];
  return range(sections.code.count).map((at) => {
    const [type, body] = [declared.number(), code.sized()];
    const index = sections.import.count + at;
    return {index, isEarly: early.has(index), type, parameters: parameters[type]!, body};
  });
}

/** V8 takes a module of mostly small functions for unoptimised, and then spends seconds inlining. Below this is small. */
const leastStubBytes = 50;

const padding = new Uint8Array(leastStubBytes).fill(noOperation);

/** Its length, no locals, the padding, and the call. */
function stub({type, parameters}: WasmFunction, slot: number): Uint8Array {
  const call: number[] = [];
  for (let at = 0; at < parameters; at++) call.push(localGet, at);
  call.push(i32Const, ...number(slot), callIndirect, ...number(type), 0, end);
  const length = 1 + padding.length + call.length;
  const head = [...number(length), 0];
  const bytes = Buffer.allocUnsafe(head.length + length - 1);
  bytes.set(head);
  bytes.set(padding, head.length);
  bytes.set(call, head.length + padding.length);
  return bytes;
}
