import {packageRoot} from "../../project/project.js";
import {suggest} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";
import {installAdvice, findNodeModules} from "./installed-packages.js";
import {builtInNames, isBrowserClass, libraryPackages} from "./page-names.js";
import type {PageCell, FrameworkSettings, SourcePage} from "./parsed-page.js";
import {providedNames} from "./provided-cells.js";

/** Throws if a variable is defined twice, is undefined, or needs a library that is not installed. */
export function checkNames({file}: SourcePage, cells: PageCell[], {components, projectRoot}: FrameworkSettings): void {
  const declared = new Map<string, PageCell>();
  for (const cell of cells) {
    for (const name of cell.declares) {
      const first = declared.get(name);
      if (first)
        throw new UserError(
          `${file}:${cell.line}: "${name}" is already defined on line ${first.line}. Give one of them another name.`
        );
      declared.set(name, cell);
    }
  }
  const known = [...declared.keys(), ...builtInNames, ...providedNames, ...components];
  for (const {reads, line} of cells) {
    for (const name of reads.filter((name) => !known.includes(name) && !isBrowserClass(name))) {
      const needed = libraryPackages.get(name);
      if (needed && findNodeModules(needed, projectRoot, packageRoot)) continue;
      if (needed)
        throw new UserError(`${file}:${line}: "${name}" needs the package ${needed}. ${installAdvice(needed)}`);
      const nearest = suggest(name, [...known, "Plot"]);
      const remedy = nearest ? `Did you mean "${nearest}"?` : "Define it in a sql or js block, or import it.";
      throw new UserError(`${file}:${line}: "${name}" is not defined. ${remedy}`);
    }
  }
}
