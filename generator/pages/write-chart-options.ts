/** Lists each chart's options from its types, which an installed build cannot read. `npm run schema` runs it. */
import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import ts from "typescript";
import {packageRoot} from "../../project/project.js";
import type {ChartOptions} from "./option-warnings.js";

export function readChartOptions(): ChartOptions {
  const entry = join(packageRoot, "src/components/index.ts");
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib: ["lib.es2023.d.ts"],
    types: []
  });
  const checker = program.getTypeChecker();
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol).getNonNullableType();
  const valuesOf = (type: ts.Type): string[] | null =>
    type.isUnion() && type.types.every((each) => each.isStringLiteral())
      ? type.types.map(({value}) => value).sort()
      : null;

  const charts: ChartOptions = {};
  const components = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  for (const component of components.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const parameters = typeOf(component).getCallSignatures()[0]?.parameters ?? [];
    const last = parameters.at(-1);
    if (!last || !/Options\b/.test(checker.typeToString(typeOf(last)))) continue;
    const options = typeOf(last)
      .getProperties()
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    // The page's context comes first, and its author never passes it.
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
