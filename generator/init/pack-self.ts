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

/** This copy of Job Atlas as npm would pack it, however it was installed. The same files give the same bytes. */
export async function packSelf(): Promise<Buffer> {
  const paths = await glob(["package.json", "README.md", "LICENSE", ...files], {cwd: packageRoot});
  const options = {cwd: packageRoot, prefix: "package", gzip: true, portable: true, follow: true, mtime: new Date(0)};
  return create(options, paths.sort()).concat();
}
