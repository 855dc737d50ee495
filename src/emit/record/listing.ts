// `values` and `entries` as functions.
//
//   function _valuesOfUser(record) {
//     const list = [record.id];
//     let value;
//     if ((value = record.email) !== void 0) list.push(value);
//     return list;
//   }
import { admits } from "../../model/descriptor";
import type { FieldModel } from "../../model/record";
import { quote, read, WIDE } from "../code/snippets";
import { FEW, forKeys, type MemberHelpers, when } from "./member-helpers";
import { flagAt, readByKey } from "./reflection";

type Role = "values" | "entries";

const itemOf = (role: Role, keyCode: string, value: string): string =>
  role === "values" ? value : `[${keyCode}, ${value}]`;

const namedItem = (role: Role, { name }: FieldModel): string =>
  itemOf(role, quote(name), read("record", name));

/** Code for the list of `record`, where an array literal is all that it takes. */
export function listLiteral({ plan }: MemberHelpers, role: Role): string | undefined {
  const { fields, otherKeys } = plan;
  if (fields.length > WIDE || otherKeys.length > 0 || fields.some(({ optional }) => optional))
    return undefined;
  return `[${fields.map((field) => namedItem(role, field)).join(", ")}]`;
}

export function listFunction(helpers: MemberHelpers, role: Role): string {
  const { fields, otherKeys } = helpers.plan;
  return helpers.function(`${role}Of`, "record", () => {
    const literal = listLiteral(helpers, role);
    if (literal) return `return ${literal};`;
    if (fields.length <= WIDE) return `${listByName(fields, role)} ${pushOthers(helpers, role)} return list;`;
    if (role === "values")
      return `return ${listFunction(helpers, "entries")}(record).map((entry) => entry[1]);`;

    const names = `(${helpers.lazy("Order", helpers.names())})`;
    const value = readByKey(fields, "key");
    const required = fields.map(({ optional }) => !optional);
    if (required.every(Boolean) && otherKeys.length === 0)
      return `return ${names}.map((key) => [key, ${value}]);`;
    const isRequired = flagAt(required);
    const push =
      isRequired === "true"
        ? `(key) => list.push([key, ${value}])`
        : `(key${isRequired === "false" ? "" : ", index"}) => {
            const value = ${value};
            if (value !== void 0${isRequired === "false" ? "" : ` || ${isRequired}`}) list.push([key, value]);
          }`;
    return `const list = [];
      ${names}.forEach(${push});
      ${otherKeys.length > 0 ? "let value;" : ""} ${pushOthers(helpers, role)}
      return list;`;
  });
}

function listByName(fields: FieldModel[], role: Role): string {
  const firstOptional = fields.findIndex(({ optional }) => optional);
  const leading = firstOptional < 0 ? fields : fields.slice(0, firstOptional);
  const pushes = fields
    .slice(leading.length)
    .map((field) =>
      field.optional
        ? `if ((value = ${read("record", field.name)}) !== void 0) list.push(${itemOf(role, quote(field.name), "value")});`
        : `list.push(${namedItem(role, field)});`,
    );
  return `const list = [${leading.map((field) => namedItem(role, field)).join(", ")}];
    let value;
    ${pushes.join("\n")}`;
}

/** Adds what an index signature admits. */
function pushOthers(helpers: MemberHelpers, role: Role): string {
  const { plan } = helpers;
  if (plan.otherKeys.length === 0) return "";
  const named = plan.fields.filter(({ name }) => admits(plan, name));
  const isUnnamed =
    named.length > FEW
      ? [`!(${helpers.nameSet()}).has(key)`]
      : named.map(({ name }) => `key !== ${quote(name)}`);
  const tests = [...helpers.admitsKey(), ...isUnnamed, "(value = record[key]) !== void 0"];
  return forKeys("record", [], when(tests, `list.push(${itemOf(role, "key", "value")});`));
}
