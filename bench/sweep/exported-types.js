// Lists the types that a package exports, through its namespaces, as a module would write them.
const ts = require("typescript/sync");

const IS_TYPE = ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class;
const DEEPEST_NAMESPACE = 4;

/** `file` imports the package under the name `P`. */
function exportedTypes(file, compilerOptions) {
  const api = new ts.API({ cwd: __dirname });
  const program = api.createProgram([file], compilerOptions);
  const project = program.getProject();
  const { checker } = project;
  const through = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const root = through(
    checker.resolveName("P", ts.SymbolFlags.All, program.getSourceFile(file).statements[0]),
  );

  const names = [];
  const seen = new Set([root]);
  const queue = [["P", root]];
  for (const [prefix, namespace] of queue) {
    for (const exported of checker.getExportsOfModule(namespace)) {
      const symbol = through(exported);
      const name = `${prefix}.${exported.name}`;
      if (seen.has(symbol) || exported.name === "default" || exported.name === "prototype") continue;
      seen.add(symbol);
      if (symbol.flags & ts.SymbolFlags.Module && name.split(".").length <= DEEPEST_NAMESPACE)
        queue.push([name, symbol]);
      if (!(symbol.flags & IS_TYPE)) continue;
      const parameters = symbol.declarations.flatMap((handle) => [
        ...(handle.resolve(project).typeParameters ?? []),
      ]);
      const required = new Set(parameters.filter((one) => !one.defaultType).map((one) => one.name.text));
      names.push(required.size > 0 ? `${name}<${Array(required.size).fill("any").join(", ")}>` : name);
    }
  }
  api.close();
  return names.toSorted();
}

module.exports = { exportedTypes };
