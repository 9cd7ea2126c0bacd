import {mkdir, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";

export async function writeSiteFile(out: string, path: string, content: string | Uint8Array): Promise<void> {
  await mkdir(dirname(join(out, path)), {recursive: true});
  await writeFile(join(out, path), content);
}
