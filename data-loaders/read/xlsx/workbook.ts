import {posix} from "node:path";
import {text as readAll} from "node:stream/consumers";
import {UserError} from "../../../project/user-error.js";
import {limits} from "../limits.js";
import type {Archive} from "../zip-file.js";
import {cellStyles, type CellStyle} from "./cell-styles.js";
import {attribute, elements, richText, streamElements} from "./xml.js";

export interface Sheet {
  name: string;
  /** Undefined for a sheet that is only a chart. */
  bytes?: () => AsyncGenerator<Buffer>;
  hasPivot: boolean;
  isHidden: boolean;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  styles: CellStyle[];
  from1904: boolean;
}

export function workbookPart(members: Archive): string | undefined {
  return [...members.keys()].find((name) => /^xl\/workbook\d*\.xml$/i.test(name));
}

/** Reads a workbook's sheet list, shared strings and styles. Cells are streamed later, a sheet at a time. */
export async function openWorkbook(name: string, members: Archive): Promise<Workbook> {
  const parts = new Map([...members].map(([path, bytes]) => [path.toLowerCase(), bytes]));
  function part(path: string): () => AsyncGenerator<Buffer> {
    const bytes = parts.get(path.toLowerCase());
    if (!bytes)
      throw new UserError(`${name}: the workbook is damaged (${path} is missing). Open it and save it again.`);
    return bytes;
  }
  const main = workbookPart(members)!;
  const workbook = await readAll(part(main)());
  const relations = await readAll(part(`xl/_rels/${posix.basename(main)}.rels`)());
  const links = [...relations.matchAll(elements("Relationship"))].map(([, found]) => ({
    id: attribute("Id")(found!),
    kind: posix.basename(attribute("Type")(found!) ?? ""),
    path: posix.resolve("/xl", attribute("Target")(found!) ?? "").slice(1)
  }));
  const linked = (kind: string): AsyncGenerator<Buffer> | undefined =>
    parts.get(links.find((link) => link.kind === kind)?.path.toLowerCase() ?? `xl/${kind.toLowerCase()}.xml`)?.();

  const sheets: Sheet[] = [];
  for (const [, found] of workbook.matchAll(elements("sheet"))) {
    const link = links.find(({id, kind}) => kind === "worksheet" && id === attribute("\\w+:id")(found!));
    const attached =
      link && parts.get(`${posix.dirname(link.path)}/_rels/${posix.basename(link.path)}.rels`.toLowerCase());
    const hasPivot = attached !== undefined && (await readAll(attached())).includes('/pivotTable"');
    const isHidden = /hidden/i.test(attribute("state")(found!) ?? "");
    sheets.push({name: attribute("name")(found!) ?? "", bytes: link && part(link.path), hasPivot, isHidden});
  }
  const styles = linked("styles");
  return {
    sheets,
    strings: await sharedStrings(name, linked("sharedStrings")),
    styles: styles ? cellStyles(await readAll(styles)) : [],
    from1904: /\sdate1904=["'](1|true)/.test(workbook)
  };
}

async function sharedStrings(name: string, bytes: AsyncIterable<Buffer> | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!bytes) return strings;
  const check = (length: number): void => {
    if (length > limits.rowLength) throw new UserError(`${name}: a cell is over the limit for its length. Shorten it.`);
  };
  for await (const items of streamElements(bytes, "si", check)) {
    for (const item of items) strings.push(richText(item[2] ?? ""));
  }
  return strings;
}
