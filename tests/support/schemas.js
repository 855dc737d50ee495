// Prints, for every schema of @octokit/openapi-types, what the checker says when it is asked directly.
const path = require("node:path");
const ts = require("typescript/sync");

const file = path.join(path.dirname(require.resolve("@octokit/openapi-types/package.json")), "types.d.ts");
const api = new ts.API({ cwd: __dirname });
const program = api.createProgram([file], { strict: true, types: [] });
const { checker } = program.getProject();
const components = checker.getMemberInModuleExports(checker.getSymbolOfSourceFile(file), "components");
const schemas = checker.getTypeOfPropertyOfType(checker.getDeclaredTypeOfSymbol(components), "schemas");

/** The required fields of literal type, each with its values. */
const tagsOf = (type) =>
  type.getProperties().flatMap((property) => {
    const own = checker.getTypeOfSymbol(property);
    const parts = own.isUnionType() ? own.getTypes() : [own];
    const isTag =
      parts.every(({ flags }) => flags & ts.TypeFlags.Unit) && !(property.flags & ts.SymbolFlags.Optional);
    return isTag ? [{ name: property.name, values: parts.map((part) => checker.typeToString(part)) }] : [];
  });

function describeUnion(parts) {
  if (parts.some(({ flags }) => flags & ts.TypeFlags.Null)) return "may be `null`";
  const members = parts.map(describe);
  if (!members.every(Array.isArray)) return "has the member";
  const tags = parts.map(tagsOf);
  const differ = (a, b) =>
    a.some((one) =>
      b.some(({ name, values }) => name === one.name && !values.some((value) => one.values.includes(value))),
    );
  return tags.every((a, index) => tags.slice(0, index).every((b) => differ(a, b)))
    ? members.flat()
    : "no tag tells";
}

/** The text of the error, or else the fields of each member. */
function describe(type) {
  const parts = type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type];
  if (type.flags & ts.TypeFlags.Unknown) return "names no fields";
  if (type.getReducedType().flags & ts.TypeFlags.Never) return "is `never`";
  if (parts.every((part) => part.flags & ts.TypeFlags.Primitive)) return "is a primitive";
  if (type.isUnionType()) return describeUnion(parts);
  if (checker.isArrayLikeType(type)) return "is an array";
  if (type.getIndexInfos().length > 0 && type.getProperties().length === 0) return "is a dictionary";
  return [type.getProperties().map(({ name }) => name)];
}

const entries = schemas
  .getProperties()
  .map((schema) => [schema.name, describe(checker.getTypeOfSymbol(schema))]);
console.log(JSON.stringify(entries));
api.close();
