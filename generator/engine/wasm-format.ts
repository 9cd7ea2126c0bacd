/** As much of WebAssembly's binary format as moving whole functions takes. */

export const opcodes = {
  unreachable: 0x00,
  noOperation: 0x01,
  end: 0x0b,
  call: 0x10,
  callIndirect: 0x11,
  localGet: 0x20,
  i32Const: 0x41
};

const sectionIds = {
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  tag: 13,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11
} as const;

type SectionName = keyof typeof sectionIds;

/** Each of these sections is a list: how many entries, then their bytes. */
export interface Section {
  count: number;
  entries: Uint8Array;
}

export type Sections = Record<SectionName, Section>;

const magic = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

export interface Reader {
  number(): number;
  bytes(length: number): Uint8Array;
  /** A length and so many bytes, together. */
  sized(): Uint8Array;
  rest(): Uint8Array;
}

export function reader(bytes: Uint8Array): Reader {
  let at = 0;
  function number(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = bytes[at++]!;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }
  return {
    number,
    sized() {
      const [from, length] = [at, number()];
      return bytes.subarray(from, (at += length));
    },
    bytes: (length) => bytes.subarray(at, (at += length)),
    rest: () => bytes.subarray(at)
  };
}

/** A whole number in LEB128. It suits signed fields too, as a last byte that would read as negative gets another. */
export function number(value: number): number[] {
  return value < 64 ? [value] : [(value & 127) | 128, ...number(value >>> 7)];
}

export function name(text: string): number[] {
  return [text.length, ...Buffer.from(text)];
}

export function readSections(wasm: Uint8Array): Sections {
  const sections: Partial<Record<string, Section>> = {};
  for (const file = reader(wasm.subarray(magic.length)); file.rest().length > 0;) {
    const id = file.number();
    const known = Object.entries(sectionIds).find(([, each]) => each === id);
    if (!known) throw new Error(`The engine's wasm has a section of kind ${id}, which the split would lose.`);
    const section = reader(file.bytes(file.number()));
    sections[known[0]] = {count: section.number(), entries: section.rest()};
  }
  return sections as Sections;
}

/** `sectionIds` is in the order that the format requires. */
export function writeModule(sections: Partial<Sections>): Buffer {
  const parts = Object.entries(sectionIds).flatMap(([name, id]) => {
    const section = sections[name as SectionName];
    if (!section) return [];
    const count = number(section.count);
    return [Uint8Array.of(id, ...number(count.length + section.entries.length), ...count), section.entries];
  });
  return Buffer.concat([Uint8Array.from(magic), ...parts]);
}

export function withEntries(section: Section | null, added: ArrayLike<number>[]): Section {
  const entries = added.map((entry) => (entry instanceof Uint8Array ? entry : Uint8Array.from(entry)));
  return {
    count: (section?.count ?? 0) + added.length,
    entries: Buffer.concat(section ? [section.entries, ...entries] : entries)
  };
}
