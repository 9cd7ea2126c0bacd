import {readFileSync} from "node:fs";
import {join} from "node:path";
import {create} from "tar";
import {glob} from "tinyglobby";
import {packageRoot} from "../../project/project.js";

const {name, version, files} = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")) as {
  name: string;
  version: string;
  files: string[];
};

export const tarballName = `${name}-${version}.tgz`;

/** Packs the running Job Atlas as `npm pack` would, however it was installed. The tarball is reproducible. */
export async function packSelf(): Promise<Buffer> {
  const paths = await glob(["package.json", "README.md", "LICENSE", ...files], {cwd: packageRoot});
  const options = {cwd: packageRoot, prefix: "package", gzip: true, portable: true, follow: true, mtime: new Date(0)};
  return create(options, paths.sort()).concat();
}
