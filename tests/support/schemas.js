// Prints, for every schema of @octokit/openapi-types, what the checker says when it is asked directly.
const path = require("node:path");
const ts = require("typescript/sync");

const file = path.join(path.dirname(require.resolve("@octokit/openapi-types/package.json")), "types.d.ts");
const api = new ts.API({ cwd: __dirname });
const program = api.createProgram([file], { strict: true, types: [] });
const { checker } = program.getProject();
const components = checker.getMemberInModuleExports(checker.getSymbolOfSourceFile(file), "components");
const schemas = checker.getTypeOfPropertyOfType(checker.getDeclaredTypeOfSymbol(components), "schemas");

function describe(type) {
  const parts = type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type];
  if (type.flags & ts.TypeFlags.Unknown) return "names no fields";
  if (type.getReducedType().flags & ts.TypeFlags.Never) return "is `never`";
  if (parts.every((part) => part.flags & ts.TypeFlags.Primitive)) return "is a primitive";
  if (type.isUnionType()) return "is a union";
  if (checker.isArrayLikeType(type)) return "is an array";
  if (type.getIndexInfos().length > 0) return "has an index signature";
  return type.getProperties().map(({ name }) => name);
}

const entries = schemas
  .getProperties()
  .map((schema) => [schema.name, describe(checker.getTypeOfSymbol(schema))]);
console.log(JSON.stringify(entries));
api.close();
