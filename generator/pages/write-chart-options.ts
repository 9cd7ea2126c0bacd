/**
 * Generates chart-options.json from the charts' types, which are not available at run time. Run by `npm run schema`.
 */
import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import ts from "typescript";
import {packageRoot} from "../../project/project.js";
import type {ChartOptions} from "./option-warnings.js";

export function readChartOptions(): ChartOptions {
  const entry = join(packageRoot, "src/components/index.ts");
  const compilerOptions = {module: ts.ModuleKind.NodeNext, strict: true, lib: ["lib.es2023.d.ts"], types: []};
  const program = ts.createProgram([entry], compilerOptions);
  const checker = program.getTypeChecker();
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol).getNonNullableType();
  const valuesOf = (type: ts.Type): string[] | null =>
    type.isUnion() && type.types.every((each) => each.isStringLiteral())
      ? type.types.map(({value}) => value).sort()
      : null;

  const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : 1);

  const charts: ChartOptions = {};
  const components = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  for (const component of components.sort(byName)) {
    const parameters = typeOf(component).getCallSignatures()[0]?.parameters ?? [];
    const last = parameters.at(-1);
    if (!last || !/Options\b/.test(checker.typeToString(typeOf(last)))) continue;
    const options = typeOf(last).getProperties().toSorted(byName);
    // Page authors do not pass the first parameter, the page context.
    charts[component.name] = {
      argument: parameters.length - 2,
      options: Object.fromEntries(options.map((option) => [option.name, valuesOf(typeOf(option))]))
    };
  }
  return charts;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const lines = Object.entries(readChartOptions()).map(([name, chart]) => `  "${name}": ${JSON.stringify(chart)}`);
  writeFileSync(new URL("chart-options.json", import.meta.url), `{\n${lines.join(",\n")}\n}\n`);
}
