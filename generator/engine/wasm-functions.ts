import {range} from "d3-array";
import {opcodes, reader, type Sections} from "./wasm-format.js";

export interface WasmFunction {
  index: number;
  type: number;
  parameters: number;
  /** Includes the length prefix. */
  body: Uint8Array;
}

/** Lists the module's functions. Assumes that all imports are functions, so local indexes start at the import count. */
export function functionsOf(sections: Sections): WasmFunction[] {
  const types = reader(sections.type.entries);
  const parameters = range(sections.type.count).map(() => {
    types.bytes(1);
    const {length} = types.bytes(types.number());
    types.bytes(types.number());
    return length;
  });
  const [declared, code] = [reader(sections.function.entries), reader(sections.code.entries)];
  return range(sections.code.count).map((at) => {
    const type = declared.number();
    return {index: sections.import.count + at, type, parameters: parameters[type]!, body: code.sized()};
  });
}

/** The function index in each table slot. Assumes a single element segment. Slot 0, the null pointer, is empty. */
export function tableOf({element}: Sections): (number | undefined)[] {
  const segment = reader(element.entries);
  const [, , offset, , length] = range(5).map(segment.number);
  return [...Array<undefined>(offset!), ...range(length!).map(segment.number)];
}

export function exportedFunctions(sections: Sections): number[] {
  const entries = reader(sections.export.entries);
  return range(sections.export.count).flatMap(() => {
    entries.sized();
    const [kind, index] = [entries.number(), entries.number()];
    return kind === 0 ? index : [];
  });
}

/**
 * A superset of the functions that these call directly: it scans for the `call` opcode without decoding instructions.
 */
export function calledBy(functions: WasmFunction[]): Set<number> {
  const called = new Set<number>();
  for (const {body} of functions) {
    for (let at = 0; at < body.length; at++) {
      if (body[at] !== opcodes.call) continue;
      const [low, middle, high] = [body[at + 1]!, body[at + 2]!, body[at + 3]!];
      called.add(low < 128 ? low : (low & 127) + (middle < 128 ? middle << 7 : ((middle & 127) << 7) + (high << 14)));
    }
  }
  return called;
}
